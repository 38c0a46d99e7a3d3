package dev.lambent.prepare;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.OcclusionAssembler;
import dev.lambent.assembly.Uniforms;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.occlusion.Occluder;
import dev.lambent.occlusion.OcclusionBuffer;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The part of a {@link Look} in occlusion. It is kept apart from the other draws, which do not depend on it.
 *
 * @param whole whether all of it blocks light
 * @param receivers what finds its surfaces for each buffer that its materials read, yet to be placed
 */
record ObjectOcclusion(boolean whole, Map<OcclusionBuffer, Draw> receivers) {

    /** Returns that of an object, given its draw in the picture. */
    static ObjectOcclusion of(SceneObject object, Draw surface, StagedScene staged) {
        return staged.context.derive(
                new Of(Look.of(object), new Supply(surface.mesh(), staged), surface.front(), surface.back()));
    }

    /** Returns how the object blocks light, if it does. */
    Optional<Occluder> occluder(SceneObject object, Draw surface, StagedScene staged) {
        return whole
                ? Optional.of(new Occluder(object.mesh(), object.transform(), Optional.empty()))
                : staged.context.derive(new Partial(object, new Supply(surface.mesh(), staged)));
    }

    /** Shares the mesh that the picture draws, if that has all that is needed. */
    private record Supply(Mesh drawn, OptionalDouble crease, CompileContext context) {
        Supply(Mesh drawn, StagedScene staged) {
            this(drawn, staged.crease, staged.context);
        }

        Mesh with(Mesh own, Set<String> attributes) {
            return attributes.stream().allMatch(name -> drawn.attribute(name).isPresent())
                    ? drawn
                    : context.derive(MeshSupply.of(own, attributes, crease));
        }
    }

    private record Of(Look look, Supply supply, Optional<Shader> shownFront, Optional<Shader> shownBack)
            implements Derivation<ObjectOcclusion> {
        @Override
        public ObjectOcclusion compute() {
            OcclusionAssembler assembler = new OcclusionAssembler(supply.context);
            boolean colored = look.isColored();
            Material backMaterial = look.backMaterial().orElse(look.material());
            Shader front = assembler.of(look.material(), colored).front();
            Shader back = assembler.of(backMaterial, colored).back();
            Map<OcclusionBuffer, Draw> receivers = new EnumMap<>(OcclusionBuffer.class);
            if (Stream.concat(shownFront.stream(), shownBack.stream()).anyMatch(OcclusionBuffer::isReadBy)) {
                Draw bare = Draw.of(
                        supply.with(look.mesh(), MeshSupply.readBy(Stream.of(front, back))),
                        Matrix4.IDENTITY,
                        Bindings.NONE);
                receivers.put(assembler.buffer(look.material(), colored), bare.withFront(front));
                if (shownBack.isPresent()) {
                    OcclusionBuffer buffer = assembler.buffer(backMaterial, colored);
                    receivers.put(buffer, receivers.getOrDefault(buffer, bare).withBack(back));
                }
            }
            return new ObjectOcclusion(assembler.isWhole(look.material(), colored), receivers);
        }
    }

    /** Where an object has holes may depend on its place. */
    private record Partial(SceneObject object, Supply supply) implements Derivation<Optional<Occluder>> {
        @Override
        public Optional<Occluder> compute() {
            BoundProgram solid = new OcclusionAssembler(supply.context)
                    .solid(
                            object.material(),
                            ObjectDraws.isColored(object),
                            Uniforms.ofObject(object.transform(), object.bounds(), 0));
            Set<String> read =
                    solid.program().inputs().stream().map(Input::name).collect(Collectors.toSet());
            if (!read.isEmpty()) {
                return Optional.of(
                        new Occluder(supply.with(object.mesh(), read), object.transform(), Optional.of(solid)));
            }
            return new Evaluator(solid).evaluate()[0] > 0
                    ? Optional.of(new Occluder(object.mesh(), object.transform(), Optional.empty()))
                    : Optional.empty();
        }
    }
}
