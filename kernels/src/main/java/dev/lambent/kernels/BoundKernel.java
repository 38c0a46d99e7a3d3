package dev.lambent.kernels;

/** A kernel with its uniforms, tables and textures, ready for {@link LaneBatch#load}. Thread-safe. */
public final class BoundKernel {
    final Kernel kernel;
    final float[] scalars;
    final float[][] tables;
    final MipPyramid[] textures;

    BoundKernel(Kernel kernel, float[] scalars, float[][] tables, MipPyramid[] textures) {
        this.kernel = kernel;
        this.scalars = scalars;
        this.tables = tables;
        this.textures = textures;
    }
}
