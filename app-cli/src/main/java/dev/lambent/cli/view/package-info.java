/**
 * The window of {@code lambent view}. The event thread turns each action into a new, immutable {@code Request}, and one
 * other thread reads the files and draws the pictures that the latest request needs.
 */
package dev.lambent.cli.view;
