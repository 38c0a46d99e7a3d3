package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.backend.ShadowFloor;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Color;
import dev.lambent.occlusion.ContactShadow;
import dev.lambent.occlusion.OcclusionBuffer;
import dev.lambent.occlusion.Visibility;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.settings.RenderSettings;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Transmission;
import dev.lambent.view.ViewUniforms;
import java.util.List;
import java.util.Optional;

/** Turns materials into the shaders of the picture. It holds no number of a light, of the fog or of the display. */
public final class ShaderAssembler implements MaterialKind.Assembler {
    private final CompileContext context;
    private final LightRig lights;
    private final Optional<FogTerm> fog;
    private final ToneMapping display;
    private final boolean deferred;

    /** Equal structures get one assembler, so that what it has made is found by identity. */
    private record Key(
            CompileContext context, LightRig lights, Optional<FogTerm> fog, ToneMapping display, boolean deferred)
            implements Derivation<ShaderAssembler> {
        @Override
        public ShaderAssembler compute() {
            return new ShaderAssembler(this);
        }
    }

    private ShaderAssembler(Key key) {
        context = key.context;
        lights = key.lights;
        fog = key.fog;
        display = key.display;
        deferred = key.deferred;
    }

    /**
     * Returns an assembler.
     *
     * @param deferred whether shaders give two targets for {@link Display#ofSamples}. If not, each applies the display itself,
     *     which gives the same picture as long as nothing is seen through anything.
     */
    public static ShaderAssembler of(
            SceneLighting lighting, ToneMapping display, boolean deferred, CompileContext context) {
        return context.derive(new Key(context, lighting.rig, lighting.fog, display, deferred));
    }

    @Override
    public CompileContext context() {
        return context;
    }

    @Override
    public boolean fitsLobes() {
        return lights.groups().stream().anyMatch(group -> context.derive(new AsksForLobes(group, context)));
    }

    @Override
    public Appearance assemble(MaterialKind kind) {
        ShaderParts parts = new ShaderParts(context, kind.colored());
        BoundMaterial material = kind.bind(parts.binder);
        MappedSurface surface = RoughenedSurface.of(material.inPixel(parts.pixel), fitsLobes());
        Optional<Transmission> glass = Guard.call(material.model, () -> material.model.transmit(surface));
        ShadingMode shading = new Schema(context.plugins()).shading(kind.example());
        return Guard.call(shading, () -> {
            Shader.Coverage coverage = material.coverage(kind.colored());
            GlassView through = glass.map(pane -> coverage == Shader.Coverage.CUTOUT
                            ? GlassView.unblended(parts.pixel.position(), pane)
                            : GlassView.of(parts.pixel.position(), pane))
                    .orElse(GlassView.NONE);
            Vec3 backlit = glass.map(pane -> display.exposed(
                            lights.transmitted(BacklitGlass.behind(surface.point(), pane), parts.binder)))
                    .orElse(Vec3.ZERO);
            boolean seeThrough = glass.isPresent() || Medium.isIn(surface) || coverage == Shader.Coverage.BLENDED;
            Optional<Visibility> distant = lights.isOccluded(context)
                    ? Optional.of((seeThrough ? OcclusionBuffer.SEE_THROUGH : OcclusionBuffer.OPAQUE)
                            .at(parts.pixel, lights.isTinted()))
                    : Optional.empty();
            Vec4 overlay = material.effects.overlay(surface);
            Radiance radiance = fogged(
                    radiance(surface, shading, distant, parts, through.lit().add(backlit))
                            .add(Radiance.plain(through.tint()))
                            .under(overlay),
                    parts);
            Scalar presence = glass.map(GlassView::presence).orElse(Scalar.ONE);
            Scalar opacity = surface.opacity().mul(presence);
            Layer layer = Layer.of(radiance, opacity)
                    .passing(through.transmittance().mul(overlay.w().oneMinus().mul(opacity)));
            if (Medium.isIn(surface)) {
                return withMedium(material, parts, layer);
            }
            if (coverage == Shader.Coverage.CUTOUT) {
                return parts.cutOut(
                                targets(radiance, parts),
                                CutOut.coverage(surface).mul(presence))
                        .of(material);
            }
            boolean blends = coverage == Shader.Coverage.BLENDED || glass.isPresent();
            return (blends ? blended(layer, parts) : parts.opaque(targets(radiance, parts))).of(material);
        });
    }

    /** What glass transmits comes from the backdrop, which is exposed already. */
    private Radiance radiance(
            MappedSurface surface,
            ShadingMode shading,
            Optional<Visibility> distant,
            ShaderParts parts,
            Vec3 transmitted) {
        ReflectionModel model = surface.material.model;
        Vec3 own = lights.term().equals(RenderSettings.TERM.defaultText())
                ? Guard.call(model, () -> model.emit(surface)).add(surface.material.effects.radiance(surface))
                : Vec3.ZERO;
        if (!model.isLit()) {
            return Radiance.plain(surface.color().add(own));
        }
        Vec3 reflected = shading.shade(new ShadingStages(surface, lights, distant, parts));
        return Radiance.lit(display.exposed(reflected.add(own)).add(transmitted));
    }

    private Appearance withMedium(BoundMaterial material, ShaderParts parts, Layer surface) {
        Layer medium = Medium.of(material, parts, halo -> fogged(halo, parts));
        Layer exit = material.arguments.get(CommonParameters.DOUBLE_SIDED) ? medium.over(surface) : medium;
        ShaderParts.Sides sides =
                blended(Layer.select(Uniforms.side().greaterThan(0), surface.over(medium), exit), parts);
        return new Appearance(
                sides.front(),
                sides.back(),
                true,
                Optional.of(blended(medium, parts).front()));
    }

    /** Returns a shader of one colour that is neither lit nor tone mapped. */
    public Shader plain(Color color) {
        return context.derive(new Plain(this, color));
    }

    private record Plain(ShaderAssembler assembler, Color color) implements Derivation<Shader> {
        @Override
        public Shader compute() {
            ShaderParts parts = new ShaderParts(assembler.context, false);
            Vec3 value =
                    Vec3.generate(parts.binder.row("color", List.of(color.red(), color.green(), color.blue()))::get);
            return parts.opaque(assembler.targets(Radiance.plain(value), parts)).front();
        }
    }

    /** Returns the shader that shows the lights behind everything, if any of them can be seen. */
    public Optional<Shader> sky() {
        return context.derive(new Sky(this));
    }

    private record Sky(ShaderAssembler assembler) implements Derivation<Optional<Shader>> {
        @Override
        public Optional<Shader> compute() {
            ShaderParts parts = new ShaderParts(assembler.context, false);
            Vec3 light = assembler.lights.background(parts.pixel.view().negate(), parts.binder);
            return light.isConstant()
                    ? Optional.empty()
                    : Optional.of(parts.opaque(assembler.targets(Radiance.lit(assembler.display.exposed(light)), parts))
                            .front());
        }
    }

    /**
     * Returns the shader of a floor that only darkens what is behind it. It reads a {@link ContactShadow}.
     *
     * @param mapped whether some light has shadow maps; their shadows fade toward -1 and 1 in the floor's own x and z
     * @param tinted whether some caster lets light through
     * @param strength a factor on the darkness
     */
    public Shader ground(boolean mapped, boolean tinted, double strength) {
        return context.derive(new ShadowCatcher(this, mapped, tinted, strength));
    }

    private record ShadowCatcher(ShaderAssembler assembler, boolean mapped, boolean tinted, double strength)
            implements Derivation<Shader> {
        @Override
        public Shader compute() {
            ShaderParts parts = new ShaderParts(assembler.context, false);
            LightRig lights = assembler.lights;
            Vec3 contact = ContactShadow.at(parts.pixel.position(), tinted);
            boolean occluded = lights.isOccluded(assembler.context);
            // A light without shadows fills in those of the others.
            boolean alone = !mapped && (!occluded || lights.groups().stream().allMatch(LightGroup::castsShadows));
            Vec3 darkness = alone
                    ? contact
                    : lights.shadowedShare(WhiteMatte.at(parts.pixel, parts.binder), contact, parts.binder);
            Scalar fade = ShadowFloor.fade(
                    mapped ? parts.pixel.objectPosition().length() : Scalar.ZERO,
                    ViewUniforms.inPicture(parts.pixel.position()));
            Vec3 shown = darkness.mul(parts.binder.uniform(strength)).saturate().mul(fade);
            return assembler
                    .blended(new Layer(Radiance.NONE, Vec3.ONE.sub(shown)), parts)
                    .front();
        }
    }

    /** A frame with blending is deferred, unless its display changes nothing. */
    private ShaderParts.Sides blended(Layer layer, ShaderParts parts) {
        return parts.blended(
                deferred ? targets(layer.added(), parts) : List.of(layer.added().total()), layer.transmittance());
    }

    private List<Vec3> targets(Radiance radiance, ShaderParts parts) {
        return deferred
                ? List.of(radiance.total(), radiance.litWeight())
                : List.of(display.shown(radiance.total(), radiance.plainShare(), parts.binder));
    }

    private Radiance fogged(Radiance radiance, ShaderParts parts) {
        return fog.map(term -> term.apply(radiance, ViewUniforms.distance(parts.pixel.position()), parts.binder))
                .orElse(radiance);
    }
}
