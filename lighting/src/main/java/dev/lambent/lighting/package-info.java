/** Light sources and reflection models. */
package dev.lambent.lighting;
