/** Hadoop's file systems as those of {@code java.nio.file}, so that any reader finds a model's side files on them. */
package dev.lambent.spark.hadoop;
