package dev.lambent.assembly;

import dev.lambent.camera.CameraModel;
import dev.lambent.camera.CameraRay;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Tuple;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.Arrival;
import dev.lambent.light.ExtendedLight;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.LayeredModel;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.CameraRays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Assembles programs of one model, light or map alone, for use outside a picture. */
public final class ProbePrograms {
    private final Binder binder;

    /** Creates an assembler for one program. */
    public ProbePrograms(Plugins plugins) {
        this(new CompileContext(plugins, new Derivations(), message -> {}));
    }

    /** Creates an assembler for one program, which shares derived results with others. */
    public ProbePrograms(CompileContext context) {
        binder = new Binder(context);
    }

    /** Returns the uniforms that hold the numbers of a material's parameter in {@link #reflection}, if it is set. */
    public static List<String> uniformsOf(Parameter<?> parameter) {
        return IntStream.range(
                        0, ((Value.Row) parameter.defaultValue()).values().size())
                .mapToObj(component -> Bindings.componentName(Binder.rowName(parameter.name(), 1), component))
                .toList();
    }

    /** Returns what a material reflects, from the inputs {@code normal}, {@code light}, {@code view} and {@code uv}. */
    public BoundProgram reflection(Material material) {
        return bind(receiver(material).reflect(input("light")));
    }

    /** Returns the same with one more input, {@code tangent}, a unit vector at right angles to the normal. */
    public BoundProgram orientedReflection(Material material) {
        BoundMaterial bound = new BoundMaterial(material, binder);
        return bind(new LitSurface(bound.model, bound.at(orientedPoint())).reflect(input("light")));
    }

    /** Returns a material's radiance under a light, from {@code position}, {@code normal}, {@code view} and {@code uv}. */
    public BoundProgram radiance(Material material, Light light) {
        SceneLighting lighting = new SceneLighting(
                List.of(light), Optional.empty(), RenderSettings.TERM.defaultText(), false, false, binder.context());
        binder.bindings().add(lighting.numbers());
        return bind(lighting.rig.illuminate(receiver(material), () -> Vec4.ZERO, Optional.empty(), binder));
    }

    /** Returns the colour that a tone mapper shows for the input {@code color}. */
    public BoundProgram toneMapping(ToneMapper mapper, Values values) {
        new Schema(binder.plugins()).check(mapper, values);
        return bind(Guard.call(mapper, () -> mapper.map(new BoundArguments(values, binder), input("color"))));
    }

    /** Returns a map's colour and alpha, from {@code position}, {@code normal}, and {@code uv} with its slopes. */
    public BoundProgram texture(TextureMap map) {
        new Schema(binder.plugins()).check(map);
        Vec2 uv = Vec2.of(Programs.input("uv", 0), Programs.input("uv", 1));
        Vec3 position = Vec3.generate(i -> Programs.input("position", i));
        SurfacePoint point = SurfacePoint.of(position, input("normal"), input("normal"))
                .withUv(uv)
                .withUv2(uv);
        return bind(new MapReader(binder, true, Set.of()).texel(map, point, MapReader.Use.COLOR));
    }

    /** Returns a lobe's direction for the input {@code random}, from {@code normal} and {@code view}, if there is one. */
    public Optional<BoundProgram> lobeSample(Material material) {
        return ofLobe(material, lobe -> lobe.sample(input("random").xy()));
    }

    /** Returns its density toward the input {@code light}. */
    public Optional<BoundProgram> lobeDensity(Material material) {
        return ofLobe(material, lobe -> lobe.density(input("light")));
    }

    private Optional<BoundProgram> ofLobe(Material material, Function<Lobe, Expr<?>> question) {
        LitSurface lit = receiver(material);
        return Guard.call(
                        lit.model(),
                        () -> (lit.model() instanceof LayeredModel
                                        ? lit.lobe()
                                        : lit.model().lobe(lit.surface()))
                                .map(question))
                .map(this::bind);
    }

    /** Returns an extended light's direction for the inputs {@code position} and {@code random}. */
    public BoundProgram lightSample(Light light) {
        return ofLight(
                light,
                (source, values) ->
                        source.sample(values, input("position"), input("random").xy()));
    }

    /** Returns the radiance, distance and density that it gives from {@code position} along {@code light}. */
    public BoundProgram lightArrival(Light light) {
        return ofLight(light, (source, values) -> {
            Arrival arrival = source.along(values, input("position"), input("light"));
            Vec3 tint = values.get(CommonParameters.COLOR).mul(values.get(CommonParameters.INTENSITY));
            return Tuple.of(arrival.radiance().mul(tint), arrival.distance(), arrival.density());
        });
    }

    private BoundProgram ofLight(Light light, BiFunction<ExtendedLight, Arguments, Expr<?>> question) {
        Schema schema = new Schema(binder.plugins());
        schema.check(light);
        if (!(schema.source(light) instanceof ExtendedLight source)) {
            throw new LambentException("a light of type " + light.type() + " is not an extended light");
        }
        return bind(Guard.call(source, () -> question.apply(source, new BoundArguments(light.values(), binder))));
    }

    /** Returns the program that {@link CameraRays} evaluates. */
    BoundProgram cameraRay(CameraModel model, Values values, double aspect) {
        Vec2 point = input(CameraRays.POINT).xy();
        CameraRay ray =
                Guard.call(model, () -> model.ray(new BoundArguments(values, binder), point, Scalar.of(aspect)));
        return bind(Tuple.of(ray.origin(), ray.direction(), ray.exists().select(1, 0)));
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

    private static SurfacePoint orientedPoint() {
        return point().withTangents(input("tangent"), input("normal").cross(input("tangent")));
    }

    private static Vec3 input(String name) {
        return Vec3.generate(i -> Programs.input(name, i)).withoutSlopes();
    }

    private BoundProgram bind(Expr<?> result) {
        return Programs.of(result.components()).bind(binder.bindings().build());
    }

    /** Returns what a material reflects, with each numeric parameter that it does not set as a uniform of its own name. */
    public Program openReflection(Material material) {
        for (String key : material.values().names()) {
            if (material.values().get(key).orElseThrow() instanceof Value.Maps) {
                throw material.values()
                        .origin(key)
                        .error("a GLSL function holds no map; leave out " + key + ", and pass its value");
            }
        }
        BoundMaterial bound = new BoundMaterial(material, binder);
        Directions at = Directions.of(input("normal"), input("light"), input("view"));
        Vec3 value = Guard.call(
                bound.model,
                () -> bound.model.reflect(
                        new OpenSurface(bound.at(orientedPoint()), bound.model, material.values()), at));
        Vec3 counted =
                bound.model.wraps() ? value : at.signedNDotL().greaterThan(0).select(value, Vec3.ZERO);
        return Programs.of(counted.components());
    }
}
