package dev.lambent.system;

import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.testkit.PluginContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** Plugins are discovered, so a new one is covered without an edit here. */
class BuiltInPluginsTest {
    @TestFactory
    Stream<DynamicContainer> everyPluginKeepsItsContract() {
        return Plugins.discover().all().stream()
                .map(plugin -> DynamicContainer.dynamicContainer(
                        plugin.kind().name() + " " + plugin.name(),
                        new PluginContract<Plugin>() {
                            @Override
                            protected Plugin plugin() {
                                return plugin;
                            }
                        }.conforms()));
    }
}
