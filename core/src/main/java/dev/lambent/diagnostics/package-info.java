/** What a user is told: errors and warnings with their place, and progress. */
package dev.lambent.diagnostics;
