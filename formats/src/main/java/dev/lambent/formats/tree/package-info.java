/** YAML and JSON documents as one tree whose nodes know their line. */
package dev.lambent.formats.tree;
