package dev.lambent.probe;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import java.util.Map;

/** Gives named vectors to a program. */
final class Inputs {
    private Inputs() {}

    /** Returns the first three outputs of a program whose other inputs are zero. */
    static Color evaluate(BoundProgram program, Map<String, Vector3> vectors) {
        float[] rgb = new Evaluator(program)
                .evaluate(input -> component(vectors.getOrDefault(input.name(), Vector3.ZERO), input.component()));
        return new Color(rgb[0], rgb[1], rgb[2]);
    }

    static double component(Vector3 vector, int index) {
        return index == 0 ? vector.x() : index == 1 ? vector.y() : vector.z();
    }
}
