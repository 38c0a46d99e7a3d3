package dev.lambent.spark.hadoop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.hadoop.fs.GlobalStorageStatistics;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.server.datanode.metrics.DataNodeMetrics;
import org.apache.hadoop.metrics2.lib.MutableCounterLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Counts what our file system asks of a real HDFS. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Hadoop needs native tools there")
class HdfsIT {
    static MiniDFSCluster cluster;
    static Path root;

    @BeforeAll
    static void start(@TempDir Path storage) throws IOException {
        cluster = Hdfs.start(storage);
        root = new HadoopPathResolver(cluster.getConfiguration(0))
                .locate(storage, cluster.getURI().toString());
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    /** The calls of a FileContext, which opens a client of its own, are not counted here. */
    private static long calls(String operation) {
        return GlobalStorageStatistics.INSTANCE.get("DFSOpsCountStatistics").getLong(operation);
    }

    @Test
    void aMoveReplacesInOneCallOfTheSameClient() throws IOException {
        Path old = Files.writeString(root.resolve("moved/picture"), "old");
        Path staged = Files.writeString(root.resolve("moved/staged"), "new");
        long renames = calls("op_rename");
        long deletes = calls("op_delete");
        Files.move(staged, old, StandardCopyOption.ATOMIC_MOVE);
        assertThat(calls("op_rename") - renames).isEqualTo(1);
        assertThat(calls("op_delete")).isEqualTo(deletes);
        assertThat(Files.readString(old)).isEqualTo("new");
        assertThat(Files.exists(staged)).isFalse();
    }

    @Test
    void aWalkAsksForNoStatusTwiceAndKeepsNoneAfterwards() throws IOException {
        for (int file = 0; file < 20; file++) {
            Files.write(root.resolve("listed/" + file), new byte[0]);
        }
        long before = calls("op_get_file_status");
        try (Stream<Path> files = Files.walk(root.resolve("listed"))) {
            assertThat(files.count()).isEqualTo(21);
        }
        assertThat(calls("op_get_file_status") - before).isEqualTo(1);
        try (Stream<Path> files = Files.list(root.resolve("listed"))) {
            assertThat(files.count()).isEqualTo(20);
        }
        cluster.getFileSystem().delete(new org.apache.hadoop.fs.Path("/listed/0"), false);
        assertThat(Files.isRegularFile(root.resolve("listed/0"))).isFalse();
    }

    @Test
    void theDataNodeHasForcedAFileOnceItIsClosed() throws Exception {
        long before = fsyncs();
        Files.writeString(root.resolve("forced"), "content");
        assertThat(fsyncs()).isGreaterThan(before);
    }

    /** The data node offers its counter only to collectors of metrics. */
    private static long fsyncs() throws ReflectiveOperationException {
        Field counter = DataNodeMetrics.class.getDeclaredField("fsyncCount");
        counter.setAccessible(true);
        return ((MutableCounterLong) counter.get(cluster.getDataNodes().get(0).getMetrics())).value();
    }
}
