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
        float[] rgb = outputs(program, vectors);
        return new Color(rgb[0], rgb[1], rgb[2]);
    }

    /** Returns them as a vector. */
    static Vector3 direction(BoundProgram program, Map<String, Vector3> vectors) {
        float[] xyz = outputs(program, vectors);
        return new Vector3(xyz[0], xyz[1], xyz[2]);
    }

    static float[] outputs(BoundProgram program, Map<String, Vector3> vectors) {
        return new Evaluator(program)
                .evaluate(input -> component(vectors.getOrDefault(input.name(), Vector3.ZERO), input.component()));
    }

    static double component(Vector3 vector, int index) {
        return index == 0 ? vector.x() : index == 1 ? vector.y() : vector.z();
    }
}
