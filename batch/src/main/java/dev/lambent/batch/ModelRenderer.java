package dev.lambent.batch;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.internal.Turns;
import dev.lambent.io.ModelReader;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Draws what a {@link BatchSpec} asks of one scene: a thumbnail, or a data set. */
final class ModelRenderer {
    private final Renderer renderer;
    private final Turns turns;
    private final Monitor deadline;
    private final BatchSpec spec;
    private final Scene scene;
    private final Settings settings;

    ModelRenderer(SharedRenderer shared, Monitor deadline, BatchSpec spec, Scene scene) {
        renderer = shared.renderer;
        turns = shared.turns;
        this.deadline = deadline;
        this.spec = spec;
        this.scene = scene;
        settings = spec.applyingTo(scene);
    }

    /** Gives the consumer each file's content, with what its name adds to the model's. */
    void take(BiConsumer<String, OutputFolder.Content> files) {
        if (spec.isDataSet()) {
            dataSet(files);
        } else {
            thumbnail(files);
        }
    }

    private void thumbnail(BiConsumer<String, OutputFolder.Content> files) {
        String format = spec.options().get(BatchSettings.FORMAT);
        Frame frame;
        turns.take(deadline);
        try {
            frame = renderer.render(scene, precise(settings, format), deadline);
        } finally {
            turns.give();
        }
        files.accept("." + format, encoded(frame, format));
    }

    private void dataSet(BiConsumer<String, OutputFolder.Content> files) {
        if (!settings.get(RenderSettings.STEREO).equals("off")) {
            throw settings.origin(RenderSettings.STEREO.name())
                    .error("a data set has one camera for each view, so stereo must be off");
        }
        Size size = settings.get(RenderSettings.SIZE);
        // Completing it once fixes the lights, which would otherwise turn with the camera.
        Scene staged = renderer.complete(scene, settings);
        List<Camera> cameras = cameras(staged, size);
        // Settings such as camera.height apply again to each view, and cameras.json must tell what was drawn.
        boolean adjusted = settings.names().stream().anyMatch(name -> name.startsWith("camera."))
                || settings.has(RenderSettings.FOV);
        List<Camera> described = cameras.stream()
                .map(camera -> adjusted
                        ? renderer.complete(staged.toBuilder().camera(camera).build(), settings)
                                .camera()
                                .orElseThrow()
                        : camera)
                .map(camera -> CamerasJson.describable(camera, size, renderer.plugins()))
                .toList();
        Settings options = spec.options();
        List<Export> exports = exports(staged, described, size, (name, content) -> files.accept("/" + name, content));
        List<String> passes = Stream.concat(
                        spec.passes().stream(), exports.isEmpty() ? Stream.empty() : ViewPixels.PASSES.stream())
                .distinct()
                .toList();
        Settings ofView = precise(
                settings.with(
                        RenderSettings.PASS.name(),
                        String.join(",", passes),
                        options.origin(BatchSettings.PASSES.name())),
                options.get(BatchSettings.FORMAT));
        turns.take(deadline);
        try {
            for (int view = 0; view < cameras.size(); view++) {
                Frame frame = renderer.render(
                        staged.toBuilder().camera(cameras.get(view)).build(), ofView, deadline);
                if (!exports.isEmpty()) {
                    ViewPixels pixels = new ViewPixels(frame);
                    for (Export export : exports) {
                        export.add(view, pixels);
                    }
                }
                for (String pass :
                        frame.passes().stream().filter(spec.passes()::contains).toList()) {
                    files.accept(
                            "/" + fileName(view, pass),
                            encoded(frame.pass(pass), spec.formatOf(pass, renderer.plugins())));
                }
            }
            Settings ofIds = settings.with(RenderSettings.PASS.name(), "id");
            for (Export export : exports) {
                if (export instanceof BopExport bop) {
                    bop.drawAlone((alone, view) -> new ViewPixels(renderer.render(
                            alone.toBuilder().camera(cameras.get(view)).build(), ofIds, deadline)));
                }
            }
        } finally {
            turns.give();
        }
        exports.forEach(Export::finish);
        files.accept(
                "/" + CamerasJson.NAME,
                CamerasJson.of(
                        described, size, this::fileNames, spec.passes().contains("id") ? staged.objects() : List.of()));
    }

    private List<Export> exports(
            Scene staged, List<Camera> cameras, Size size, BiConsumer<String, OutputFolder.Content> files) {
        Settings options = spec.options();
        List<String> names = options.get(BatchSettings.EXPORT);
        if (names.isEmpty()) {
            return List.of();
        }
        if (cameras.get(0).orthographicHeight().isPresent()) {
            throw options.origin(BatchSettings.EXPORT.name())
                    .error("these layouts describe only pinhole cameras; add --projection perspective");
        }
        Exports set = new Exports(
                staged,
                cameras.stream().map(camera -> Calibration.of(camera, size)).toList(),
                size,
                options.get(BatchSettings.FORMAT),
                files);
        List<Export> exports = new ArrayList<>();
        if (names.contains(NerfExport.NAME) || names.contains(ColmapExport.NAME)) {
            exports.add(set.pictures());
        }
        if (names.contains(NerfExport.NAME)) {
            exports.add(new NerfExport(set));
        }
        if (names.contains(ColmapExport.NAME)) {
            exports.add(new ColmapExport(set));
        }
        if (names.contains(BopExport.NAME)) {
            exports.add(new BopExport(set, !isSceneFile(), options.get(BatchSettings.MILLIMETRES)));
        }
        return exports;
    }

    private boolean isSceneFile() {
        String name = scene.sources().stream()
                .findFirst()
                .map(Path::toString)
                .orElse("")
                .toLowerCase(Locale.ROOT);
        return renderer.plugins().all(ModelReader.KIND).stream()
                .filter(ModelReader::readsScenes)
                .flatMap(reader -> reader.extensions().stream())
                .anyMatch(ending -> name.endsWith("." + ending));
    }

    private List<Camera> cameras(Scene staged, Size size) {
        Settings options = spec.options();
        Camera camera = staged.camera().orElseThrow();
        if (!options.has(BatchSettings.VIEWS)) {
            return List.of(camera);
        }
        boolean own = scene.camera().isPresent() && staged.viewpoint().equals(scene.viewpoint());
        boolean framed = Stream.of(
                        RenderSettings.ZOOM,
                        RenderSettings.MARGIN,
                        RenderSettings.EYE,
                        RenderSettings.TARGET,
                        RenderSettings.FRAME_BOX)
                .anyMatch(staged.viewpoint()::has);
        return CameraRig.around(
                own || framed
                        ? camera
                        : CameraRig.framing(staged, size, CamerasJson.describable(camera, size, renderer.plugins())),
                options.get(BatchSettings.LAYOUT),
                options.get(BatchSettings.VIEWS));
    }

    private Map<String, String> fileNames(int view) {
        Map<String, String> names = new LinkedHashMap<>();
        spec.passes().forEach(pass -> names.put(pass, fileName(view, pass)));
        return names;
    }

    private String fileName(int view, String pass) {
        int digits = Math.max(
                3, Integer.toString(spec.options().get(BatchSettings.VIEWS) - 1).length());
        return String.format(
                Locale.ROOT, "%0" + digits + "d-%s.%s", view, pass, spec.formatOf(pass, renderer.plugins()));
    }

    private Settings precise(Settings given, String format) {
        return given.overriddenBy(renderer.precisionFor(format, given));
    }

    private static OutputFolder.Content encoded(Frame frame, String format) {
        byte[] bytes = frame.encode(format);
        return out -> out.write(bytes);
    }
}
