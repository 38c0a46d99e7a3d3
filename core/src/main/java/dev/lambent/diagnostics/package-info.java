/** Errors and warnings that tell a user what is wrong and where. */
package dev.lambent.diagnostics;
