package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import java.util.List;

/** Turns materials into the shaders with which they are drawn into shadow maps. */
public record CasterAssembler(CompileContext context) implements MaterialKind.Assembler {
    @Override
    public Appearance assemble(MaterialKind kind) {
        ShaderParts parts = new ShaderParts(context, kind.colored());
        MappedSurface surface = kind.bind(parts.binder).at(parts.pixel);
        List<Vec3> black = List.of(Vec3.ZERO);
        return Guard.call(kind.model(), () -> kind.model().transmit(surface))
                .map(glass -> parts.cutOut(
                        black, surface.isSolid().and(glass.share().luminance().lessThan(0.5))))
                .orElseGet(() -> parts.unblended(black, surface))
                .of(surface.material);
    }
}
