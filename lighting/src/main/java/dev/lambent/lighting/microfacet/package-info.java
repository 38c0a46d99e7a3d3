/** The terms from which microfacet reflection models are composed. */
package dev.lambent.lighting.microfacet;
