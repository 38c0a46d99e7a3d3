/** Documents that are made from the declarations of plugins. */
package dev.lambent.cli.reference;
