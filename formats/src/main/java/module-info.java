/** Reads scene files, models and images, and writes images, with no native code beyond the JDK's. */
@SuppressWarnings("requires-automatic")
module dev.lambent.formats {
    requires com.fasterxml.jackson.core;
    requires dev.lambent.core;
    requires earcut4j;
    requires java.desktop;
    requires org.snakeyaml.engine;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.formats.gltf.GltfReader,
            dev.lambent.formats.image.ExrWriter,
            dev.lambent.formats.image.HdrReader,
            dev.lambent.formats.image.JpegReader,
            dev.lambent.formats.image.JpegWriter,
            dev.lambent.formats.image.PngReader,
            dev.lambent.formats.image.PngWriter,
            dev.lambent.formats.obj.ObjReader,
            dev.lambent.formats.scene.SceneFileReader,
            dev.lambent.formats.scene.SettingsFileReader;
}
