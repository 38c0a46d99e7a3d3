package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.display.FogModel;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.program.Program;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Turns the materials of one scene into shaders. */
public final class ShaderAssembler {
    private final Workshop workshop;
    private final LightRig lights;
    private final Optional<Fog> fog;
    private final ToneMapper toneMapper;
    private final Map<Program, Program> programs = new HashMap<>();

    /** Creates an assembler for a scene that has lights. */
    public ShaderAssembler(Workshop workshop, Scene scene, Settings settings) {
        this.workshop = workshop;
        lights = new LightRig(scene.lights().orElseThrow(), workshop.plugins());
        fog = scene.fog();
        fog.ifPresent(new Schema(workshop.plugins())::check);
        toneMapper = workshop.plugins()
                .get(
                        ToneMapper.KIND,
                        settings.get(RenderSettings.TONEMAP),
                        settings.origin(RenderSettings.TONEMAP.name()));
    }

    /** Returns the shaders of a material, for meshes with or without vertex colours. */
    public Appearance assemble(Material description, boolean colored) {
        Binder binder = new Binder(workshop);
        BoundMaterial material = new BoundMaterial(description, binder);
        ShadingStages stages = new ShadingStages(
                material, surface -> lights.illuminate(new LitSurface(material.model, surface), binder), colored);
        ShadingMode shading = new Schema(workshop.plugins()).shading(description);
        Varyings.Stages linked = Guard.call(shading, () -> {
            Vec3 radiance =
                    shading.shade(stages).add(material.at(stages.pixel()).get(CommonParameters.EMISSION));
            Vec3 seen = fogged(radiance, stages.pixel(), binder);
            return stages.varyings()
                    .link(Guard.call(toneMapper, () -> toneMapper.map(seen)).components());
        });
        Function<Boolean, Shader> side = front -> Shader.of(
                shared(linked.vertex()),
                shared(linked.pixel()),
                Shader.Coverage.OPAQUE,
                Uniforms.withSide(binder.bindings(), front));
        boolean doubleSided = material.arguments.get(CommonParameters.DOUBLE_SIDED);
        return new Appearance(side.apply(true), doubleSided ? Optional.of(side.apply(false)) : Optional.empty());
    }

    private Vec3 fogged(Vec3 radiance, SurfacePoint point, Binder binder) {
        if (fog.isEmpty()) {
            return radiance;
        }
        FogModel model = new Schema(workshop.plugins()).model(fog.get());
        Arguments arguments = new BoundArguments(fog.get().values(), binder);
        Scalar distance = point.position().sub(Uniforms.eye()).length();
        return radiance.mix(
                arguments.get(CommonParameters.FOG_COLOR), Guard.call(model, () -> model.amount(arguments, distance)));
    }

    /** One instance for equal programs lets backends find their compiled code without comparing statements. */
    private Program shared(Program program) {
        return programs.computeIfAbsent(program, Function.identity());
    }
}
