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
}
