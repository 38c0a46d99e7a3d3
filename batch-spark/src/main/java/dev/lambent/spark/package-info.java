/** The batch as a job for Apache Spark. The driver keeps the books, and the executors draw. */
package dev.lambent.spark;
