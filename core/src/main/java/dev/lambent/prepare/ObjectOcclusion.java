package dev.lambent.prepare;

import com.google.common.primitives.Floats;
import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.OcclusionAssembler;
import dev.lambent.assembly.Uniforms;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.occlusion.Absorber;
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
record ObjectOcclusion(boolean whole, Map<OcclusionBuffer, Draw> receivers, Supply supply) {

    /** What a placed object does to the light that meets it. */
    record Caster(Optional<Occluder> occluder, Optional<Absorber> absorber) {}

    /** Returns that of an object, given its draw in the picture. */
    static ObjectOcclusion of(SceneObject object, Draw surface, StagedScene staged) {
        Supply supply = new Supply(surface.mesh(), staged.crease, staged.context);
        return staged.context.derive(new Of(Look.of(object), supply, surface.front(), surface.back()));
    }

    Caster caster(SceneObject object) {
        return whole
                ? new Caster(
                        Optional.of(new Occluder(object.mesh(), object.transform(), Optional.empty())),
                        Optional.empty())
                : supply.context.derive(new Partial(object, supply));
    }

    /** Shares the mesh that the picture draws, if that has all that is needed. */
    record Supply(Mesh drawn, OptionalDouble crease, CompileContext context) {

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
            return new ObjectOcclusion(assembler.isWhole(look.material(), colored), receivers, supply);
        }
    }

    /** Where an object has holes may depend on its place. */
    private record Partial(SceneObject object, Supply supply) implements Derivation<Caster> {

        @Override
        public Caster compute() {
            OcclusionAssembler.Barrier barrier = new OcclusionAssembler(supply.context)
                    .barrier(
                            object.material(),
                            Look.of(object).isColored(),
                            Uniforms.ofObject(object.transform(), object.bounds(), 0));
            BoundProgram solid = barrier.solid();
            Optional<BoundProgram> holes = Optional.of(solid).filter(Partial::varies);
            return new Caster(
                    isEverPositive(solid)
                            ? Optional.of(new Occluder(meshFor(solid), object.transform(), holes))
                            : Optional.empty(),
                    barrier.opticalDepth()
                            .filter(Partial::isEverPositive)
                            .map(depth -> new Absorber(meshFor(depth), object.transform(), depth)));
        }

        private Mesh meshFor(BoundProgram program) {
            return supply.with(
                    object.mesh(),
                    program.program().inputs().stream().map(Input::name).collect(Collectors.toSet()));
        }

        private static boolean varies(BoundProgram program) {
            return !program.program().inputs().isEmpty();
        }

        private static boolean isEverPositive(BoundProgram program) {
            return varies(program) || Floats.max(new Evaluator(program).evaluate()) > 0;
        }
    }
}
