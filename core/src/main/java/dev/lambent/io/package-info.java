/** The interfaces of file readers and writers. */
package dev.lambent.io;
