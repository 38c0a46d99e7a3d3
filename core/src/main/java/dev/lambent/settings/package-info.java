/** Named options, given as text by configuration files, scenes, variables and flags. */
package dev.lambent.settings;
