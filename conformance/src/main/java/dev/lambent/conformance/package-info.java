/** Seeded checks of a plugin against the contract of its kind, and the difference between two pictures. */
package dev.lambent.conformance;
