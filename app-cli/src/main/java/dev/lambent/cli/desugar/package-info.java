/**
 * A step of the build. The JVM links each lambda, and each record's {@code equals} and {@code hashCode}, when it first runs, which
 * is a sixth of a short command. So in the command's own copies of Lambent's jars they become plain classes and methods, which a
 * class-data archive holds ready.
 */
package dev.lambent.cli.desugar;
