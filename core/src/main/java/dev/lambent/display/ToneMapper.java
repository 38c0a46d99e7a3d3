package dev.lambent.display;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import org.apiguardian.api.API;

/** Brings light of any brightness into the range of a display. Implement one of the two {@code map} methods. */
@API(status = API.Status.STABLE)
public interface ToneMapper extends Plugin {
    /** The kind of these plugins. */
    Kind<ToneMapper> KIND = Kind.of("tone mapper", ToneMapper.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the linear colour to show. What lies outside 0..1 is clamped when an 8-bit picture is made. */
    default Vec3 map(Vec3 color) {
        throw new UnsupportedOperationException("a tone mapper must implement one of the two map methods");
    }

    /** Does the same with the values of its parameters, which settings such as {@code tonemap.white} give. */
    default Vec3 map(Arguments mapper, Vec3 color) {
        return map(color);
    }
}
