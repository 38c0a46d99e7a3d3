package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.occlusion.OcclusionBuffer;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.surface.Transmission;
import java.util.List;
import java.util.Optional;

/** Turns materials into the shaders with which an {@link OcclusionBuffer} finds their surfaces. */
public record OcclusionAssembler(CompileContext context) implements MaterialKind.Assembler {
    /** A surface that is fainter than this leaves its texel to what is behind it. */
    private static final double FAINTEST = 0.02;

    /** One that lets less light through than this is taken to block all, which the finer maps then show. */
    private static final double DARKEST = 0.05;

    /** What a face of clear glass lets through. It reflects the rest, and so about as much of the sky toward a point as away. */
    private static final double CLEAR = 0.96;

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
     * The programs that tell what a material does to light, from the attributes of a mesh.
     *
     * @param solid gives 1 where it blocks all
     * @param opticalDepth that of an {@link dev.lambent.occlusion.Absorber}, where it does not
     */
    public record Barrier(BoundProgram solid, Optional<BoundProgram> opticalDepth) {}

    /** Returns those of a material on an object, given the object's uniforms. */
    public Barrier barrier(Material material, boolean colored, Bindings object) {
        Test test = context.derive(new Passage(material, colored, context));
        return new Barrier(
                test.solid.bind(object, test.bindings),
                test.opticalDepth.map(depth -> depth.bind(object, test.bindings)));
    }

    /** Returns whether all of a material blocks light. */
    public boolean isWhole(Material material, boolean colored) {
        return buffer(material, colored) == OcclusionBuffer.OPAQUE
                && of(material, colored).front().coverage() == Shader.Coverage.OPAQUE;
    }

    private record Test(Program solid, Optional<Program> opticalDepth, Bindings bindings) {}

    private record Passage(Material material, boolean colored, CompileContext context) implements Derivation<Test> {
        @Override
        public Test compute() {
            Binder binder = new Binder(context);
            BoundMaterial bound = new BoundMaterial(material, binder);
            SurfacePoint vertex = Points.unseenPatch();
            MappedSurface surface = bound.at(colored ? vertex.withColor(Points.read(Attribute.COLOR)) : vertex);
            Optional<Transmission> glass = Guard.call(bound.model, () -> bound.model.transmit(surface));
            Shader.Coverage coverage = bound.coverage(colored);
            Vec3 passed = Vec3.ONE.mix(
                    glass.map(pane ->
                                    CasterAssembler.perCrossing(pane).div(CLEAR).saturate())
                            .orElse(Vec3.ZERO),
                    coverage == Shader.Coverage.CUTOUT ? surface.isSolid().select(1, 0) : surface.opacity());
            Bool solid = passed.reduce(Scalar::max).lessThan(DARKEST);
            Vec3 depth = solid.select(
                    Vec3.ZERO, passed.map(share -> share.max(DARKEST / 4).log().negate()));
            return new Test(
                    Programs.of(List.of(solid.select(1, 0))),
                    glass.isPresent() || coverage == Shader.Coverage.BLENDED
                            ? Optional.of(Programs.of(depth.components()))
                            : Optional.empty(),
                    Uniforms.withSide(binder.bindings(), true));
        }
    }
}
