package dev.lambent.formats.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes indexed frames as GIF89a through ImageIO. The first frame gives the canvas its size and the global palette. */
final class GifBlocks {
    /** The sub-block of the Netscape extension for a loop count of 0, which is without end. */
    private static final byte[] FOREVER = {1, 0, 0};

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private boolean loopPending;

    GifBlocks(OutputStream out) {
        this.out = new MemoryCacheImageOutputStream(out);
    }

    void begin(boolean loops) throws IOException {
        loopPending = loops;
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    /** Adds a frame that shows for some hundredths of a second. With {@code wipe}, its rectangle is cleared afterwards. */
    void frame(Region region, int[] indices, Palette palette, long hundredths, boolean wipe) throws IOException {
        int[] colors =
                IntStream.rangeClosed(0, Palette.CLEAR).map(palette::color).toArray();
        IndexColorModel table =
                new IndexColorModel(8, colors.length, colors, 0, false, Palette.CLEAR, DataBuffer.TYPE_BYTE);
        BufferedImage image =
                new BufferedImage(region.width(), region.height(), BufferedImage.TYPE_BYTE_INDEXED, table);
        image.getRaster().setPixels(0, 0, region.width(), region.height(), indices);

        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        IIOMetadataNode place = child(root, "ImageDescriptor");
        place.setAttribute("imageLeftPosition", Integer.toString(region.left()));
        place.setAttribute("imageTopPosition", Integer.toString(region.top()));
        place.setAttribute("imageWidth", Integer.toString(region.width()));
        place.setAttribute("imageHeight", Integer.toString(region.height()));
        place.setAttribute("interlaceFlag", "FALSE");
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", wipe ? "restoreToBackgroundColor" : "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", Integer.toString(Palette.CLEAR));
        control.setAttribute("delayTime", Long.toString(hundredths));
        if (loopPending) {
            loopPending = false;
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(FOREVER);
        }
        metadata.mergeTree(root.getNodeName(), root);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
        // Otherwise the stream holds the whole file in memory.
        out.flush();
    }

    void end() throws IOException {
        writer.endWriteSequence();
        out.close();
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }
}
