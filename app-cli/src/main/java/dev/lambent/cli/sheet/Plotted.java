package dev.lambent.cli.sheet;

import dev.lambent.scene.Material;

/** A material, and what the user called it. */
public record Plotted(String label, Material material) {
    /** Returns the label, cut to a length. */
    String label(int longest) {
        return label.length() > longest ? label.substring(0, longest - 3) + "..." : label;
    }
}
