package dev.lambent.cli.view;

import com.formdev.flatlaf.FlatClientProperties;
import dev.lambent.scene.Fog;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.texture.TextureFilter;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JToggleButton;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;

/** All the controls, for the side that is selected. */
final class Sidebar {
    private static final int WIDTH = 340;
    private static final List<String> MAIN = List.of("backend", "model", "shading", "filter", "tonemap");

    /** The window decides the first, and the others are only for the command line. */
    private static final Set<String> HIDDEN = Set.of("size", "plugins", "asset-root", "scene-root", "max-lights");

    private final ViewerModel viewer;
    private final SettingRows settings;
    private final ParameterRows parameters;
    private final MaterialControls materials;
    private final LightControls lights;
    private final EffectControls effects;
    private final Section file = new Section("File");
    private final Section display = new Section("Display");
    private final Section rendering = new Section("Rendering");
    private final Section filter = new Section("Filter");
    private final Section fog = new Section("Fog");
    private final Section backend = new Section("Backend");
    private final Section more = new Section("Picture and files");

    Sidebar(ViewerModel viewer) {
        this.viewer = viewer;
        settings = new SettingRows(viewer);
        parameters = new ParameterRows(viewer);
        materials = new MaterialControls(viewer);
        lights = new LightControls(viewer);
        effects = new EffectControls(viewer);
    }

    JComponent component() {
        JTabbedPane tabs = new JTabbedPane();
        tabs.setName("tabs");
        tabs.putClientProperty(
                FlatClientProperties.TABBED_PANE_TAB_AREA_ALIGNMENT, FlatClientProperties.TABBED_PANE_ALIGN_FILL);
        tabs.addTab("Material", page(materials.own, filter, materials.common));
        tabs.addTab("Lights", page(lights.rig, lights.one, fog));
        JPanel parts = new JPanel(new BorderLayout());
        parts.add(file.component(), BorderLayout.NORTH);
        parts.add(new PartTree(viewer).component(), BorderLayout.CENTER);
        tabs.addTab("Parts", parts);
        tabs.addTab("Settings", page(display, effects.section, backend, more));
        JPanel top = new JPanel(new BorderLayout());
        top.add(sides(), BorderLayout.NORTH);
        top.add(rendering.component(), BorderLayout.CENTER);
        // In line with the pages, which have scroll bars.
        top.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, Theme.scaled(UIManager.getInt("ScrollBar.width"))));
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(top, BorderLayout.NORTH);
        panel.add(tabs, BorderLayout.CENTER);
        panel.setPreferredSize(new Dimension(Theme.scaled(WIDTH), 0));
        viewer.observe(this::update);
        return panel;
    }

    private static JComponent page(Section... sections) {
        JPanel column = new JPanel();
        column.setLayout(new BoxLayout(column, BoxLayout.Y_AXIS));
        Stream.of(sections).forEach(section -> column.add(section.component()));
        JPanel top = new JPanel(new BorderLayout());
        top.add(column, BorderLayout.NORTH);
        JScrollPane scroller = new JScrollPane(
                top, ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getVerticalScrollBar().setUnitIncrement(Theme.scaled(16));
        return scroller;
    }

    private JComponent sides() {
        JPanel sides = Theme.padded(new JPanel(new GridLayout(1, 2, Theme.scaled(4), 0)), 4, 10);
        for (int side : List.of(0, 1)) {
            JToggleButton button = new JToggleButton(side == 0 ? "A: left" : "B: right");
            button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TAB);
            button.setName("side " + side);
            button.addActionListener(event -> viewer.select(side));
            viewer.observe(() -> button.setSelected(viewer.side() == side));
            sides.add(button);
        }
        viewer.observe(() -> sides.setVisible(viewer.isSplit()));
        return sides;
    }

    private void update() {
        PluginCatalog catalog = viewer.catalog();
        updateSettings(catalog);
        Optional<SceneSummary> summary =
                viewer.plan().filter(plan -> plan.catalog().equals(catalog)).map(ViewportPlanner.Plan::summary);
        materials.update(summary.map(SceneSummary::materials).orElse(List.of()));
        lights.update(summary.map(SceneSummary::lights).orElse(List.of()));
        effects.update(summary.map(SceneSummary::effects).orElse(List.of()));
        filter.update(
                List.of(catalog, summary.map(SceneSummary::materials)), () -> summary.ifPresent(this::addFilters));
        Optional<Fog> sceneFog = summary.flatMap(SceneSummary::fog);
        fog.update(
                List.of(catalog, sceneFog),
                () -> sceneFog.ifPresent(own -> parameters.add(
                        fog,
                        ParameterKey.Owner.FOG,
                        ParameterKey.ALL,
                        own.type(),
                        catalog.parameters(own),
                        own::values)));
    }

    private void addFilters(SceneSummary summary) {
        Map<TextureFilter, TextureMap> examples = new LinkedHashMap<>();
        summary.maps().forEach(map -> viewer.catalog().filter(map).ifPresent(its -> examples.putIfAbsent(its, map)));
        examples.forEach((its, map) -> parameters.add(
                filter, ParameterKey.Owner.FILTER, ParameterKey.ALL, its.name(), its.parameters(), map::values));
    }

    private void updateSettings(PluginCatalog catalog) {
        String chosen = viewer.settings(viewer.side()).get(RenderSettings.BACKEND);
        List<?> shape = List.of(catalog, chosen);
        rendering.update(shape, () -> {
            MAIN.forEach(name -> add(rendering, setting -> setting.name().equals(name)));
            add(
                    rendering,
                    setting ->
                            isOf(chosen, setting) && !catalog.choices(setting).isEmpty());
        });
        backend.update(
                shape,
                () -> add(
                        backend,
                        setting -> isOf(chosen, setting)
                                && !setting.name().equals(RefinementLevel.PREVIEW)
                                && catalog.choices(setting).isEmpty()));
        display.update(List.of(catalog), () -> settings.add(display, RenderSettings.EXPOSURE));
        List<?> offers = List.of(catalog, viewer.loaded().map(LoadedScene::choices));
        file.update(
                offers, () -> add(file, setting -> !settings.offered(setting).isEmpty()));
        more.update(
                offers,
                () -> add(
                        more,
                        setting -> !MAIN.contains(setting.name())
                                && !setting.equals(RenderSettings.EXPOSURE)
                                && !HIDDEN.contains(setting.name())
                                && settings.offered(setting).isEmpty()
                                && !catalog.isForeign(setting.name(), "")));
    }

    private boolean isOf(String chosen, Setting<?> setting) {
        PluginCatalog catalog = viewer.catalog();
        return catalog.isForeign(setting.name(), "") && !catalog.isForeign(setting.name(), chosen);
    }

    private void add(Section section, Predicate<Setting<?>> wanted) {
        viewer.catalog().plugins().settings().stream().filter(wanted).forEach(one -> settings.add(section, one));
    }
}
