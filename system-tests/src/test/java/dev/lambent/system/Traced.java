package dev.lambent.system;

import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Renders scene text with the ray tracer, in linear light. */
final class Traced {
    private Traced() {}

    /** Takes settings as {@code name=value}. */
    static Image render(Path folder, String scene, String... settings) throws IOException {
        Settings all = Settings.of("backend", "raytrace")
                .with("size", "16x16")
                .with("tonemap", "none")
                .with("denoise", "off")
                .with("noise-threshold", "0")
                .with("float-pixels", "true");
        for (String setting : settings) {
            all = all.with(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return Studio.RENDERER
                .render(Files.writeString(folder.resolve("scene.yaml"), "version: 1\n" + scene), all)
                .image();
    }

    static double mean(Image image, int channel) {
        return IntStream.range(0, image.width() * image.height())
                .mapToDouble(i -> image.get(i % image.width(), i / image.width(), channel))
                .average()
                .orElseThrow();
    }

    /** Returns the root mean square of the differences in red, green, blue and alpha, for the channel that differs most. */
    static double distance(Image one, Image other) {
        int width = one.width();
        return IntStream.range(0, 4)
                .mapToDouble(channel -> Math.sqrt(IntStream.range(0, one.width() * one.height())
                        .mapToDouble(i -> Math.pow(
                                one.get(i % width, i / width, channel) - other.get(i % width, i / width, channel), 2))
                        .average()
                        .orElseThrow()))
                .max()
                .orElseThrow();
    }
}
