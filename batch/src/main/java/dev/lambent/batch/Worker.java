package dev.lambent.batch;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;

/**
 * Brings models up to date with one renderer. Thread-safe: while one thread draws, others read and encode. Doing a model
 * twice, even at once, does no harm.
 */
public final class Worker implements AutoCloseable {
    private final Plugins plugins;
    private final BatchSpec spec;
    private final String digest;
    private final OutputFolder folder;
    private final PathResolver resolver;
    private final Diagnostics log;

    /** Running models share this lock; one that ran out of memory retries holding it exclusively. */
    private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

    private SharedRenderer shared;

    /** The warnings of a thread that is on a model go into that model's result. */
    private static final ThreadLocal<Consumer<String>> LISTENER = new ThreadLocal<>();

    /** Creates a worker. */
    public Worker(Plugins plugins, BatchSpec spec, OutputFolder folder, PathResolver resolver, Diagnostics log) {
        this.plugins = plugins;
        this.spec = spec;
        digest = spec.digest();
        this.folder = folder;
        this.resolver = resolver;
        this.log = log;
        shared = newRenderer();
    }

    private SharedRenderer newRenderer() {
        return new SharedRenderer(Renderer.builder()
                .plugins(plugins)
                .settings(spec.defaults())
                .diagnostics(new Diagnostics() {
                    @Override
                    public void warn(String message) {
                        Optional.ofNullable(LISTENER.get()).orElse(log::warn).accept(message);
                    }

                    @Override
                    public void debug(String message) {
                        log.debug(message);
                    }
                })
                .build());
    }

    /** Draws a tiny box, so that a mistake in the settings is one error and not one for each model. */
    public void rehearse() {
        Scene box = Scene.builder()
                .add(SceneObject.of(Shapes.box(), Material.DEFAULT))
                .build();
        Settings settings = spec.applyingTo(box).with(RenderSettings.SIZE.name(), "8x8");
        for (String name : settings.names()) {
            // Whether a parameter exists depends on the scene.
            if (RenderSettings.PARAMETER_PREFIXES.stream().anyMatch(name::startsWith)) {
                settings = settings.without(name);
            }
        }
        Settings options = spec.options().without(BatchSettings.LAYOUT.name()).without(BatchSettings.VIEWS.name());
        if (spec.isDataSet()) {
            options = options.with(BatchSettings.VIEWS.name(), "1");
        }
        if (settings.has(RenderSettings.ASSET_ROOT)) {
            AssetRoot.of(settings, folder.root());
        }
        new ModelRenderer(current(), Monitor.NONE, new BatchSpec(Settings.NONE, settings, options, ""), box)
                .take((name, content) -> {});
    }

    /**
     * Returns a model's new result, or nothing if the previous one still holds.
     *
     * @throws StorageException if the output folder takes no more
     */
    public Optional<Result> update(BatchItem item, Optional<Result> previous) {
        if (!item.problem().isEmpty()) {
            return Optional.of(new ModelAttempt(item, previous, spec, folder).failed(item.problem()));
        }
        Optional<Result> standing = previous.filter(result -> isUnchanged(item, result));
        if (standing.filter(result -> result.provenance.missing().isEmpty()).isPresent()) {
            return Optional.empty();
        }
        boolean alone = false;
        while (true) {
            ModelAttempt attempt = new ModelAttempt(item, previous, spec, folder);
            Lock share = alone ? heap.writeLock() : heap.readLock();
            share.lock();
            // A renderer keeps its last scene and buffers to fit it, so it is replaced before and after an exclusive
            // retry.
            SharedRenderer renderer = alone ? replaced() : current();
            Deadline deadline = new Deadline(spec.timeout(), renderer::isStuck);
            try {
                return renderer.run(deadline, () -> run(attempt, standing, renderer, deadline));
            } catch (StorageException full) {
                throw full;
            } catch (RuntimeException | Error failure) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new LambentException("the batch was interrupted", failure);
                }
                boolean bystander = renderer.isStuck() && !deadline.isOverBy(0);
                if (!bystander && (alone || !ModelAttempt.ranOutOfMemory(failure))) {
                    return Optional.of(attempt.failed(failure));
                }
            } finally {
                if (alone) {
                    replaced();
                }
                share.unlock();
            }
            alone |= !renderer.isStuck();
        }
    }

    /** A file that was missing may be there by now, which only reading the model again can show. */
    private static Optional<Result> run(
            ModelAttempt attempt, Optional<Result> standing, SharedRenderer shared, Deadline deadline) {
        LISTENER.set(attempt::warn);
        Scene scene = attempt.read(shared.renderer, deadline);
        return standing.filter(attempt::foundSameAs).isPresent()
                ? Optional.empty()
                : Optional.of(attempt.draw(shared, deadline, scene));
    }

    private synchronized SharedRenderer current() {
        return shared.isStuck() ? replaced() : shared;
    }

    private synchronized SharedRenderer replaced() {
        shared.close();
        shared = newRenderer();
        return shared;
    }

    private boolean isUnchanged(BatchItem item, Result result) {
        return !spec.options().get(BatchSettings.FORCE)
                && !result.failed()
                && result.input.equals(item.input().toString())
                && result.provenance.spec().equals(digest)
                && result.outputs.stream()
                        .allMatch(output -> folder.unchanged(output).isPresent())
                && result.provenance.sources().stream()
                        .allMatch(source -> resolver.recorded(source.path())
                                .filter(source::fits)
                                .isPresent());
    }

    @Override
    public void close() {
        heap.writeLock().lock();
        try {
            current().close();
        } finally {
            heap.writeLock().unlock();
        }
    }
}
