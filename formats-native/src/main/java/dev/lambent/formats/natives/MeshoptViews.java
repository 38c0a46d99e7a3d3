package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Decodes a buffer view with meshoptimizer, in a decoder process. */
final class MeshoptViews {
    private MeshoptViews() {}

    /** Reads the layout that {@link MeshoptDecoder} checked and wrote. */
    static void run(byte[] data, Wire.Reader layout, Wire.Writer decoded) throws IOException {
        String mode = layout.text();
        String filter = layout.text();
        int count = layout.integer();
        int stride = layout.integer();
        try (NativeBytes source = NativeBytes.copyOf(data);
                NativeBytes result = new NativeBytes(Math.multiplyExact(count, stride))) {
            ByteBuffer out = result.buffer();
            int status = switch (mode) {
                case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, source.buffer());
                case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, source.buffer());
                default -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, source.buffer());
            };
            if (status != 0) {
                throw Origin.NONE.error("the meshopt data is damaged or cut short");
            }
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(out, count, stride);
                case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(out, count, stride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(out, count, stride);
                case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(out, count, stride);
                default -> {}
            }
            decoded.bytes(out);
        }
    }
}
