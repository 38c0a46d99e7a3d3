package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Vec3;
import dev.lambent.occlusion.OcclusionBuffer;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.surface.SurfacePoint;
import java.util.List;

/** Turns materials into the shaders with which an {@link OcclusionBuffer} finds their surfaces. */
public record OcclusionAssembler(CompileContext context) implements MaterialKind.Assembler {
    /** A surface that is fainter than this leaves its texel to what is behind it. */
    private static final double FAINTEST = 0.02;

    @Override
    public Appearance assemble(MaterialKind kind) {
        ShaderParts parts = new ShaderParts(context, kind.colored());
        MappedSurface surface = kind.bind(parts.binder).at(parts.pixel);
        List<Vec3> targets = OcclusionBuffer.targets(parts.pixel);
        return (surface.material.coverage(kind.colored()) == Shader.Coverage.BLENDED
                        ? parts.cutOut(targets, surface.opacity().greaterThan(FAINTEST))
                        : parts.unblended(targets, surface))
                .of(surface.material);
    }

    /** Returns the buffer that a material reads. */
    public OcclusionBuffer buffer(Material material, boolean colored) {
        return MaterialKind.isSeeThrough(material, colored, context)
                ? OcclusionBuffer.SEE_THROUGH
                : OcclusionBuffer.OPAQUE;
    }

    /**
     * Returns the program that gives 1 where a material blocks light, from the attributes of a mesh.
     * Glass blocks it if it lets less than half through.
     *
     * @param object the object's uniforms
     */
    public BoundProgram solid(Material material, boolean colored, Bindings object) {
        Test test = context.derive(new Solid(material, colored, context));
        return test.program.bind(object, test.bindings);
    }

    /** Returns whether all of a material blocks light. */
    public boolean isWhole(Material material, boolean colored) {
        return buffer(material, colored) == OcclusionBuffer.OPAQUE
                && of(material, colored).front().coverage() == Shader.Coverage.OPAQUE;
    }

    private record Test(Program program, Bindings bindings) {}

    private record Solid(Material material, boolean colored, CompileContext context) implements Derivation<Test> {
        @Override
        public Test compute() {
            Binder binder = new Binder(context);
            BoundMaterial bound = new BoundMaterial(material, binder);
            SurfacePoint vertex = Points.unseenVertex();
            MappedSurface surface = bound.at(colored ? vertex.withColor(Points.read(Attribute.COLOR)) : vertex);
            Bool solid = Guard.call(bound.model, () -> bound.model.transmit(surface))
                    .map(glass ->
                            surface.isSolid().and(glass.share().luminance().lessThan(0.5)))
                    .orElseGet(surface::isSolid);
            return new Test(Programs.of(List.of(solid.select(1, 0))), Uniforms.withSide(binder.bindings(), true));
        }
    }
}
