package dev.lambent.files;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ModelReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Names the optional module where a file is in one of its formats and no plugin reads it. */
final class NativeFormats {
    private static final Set<String> ENDINGS = Set.of("fbx", "dae", "3mf");
    private static final String KTX2_SIGNATURE = "\u00abKTX 20\u00bb";
    private static final String REMEDY = " files need the module formats-native, which is not installed";

    private NativeFormats() {}

    static void refuseModel(Path file, List<ModelReader> readers) {
        String ending = Extensions.of(file);
        if (ENDINGS.contains(ending)
                && readers.stream().noneMatch(reader -> reader.extensions().contains(ending))) {
            throw Origin.of(file).error("." + ending + REMEDY);
        }
    }

    /** Takes an image that no reader recognises. */
    static Optional<LambentException> refusal(byte[] image, Origin origin) {
        String start =
                new String(image, 0, Math.min(image.length, KTX2_SIGNATURE.length()), StandardCharsets.ISO_8859_1);
        return start.equals(KTX2_SIGNATURE) ? Optional.of(origin.error("KTX2" + REMEDY)) : Optional.empty();
    }
}
