/** The plugins that decode compressed geometry for the glTF reader. */
package dev.lambent.formats.compression;
