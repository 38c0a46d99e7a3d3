/** Renders collections of models into a folder, and keeps the record that lets a run go on where another stopped. */
package dev.lambent.batch;
