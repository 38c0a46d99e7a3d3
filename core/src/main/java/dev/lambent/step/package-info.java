/** Scene steps: plugins that change a scene before it is drawn. */
@NullMarked
package dev.lambent.step;

import org.jspecify.annotations.NullMarked;
