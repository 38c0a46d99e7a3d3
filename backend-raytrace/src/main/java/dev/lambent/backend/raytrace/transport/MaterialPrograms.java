package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Assembly;
import dev.lambent.backend.MaterialPoint;
import dev.lambent.backend.OutputUse;
import dev.lambent.backend.Stage;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.internal.LruCache;
import dev.lambent.kernels.Kernels;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Material;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Assembles the programs that all materials of one structure share. */
final class MaterialPrograms {
    /** A path that always went through clear glass would never find its reflections. */
    private static final double MAX_TRANSMIT_CHANCE = 0.8;

    private static final double MAX_COSINE_WEIGHT = 0.7;

    private static final int OUTPUTS_KEPT = 32;

    private final Stage stage;
    private final Bouncing bouncing;
    private final Kernels kernels;
    private final Function<Assembly, MaterialPoint> material;
    private final Function<Assembly, MaterialPoint> headOn;
    private final MaterialPoint sample;

    MaterialPrograms(Stage stage, Kernels kernels, Material material, boolean colored, Bouncing bouncing) {
        this.stage = stage;
        this.kernels = kernels;
        this.bouncing = bouncing;
        this.material = assembly -> assembly.material(material, point(colored), colored);
        headOn = assembly -> assembly.material(material, point(colored).withView(Field.NORMAL.vector()), colored);
        sample = this.material.apply(stage.assemble());
    }

    /**
     * The programs of one structure of material.
     *
     * @param unsupportedShading the name of its shading mode, if rays cannot follow that
     * @param outputs the kernels of the outputs that have been drawn
     */
    record Template(
            MaterialKernels kernels, Optional<String> unsupportedShading, LruCache<OutputUse, PathKernel> outputs) {}

    Template template() {
        Surface surface = sample.surface();
        ShadingMode shading = stage.plugins()
                .get(ShadingMode.KIND, surface.get(CommonParameters.SHADING), surface.origin(CommonParameters.SHADING));
        boolean styled = isLit() && !shading.isPlainLighting();
        boolean refused = styled && sample.shade(shading, Field.DIRECT.vector()).isEmpty();
        Optional<PathKernel> style = styled && !refused
                ? Optional.of(assemble((at, outputs) -> Stylizer.assemble(shading, at, outputs)))
                : Optional.empty();
        return new Template(
                new MaterialKernels(
                        isLit(), showsBack(), sample.wraps(), cover(), solid(), emission(), scatter(), traits(), style),
                refused ? Optional.of(shading.name()) : Optional.empty(),
                new LruCache<>(OUTPUTS_KEPT));
    }

    PathKernel output(OutputUse output) {
        Assembly assembly = stage.assemble();
        Vec3 value =
                assembly.output(output, material.apply(assembly), Field.DEPTH.scalar(), Field.OBJECT_NUMBER.scalar());
        return new KernelBuilder(assembly).put(Field.OUTPUT, value).finish(kernels);
    }

    static SurfacePoint point(boolean colored) {
        SurfacePoint point = SurfacePoint.of(Field.POSITION.vector(), Field.NORMAL.vector(), Field.VIEW.vector())
                .withSide(Field.SIDE.scalar())
                .withFaceNormal(Field.FACE_NORMAL.vector())
                .withTangents(
                        Field.TANGENT.vector().normalize(),
                        Field.BITANGENT.vector().normalize())
                .withObjectSpace(
                        Field.OBJECT_POSITION.vector(),
                        Field.OBJECT_NORMAL.vector().normalize())
                .withUv(Field.UV.pair())
                .withUv2(Field.UV2.pair());
        return colored ? point.withColor(Vec4.of(Field.COLOR.vector(), Field.COLOR.component(3))) : point;
    }

    private boolean isLit() {
        return sample.isLit();
    }

    private boolean hasMedium() {
        return sample.surface().has(CommonParameters.EXTINCTION);
    }

    private boolean showsBack() {
        return sample.surface().get(CommonParameters.DOUBLE_SIDED) || hasMedium();
    }

    private PathKernel assemble(BiConsumer<MaterialPoint, KernelBuilder> program) {
        Assembly assembly = stage.assemble();
        KernelBuilder outputs = new KernelBuilder(assembly);
        program.accept(material.apply(assembly), outputs);
        return outputs.finish(kernels);
    }

    private Optional<Dielectric> glass(MaterialPoint at) {
        return isLit()
                ? at.transmission().map(through -> new Dielectric(at.point(), through, Field.OUTER_INDEX.scalar()))
                : Optional.empty();
    }

    private Vec3 tint(KernelBuilder outputs) {
        return glass(headOn.apply(outputs.assembly)).orElseThrow().tint();
    }

    private Scalar index(MaterialPoint at) {
        return glass(at).map(glass -> glass.transmission().index()).orElse(Scalar.ONE);
    }

    private PathKernel solid() {
        return assemble((at, outputs) -> outputs.put(Field.INDEX, index(at)));
    }

    private Scalar opacity(MaterialPoint at) {

        // Rays must find where a medium ends, even if that side is not to be seen.
        boolean hidesBack = hasMedium() && !at.surface().get(CommonParameters.DOUBLE_SIDED);
        return hidesBack ? at.opacity().mul(Field.SIDE.scalar().max(0)) : at.opacity();
    }

    private Optional<PathKernel> cover() {
        if (sample.opacity().isConstant() && glass(sample).isEmpty() && !hasMedium()) {
            return Optional.empty();
        }
        return Optional.of(assemble((at, outputs) -> {
            Optional<Dielectric> glass = glass(at);
            Scalar opacity = opacity(at);
            Vec3 straight = glass.map(Dielectric::straight)
                    .orElse(Vec3.ZERO)
                    .mul(opacity.mul(at.overlay().w().oneMinus()));
            Vec3 absorption =
                    glass.map(each -> each.transmission().absorption()).orElse(Vec3.ZERO);
            outputs.put(Field.OPACITY, opacity)
                    .put(Field.PASSED, straight.add(opacity.oneMinus()))
                    .put(
                            Field.PASS_CHANCE,
                            opacity.oneMinus()
                                    .add(straight.reduce(Scalar::max).min(1).mul(MAX_TRANSMIT_CHANCE)))
                    .put(
                            Field.BENT,
                            glass.map(Dielectric::bent).orElse(Vec3.ZERO).mul(opacity))
                    .put(
                            Field.INSIDE,
                            hasMedium() ? absorption.add(at.surface().get(CommonParameters.EXTINCTION)) : absorption)
                    .put(Field.HALO, at.surface().get(CommonParameters.HALO))
                    .put(
                            Field.PANE,
                            glass.map(Dielectric::pane).orElse(Vec3.ZERO).mul(opacity))
                    .put(Field.INDEX, index(at));
            glass.ifPresent(
                    each -> outputs.put(Field.GLASS_BLUR, each.transmission().blur())
                            .put(Field.GLASS_NORMAL, at.point().normal()));
        }));
    }

    private PathKernel emission() {
        return assemble((at, outputs) -> {
            outputs.put(Field.EMISSION, shown(at)).put(Field.OPACITY, opacity(at));
            Vec4 overlay = at.overlay();
            if (!overlay.w().isConstant() || overlay.w().evaluate()[0] > 0) {
                outputs.put(Field.OVERLAY, overlay.xyz()).put(Field.OVERLAY_ALPHA, overlay.w());
            }
        });
    }

    private Vec3 shown(MaterialPoint at) {
        Vec3 emission = at.emission();
        return at.isLit() ? emission : at.surface().color().add(emission).add(at.fill());
    }

    private PathKernel scatter() {
        return assemble((at, outputs) -> {
            if (isLit()) {
                scatter(at.dispersed(Field.SPECTRUM.scalar()), outputs);
                at.diffuseTransmission().ifPresent(share -> outputs.put(Field.TRANSLUCENCY, share));
            }
        });
    }

    private void scatter(MaterialPoint at, KernelBuilder outputs) {
        Lobe own = at.lobe().orElseGet(() -> guess(at.point()));
        Lobe even = Lobe.cosine(at.point().normal());
        Vec3 multiple = bouncing != Bouncing.NONE ? at.multipleScattering() : Vec3.ZERO;
        Lobe lobe = multiple.isConstant()
                ? own
                : own.mix(even, multiple.reduce(Scalar::max).clamp(0, MAX_COSINE_WEIGHT));
        Scalar scale = bouncing == Bouncing.GLOBAL ? Reflectance.limit(Reflectance.total(at)) : Scalar.ONE;
        Optional<Dielectric> glass = glass(at);
        UnaryOperator<Vec3> inAir = direction ->
                at.reflect(direction).add(multiple.mul(even.density(direction))).mul(scale);
        // The model's gloss is that of a boundary to the air.
        UnaryOperator<Vec3> reflect = direction -> glass.map(
                        each -> each.isImmersed().select(body(at).mul(even.density(direction)), inAir.apply(direction)))
                .orElseGet(() -> inAir.apply(direction));
        // Light that wraps is found by light samples alone, as a ray below the horizon would meet its own object.
        Function<Vec3, Scalar> followed = direction -> at.wraps()
                ? direction
                        .dot(at.point().normal())
                        .min(direction.dot(at.point().faceNormal()))
                        .greaterThan(0)
                        .select(1, 0)
                : Scalar.ONE;
        Vec3 toLight = Field.TO_LIGHT.vector();
        Vec3 guided = glass.isPresent() ? Vec3.ZERO : Field.GUIDED.vector();
        Vec3 sampled = guided.lengthSquared().greaterThan(0).select(guided, lobe.sample(Field.RANDOM.pair()));
        Scalar density = lobe.density(sampled).max(1e-20);
        BsdfSample reflected = new BsdfSample(
                sampled, reflect.apply(sampled).div(density).mul(followed.apply(sampled)), density, Scalar.ZERO);
        Scalar through =
                glass.map(each -> chanceThrough(each, tint(outputs), body(at))).orElse(Scalar.ZERO);
        BsdfSample bsdfSample = glass.map(each -> each.choose(reflected, tint(outputs), through, Field.RANDOM.vector()))
                .orElse(reflected);
        glass.ifPresent(each -> outputs.put(
                Field.TRANSMITTED,
                each.transmit(toLight, tint(outputs)).add(each.isInside().select(Vec3.ZERO, reflect.apply(toLight)))));
        Scalar outside = glass.map(each -> each.isInside().select(0, 1)).orElse(Scalar.ONE);
        outputs.put(Field.REFLECTED, reflect.apply(toLight).mul(outside))
                .put(
                        Field.REFLECTED_DENSITY,
                        lobe.density(toLight).mul(through.oneMinus()).mul(followed.apply(toLight)))
                .put(Field.FILL, at.fill().mul(outside))
                .put(Field.BSDF_DIRECTION, bsdfSample.direction())
                .put(Field.BSDF_WEIGHT, bsdfSample.factor())
                .put(Field.BSDF_DENSITY, bsdfSample.density())
                .put(Field.THROUGH, bsdfSample.through());
    }

    /** Returns what glass scatters back from under its surface, as a milky liquid does. */
    private static Vec3 body(MaterialPoint at) {
        return Reflectance.matte(at);
    }

    private static Scalar chanceThrough(Dielectric glass, Vec3 tint, Vec3 body) {
        Scalar clear = tint.reduce(Scalar::max);
        Scalar fromAir = glass.bent().reduce(Scalar::max).min(1).mul(MAX_TRANSMIT_CHANCE);
        Scalar immersed = clear.div(clear.add(body.reduce(Scalar::max)).max(1e-9));
        return glass.isInside().select(Scalar.ONE, glass.isImmersed().select(immersed, fromAir));
    }

    /** The sampling lobe of a model that offers none: a cosine lobe, mixed with two GGX lobes for highlights. */
    private static Lobe guess(SurfacePoint point) {
        Function<Double, Lobe> highlight = alpha -> Lobe.ggx(point.normal(), point.view(), Scalar.of(alpha));
        return Lobe.cosine(point.normal())
                .mix(highlight.apply(0.2).mix(highlight.apply(0.03), Scalar.of(0.4)), Scalar.of(0.25));
    }

    private PathKernel traits() {
        return assemble((at, outputs) -> {
            if (isLit()) {
                traits(at, outputs);
            }
        });
    }

    private void traits(MaterialPoint at, KernelBuilder outputs) {
        SurfacePoint point = at.point();
        Vec3 matte = Reflectance.matte(at);
        Vec3 mirror = Reflectance.mirror(at);
        Scalar scale = bouncing == Bouncing.GLOBAL ? Reflectance.limit(matte.add(mirror)) : Scalar.ONE;
        Vec3 albedo = matte.mul(scale);
        Vec3 mirrored = mirror.mul(scale);
        Optional<Dielectric> glass = glass(at);
        outputs.put(
                        Field.ALBEDO,
                        glass.map(each -> each.isInside().select(Vec3.ZERO, albedo))
                                .orElse(albedo)
                                .saturate())
                .put(Field.MIRRORED, glass.map(each -> each.mirrored(mirrored)).orElse(mirrored))
                .put(Field.MIRROR_DIRECTION, point.view().mirrorAbout(point.normal()))
                .put(
                        Field.REFRACTED,
                        glass.map(each -> each.refracted(tint(outputs))).orElse(Vec3.ZERO))
                .put(
                        Field.REFRACTION_DIRECTION,
                        glass.map(each -> each.refract(point.normal())).orElse(Vec3.ZERO));
    }
}
