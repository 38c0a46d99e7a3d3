package dev.lambent.assembly;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;

/**
 * What the programs of one scene are assembled with.
 *
 * @param plugins all plugins
 * @param derivations shared results of costly work
 * @param origin the point of the world that programs see as zero, so that floats stay precise far from it
 * @param diagnostics where warnings go
 */
public record CompileContext(Plugins plugins, Derivations derivations, Vector3 origin, Diagnostics diagnostics) {
    /** Creates a context for a scene that is not moved. */
    public CompileContext(Plugins plugins, Derivations derivations, Diagnostics diagnostics) {
        this(plugins, derivations, Vector3.ZERO, diagnostics);
    }

    /** Returns the result of costly work, computing it if it is not kept. */
    public <T> T derive(Derivation<T> work) {
        return derivations.get(work);
    }
}
