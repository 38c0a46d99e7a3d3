/** Sources of light. */
package dev.lambent.light;
