package dev.lambent.formats.image;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates and unfilters a PNG file's rows, holding two at a time. */
final class PngDecoder {
    /** Deflate spends at least two bits on 258 bytes. */
    private static final int BEST_RATIO = 1032;

    private static final int LONGEST_ROW = 1 << 30;
    private static final List<Grid> ADAM7 = List.of(
            new Grid(0, 0, 8, 8),
            new Grid(4, 0, 8, 8),
            new Grid(0, 4, 4, 8),
            new Grid(2, 0, 4, 4),
            new Grid(0, 2, 2, 4),
            new Grid(1, 0, 2, 2),
            new Grid(0, 1, 1, 2));

    private final PngChunks chunks;
    private final PngHeader header;
    private final Origin origin;
    private final Iterator<ByteBuffer> input;

    /** The pixels of one interlacing pass. */
    private record Grid(int left, int top, int stepX, int stepY) {}

    PngDecoder(PngChunks chunks, Origin origin) {
        this.chunks = chunks;
        this.origin = origin;
        header = chunks.header;
        input = chunks.compressed.iterator();
    }

    Image decode() {
        long available = 0;
        for (ByteBuffer chunk : chunks.compressed) {
            available += chunk.remaining();
        }
        long rowBytes = header.rowBytes(header.width());
        if (rowBytes > LONGEST_ROW) {
            throw origin.error("the PNG file's rows are longer than 1 GB");
        }
        if (rowBytes * header.height() > BEST_RATIO * available) {
            throw tooLittleData();
        }
        PngPixels pixels = new PngPixels(chunks);
        Inflater inflater = new Inflater();
        try {
            for (Grid grid : header.interlaced() ? ADAM7 : List.of(new Grid(0, 0, 1, 1))) {
                readPass(grid, inflater, pixels);
            }
        } catch (DataFormatException damaged) {
            throw origin.error("the PNG file's pixel data is damaged: " + damaged.getMessage(), damaged);
        } finally {
            inflater.end();
        }
        return pixels.toImage();
    }

    private void readPass(Grid grid, Inflater inflater, PngPixels pixels) throws DataFormatException {
        int columns = (header.width() - grid.left + grid.stepX - 1) / grid.stepX;
        // Each row starts with a pixel of zeros, which is what filters see left of the image.
        int margin = (int) header.rowBytes(1);
        byte[] row = new byte[margin + (int) header.rowBytes(columns)];
        byte[] above = new byte[row.length];
        for (int y = grid.top; y < header.height() && columns > 0; y += grid.stepY) {
            inflate(inflater, row, margin - 1);
            int filter = row[margin - 1] & 0xff;
            row[margin - 1] = 0;
            if (filter > PngFilters.PAETH) {
                throw origin.error("the PNG file's row " + y + " has the unknown filter " + filter);
            }
            PngFilters.undo(filter, row, above, margin);
            pixels.store(row, margin, columns, y * header.width() + grid.left, grid.stepX);
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }

    private void inflate(Inflater inflater, byte[] row, int from) throws DataFormatException {
        int filled = from;
        while (filled < row.length) {
            int count = inflater.inflate(row, filled, row.length - filled);
            filled += count;
            if (count == 0) {
                if (!inflater.needsInput() || !input.hasNext()) {
                    throw tooLittleData();
                }
                inflater.setInput(input.next());
            }
        }
    }

    private LambentException tooLittleData() {
        return origin.error(
                "the PNG file has too little data for " + header.width() + "x" + header.height() + " pixels");
    }
}
