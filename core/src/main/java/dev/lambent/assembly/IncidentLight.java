package dev.lambent.assembly;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.Incident;
import dev.lambent.light.PunctualLight;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Light;

/** What a punctual light delivers, as a program of the place alone. */
public final class IncidentLight {
    private IncidentLight() {}

    /** Returns a program that gives the unit direction to a light, then its strength in its brightest channel. */
    public static BoundProgram of(Light light, CompileContext context) {
        if (!(new Schema(context.plugins()).source(light) instanceof PunctualLight source)) {
            throw light.values()
                    .origin(CommonParameters.METERED.name())
                    .error("only a light from one point or direction can be metered");
        }
        Binder binder = new Binder(context);
        Arguments arguments = new BoundArguments(light.values(), binder);
        Vec3 position = Vec3.generate(axis -> Programs.input(Attribute.POSITION.name(), axis))
                .withoutSlopes();
        Incident incident = Guard.call(source, () -> source.incident(arguments, position));
        Scalar strength = incident.strength()
                .mul(arguments.get(CommonParameters.COLOR))
                .reduce(Scalar::max)
                .mul(arguments.get(CommonParameters.INTENSITY));
        return Programs.of(Vec4.of(incident.direction(), strength).components())
                .bind(binder.bindings().build());
    }
}
