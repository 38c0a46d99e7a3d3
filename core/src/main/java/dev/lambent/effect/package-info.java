/** Effects: plugins that compute a picture from the buffers of a frame. */
@NullMarked
package dev.lambent.effect;

import org.jspecify.annotations.NullMarked;
