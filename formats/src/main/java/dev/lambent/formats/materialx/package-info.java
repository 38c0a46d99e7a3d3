/** MaterialX documents of OpenPBR materials. */
package dev.lambent.formats.materialx;
