package dev.lambent.assembly;

import dev.lambent.expr.Expr;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.RenderSettings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.SurfacePoint;
import java.util.List;

/** Assembles programs of one model, light or map alone, for use outside a picture. */
public final class ProbePrograms {
    private final Binder binder;

    /** Creates an assembler for one program. */
    public ProbePrograms(Plugins plugins) {
        binder = new Binder(new Workshop(plugins, new Derivations(), Vector3.ZERO, message -> {}));
    }

    /** Returns what a material reflects, from the inputs {@code normal}, {@code light}, {@code view} and {@code uv}. */
    public BoundProgram reflection(Material material) {
        return bind(receiver(material).reflect(input("light")));
    }

    /** Returns a material's radiance under a light, from {@code position}, {@code normal}, {@code view} and {@code uv}. */
    public BoundProgram radiance(Material material, Light light) {
        return bind(new LightRig(List.of(light), binder.plugins(), RenderSettings.TERM.defaultText())
                .illuminate(receiver(material), binder));
    }

    /** Returns a map's colour and alpha, from {@code position}, {@code normal}, and {@code uv} with its slopes. */
    public BoundProgram texture(TextureMap map) {
        new Schema(binder.plugins()).check(map);
        Vec2 uv = Vec2.of(Programs.input("uv", 0), Programs.input("uv", 1));
        Vec3 position = Vec3.generate(i -> Programs.input("position", i));
        SurfacePoint point = SurfacePoint.of(position, input("normal"), input("normal"))
                .withUv(uv)
                .withUv2(uv);
        return bind(new MapReader(binder, true).texel(map, point, MapReader.Use.COLOR));
    }

    private LitSurface receiver(Material material) {
        BoundMaterial bound = new BoundMaterial(material, binder);
        return new LitSurface(bound.model, bound.at(point()));
    }

    private static SurfacePoint point() {
        Vec3 uv = input("uv");
        return SurfacePoint.of(input("position"), input("normal"), input("view"))
                .withUv(Vec2.of(uv.x(), uv.y()));
    }

    private static Vec3 input(String name) {
        return Vec3.generate(i -> Programs.input(name, i)).withoutSlopes();
    }

    private BoundProgram bind(Expr<?> result) {
        return Programs.of(result.components()).bind(binder.bindings().build());
    }

    /** Returns what a material reflects, with each numeric parameter as a uniform of its own name. */
    public Program openReflection(Material material) {
        BoundMaterial bound = new BoundMaterial(material, binder);
        Directions at = Directions.of(input("normal"), input("light"), input("view"));
        Vec3 value = Guard.call(bound.model, () -> bound.model.reflect(new OpenSurface(bound.at(point())), at));
        return Programs.of(at.normal()
                .dot(at.light())
                .greaterThan(0)
                .select(value, Vec3.ZERO)
                .components());
    }
}
