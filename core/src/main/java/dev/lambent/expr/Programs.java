package dev.lambent.expr;

import dev.lambent.program.Bindings;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.program.TextureSlot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The two ends of a graph: the names that it reads, and the program that it becomes. Plugins rarely need either. */
@API(status = API.Status.STABLE)
public final class Programs {
    private static final ThreadLocal<@Nullable Map<String, List<Scalar>>> NAMED = new ThreadLocal<>();

    private Programs() {}

    /** Returns the values that some work {@linkplain Expr#named names}. Of several with one name, the last counts. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Map<String, List<Scalar>> namedIn(Runnable work) {
        Map<String, List<Scalar>> outer = NAMED.get();
        Map<String, List<Scalar>> found = new LinkedHashMap<>();
        NAMED.set(found);
        try {
            work.run();
            return found;
        } finally {
            NAMED.set(outer);
        }
    }

    static void noteName(String name, List<Scalar> components) {
        Map<String, List<Scalar>> found = NAMED.get();
        if (found != null) {
            found.put(name, components);
        }
    }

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
