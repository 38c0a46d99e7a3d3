package dev.lambent.spark.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Abortable;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Hadoop needs native tools there")
class ObjectStoreTest {
    @TempDir
    java.nio.file.Path folder;

    final Store store = new Store();

    /** As on S3, an upload shows only once it is closed, and can be aborted. */
    static final class Store extends RawLocalFileSystem {
        final List<String> deleted = new ArrayList<>();
        boolean failing;

        @Override
        public boolean hasPathCapability(Path path, String capability) {
            return capability.equals(CommonPathCapabilities.ABORTABLE_STREAM);
        }

        @Override
        public boolean delete(Path path, boolean recursive) throws IOException {
            deleted.add(path.getName());
            return super.delete(path, recursive);
        }

        @Override
        public FSDataOutputStream create(Path path, boolean overwrite) {
            return new FSDataOutputStream(new Upload(pathToFile(path).toPath()), null);
        }

        private final class Upload extends ByteArrayOutputStream implements Abortable {
            private final java.nio.file.Path file;
            private boolean aborted;

            Upload(java.nio.file.Path file) {
                this.file = file;
            }

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (failing) {
                    throw new IllegalStateException("the connection is lost");
                }
                super.write(bytes, offset, length);
            }

            @Override
            public AbortableResult abort() {
                aborted = true;
                return null;
            }

            @Override
            public void close() throws IOException {
                if (!aborted) {
                    Files.write(file, toByteArray());
                }
            }
        }
    }

    @BeforeEach
    void twoFiles() throws IOException {
        store.initialize(store.getUri(), new Configuration(false));
        Files.writeString(folder.resolve("picture"), "old");
        Files.writeString(folder.resolve("staged"), "new");
    }

    private void move() throws IOException {
        java.nio.file.Path there = new HadoopFileSystem(store).getPath(folder.toString());
        Files.move(there.resolve("staged"), there.resolve("picture"), StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void aMoveNeverDeletesItsTarget() throws IOException {
        move();
        assertThat(folder.resolve("picture")).hasContent("new");
        assertThat(store.deleted).containsExactly("staged");
    }

    @Test
    void aMoveThatFailsLeavesTheOldFile() {
        store.failing = true;
        assertThatThrownBy(this::move).hasMessage("the connection is lost");
        assertThat(folder.resolve("picture")).hasContent("old");
    }
}
