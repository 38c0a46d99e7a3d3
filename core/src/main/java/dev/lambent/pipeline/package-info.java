/** The stages from a file to a picture, each of which a Guice module can replace. */
@NullMarked
package dev.lambent.pipeline;

import org.jspecify.annotations.NullMarked;
