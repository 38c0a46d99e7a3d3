package dev.lambent.expr;

import dev.lambent.program.Bindings;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.program.TextureSlot;
import java.util.List;
import org.apiguardian.api.API;

/** The two ends of a graph: the names that it reads, and the program that it becomes. Plugins rarely need either. */
@API(status = API.Status.STABLE)
public final class Programs {
    private Programs() {}

    /** Returns one component of a value that differs from one invocation to the next. */
    public static Scalar input(String name, int component) {
        return new Scalar(new Node.Varying(new Input(name, component, Input.Form.VALUE)));
    }

    /** Returns a value that {@link Bindings} give once for many invocations. */
    public static Scalar uniform(String name) {
        return new Scalar(new Node.Uniform(name));
    }

    /** Returns one component of a uniform that was bound as a row of numbers. */
    public static Scalar uniform(String name, int component) {
        return uniform(Bindings.componentName(name, component));
    }

    /** Returns an entry of a bound array. The index loses its fraction and is kept within the array. */
    public static Scalar table(String name, Scalar index) {
        return new Scalar(new Node.TableRead(name, index.node));
    }

    /** Returns the reader of a bound texture. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Sampler sampler(TextureSlot slot) {
        return new Sampler(slot);
    }

    /** Returns the program that computes the outputs, with equal subexpressions shared and dead ones dropped. */
    public static Program of(List<Scalar> outputs) {
        return new Scheduler().schedule(outputs);
    }
}
