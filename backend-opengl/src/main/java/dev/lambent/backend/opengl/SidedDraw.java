package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import java.util.ArrayList;
import java.util.List;

/**
 * One side of a draw, or both if they have the same shader.
 *
 * @param draw the mesh and its place
 * @param shader how this side looks
 * @param culled OpenGL's name of the side that is left out, or {@code GL_NONE}
 */
record SidedDraw(Draw draw, Shader shader, int culled) {
    /** Returns the sides of a pass that are blended, or those that are not, in order. */
    static List<SidedDraw> of(Pass pass, boolean blended) {
        List<SidedDraw> sides = new ArrayList<>();
        for (Draw draw : pass.draws()) {
            if (draw.front().equals(draw.back())) {
                draw.front().ifPresent(shader -> sides.add(new SidedDraw(draw, shader, GL_NONE)));
            } else {
                draw.front().ifPresent(shader -> sides.add(new SidedDraw(draw, shader, GL_BACK)));
                draw.back().ifPresent(shader -> sides.add(new SidedDraw(draw, shader, GL_FRONT)));
            }
        }
        sides.removeIf(side -> side.draw.mesh().triangleCount() == 0
                || (side.shader.coverage() == Shader.Coverage.BLENDED) != blended);
        return sides;
    }

    void cull() {
        if (culled == GL_NONE) {
            glDisable(GL_CULL_FACE);
        } else {
            glEnable(GL_CULL_FACE);
            glCullFace(culled);
            // The picture is upside down, which turns the winding round.
            glFrontFace(draw.transform().mirrors() ? GL_CCW : GL_CW);
        }
    }
}
