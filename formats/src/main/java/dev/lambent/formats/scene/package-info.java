/** Scene files and configuration files. */
package dev.lambent.formats.scene;
