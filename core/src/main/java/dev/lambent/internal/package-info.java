/** What Lambent's own modules share. It is exported to them alone, and changes without notice. */
package dev.lambent.internal;
