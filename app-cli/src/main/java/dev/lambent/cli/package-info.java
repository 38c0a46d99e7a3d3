/** The {@code lambent} command: one class per subcommand, and what they share. */
package dev.lambent.cli;
