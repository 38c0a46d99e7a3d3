/** Seeded checks of a plugin against the contract of its kind. */
package dev.lambent.conformance;
