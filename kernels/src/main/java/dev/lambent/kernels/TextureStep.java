package dev.lambent.kernels;

/** A texture read: three rows of operands, and a row for each channel that is used. */
abstract class TextureStep implements KernelStep {

    final int source;
    final int xRow;
    final int yRow;
    final int levelRow;

    /** By channel; -1 for one that is not used. */
    final int[] resultRows = {-1, -1, -1, -1};

    TextureStep(IrNode.Instruction read) {
        source = read.source;
        xRow = read.operands.get(0).place;
        yRow = read.operands.get(1).place;
        levelRow = read.operands.get(2).place;
        int next = 0;
        for (int channel = 0; channel < 4; channel++) {
            if ((read.channels & (1 << channel)) != 0) {
                resultRows[channel] = read.results.get(next++).place;
            }
        }
    }

    /** Returns the batch's taps, pointed at the operands and given the texture's size. */
    final BilinearTaps aim(LaneBatch batch, MipPyramid texture) {
        BilinearTaps taps = batch.taps;
        taps.rows[BilinearTaps.U] = batch.rows[xRow];
        taps.rows[BilinearTaps.V] = batch.rows[yRow];
        taps.rows[BilinearTaps.LEVEL] = batch.rows[levelRow];
        taps.ints[BilinearTaps.WIDTH_AND_A_HALF] = Float.floatToRawIntBits((float) texture.width + 0.5f);
        taps.ints[BilinearTaps.HEIGHT_AND_A_HALF] = Float.floatToRawIntBits((float) texture.height + 0.5f);
        return taps;
    }
}
