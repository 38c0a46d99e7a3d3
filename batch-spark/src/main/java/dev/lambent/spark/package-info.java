/** The batch as a job for Apache Spark. The driver records the results, and the executors draw. */
package dev.lambent.spark;
