package dev.lambent.batch;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One model of a batch.
 *
 * @param name what its outputs are named after, with slashes between folders
 * @param input its file's absolute path
 * @param problem why it is known to fail before it is read, or empty
 * @param foundIn the folder that was searched for it; nothing if the user named the file
 */
public record BatchItem(String name, Path input, String problem, Optional<Path> foundIn) {}
