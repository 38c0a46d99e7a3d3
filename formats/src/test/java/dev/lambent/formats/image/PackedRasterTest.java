package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.junit.jupiter.api.Test;

class PackedRasterTest {
    private final PackedRaster pixels = new PackedRaster(2, 2);

    private static Raster bytes(int width, int... samples) {
        WritableRaster raster =
                Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, samples.length / 3 / width, 3, null);
        raster.setPixels(0, 0, width, raster.getHeight(), samples);
        return raster;
    }

    @Test
    void rowsBecomeOpaquePixels() {
        pixels.setRect(0, 1, bytes(2, 7, 8, 9, 255, 128, 0));
        pixels.setRect(0, 0, bytes(2, 1, 2, 3, 4, 5, 6));
        assertThat(pixels.toImage().argb()).containsExactly(0xff010203, 0xff040506, 0xff070809, 0xffff8000);
    }

    @Test
    void soDoOtherRectangles() {
        pixels.setRect(0, 0, bytes(1, 1, 2, 3, 7, 8, 9));
        pixels.setRect(1, 0, bytes(1, 4, 5, 6, 255, 128, 0));
        assertThat(pixels.toImage().argb()).containsExactly(0xff010203, 0xff040506, 0xff070809, 0xffff8000);
    }
}
