package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.Monitor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CancellingTest {
    @Test
    void aLongParseAsksAgainAndAgain(@TempDir Path path) {
        TestFolder folder = new TestFolder(path);
        String comments = "# nothing to count\n".repeat(100_000);
        String header = Samples.TEXT_PLY.substring(0, Samples.TEXT_PLY.indexOf("0 0 0"));
        folder.write("long.mtl", comments);
        for (Path file : List.of(
                folder.write("a.obj", comments),
                folder.write("b.obj", "mtllib long.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"),
                folder.write("text.stl", Samples.TEXT_STL + comments),
                folder.write("text.ply", Samples.TEXT_PLY + comments),
                folder.write(
                        "binary.ply",
                        header.replace("ascii", "binary_big_endian").replace("vertex 4", "vertex 200000")
                                + "\0".repeat(2_400_001)),
                folder.write(
                        "binary.stl",
                        ByteBuffer.allocate(84 + 50 * 100_000)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putInt(80, 100_000)
                                .array()),
                folder.write("a.json", "[" + "1,".repeat(30_000) + "1]"),
                folder.write("a.yaml", "[" + "1,".repeat(30_000) + "1]"))) {
            AtomicInteger asked = new AtomicInteger();
            folder.monitor = new Monitor() {
                @Override
                public void progress(double fraction) {}

                @Override
                public boolean isCancelled() {
                    return asked.incrementAndGet() > 15;
                }
            };
            assertThatThrownBy(() -> folder.readModel(file), "%s", file).isInstanceOf(CancellationException.class);
        }
    }
}
