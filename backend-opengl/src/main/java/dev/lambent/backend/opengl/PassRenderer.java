package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Pass;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns passes into images, tile by tile, on the thread of its context. */
final class PassRenderer implements AutoCloseable {
    /** These bound the driver's memory: about 130 MB for each sample, and 600 MB for peeling. */
    private static final int TILE_SIDE = 4096;

    private static final int PEELED_TILE_SIDE = 2048;

    private final Context context;
    private final Driver driver = new Driver();
    private final DrawSubmitter submitter = new DrawSubmitter(driver);
    private final FramebufferPool targets = new FramebufferPool(driver);
    private final LoopGuard loopGuard = new LoopGuard(driver);
    private final ByteBuffer band = Readback.newBand();
    private final Map<Integer, List<Integer>> sampleCounts = new HashMap<>();
    private @Nullable DepthPeeler peeler;

    PassRenderer(Context context) {
        this.context = context;
        glEnable(GL_FRAMEBUFFER_SRGB);
        glDisable(GL_DITHER);
    }

    Driver driver() {
        return driver;
    }

    Image draw(Pass pass, Monitor monitor) {
        // Drops what a pass that failed may have left.
        glGetError();
        boolean blended = !SidedDraw.of(pass, true).isEmpty();
        if (pass.output() == Pass.Output.DEPTH && (blended || pass.samples() != 1)) {
            throw new IllegalArgumentException("a depth pass has one sample and no blended shader");
        }
        requireSamples(pass.samples(), blended ? GL_RGBA32F : colorFormat(pass));
        submitter.startPass();
        targets.startPass();
        loopGuard.reset();
        List<ViewportTile> tiles =
                ViewportTile.cover(pass.size(), Math.min(driver.targetSide(), blended ? PEELED_TILE_SIDE : TILE_SIDE));
        Progress progress = new Progress(monitor, tiles.size() * (blended ? pass.samples() + 1 : 1));
        Readback readback = null;
        for (ViewportTile tile : tiles) {
            progress.stopIfCancelled();
            if (blended) {
                peeler().draw(pass, tile, progress);
            } else {
                drawSolid(pass, tile, progress);
            }
            // The image is allocated while the driver draws.
            glFlush();
            readback = readback == null ? new Readback(pass, band) : readback;
            if (blended || pass.output() == Pass.Output.LINEAR) {
                readback.readFloats(tile);
            } else if (pass.output() == Pass.Output.SRGB) {
                readback.readBytes(tile);
            } else {
                readback.readDepth(tile);
            }
            driver.check();
            loopGuard.check();
            progress.step();
        }
        return Objects.requireNonNull(readback).image();
    }

    private static int colorFormat(Pass pass) {
        return pass.output() == Pass.Output.SRGB ? GL_SRGB8_ALPHA8 : GL_RGBA32F;
    }

    private void requireSamples(int samples, int format) {
        List<Integer> counts = sampleCounts.computeIfAbsent(format, driver::sampleCounts);
        if (!counts.contains(samples)) {
            String offered =
                    String.join(" or ", counts.stream().map(String::valueOf).toList());
            throw driver.refusal("draws " + offered + " samples per pixel, not " + samples);
        }
    }

    private DepthPeeler peeler() {
        if (peeler == null) {
            peeler = new DepthPeeler(driver, submitter, targets);
        }
        return peeler;
    }

    /** Leaves a target bound that holds the tile with one sample per pixel. */
    private void drawSolid(Pass pass, ViewportTile tile, Progress progress) {
        Framebuffer target = pass.output() == Pass.Output.DEPTH
                ? targets.get("depth", tile.size(), 1, GL_DEPTH_COMPONENT32F)
                : targets.get("solid", tile.size(), pass.samples(), colorFormat(pass), GL_DEPTH_COMPONENT32F);
        target.bind();
        DrawSubmitter.View view = new DrawSubmitter.View(pass, tile.crop(pass.size(), 0, 0), progress);
        submitter.drawSolid(view, SidedDraw.of(pass, false), pass.output(), pass.samples() > 1);
        if (pass.samples() > 1) {
            target.copyTo(targets.get("mean", tile.size(), 1, colorFormat(pass)), GL_COLOR_BUFFER_BIT);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
