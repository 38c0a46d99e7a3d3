package dev.lambent.pipeline;

import dev.lambent.backend.Job;
import dev.lambent.backend.Tracer;
import dev.lambent.backend.Viewport;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.View;

/** Hands each view to a tracer. */
record TracedViews(Job job, Tracer tracer) implements Painter {
    private record Port(
            View view, Size size, double aperture, double focus, Background background, boolean showsObjects)
            implements Viewport {
        @Override
        public Vector3 pointAt(double x, double y, double depth) {
            return view.pointAt(x, y, depth);
        }
    }

    @Override
    public Image paint(View view, Size size, boolean objects, Monitor monitor) {
        Settings settings = job.settings();
        Viewport viewport = new Port(
                view,
                size,
                settings.get(RenderSettings.APERTURE),
                Painter.focus(settings, view),
                Painter.background(job),
                objects);
        Image linear = tracer.draw(viewport, monitor);
        return Painter.wantsFloats(settings) ? linear : linear.toSrgb();
    }

    @Override
    public boolean hasLens() {
        return true;
    }
}
