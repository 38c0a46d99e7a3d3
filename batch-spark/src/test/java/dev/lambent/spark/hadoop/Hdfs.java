package dev.lambent.spark.hadoop;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** Hadoop's mini cluster: a real name node and data node in this process, on loopback. */
public final class Hdfs {
    private Hdfs() {}

    public static MiniDFSCluster start(Path storage) throws IOException {
        MiniDFSCluster cluster = new MiniDFSCluster.Builder(new Configuration(), storage.toFile()).build();
        cluster.waitActive();
        return cluster;
    }
}
