package dev.lambent.frame;

import dev.lambent.backend.OutputUse;
import dev.lambent.backend.ShadowFloor;
import dev.lambent.backend.Tracer;
import dev.lambent.backend.Viewport;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import dev.lambent.prepare.ViewOptions;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Background;
import dev.lambent.settings.Size;
import dev.lambent.view.View;
import java.util.List;
import java.util.Optional;

/** Hands each view to a tracer. */
record TracedViews(FrameJob job, Tracer processor) implements ViewRenderer {
    private record Port(
            View view,
            Size size,
            double aperture,
            double focus,
            Background background,
            Optional<ShadowFloor> floor,
            boolean showsObjects,
            List<OutputUse> outputs,
            BoundProgram resolve,
            FrameJob job)
            implements Viewport {
        @Override
        public void reportNonFinite(int x, int y, String cause) {
            job.warnOfNonFinite(size, () -> Optional.of(new NonFiniteSearch.Finding(x, y, cause)));
        }

        @Override
        public double near() {
            return view.clipDepth();
        }

        @Override
        public boolean isMatrix() {
            return view.isMatrix();
        }

        @Override
        public Optional<Ray3> rayAt(double x, double y) {
            return view.rayAt(x, y);
        }

        @Override
        public Vector3 pointAt(double x, double y, double depth) {
            return view.pointAt(x, y, depth);
        }
    }

    @Override
    public List<Image> color(View view, Size size, Wanted wanted, Monitor monitor) {
        ViewOptions options = job.viewOptions;
        boolean forEffects = wanted == Wanted.FOR_EFFECTS;
        List<Image> linear = processor.draw(
                new Port(
                        view,
                        size,
                        options.aperture(),
                        options.focusIn(view),
                        job.scene().background(),
                        job.sceneOptions
                                .ground()
                                .filter(ground -> wanted != Wanted.BACKGROUND)
                                .map(ground -> ground.under(job.staged())),
                        wanted != Wanted.BACKGROUND,
                        List.of(),
                        job.display().ofPaths(forEffects),
                        job),
                monitor);
        return forEffects || job.floatPixels ? linear : List.of(linear.get(0).toSrgb());
    }

    @Override
    public List<Image> outputs(View view, Size size, List<OutputUse> outputs, Monitor monitor) {
        return processor.draw(
                new Port(
                        view,
                        size,
                        0,
                        job.viewOptions.focusIn(view),
                        Background.TRANSPARENT,
                        Optional.empty(),
                        true,
                        outputs,
                        job.display().ofPaths(false),
                        job),
                monitor);
    }

    @Override
    public boolean hasLens() {
        return true;
    }
}
