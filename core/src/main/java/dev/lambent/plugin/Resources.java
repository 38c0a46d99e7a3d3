package dev.lambent.plugin;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Brings data into the program that is being assembled. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Resources {
    /** Returns a number that is not compiled in, so that programs which differ only in it are one program. */
    Scalar uniform(double value);

    /** Returns the reader of an array, which is adopted. An index loses its fraction and is kept within the array. */
    UnaryOperator<Scalar> table(float[] values);

    /** Returns the reader of a texture. */
    Sampler sampler(Texture texture, Wrap wrapX, Wrap wrapY);

    /** Returns the result of costly work, which is done once for as long as scenes keep asking for it. */
    @API(status = API.Status.EXPERIMENTAL)
    <T> T derive(Derivation<T> work);

    /** Returns all plugins. */
    Plugins plugins();
}
