/** Finds the plugin for a file, follows references between files, and writes files safely. */
package dev.lambent.files;
