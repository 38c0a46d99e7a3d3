package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.ImagePass;
import dev.lambent.backend.Pass;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lwjgl.system.libc.LibCStdlib;

/** Turns passes into images, tile by tile, on the thread of its context. */
final class PassRenderer implements AutoCloseable {
    /** For one target, these bound the driver's memory: about 130 MB for each sample, and 600 MB for peeling. */
    private static final int TILE_SIDE = 4096;

    private static final int PEELED_TILE_SIDE = 2048;

    /** Just under the largest block from which glibc learns. */
    private static final long LARGE_BLOCK_BYTES = 31L << 20;

    private final Context context;
    private final Driver driver;
    private final Residency residency = new Residency();
    private final DrawSubmitter submitter;
    private final FramebufferPool framebuffers;
    private final LoopGuard loopGuard;
    private final ByteBuffer band;
    private final Map<Integer, List<Integer>> sampleCounts = new HashMap<>();
    private final DepthPeeler peeler;
    private final ImageChain images;

    PassRenderer(Context context, Driver driver) {
        this.context = context;
        this.driver = driver;
        Textures textures = new Textures(driver, residency);
        Tables tables = new Tables(driver, residency);
        FullscreenShaders fullscreen = new FullscreenShaders(driver, textures, tables);
        submitter = new DrawSubmitter(driver, textures, tables, new MeshBuffers(residency));
        framebuffers = new FramebufferPool(driver);
        loopGuard = new LoopGuard(driver);
        band = Readback.newBand(driver);
        peeler = new DepthPeeler(submitter, framebuffers, fullscreen);
        images = new ImageChain(driver, fullscreen, framebuffers, textures, loopGuard);
        glEnable(GL_FRAMEBUFFER_SRGB);
        glDisable(GL_DITHER);
        if (driver.has(Trait.SHARES_MEMORY)) {
            keepFreedMemory();
        }
    }

    /**
     * llvmpipe allocates megabytes of bins for each frame. glibc hands them back to the system every time, unless it has
     * seen a larger block freed: see the dynamic mmap threshold in mallopt(3). The block's pages are never touched.
     */
    private static void keepFreedMemory() {
        LibCStdlib.nfree(LibCStdlib.nmalloc(LARGE_BLOCK_BYTES));
    }

    /** Returns the result of some work, or nothing if the context was lost, which may also make the work fail. */
    <T> Optional<T> unlessLost(Function<PassRenderer, T> work) {
        try {
            T result = work.apply(this);
            return context.isLost() ? Optional.empty() : Optional.of(result);
        } catch (RuntimeException failure) {
            if (context.isLost()) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    void startFrame() {
        residency.startFrame();
    }

    private void startPass() {
        // Drops the error that a failed pass may have left.
        glGetError();
        framebuffers.startPass();
        residency.sweep();
        loopGuard.reset();
    }

    Image process(List<ImagePass> chain, Monitor monitor) {
        startPass();
        return images.process(chain, monitor);
    }

    List<Image> draw(Pass pass, Monitor monitor) {
        return draw(pass, pass.wantsNonFinite() && pass.output() == Pass.Output.SRGB, monitor);
    }

    /** Bytes cannot hold a NaN, so shaders mark it. A picture that has marks is drawn again without them. */
    private List<Image> draw(Pass pass, boolean marks, Monitor monitor) {
        startPass();
        boolean blended = !SidedDraw.of(pass, true).isEmpty();
        if (pass.output() == Pass.Output.DEPTH && (blended || pass.samples() != 1)) {
            throw new IllegalArgumentException("a depth pass has one sample and no blended shader");
        }
        requireSamples(pass.samples(), blended ? GL_RGBA32F : colorFormat(pass));
        submitter.startPass();
        List<ViewportTile> tiles = ViewportTile.cover(pass.size(), tileSide(pass, blended));
        List<Readback> readbacks = new ArrayList<>();
        for (int index = 0; index < tiles.size(); index++) {
            monitor.check();
            ViewportTile tile = tiles.get(index);
            Monitor part = monitor.step(index, tiles.size());
            Framebuffer drawn = blended
                    ? peeler.draw(pass, tile, marks, part.part(0, pass.samples() / (pass.samples() + 1.0)))
                    : drawSolid(pass, tile, marks, part);
            // The images are allocated while the driver draws.
            glFlush();
            while (readbacks.size() < (pass.output() == Pass.Output.DEPTH ? 1 : pass.images())) {
                readbacks.add(new Readback(pass, readbacks.size(), band));
            }
            for (int image = 0; image < readbacks.size(); image++) {
                read(pass, blended, drawn, image, tile, readbacks.get(image));
            }
            driver.check();
            loopGuard.check();
            monitor.check();
            part.progress(1);
        }
        if (readbacks.get(0).sawNonFinite()) {
            pass.reportNonFinite();
            if (marks) {
                return draw(pass, false, monitor.part(1, 1));
            }
        }
        return readbacks.stream().map(Readback::image).toList();
    }

    /** More targets get smaller tiles, in about the same memory. */
    private int tileSide(Pass pass, boolean blended) {
        int colors = blended ? Math.max(pass.targets(), pass.images()) : pass.images();
        return Math.min(driver.targetSide(), (int) ((blended ? PEELED_TILE_SIDE : TILE_SIDE) / Math.sqrt(colors)));
    }

    private void read(Pass pass, boolean blended, Framebuffer drawn, int image, ViewportTile tile, Readback into) {
        if (pass.output() == Pass.Output.DEPTH) {
            into.readDepth(tile);
            return;
        }
        if (blended || pass.samples() == 1) {
            drawn.bindForReading(image);
        } else {
            drawn.resolveTo(framebuffers.colors("mean", tile.size(), 1, 1, colorFormat(pass)), image);
        }
        if (blended || pass.output() == Pass.Output.LINEAR) {
            into.readFloats(tile);
        } else {
            into.readBytes(tile);
        }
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

    /** Returns the framebuffer, still bound, that holds the samples of the tile's images. */
    private Framebuffer drawSolid(Pass pass, ViewportTile tile, boolean marks, Monitor monitor) {
        DrawSubmitter.View view = new DrawSubmitter.View(pass, tile.crop(pass.size(), 0, 0), false, 0, marks, monitor);
        Framebuffer target =
                framebuffers.withDepth("solid", tile.size(), pass.samples(), view.colors(), colorFormat(pass));
        target.bind();
        submitter.drawSolid(view, SidedDraw.of(pass, false));
        return target;
    }

    @Override
    public void close() {
        context.close();
    }
}
