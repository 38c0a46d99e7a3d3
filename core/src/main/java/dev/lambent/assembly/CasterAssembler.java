package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.scene.Material;
import dev.lambent.surface.Transmission;
import dev.lambent.view.ViewUniforms;
import java.util.List;
import java.util.Optional;

/**
 * Turns materials into the shaders with which they are drawn into shadow maps. One that lets light through is blended, with
 * that share as its transmittance. The others are white.
 */
public record CasterAssembler(CompileContext context) implements MaterialKind.Assembler {
    /** Returns whether a material's shadow is partial. */
    public static boolean tints(Material material, boolean colored, CompileContext context) {
        return MaterialKind.isSeeThrough(material, colored, context)
                && new CasterAssembler(context).of(material, colored).front().coverage() == Shader.Coverage.BLENDED;
    }

    @Override
    public Appearance assemble(MaterialKind kind) {
        ShaderParts parts = new ShaderParts(context, kind.colored());
        MappedSurface surface = kind.bind(parts.binder).at(parts.pixel);
        Shader.Coverage coverage = surface.material.coverage(kind.colored());
        Optional<Transmission> glass =
                Guard.call(kind.model(), () -> kind.model().transmit(surface));
        Scalar present = coverage == Shader.Coverage.CUTOUT ? CutOut.coverage(surface) : surface.opacity();
        if (glass.isPresent() || coverage == Shader.Coverage.BLENDED) {
            Vec3 passed = glass.map(CasterAssembler::perCrossing).orElse(Vec3.ZERO);
            return parts.blended(List.of(Vec3.ZERO), Vec3.ONE.mix(passed, present))
                    .of(surface.material);
        }
        List<Vec3> white = List.of(Vec3.ONE);
        return (coverage == Shader.Coverage.OPAQUE
                        ? parts.opaque(white)
                        : parts.cutOut(white, present.greaterThan(dither(parts.pixel.position()))))
                .of(surface.material);
    }

    /** The share of solid glass is for the whole way through it, which crosses two surfaces. */
    static Vec3 perCrossing(Transmission glass) {
        return glass.index()
                .greaterThan(1)
                .select(glass.share().map(share -> share.max(0).sqrt()), glass.share());
    }

    /** The shadow's filter averages the pattern, so fine foliage keeps its density. */
    private static Scalar dither(Vec3 position) {
        return ViewUniforms.dither(position).mix(Scalar.of(0.5), Scalar.of(0.02));
    }
}
