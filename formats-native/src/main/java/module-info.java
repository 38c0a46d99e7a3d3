/** Reads what needs native decoders: FBX, Collada, KTX2, and glTF's Draco and meshopt compression. */
module dev.lambent.formats.natives {
    requires dev.lambent.core;
    requires dev.lambent.formats;
    requires java.xml;
    requires jdk.management;
    requires org.lwjgl;
    requires org.lwjgl.assimp;
    requires org.lwjgl.ktx;
    requires org.lwjgl.meshoptimizer;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.formats.natives.AssimpReader,
            dev.lambent.formats.natives.DracoDecoder,
            dev.lambent.formats.natives.Ktx2Reader,
            dev.lambent.formats.natives.MeshoptDecoder;
}
