package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.stream.Stream;

/** Draws any number of outputs from one ray through the centre of each pixel. */
public final class OutputRenderer {
    /** A surface that is less opaque than this is left out. */
    private final float leastOpacity;

    private final TracedObjects objects;
    private final int sceneObjects;
    private final Size size;
    private final Lens lens;
    private final float[][] images;

    private OutputRenderer(TracedWorld world, Viewport viewport) {
        objects = world.withOutputs(viewport.outputs());
        sceneObjects = world.stage.sceneObjects();
        size = viewport.size();
        leastOpacity = (float) viewport.outputs().get(0).leastOpacity();
        lens = new Lens(viewport, true, 1);
        images = new float[viewport.outputs().size()][4 * size.width() * size.height()];
    }

    /** Returns an image for each of a view's outputs. */
    public static List<Image> render(TracedWorld world, Viewport viewport, Monitor monitor) {
        OutputRenderer renderer = new OutputRenderer(world, viewport);
        Size size = viewport.size();
        int pixels = viewport.showsObjects() ? size.width() * size.height() : 0;
        world.forEachWave(
                (pixels + Wave.SIZE - 1) / Wave.SIZE,
                monitor,
                (wave, job) -> renderer.draw(wave, job * Wave.SIZE, Math.min(Wave.SIZE, pixels - job * Wave.SIZE)));
        monitor.progress(1);
        return Stream.of(renderer.images)
                .map(rgba -> Image.ofLinear(size.width(), size.height(), rgba))
                .toList();
    }

    private void draw(TracedWave wave, int firstPixel, int count) {
        PathQueue pending = new PathQueue();
        for (int slot = 0; slot < count; slot++) {
            int pixel = firstPixel + slot;
            PathState path = wave.add();
            path.begin(slot, pixel, 0, true);
            if (lens.generateRay(path, pixel % size.width(), pixel / size.width(), 0)) {
                path.ray.near = path.clip;
                pending.add(path);
            }
        }
        PathQueue visible = intersect(wave, pending);
        for (int i = 0; i < visible.size; i++) {
            PathState path = visible.items[i];
            Vector3 direction = new Vector3(path.direction(0), path.direction(1), path.direction(2));
            path.values[Field.DEPTH.at()] = path.ray.distance * lens.depthRate(direction);
            path.values[Field.OBJECT_NUMBER.at()] = path.hit.shape().index + 1f;
        }
        for (int output = 0; output < images.length; output++) {
            int index = output;
            visible.run(wave.batch, objects.materialCount(), material -> material.outputs.get(index));
            for (int i = 0; i < visible.size; i++) {
                int at = 4 * (firstPixel + visible.items[i].slot);
                System.arraycopy(visible.items[i].values, Field.OUTPUT.at(), images[output], at, 3);
                images[output][at + 3] = 1;
            }
        }
    }

    /** Returns the paths that meet a surface which is opaque enough, each on the first such. */
    private PathQueue intersect(TracedWave wave, PathQueue pending) {
        PathQueue visible = new PathQueue();
        PathQueue translucent = new PathQueue();
        for (int layer = 0; layer < Intersector.MAX_LAYERS && pending.size > 0; layer++) {
            translucent.clear();
            wave.intersector.rays += pending.size;
            for (int i = 0; i < pending.size; i++) {
                PathState path = pending.items[i];
                Ray ray = path.ray;
                ray.distance = Float.POSITIVE_INFINITY;
                if (meetsScene(wave, ray)) {
                    objects.all.get(ray.instance).place(path, ray.triangle, ray.u, ray.v, ray.back);
                    path.footprint.atHit = path.footprint.width + path.footprint.spread * ray.distance;
                    (path.hit.material().isOpaque() ? visible : translucent).add(path);
                }
            }
            translucent.run(wave.batch, objects.materialCount(), material -> requireNonNull(material.cover));
            pending.clear();
            for (int i = 0; i < translucent.size; i++) {
                PathState path = translucent.items[i];
                path.ray.near = path.ray.distance * Intersector.BEYOND;
                (path.get(Field.OPACITY, 0) >= leastOpacity ? visible : pending).add(path);
            }
        }
        return visible;
    }

    /** Finds the nearest surface that is not a line drawn over the scene. */
    private boolean meetsScene(TracedWave wave, Ray ray) {
        while (wave.traversal.nearest(ray, true)) {
            if (ray.instance < sceneObjects) {
                return true;
            }
            ray.near = Math.nextUp(ray.distance * Intersector.BEYOND);
            ray.distance = Float.POSITIVE_INFINITY;
        }
        return false;
    }
}
