/** Labelled pictures, drawn without the system's fonts. */
package dev.lambent.cli.sheet;
