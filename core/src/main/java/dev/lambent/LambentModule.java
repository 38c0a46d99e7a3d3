package dev.lambent;

import com.google.inject.Binder;
import com.google.inject.ConfigurationException;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;

/**
 * Wires a {@link Renderer} for Guice. It binds the renderer, as a singleton, and the three things that it is made of,
 * each of which {@code Modules.override} can replace:
 *
 * <ul>
 *   <li>{@link Plugins}: by default all that are on the module path, on the class path and in the {@code plugins} folder;
 *   <li>{@link Settings}: those that apply where neither a scene nor a call says otherwise, by default none;
 *   <li>{@link Diagnostics}: by default Log4j.
 * </ul>
 *
 * <p>Each plugin's {@code @Inject} fields and methods are injected before the renderer first uses it.
 */
public final class LambentModule implements Module {
    /** Creates the module. */
    public LambentModule() {}

    // Only instances and providers are bound: for constructors Guice generates classes, which is slow to start
    // and fails in packages that are not exported.
    @Override
    public void configure(Binder binder) {
        Provider<Settings> settings = binder.getProvider(Settings.class);
        binder.bind(Plugins.class)
                .toProvider((Provider<Plugins>) () -> withFolder(Plugins.discover(), settings.get()))
                .in(Scopes.SINGLETON);
        binder.bind(Settings.class).toInstance(Settings.NONE);
        binder.bind(Diagnostics.class).toInstance(new Log4jDiagnostics());
        Provider<Injector> injector = binder.getProvider(Injector.class);
        binder.bind(Renderer.class)
                .toProvider((Provider<Renderer>) () -> renderer(injector.get()))
                .in(Scopes.SINGLETON);
    }

    private static Renderer renderer(Injector injector) {
        Plugins plugins = injector.getInstance(Plugins.class);
        for (Plugin plugin : plugins.all()) {
            try {
                injector.injectMembers(plugin);
            } catch (ConfigurationException unbound) {
                String reason = unbound.getErrorMessages().iterator().next().getMessage();
                throw new LambentException(
                        "cannot inject the " + plugin.kind().name() + " \"" + plugin.name() + "\" ("
                                + Plugins.identify(plugin) + "): " + reason,
                        unbound);
            }
        }
        return new Renderer(plugins, injector.getInstance(Settings.class), injector.getInstance(Diagnostics.class));
    }

    static Plugins withFolder(Plugins plugins, Settings settings) {
        return settings.path(RenderSettings.PLUGINS).map(plugins::withJars).orElse(plugins);
    }
}
