/** What all plugins share: a name, parameters declared as data, and the registry that finds them. */
package dev.lambent.plugin;
