/** Reads scene files, models and images, and writes images, with no native code beyond the JDK's. */
@SuppressWarnings({"requires-automatic", "module"})
module dev.lambent.formats {
    requires com.fasterxml.jackson.core;
    requires transitive dev.lambent.core;
    requires com.twelvemonkeys.imageio.core;
    requires com.twelvemonkeys.imageio.webp;
    requires earcut4j;
    requires java.desktop;
    requires java.xml;
    requires org.snakeyaml.engine;

    // The native module brings decoders for glTF, and its readers obey the same limits.
    exports dev.lambent.formats.compression to
            dev.lambent.formats.natives;
    exports dev.lambent.formats.image to
            dev.lambent.formats.natives;
    exports dev.lambent.formats.mesh to
            dev.lambent.formats.natives;
    exports dev.lambent.formats.text to
            dev.lambent.formats.natives;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.formats.archive.ArchiveReader,
            dev.lambent.formats.gltf.GltfReader,
            dev.lambent.formats.image.BmpReader,
            dev.lambent.formats.image.DdsReader,
            dev.lambent.formats.image.ExrReader,
            dev.lambent.formats.image.ExrWriter,
            dev.lambent.formats.image.GifReader,
            dev.lambent.formats.image.GifWriter,
            dev.lambent.formats.image.HdrReader,
            dev.lambent.formats.image.JpegReader,
            dev.lambent.formats.image.JpegWriter,
            dev.lambent.formats.image.Mp4Writer,
            dev.lambent.formats.image.PngReader,
            dev.lambent.formats.image.PngWriter,
            dev.lambent.formats.image.TgaReader,
            dev.lambent.formats.image.TiffReader,
            dev.lambent.formats.image.WebmWriter,
            dev.lambent.formats.image.WebpReader,
            dev.lambent.formats.image.WebpWriter,
            dev.lambent.formats.materialx.MaterialXReader,
            dev.lambent.formats.obj.ObjReader,
            dev.lambent.formats.off.OffReader,
            dev.lambent.formats.ply.PlyReader,
            dev.lambent.formats.scene.SceneFileReader,
            dev.lambent.formats.scene.SceneFileWriter,
            dev.lambent.formats.scene.SettingsFileReader,
            dev.lambent.formats.stl.StlReader,
            dev.lambent.formats.threemf.ThreeMfReader;
}
