package dev.lambent.formats;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.image.BmpReader;
import dev.lambent.formats.image.GifReader;
import dev.lambent.formats.image.JpegReader;
import dev.lambent.formats.image.PngReader;
import dev.lambent.formats.image.PngWriter;
import dev.lambent.formats.image.TgaReader;
import dev.lambent.formats.image.TiffReader;
import dev.lambent.formats.image.WebpReader;
import dev.lambent.formats.materialx.MaterialXReader;
import dev.lambent.formats.obj.ObjReader;
import dev.lambent.formats.ply.PlyReader;
import dev.lambent.formats.scene.SceneFileReader;
import dev.lambent.formats.stl.StlReader;
import dev.lambent.image.Image;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ReadContext;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder of small inputs, and the least context that readers need. It records what they report. */
public final class TestFolder implements ReadContext {
    public final List<String> warnings = new ArrayList<>();
    public final List<Material> checked = new ArrayList<>();
    public Settings settings = Settings.NONE;
    public Monitor monitor = Monitor.NONE;
    private final Path folder;

    public TestFolder(Path folder) {
        this.folder = folder;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public byte[] encode(ImageWriter writer, Image image) {
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            writer.write(image, out, settings, diagnostics());
            return out.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void writePixel(String name, int argb) {
        write(name, encode(new PngWriter(), Image.ofSrgb(1, 1, new int[] {argb})));
    }

    public Scene load(String name, String text) {
        return readModel(write(name, text));
    }

    @Override
    public <P extends Plugin> List<P> plugins(Kind<P> kind) {
        return Plugins.discover().all(kind);
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Diagnostics diagnostics() {
        return warnings::add;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public void check(Material material) {
        checked.add(material);
    }

    @Override
    public Optional<Path> resolve(Path from, String reference, Origin origin) {
        try {
            return Optional.of(from.resolveSibling(reference)).filter(Files::isRegularFile);
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    @Override
    public Scene readModel(Path file) {
        try {
            return Stream.of(
                            new ObjReader(),
                            new PlyReader(),
                            new StlReader(),
                            new SceneFileReader(),
                            new MaterialXReader())
                    .filter(reader -> reader.extensions().stream().anyMatch(file.toString()::endsWith))
                    .findFirst()
                    .orElseThrow()
                    .read(file, this);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Image readImage(Path file) {
        try {
            return decodeImage(Files.readAllBytes(file), Origin.of(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Image decodeImage(byte[] data, Origin origin) {
        return Stream.of(
                        new PngReader(),
                        new JpegReader(),
                        new BmpReader(),
                        new GifReader(),
                        new TiffReader(),
                        new WebpReader(),
                        new TgaReader())
                .filter(reader -> reader.recognizes(data))
                .findFirst()
                .orElseThrow(() -> origin.error("not an image"))
                .read(data, origin, this);
    }

    @Override
    public boolean allows(Path file) {
        return true;
    }
}
