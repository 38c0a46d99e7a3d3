package dev.lambent.files;

import dev.lambent.assembly.Schema;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.files.virtual.AssetFileSystem;
import dev.lambent.image.Image;
import dev.lambent.io.Assets;
import dev.lambent.io.ImageReader;
import dev.lambent.io.Inventory;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.io.SettingsReader;
import dev.lambent.pipeline.ReadStage;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads one file and the files that it names. */
public final class Loader implements ReadContext {
    private final Plugins plugins;
    private final Schema schema;
    private final Settings settings;
    private final Diagnostics diagnostics;
    private final Map<Path, Scene> models = new HashMap<>();
    private final Map<Path, Image> images = new HashMap<>();
    private final Map<Path, DataFile> dataFiles = new HashMap<>();
    private final Map<Path, AssetFileSystem> archives = new HashMap<>();
    private final Listings listings = new Listings();
    private final Expansion expansion;
    private final Set<Path> open = new HashSet<>();
    private final Set<ModelReader> readersUsed = new HashSet<>();
    private final Ledger ledger = new Ledger();
    private final Set<Path> sources = new LinkedHashSet<>();

    private @Nullable Function<Scene, Image> camera;
    private Monitor monitor = Monitor.NONE;
    private ReadStage stage = new ModelReaders();

    /** That of the model or scene file that is being read. */
    private @Nullable AssetRoot root;

    private boolean inScene;
    private @Nullable Unchanging kept;
    private @Nullable Clip clip;

    /** Rises whenever something that moves is read, so that whatever holds it is known to move too. */
    private int posings;

    /** Creates a loader for one load. */
    public Loader(Plugins plugins, Settings settings, Diagnostics diagnostics) {
        this.plugins = plugins;
        schema = new Schema(plugins);
        this.settings = settings;
        this.diagnostics = diagnostics;
        expansion = new Expansion(settings);
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Diagnostics diagnostics() {
        return diagnostics;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    /** Has a stage read the model and scene files. */
    public Loader readingWith(ReadStage reader) {
        stage = reader;
        return this;
    }

    /** Lets a monitor cancel the load. */
    public Loader watchedBy(Monitor watcher) {
        monitor = watcher;
        return this;
    }

    @Override
    public Optional<Path> resolve(Path from, String reference, Origin origin) {
        monitor.check();
        Optional<Path> found = new References(
                        plugins.all(ImageReader.KIND),
                        root != null ? root : AssetRoot.of(settings, from),
                        listings,
                        diagnostics)
                .resolve(from, reference, origin, !inScene);
        found.filter(Loader::isStored).ifPresent(sources::add);
        ledger.reference(reference, origin, found.isPresent());
        return found;
    }

    /** Only such files can change, or be written over. */
    private static boolean isStored(Path file) {
        return !(file.getFileSystem() instanceof AssetFileSystem);
    }

    private AssetRoot rootOf(Path file, List<ModelReader> readers) {
        if (file.getFileSystem() instanceof AssetFileSystem assets) {
            return AssetRoot.of(Settings.NONE, assets.file("any"));
        }
        if (root != null) {
            return root.ofPlaced(settings, file);
        }
        return readers.stream().anyMatch(ModelReader::readsScenes)
                ? AssetRoot.ofScene(settings, file)
                : AssetRoot.of(settings, file);
    }

    @Override
    public boolean allows(Path file) {
        return root != null && root.contains(file);
    }

    @Override
    public int depth() {
        return open.size();
    }

    @Override
    public Scene readModel(Path file) {
        monitor.check();
        Path real = read(file, file::toRealPath);
        Scene scene = known(real, models, shared -> shared.models);
        if (scene == null) {
            int before = posings;
            if (Files.isDirectory(real)) {
                throw Origin.of(file).error("this is a folder, not a model or scene file");
            }
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            List<ModelReader> readers = plugins.all(ModelReader.KIND).stream()
                    .filter(reader -> reader.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                    .toList();
            if (!open.add(real)) {
                throw Origin.of(file).error("the file includes itself");
            }
            readersUsed.addAll(readers);
            AssetRoot outer = root;
            boolean wasInScene = inScene;
            try {
                AssetRoot within = rootOf(file, readers);
                root = within;
                inScene = readers.stream().anyMatch(ModelReader::readsScenes);
                Scene content = read(file, () -> stage.read(file, this));
                scene = content.toBuilder()
                        .origin(Origin.of(file))
                        .settings(packs(file) ? content.settings() : within.confine(content.settings()))
                        .build();
            } finally {
                root = outer;
                inScene = wasInScene;
                open.remove(real);
            }
            (kept != null && posings == before ? kept.models : models).put(real, scene);
        }
        return scene;
    }

    @Override
    public Scene readModel(Path archive, Assets files, String entry) {
        AssetFileSystem inside = archives().computeIfAbsent(archive, key -> new AssetFileSystem(archive, files));
        return readModel(inside.file(entry));
    }

    private Map<Path, AssetFileSystem> archives() {
        return kept == null ? archives : kept.archives;
    }

    /** The settings of a scene within an archive are confined already, to the archive. */
    private boolean packs(Path file) {
        return archives().containsKey(file);
    }

    @Override
    public void checkExpansion(Path archive, long bytes, Origin origin) {
        expansion.check(archive, bytes, origin);
    }

    @Override
    public Image readImage(Path file) {
        Path real = read(file, file::toRealPath);
        Image image = known(real, images, shared -> shared.images);
        if (image == null) {
            int before = posings;
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            boolean isScene = plugins.all(ModelReader.KIND).stream()
                    .flatMap(reader -> reader.extensions().stream())
                    .anyMatch(ending -> name.endsWith("." + ending));
            image = isScene ? picture(file) : decodeImage(read(file, () -> Files.readAllBytes(real)), Origin.of(file));
            (kept != null && posings == before ? kept.images : images).put(real, image);
        }
        return image;
    }

    @Override
    public DataFile readData(Path file) {
        monitor.check();
        return (kept == null ? dataFiles : kept.data)
                .computeIfAbsent(read(file, file::toRealPath), real -> read(file, () -> DataFile.read(file)));
    }

    /** Where loads share what is unchanging, a load's own store holds only what moves. */
    private <T> @Nullable T known(Path file, Map<Path, T> own, Function<Unchanging, Map<Path, T>> shared) {
        T found = own.get(file);
        if (found != null) {
            posings++;
            return found;
        }
        return kept == null ? null : shared.apply(kept).get(file);
    }

    @Override
    public void posed(double start, double end) {
        Clip span = new Clip(start, end);
        clip = clip == null ? span : clip.union(span);
        posings++;
    }

    @Override
    public void offers(Setting<String> setting, List<String> names) {
        ledger.offer(setting.name(), names);
    }

    /** Returns the time over which the files read so far move, if any was posed. */
    public Optional<Clip> clip() {
        return Optional.ofNullable(clip);
    }

    /** Shares what does not move with loads of the same file that differ only in their moment. */
    public Loader sharing(Unchanging store) {
        kept = store;
        return this;
    }

    private Image picture(Path file) {
        if (camera == null) {
            throw Origin.of(file).error("a scene cannot serve as an image here");
        }
        return camera.apply(readModel(file));
    }

    /** Lets a scene file stand where an image is asked for, by giving the way to its picture. */
    public Loader rendering(Function<Scene, Image> picture) {
        camera = picture;
        return this;
    }

    @Override
    public <P extends Plugin> List<P> plugins(Kind<P> kind) {
        return plugins.all(kind);
    }

    @Override
    public Image decodeImage(byte[] data, Origin origin) {
        monitor.check();
        Unchanging store = kept;
        return ledger.image(
                origin,
                () -> store == null
                        ? ImageReaders.decode(data, origin, this)
                        : store.decoded(data, () -> ImageReaders.decode(data, origin, this)));
    }

    @Override
    public void check(Material material) {
        schema.check(material);
    }

    /** Returns a model or scene file's content, with the list of files that it was read from. */
    public Scene load(Path file) {
        if (isStored(file)) {
            sources.add(file);
        }
        // A model that is found in the store uses no reader, so only the first load can tell which were idle.
        boolean complete = kept == null || kept.models.isEmpty();
        Scene scene = Parallel.within(settings, () -> readModel(file)).toBuilder()
                .sources(List.copyOf(sources))
                .build();
        monitor.check();
        if (complete) {
            IdleSettings.warn(file, readersUsed, this);
        }
        return scene;
    }

    /** Does the same for a file in memory. */
    public Scene load(String name, byte[] content, Assets sideFiles) {
        Path file = new AssetFileSystem(null, sideFiles).add(name, content);
        if (file.getFileName() == null) {
            throw new LambentException("content in memory needs a file name, whose ending tells its type");
        }
        return load(file);
    }

    /** Returns the rest of a stream, or an error that starts with a name. */
    public static byte[] readAll(InputStream content, String name) {
        return read(Origin.of(name), content::readAllBytes);
    }

    /** Returns a file's content with the images that were found and the references that were not. */
    public Inventory inspect(Path file) {
        return ledger.inventory(load(file));
    }

    /** Returns the settings in a configuration file. */
    public Settings readSettings(Path file) {
        SettingsReader reader = Extensions.choose(
                file, plugins.all(SettingsReader.KIND), SettingsReader::extensions, "read settings from");
        return read(file, () -> reader.read(file));
    }

    interface Reading<T> {
        T get() throws IOException;
    }

    static <T> T read(Path file, Reading<T> reading) {
        return read(Origin.of(file), reading);
    }

    private static <T> T read(Origin origin, Reading<T> reading) {
        try {
            return reading.get();
        } catch (IOException failure) {
            throw origin.error("cannot read: " + LambentException.reason(failure), failure);
        } catch (OutOfMemoryError full) {
            throw tooLarge(origin, full);
        }
    }

    /** What the reader had allocated is garbage by now, so the caller can go on. */
    static LambentException tooLarge(Origin origin, OutOfMemoryError full) {
        return origin.error(
                "not enough memory: the content does not fit in Java's "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB; its option -Xmx gives it more",
                full);
    }
}
