package dev.lambent;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.ConfigurationException;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.display.ToneMapper;
import dev.lambent.effect.ImageEffect;
import dev.lambent.files.AtomicWrites;
import dev.lambent.files.ModelReaders;
import dev.lambent.frame.Devices;
import dev.lambent.frame.FramePipeline;
import dev.lambent.pipeline.DisplayStage;
import dev.lambent.pipeline.DrawStage;
import dev.lambent.pipeline.EffectStage;
import dev.lambent.pipeline.ReadStage;
import dev.lambent.pipeline.SceneStage;
import dev.lambent.pipeline.Standard;
import dev.lambent.pipeline.WriteStage;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.staging.SceneSteps;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * Wires a {@link Renderer} for Guice. It binds the renderer, as a singleton, and all that it is made of, each of which {@code
 * Modules.override} or {@link Renderer.Builder#modules} can replace:
 *
 * <ul>
 *   <li>{@link Plugins}: by default all that are on the module path, on the class path and in the {@code plugins} folder;
 *   <li>{@link Settings}: those that apply where neither a scene nor a call says otherwise, by default none;
 *   <li>{@link Diagnostics}: by default Log4j;
 *   <li>the stages {@link ReadStage}, {@link SceneStage}, {@link DrawStage}, {@link EffectStage}, {@link DisplayStage} and
 *       {@link WriteStage}. Lambent's own stay bound under {@link Standard}, for a replacement to wrap.
 * </ul>
 *
 * <p>A module adds a plugin, or replaces one of the same kind and name, with a {@code Multibinder} of {@link Plugin}. Each
 * plugin's {@code @Inject} fields and methods are injected before the renderer first uses it.
 */
@API(status = API.Status.STABLE)
public final class LambentModule implements Module {
    private final Supplier<Plugins> found;
    private final Settings settings;
    private final Diagnostics diagnostics;

    /** The plugins that were bound and those that modules added, injected. */
    private record Installed(Plugins plugins) {}

    /** Creates the module. */
    public LambentModule() {
        this(Plugins::discover, Settings.NONE, new Log4jDiagnostics());
    }

    LambentModule(Supplier<Plugins> found, Settings settings, Diagnostics diagnostics) {
        this.found = found;
        this.settings = settings;
        this.diagnostics = diagnostics;
    }

    // Only instances and providers are bound: for constructors Guice generates classes, which is slow to start
    // and fails in packages that are not exported.
    @Override
    public void configure(Binder binder) {
        binder.bind(Settings.class).toInstance(settings);
        binder.bind(Diagnostics.class).toInstance(diagnostics);
        singleton(binder, Key.get(Plugins.class), from -> withFolder(found.get(), from.getInstance(Settings.class)));
        singleton(binder, Key.get(Installed.class), LambentModule::install);
        singleton(
                binder,
                Key.get(Devices.class),
                from -> new Devices(plugins(from), from.getInstance(Diagnostics.class)));

        stage(binder, ReadStage.class, from -> new ModelReaders());
        stage(binder, SceneStage.class, from -> new SceneSteps(plugins(from)));
        stage(binder, DrawStage.class, from -> from.getInstance(Devices.class));
        stage(binder, EffectStage.class, from -> ImageEffect::apply);
        stage(binder, DisplayStage.class, from -> ToneMapper::map);
        stage(binder, WriteStage.class, from -> new AtomicWrites());

        singleton(binder, Key.get(FramePipeline.class), LambentModule::pipeline);
        singleton(binder, Key.get(Renderer.class), LambentModule::renderer);
    }

    private static <T> void stage(Binder binder, Class<T> type, Function<Injector, T> standard) {
        singleton(binder, Key.get(type, Standard.class), standard);
        binder.bind(type).to(Key.get(type, Standard.class));
    }

    private static <T> void singleton(Binder binder, Key<T> key, Function<Injector, T> maker) {
        Provider<Injector> injector = binder.getProvider(Injector.class);
        binder.bind(key)
                .toProvider((Provider<T>) () -> maker.apply(injector.get()))
                .in(Scopes.SINGLETON);
    }

    private static Plugins plugins(Injector injector) {
        return injector.getInstance(Installed.class).plugins;
    }

    private static Installed install(Injector injector) {
        Plugins plugins = injector.getInstance(Plugins.class);
        for (Plugin plugin : plugins.all()) {
            try {
                if (Injection.isWantedBy(plugin)) {
                    injector.injectMembers(plugin);
                }
            } catch (ConfigurationException unbound) {
                String reason = unbound.getErrorMessages().iterator().next().getMessage();
                throw new LambentException(
                        "cannot inject the " + plugin.kind().name() + " \"" + plugin.name() + "\" ("
                                + Plugins.identify(plugin) + "): " + reason,
                        unbound);
            }
        }
        Binding<Set<Plugin>> added = injector.getExistingBinding(new Key<Set<Plugin>>() {});
        return new Installed(
                added == null ? plugins : plugins.with(added.getProvider().get()));
    }

    private static FramePipeline pipeline(Injector injector) {
        FramePipeline.Stages stages = new FramePipeline.Stages(
                injector.getInstance(SceneStage.class),
                injector.getInstance(DrawStage.class),
                injector.getInstance(EffectStage.class),
                injector.getInstance(DisplayStage.class),
                injector.getInstance(WriteStage.class));
        return new FramePipeline(plugins(injector), stages, injector.getInstance(Devices.class));
    }

    private static Renderer renderer(Injector injector) {
        return new Renderer(
                new RendererBase(
                        plugins(injector),
                        injector.getInstance(Settings.class),
                        injector.getInstance(Diagnostics.class),
                        injector.getInstance(ReadStage.class)),
                CompletableFuture.completedFuture(injector.getInstance(FramePipeline.class)));
    }

    static Plugins withFolder(Plugins plugins, Settings settings) {
        return settings.get(RenderSettings.PLUGINS).map(plugins::withJars).orElse(plugins);
    }
}
