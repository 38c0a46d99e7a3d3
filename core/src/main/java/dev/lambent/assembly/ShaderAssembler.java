package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Color;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.shadow.ShadowSource;
import dev.lambent.shadow.Shadows;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Transmission;
import dev.lambent.view.Backdrop;
import dev.lambent.view.ViewUniforms;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** Turns the materials of one scene into shaders. */
public final class ShaderAssembler {
    private final Workshop workshop;
    private final Schema schema;
    private final LightRig lights;
    private final Display display;
    private final Settings settings;
    private final Map<Use, Draft> drafts = new HashMap<>();
    private final boolean hasGlass;

    private record Use(Material material, boolean colored) {}

    /** A shader as far as it can be built without knowing whether the scene has glass. */
    private record Draft(ShaderParts parts, MappedSurface surface, Optional<Transmission> glass) {}

    /** Creates an assembler for a scene that has lights, and adds those that cast shadows to a set. */
    public ShaderAssembler(Workshop workshop, Scene scene, Settings settings, Shadows shadows) {
        this.workshop = workshop;
        this.settings = settings;
        schema = new Schema(workshop.plugins());
        lights = new LightRig(scene.lights().orElseThrow(), workshop.plugins(), settings.get(RenderSettings.TERM));
        if (settings.get(RenderSettings.PASS).equals("color")) {
            lights.registerShadows(workshop, shadows);
            for (SceneObject object : scene.objects()) {
                boolean colored = object.mesh().attributes().contains(Attribute.COLOR);
                drafts.computeIfAbsent(new Use(object.material(), colored), this::draft);
                object.backMaterial().ifPresent(back -> drafts.computeIfAbsent(new Use(back, colored), this::draft));
            }
        }
        hasGlass = drafts.values().stream().anyMatch(draft -> draft.glass.isPresent());
        display = new Display(workshop.plugins(), scene, settings);
    }

    private Draft draft(Use use) {
        ShaderParts parts = new ShaderParts(workshop, use.colored);
        MappedSurface surface = new BoundMaterial(use.material, parts.binder).inPixel(parts.pixel);
        ReflectionModel model = surface.material.model;
        return new Draft(
                parts,
                surface,
                settings.get(RenderSettings.PASS).equals("color")
                        ? Guard.call(model, () -> model.transmit(surface))
                        : Optional.empty());
    }

    /** Returns the shaders of a material, for meshes with or without vertex colours. */
    public Appearance assemble(Material description, boolean colored) {
        Use use = new Use(description, colored);
        Draft draft = Objects.requireNonNullElseGet(drafts.remove(use), () -> draft(use));
        ShaderParts parts = draft.parts;
        MappedSurface surface = draft.surface;
        BoundMaterial material = surface.material;
        boolean doubleSided = material.arguments.get(CommonParameters.DOUBLE_SIDED);
        String pass = settings.get(RenderSettings.PASS);
        if (!pass.equals("color")) {
            ShaderParts.Sides sides = unblended(surface, parts, data(pass, surface, parts));
            return new Appearance(sides.front(), sides.back(), doubleSided, Optional.empty());
        }
        ShadingMode shading = schema.shading(description);
        return Guard.call(shading, () -> {
            Optional<Transmission> glass = draft.glass;
            Vec4 behind = glass.map(
                            through -> Backdrop.behind(parts.pixel.position().add(through.path()), through.blur()))
                    .orElse(Vec4.ZERO);
            Vec3 share = glass.map(Transmission::share).orElse(Vec3.ZERO);
            Vec3 color = color(surface, shading, parts, behind.xyz().mul(share));
            // Where the backdrop is empty, glass is really transparent.
            Layer layer = Layer.of(color, surface.opacity())
                    .passing(share.mul(behind.w().oneMinus().max(0).mul(surface.opacity())));
            if (Medium.isIn(surface)) {
                return withMedium(material, parts, layer);
            }
            Shader.Coverage coverage = material.coverage(colored);
            ShaderParts.Sides sides =
                    coverage == Shader.Coverage.BLENDED || (glass.isPresent() && coverage == Shader.Coverage.OPAQUE)
                            ? parts.blended(layer)
                            : unblended(surface, parts, color);
            return new Appearance(sides.front(), sides.back(), doubleSided, Optional.empty());
        });
    }

    private Vec3 color(MappedSurface surface, ShadingMode shading, ShaderParts parts, Vec3 transmitted) {
        ReflectionModel model = surface.material.model;
        Vec3 own = settings.get(RenderSettings.TERM).equals("all")
                ? surface.get(CommonParameters.EMISSION).add(surface.material.effects.radiance(surface))
                : Vec3.ZERO;
        if (!model.isLit()) {
            return fogged(surface.color().add(own), parts);
        }
        Vec3 reflected = shading.shade(
                new ShadingStages(surface, at -> lights.illuminate(new LitSurface(model, at), parts.binder), parts));
        return toneMapped(fogged(reflected.add(own).add(transmitted), parts));
    }

    private Appearance withMedium(BoundMaterial material, ShaderParts parts, Layer surface) {
        Layer medium = Medium.of(material, parts, halo -> fogged(halo, parts));

        Layer exit = material.arguments.get(CommonParameters.DOUBLE_SIDED) ? medium.over(surface) : medium;
        ShaderParts.Sides sides =
                parts.blended(Layer.select(Uniforms.side().greaterThan(0), surface.over(medium), exit));
        return new Appearance(
                sides.front(),
                sides.back(),
                true,
                Optional.of(parts.blended(medium).front()));
    }

    private static Vec3 data(String pass, MappedSurface surface, ShaderParts parts) {
        return switch (pass) {
            case "depth" -> Vec3.all(ViewUniforms.depth(parts.pixel.position()));
            case "normal" -> surface.point().normal().mul(0.5).add(0.5);
            case "id" ->
                parts.varyings
                        .interpolate(Uniforms.id())
                        .add(0.5)
                        .map(Scalar::floor)
                        .div(255);
            default -> surface.color();
        };
    }

    /** Where nothing can be blended, a transparent surface is solid from an opacity of one half. */
    private static ShaderParts.Sides unblended(MappedSurface surface, ShaderParts parts, Vec3 color) {
        return surface.material.coverage(parts.colored) == Shader.Coverage.OPAQUE
                ? parts.opaque(color)
                : parts.cutOut(color, surface.isSolid());
    }

    /** Returns the shader with which a material is drawn into shadow maps. */
    public Shader caster(Material description, boolean colored) {
        ShaderParts parts = new ShaderParts(workshop, colored);
        MappedSurface surface = new BoundMaterial(description, parts.binder).at(parts.pixel);
        ReflectionModel model = surface.material.model;
        return Guard.call(model, () -> model.transmit(surface))
                .map(glass -> parts.cutOut(
                        Vec3.ZERO,
                        surface.isSolid().and(glass.share().luminance().lessThan(0.5))))
                .orElseGet(() -> unblended(surface, parts, Vec3.ZERO))
                .front();
    }

    /** Returns a shader of one colour that is neither lit nor tone mapped. */
    public Shader plain(Color color) {
        ShaderParts parts = new ShaderParts(workshop, false);
        return parts.opaque(Vec3.of(
                        parts.binder.uniform(color.red()),
                        parts.binder.uniform(color.green()),
                        parts.binder.uniform(color.blue())))
                .front();
    }

    /** Returns the shader that shows the lights behind everything, if any of them can be seen. */
    public Optional<Shader> sky() {
        ShaderParts parts = new ShaderParts(workshop, false);
        Vec3 radiance = lights.background(parts.pixel.view().negate(), parts.binder);
        return radiance.isConstant()
                ? Optional.empty()
                : Optional.of(parts.opaque(toneMapped(radiance)).front());
    }

    /**
     * Returns the shader of a floor, spanning -1 to 1 in x and z, that only darkens what is behind it.
     *
     * @param stand the number of a soft shadow that stands in for the lights', if none of them casts any
     */
    public Shader ground(OptionalInt stand) {
        ShaderParts parts = new ShaderParts(workshop, false);
        Scalar darkness = stand.isPresent()
                ? Shadows.visibility(ShadowSource.Kind.RECTANGLE, Scalar.of(stand.getAsInt()), parts.pixel)
                        .oneMinus()
                        .mul(0.7)
                : lights.unshadowedShare(WhiteMatte.at(parts.pixel, parts.binder), parts.binder)
                        .oneMinus();
        Scalar fade = parts.pixel
                .objectPosition()
                .length()
                .smoothstep(Scalar.of(0.7), Scalar.ONE)
                .oneMinus();
        return parts.blended(Layer.of(Vec3.ZERO, darkness.mul(fade).saturate())).front();
    }

    private Vec3 toneMapped(Vec3 radiance) {
        Vec3 mapped = display.toneMapped(radiance);
        return hasGlass ? Backdrop.isBeingDrawn().select(radiance, mapped) : mapped;
    }

    private Vec3 fogged(Vec3 radiance, ShaderParts parts) {
        return display.fogged(radiance, ViewUniforms.distance(parts.pixel.position()), parts.binder);
    }
}
