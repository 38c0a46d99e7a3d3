package dev.lambent.batch;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Numbers;
import dev.lambent.io.Inventory;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** One attempt at one model, from reading it to its result. */
final class ModelAttempt {
    private static final int MOST_WARNINGS = 20;

    /** An exception's chain of causes can form a cycle, so the walk is bounded. */
    private static final int DEEPEST_CAUSE = 16;

    private final BatchItem item;
    private final Optional<Result> previous;
    private final BatchSpec spec;
    private final OutputFolder folder;
    private final long start = System.nanoTime();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<Path, FileStamp> sources = new LinkedHashMap<>();
    private List<String> missing = List.of();

    ModelAttempt(BatchItem item, Optional<Result> previous, BatchSpec spec, OutputFolder folder) {
        this.item = item;
        this.previous = previous;
        this.spec = spec;
        this.folder = folder;
    }

    /** Readers warn from several threads, and one that was left behind may go on. */
    synchronized void warn(String message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(message);
        }
    }

    /** Reads the model, and notes the files that it came from. */
    Scene read(Renderer renderer, Monitor deadline) {
        // Stamped first, a file that changes while it is read counts as changed.
        stamp(item.input());
        Settings reading = spec.reading(item);
        if (item.foundIn().isPresent()) {
            refuseLinkOut(spec.defaults().overriddenBy(reading));
        }
        Inventory inventory = renderer.inspect(item.input(), reading, deadline);
        missing = inventory.missing();
        Scene scene = inventory.scene();
        scene.sources().forEach(this::stamp);
        Settings settings = spec.applyingTo(scene);
        for (String name : settings.names()) {
            if (mayNameFile(name, settings.text(name).orElseThrow(), renderer.plugins())) {
                fileNamedBy(name, settings).ifPresent(this::stamp);
            }
        }
        return scene;
    }

    /** Whoever filled the folder chose its links, as they chose the references in its files. */
    private void refuseLinkOut(Settings settings) {
        if (!AssetRoot.ofScene(settings, item.input()).contains(item.input()) && Files.exists(item.input())) {
            throw Origin.of(item.input())
                    .error("this leads outside the asset root, so it is not read; " + AssetRoot.REMEDY);
        }
    }

    private void stamp(Path source) {
        Path file = source.toAbsolutePath().normalize();
        FileStamp stamp = FileStamp.ofSource(file);
        synchronized (this) {
            sources.putIfAbsent(file, stamp);
        }
    }

    /** A parameter, or a setting of plain text, may be a file too. On a cluster each look costs a call. */
    private static boolean mayNameFile(String name, String text, Plugins plugins) {
        return plugins.settings().stream()
                        .anyMatch(setting -> setting.isPath() && setting.name().equals(name))
                || text.matches(".*\\.\\p{Alpha}\\w*");
    }

    private static Optional<Path> fileNamedBy(String name, Settings settings) {
        try {
            return settings.path(name).filter(Files::isRegularFile);
        } catch (LambentException noPath) {
            return Optional.empty();
        }
    }

    /** Returns whether {@link #read} found the same files, and missed the same, as for an earlier result. */
    boolean foundSameAs(Result earlier) {
        return missing.equals(earlier.provenance.missing())
                && Set.copyOf(sources.values()).equals(Set.copyOf(earlier.provenance.sources()));
    }

    Result draw(SharedRenderer renderer, Monitor deadline, Scene scene) {
        try (OutputFolder.Staging staging = folder.new Staging()) {
            new ModelRenderer(renderer, deadline, spec, scene).take((suffix, content) -> {
                String name = item.name() + suffix;
                Path file = folder.root().resolve(name);
                if (sources.containsKey(file)) {
                    throw Origin.of(file).error("the picture would overwrite an input; use another output folder");
                }
                staging.add(name, content);
            });
            deadline.check();
            return result("", staging.keep()).stagedAs(staging.id);
        }
    }

    /** Earlier pictures stay: the cause may be a transient failure of the input's disk. */
    Result failed(String error) {
        return result(error, earlierOutputs());
    }

    Result failed(Throwable failure) {
        String message = describe(failure);
        return failed(
                message.contains(item.input().toString())
                        ? message
                        : Origin.of(item.input()).describe(message));
    }

    private String describe(Throwable failure) {
        for (Throwable cause : causes(failure)) {
            if (cause instanceof LambentException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof CancellationException) {
                return "it took longer than the timeout of "
                        + spec.options()
                                .text(BatchSettings.TIMEOUT.name())
                                .orElseGet(() -> Numbers.format(spec.timeout()))
                        + " s";
            }
            if (cause instanceof OutOfMemoryError) {
                return "not enough memory to draw it in Java's "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB; its option -Xmx gives it more";
            }
        }
        return "unexpected " + failure.toString().lines().findFirst().orElse("")
                + "; this is a bug in Lambent or a plugin, and lambent render --verbose shows where";
    }

    static boolean ranOutOfMemory(Throwable failure) {
        return causes(failure).stream().anyMatch(OutOfMemoryError.class::isInstance);
    }

    private static List<Throwable> causes(Throwable failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = failure; cause != null && chain.size() < DEEPEST_CAUSE; cause = cause.getCause()) {
            chain.add(cause);
        }
        return chain;
    }

    private List<FileStamp> earlierOutputs() {
        return previous.map(earlier -> earlier.outputs).orElse(List.of());
    }

    private synchronized Result result(String error, List<FileStamp> outputs) {
        double seconds = Math.round((System.nanoTime() - start) / 1e6) / 1e3;
        Result.Provenance provenance = new Result.Provenance(
                spec.digest(), List.copyOf(sources.values()), missing, List.copyOf(warnings), seconds);
        return new Result(item.name(), item.input().toString(), error, provenance, outputs);
    }
}
