package dev.lambent.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.Setting;
import java.util.List;
import org.junit.jupiter.api.Test;

class PluginsTest {
    private static final Kind<Plugin> BRUSH = Kind.of("brush", Plugin.class);
    private static final Kind<Plugin> PEN = Kind.of("pen", Plugin.class);

    private record Tool(Kind<?> kind, String name, List<Setting<?>> settings) implements Plugin {
        Tool(Kind<?> kind, String name) {
            this(kind, name, List.of());
        }
    }

    private record Rival(Kind<?> kind, String name) implements Plugin {}

    @Test
    void pluginsAreSortedAndFoundWithinTheirKind() {
        Plugin pen = new Tool(PEN, "fine");
        Plugin wide = new Tool(BRUSH, "wide");
        Plugin fine = new Tool(BRUSH, "fine");
        Plugins plugins = Plugins.of(List.of(pen, wide, fine));
        assertThat(plugins.all()).containsExactly(fine, wide, pen);
        assertThat(plugins.get(PEN, "fine", Origin.NONE)).isSameAs(pen);
        assertThat(plugins.find(PEN, "wide")).isEmpty();
    }

    @Test
    void twoOfOneNameAreAnErrorThatNamesBoth() {
        assertThatThrownBy(() -> Plugins.of(List.of(new Tool(PEN, "fine"), new Rival(PEN, "fine"))))
                .isInstanceOf(LambentException.class)
                .hasMessageContainingAll("pen \"fine\"", Tool.class.getName(), Rival.class.getName());
    }

    @Test
    void anUnknownNameListsTheKnownAndTheNearest() {
        Plugins plugins = Plugins.of(List.of(new Tool(BRUSH, "wide"), new Tool(BRUSH, "fine"), new Tool(PEN, "ink")));
        assertThatThrownBy(() -> plugins.get(BRUSH, "wyde", Origin.of("--brush")))
                .hasMessage("--brush: unknown brush \"wyde\"; did you mean \"wide\"? Known: fine, wide");
    }

    @Test
    void aSettingThatTwoPluginsReadIsListedOnce() {
        List<Setting<?>> shared = List.of(Setting.flag("wet", ""));
        Plugins plugins = Plugins.of(List.of(new Tool(BRUSH, "a", shared), new Tool(PEN, "b", shared)));
        assertThat(plugins.settings()).extracting(Setting::name).containsOnlyOnce("wet", "size");
    }
}
