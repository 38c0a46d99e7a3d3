package dev.lambent.assembly;

import dev.lambent.backend.AimedLight;
import dev.lambent.backend.Assembly;
import dev.lambent.backend.MaterialPoint;
import dev.lambent.backend.OutputUse;
import dev.lambent.backend.ProgramKey;
import dev.lambent.backend.ProgramTemplate;
import dev.lambent.backend.Shader;
import dev.lambent.backend.SplitValues;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.surface.Transmission;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One program of a backend's own, while it is assembled. */
public final class OpenAssembly implements Assembly {
    private static final String LIGHT_PREFIX = "light:";

    private static final double LEAST_VIEW_COSINE = 0.2;

    private final Binder binder;
    private final SceneLighting lighting;
    private final LightRig lights;

    /** The first of each reads its numbers under fixed names, so that a template can be given others. */
    private @Nullable Material firstMaterial;

    private @Nullable Light firstLight;

    private record MaterialKey(MaterialKind kind, CompileContext context) implements ProgramKey {}

    private record LightKey(LightSource source, Structure structure, CompileContext context) implements ProgramKey {}

    private record LightingKey(LightRig rig, Optional<FogTerm> fog, CompileContext context) implements ProgramKey {}

    /** Splits the values of a material. */
    public static SplitValues split(Material material, boolean colored, CompileContext context) {
        MaterialKind.Parts parts = MaterialKind.split(material, colored, true, context);
        return new SplitValues(new MaterialKey(parts.kind(), context), parts.numbers());
    }

    /** Splits the values of a light. */
    public static SplitValues split(Light light, CompileContext context) {
        Schema schema = new Schema(context.plugins());
        List<Parameter<?>> parameters = schema.parameters(light);
        Bindings.Builder numbers = Bindings.builder();
        Structure.bind(LIGHT_PREFIX, light.values(), parameters, context.origin(), numbers);
        return new SplitValues(
                new LightKey(schema.source(light), new Structure(light.values(), parameters), context),
                numbers.build());
    }

    /** Splits the values of a scene's lights and fog. */
    public static SplitValues split(SceneLighting lighting, CompileContext context) {
        return new SplitValues(new LightingKey(lighting.rig, lighting.fog, context), lighting.numbers());
    }

    /** Starts a program. */
    public OpenAssembly(SceneLighting lighting, CompileContext context) {
        this.lighting = lighting;
        binder = new Binder(context);
        lights = lighting.rig;
    }

    @Override
    public MaterialPoint material(Material material, SurfacePoint point, boolean colored) {
        BoundMaterial bound = bind(material, colored);
        MappedSurface surface = bound.inPixel(point);
        SurfacePoint base =
                PointShading.lightsFaces(shading(surface), surface) ? point.withNormal(point.faceNormal()) : point;
        SurfacePoint detailed = bound.inPixel(base).point();
        surface = bound.at(detailed.normal().equals(base.normal()) ? detailed : facingViewer(detailed, base.normal()));
        return new Point(new LitSurface(bound.model, surface, lights.termTints()), bound.coverage(colored));
    }

    /** Relief may tilt a normal away from the ray that met it, where no model reflects anything. This tilts it back. */
    private static SurfacePoint facingViewer(SurfacePoint point, Vec3 plainNormal) {
        Scalar least = plainNormal.dot(point.view()).min(LEAST_VIEW_COSINE);
        Scalar lacking = least.sub(point.normal().dot(point.view())).max(0);
        return point.withNormal(point.normal().add(point.view().mul(lacking)).normalize());
    }

    private ShadingMode shading(Surface surface) {
        return binder.plugins()
                .get(ShadingMode.KIND, surface.get(CommonParameters.SHADING), surface.origin(CommonParameters.SHADING));
    }

    private BoundMaterial bind(Material material, boolean colored) {
        if (firstMaterial != null && !firstMaterial.equals(material)) {
            return new BoundMaterial(material, binder);
        }
        firstMaterial = material;
        MaterialKind.Parts parts = MaterialKind.split(material, colored, true, binder.context());
        return parts.kind().bind(binder);
    }

    private Arguments bind(Light light) {
        if (firstLight != null && !firstLight.equals(light)) {
            return new BoundArguments(light.values(), binder);
        }
        firstLight = light;
        binder.bindings().add(split(light, binder.context()).numbers());
        return new Structure(light.values(), new Schema(binder.plugins()).parameters(light))
                .arguments(LIGHT_PREFIX, binder);
    }

    @Override
    public Optional<AimedLight> light(Light light) {
        LightSource source = new Schema(binder.plugins()).source(light);
        Arguments arguments = bind(light);
        if (BoundLight.canAim(source, arguments)) {
            return Optional.of(new BoundLight(source, arguments));
        }
        if (arguments.get(CommonParameters.SHADOWS)) {
            throw BoundLight.cannotCastShadows(source, arguments);
        }
        return Optional.empty();
    }

    @Override
    public Vec3 fill(SurfacePoint point) {
        return lights.fill(WhiteMatte.at(point, binder), binder);
    }

    @Override
    public Vec3 background(Vec3 direction) {
        return lights.background(direction, binder);
    }

    @Override
    public Vec3 fogged(Vec3 radiance, Scalar distance) {
        return lighting.fog
                .map(fog -> fog.apply(Radiance.lit(radiance), distance, binder).total())
                .orElse(radiance);
    }

    @Override
    public Vec3 output(OutputUse output, MaterialPoint at, Scalar depth, Scalar objectNumber) {
        // Only this class makes material points.
        return OutputAssembler.value(output, (MappedSurface) at.surface(), depth, objectNumber, binder);
    }

    @Override
    public BoundProgram finish(List<Scalar> outputs) {
        return template(outputs).bind();
    }

    @Override
    public ProgramTemplate template(List<Scalar> outputs) {
        return new ProgramTemplate(
                Programs.of(outputs), lighting.numbers().with(binder.bindings().build()));
    }

    /** Its surface has tints only if one term is drawn alone, which leaves out its own light too. */
    private final class Point implements MaterialPoint {
        private final LitSurface lit;
        private final MappedSurface surface;
        private final Shader.Coverage coverage;
        private final Optional<Scalar> color;

        Point(LitSurface lit, Shader.Coverage coverage) {
            this(lit, coverage, Optional.empty());
        }

        private Point(LitSurface lit, Shader.Coverage coverage, Optional<Scalar> color) {
            this.color = color;
            this.lit = lit;
            this.coverage = coverage;
            surface = lit.surface();
        }

        @Override
        public Surface surface() {
            return surface;
        }

        @Override
        public boolean isLit() {
            return lit.model().isLit();
        }

        @Override
        public Scalar opacity() {
            return switch (coverage) {
                case OPAQUE -> Scalar.ONE;
                case CUTOUT -> surface.isSolid().select(1, 0);
                case BLENDED -> surface.opacity();
            };
        }

        @Override
        public Vec3 emission() {
            return lit.tints().isPresent()
                    ? Vec3.ZERO
                    : Guard.call(lit.model(), () -> lit.model().emit(surface));
        }

        @Override
        public Vec4 overlay() {
            return surface.material.effects.overlay(surface);
        }

        @Override
        public Vec3 fill() {
            Vec3 own = lit.tints().isPresent() ? Vec3.ZERO : surface.material.effects.radiance(surface);
            return isLit() ? own.add(lights.fill(lit, binder)) : own;
        }

        @Override
        public Vec3 skyLight() {
            return lights.skyLight(lit, binder);
        }

        @Override
        public Optional<Vec3> shade(ShadingMode mode, Vec3 light) {
            return PointShading.shade(mode, surface, light);
        }

        @Override
        public Vec3 multipleScattering() {
            return Guard.call(lit.model(), () -> lit.model().multipleScattering(surface))
                    .mul(lit.tints().map(LitSurface.Tints::specular).orElse(Vec3.ONE));
        }

        @Override
        public Optional<Vec3> albedo() {
            return Guard.call(lit.model(), () -> lit.model().directionalAlbedo(surface))
                    .or(() -> reflectFitted(EvenLight.WHITE).map(albedo -> albedo.add(multipleScattering())))
                    .or(() -> lit.reflectEnvironment(EvenLight.WHITE));
        }

        @Override
        public Optional<Vec3> reflectFitted(Environment environment) {
            return lit.tints().isPresent() ? Optional.empty() : lit.reflectFitted(environment);
        }

        @Override
        public boolean wraps() {
            return lit.wraps();
        }

        @Override
        public Optional<Lobe> lobe() {
            return lit.lobe()
                    .map(near -> diffuseTransmission()
                            .map(share -> {
                                Scalar through = share.reduce(Scalar::max).max(0);
                                Scalar back = albedo().orElse(Vec3.ONE).reduce(Scalar::max);
                                return near.mix(
                                        Lobe.cosine(point().normal().negate()),
                                        through.div(through.add(back).max(1e-9)));
                            })
                            .orElse(near));
        }

        @Override
        public Optional<Transmission> transmission() {
            return Guard.call(lit.model(), () -> lit.model().transmit(surface))
                    .map(glass -> color.flatMap(own -> glass.dispersion()
                                    .map(spread -> spread.index().mul(own)))
                            // A solid stays one, however far its index falls.
                            .map(shift -> glass.into(
                                    glass.entering(),
                                    glass.index()
                                            .add(shift.max(
                                                    glass.index().oneMinus().mul(0.99))),
                                    glass.absorption()))
                            .orElse(glass));
        }

        @Override
        public MaterialPoint dispersed(Scalar own) {
            return new Point(lit, coverage, Optional.of(own));
        }

        @Override
        public Optional<Vec3> diffuseTransmission() {
            return lit.diffuseTransmission();
        }

        @Override
        public SurfacePoint point() {
            return lit.point();
        }

        @Override
        public Vec3 reflect(Vec3 toLight) {
            Vec3 near = lit.reflect(toLight).mul(surface.material.effects.selfShadow(surface, toLight));
            return diffuseTransmission()
                    .map(share ->
                            near.add(TranslucentSide.behind(point(), share).reflect(toLight)))
                    .orElse(near);
        }

        @Override
        public Vec3 specular(Vec3 toLight) {
            Vec3 shown = lit.tints().map(LitSurface.Tints::specular).orElse(Vec3.ONE);
            return new Point(lit.tinted(new LitSurface.Tints(Vec3.ZERO, Vec3.ZERO, shown)), coverage).reflect(toLight);
        }

        @Override
        public Vec3 ambient() {
            return lit.ambient();
        }

        @Override
        public Optional<Vec3> reflectEnvironment(Environment environment) {
            return lit.reflectEnvironment(environment);
        }
    }
}
