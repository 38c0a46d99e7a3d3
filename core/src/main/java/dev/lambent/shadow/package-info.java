/** Shadow maps: drawing them, and the expressions that read them. A stored depth is larger the nearer it is. */
package dev.lambent.shadow;
