package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import java.util.Optional;

/**
 * The shaders of one material.
 *
 * @param front for front faces
 * @param back for back faces
 * @param showsBack whether back faces are drawn when they have no material of their own
 * @param medium for a screen before an eye that is inside the mesh, if the material has a medium
 */
public record Appearance(Shader front, Shader back, boolean showsBack, Optional<Shader> medium) {}
