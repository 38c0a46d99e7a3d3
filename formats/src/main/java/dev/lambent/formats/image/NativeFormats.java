package dev.lambent.formats.image;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;

/** Recognises the formats that only the optional module formats-native reads, so that an error can name it. */
public final class NativeFormats {
    private static final Set<String> MODEL_EXTENSIONS = Set.of("fbx", "dae", "3ds");
    private static final String KTX2_SIGNATURE = "\u00abKTX 20\u00bb";
    private static final String REMEDY = " files need the module formats-native, which is not installed";

    private NativeFormats() {}

    /** Returns the advice for a model's extension, if it is one of that module's. */
    public static Optional<String> adviceForModel(String extension) {
        return MODEL_EXTENSIONS.contains(extension) ? Optional.of("." + extension + REMEDY) : Optional.empty();
    }

    static Optional<String> adviceForImage(byte[] data) {
        String start = new String(data, 0, Math.min(data.length, KTX2_SIGNATURE.length()), StandardCharsets.ISO_8859_1);
        return start.equals(KTX2_SIGNATURE) ? Optional.of("KTX2" + REMEDY) : Optional.empty();
    }
}
