/** What happens to light between a surface and the picture. */
package dev.lambent.display;
