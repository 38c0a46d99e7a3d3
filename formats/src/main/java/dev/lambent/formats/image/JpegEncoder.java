package dev.lambent.formats.image;

import dev.lambent.image.Image;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes JPEG through ImageIO, in memory. */
final class JpegEncoder {
    private JpegEncoder() {}

    static void encode(Image picture, int quality, OutputStream out) throws IOException {
        BufferedImage rgb = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        int[] argb = picture.argb();
        Arrays.setAll(((DataBufferInt) rgb.getRaster().getDataBuffer()).getData(), i -> Alpha.overWhite(argb[i]));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam options = writer.getDefaultWriteParam();
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(quality / 100f);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(rgb, null, null), options);
        } finally {
            writer.dispose();
        }
    }
}
