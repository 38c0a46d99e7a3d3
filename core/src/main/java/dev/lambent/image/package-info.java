/** Pictures in memory: texture sources and rendered frames. */
package dev.lambent.image;
