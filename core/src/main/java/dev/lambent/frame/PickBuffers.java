package dev.lambent.frame;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.step.SceneStep;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The object and the position in each pixel of a frame. They are drawn as data passes, so they agree with the picture. */
public final class PickBuffers {
    /** Makes a result from what shows in a pixel. */
    public interface Finding<T> {
        /** The index counts from 0. */
        T of(int index, SceneObject object, Material material, Vector3 position);
    }

    /** These are no plugins, so that picking works whichever are installed. */
    private enum Buffer implements Output {
        PICKED_OBJECT {
            @Override
            public Vec3 value(Arguments output, VisibleSurface at) {
                return Vec3.of(at.objectNumber(), at.surface().point().side(), Scalar.ZERO);
            }
        },
        PICKED_POSITION {
            @Override
            public Vec3 value(Arguments output, VisibleSurface at) {
                return at.position();
            }
        };

        @Override
        public Encoding encoding() {
            return Encoding.FLOAT;
        }
    }

    private final List<SceneObject> objects;
    private final Image numbers;
    private final Image positions;

    private PickBuffers(List<SceneObject> objects, Map<String, Image> images) {
        this.objects = objects;
        numbers = requireNonNull(images.get(Buffer.PICKED_OBJECT.name()));
        positions = requireNonNull(images.get(Buffer.PICKED_POSITION.name()));
    }

    static Optional<Output> output(String pass) {
        return Stream.<Output>of(Buffer.values())
                .filter(buffer -> buffer.name().equals(pass))
                .findFirst();
    }

    /** Draws them for a frame's request, less the settings that data passes refuse. */
    public static PickBuffers draw(FramePipeline pipeline, FramePipeline.Request frame) {
        Settings settings = frame.settings()
                .only(name -> !name.startsWith("output."))
                .without(RenderSettings.APERTURE.name())
                .without(RenderSettings.SUPERSAMPLE.name())
                .with(RenderSettings.PASS.name(), Buffer.PICKED_OBJECT + "," + Buffer.PICKED_POSITION);
        if (settings.get(RenderSettings.STEREO).equals("anaglyph")) {
            settings = settings.without(RenderSettings.STEREO.name());
        }
        if (settings.get(RenderSettings.DRAW).equals("hidden-line")) {
            settings = settings.without(RenderSettings.DRAW.name());
        }
        // The picture has given the warnings.
        FramePipeline.Request request =
                new FramePipeline.Request(frame.scene(), settings, frame.extent(), message -> {});
        return new PickBuffers(
                pipeline.finish(request, SceneStep.Phase.OVERRIDES).objects(),
                pipeline.draw(request, Monitor.NONE).images());
    }

    /** Returns what shows in a pixel, if any object does. */
    public <T> Optional<T> at(int x, int y, Finding<T> finding) {
        int index = Math.round(numbers.get(x, y, 0)) - 1;
        if (index < 0 || index >= objects.size()) {
            return Optional.empty();
        }
        SceneObject object = objects.get(index);
        Material material =
                numbers.get(x, y, 1) < 0 ? object.backMaterial().orElse(object.material()) : object.material();
        return Optional.of(finding.of(
                index,
                object,
                material,
                new Vector3(positions.get(x, y, 0), positions.get(x, y, 1), positions.get(x, y, 2))));
    }
}
