package dev.lambent.prepare;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.OcclusionAssembler;
import dev.lambent.assembly.Uniforms;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Shader;
import dev.lambent.occlusion.Occluder;
import dev.lambent.occlusion.OcclusionBuffer;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An object's part in occlusion. It is kept apart from the object's other draws, which do not depend on it.
 *
 * @param occluder how it blocks light, if it does
 * @param receivers what finds its surfaces for each buffer that its materials read
 */
record ObjectOcclusion(Optional<Occluder> occluder, Map<OcclusionBuffer, Draw> receivers) {
    /** The surface is the object's draw in the picture, whose mesh is shared if it has all that is needed. */
    record Of(SceneObject object, Draw surface, OptionalDouble crease, CompileContext context)
            implements Derivation<ObjectOcclusion> {
        @Override
        public ObjectOcclusion compute() {
            OcclusionAssembler assembler = new OcclusionAssembler(context);
            boolean colored = ObjectDraws.isColored(object);
            Material backMaterial = object.backMaterial().orElse(object.material());
            Shader front = assembler.of(object.material(), colored).front();
            Shader back = assembler.of(backMaterial, colored).back();
            Bindings uniforms = Uniforms.ofObject(object.transform(), object.bounds(), 0);
            Map<OcclusionBuffer, Draw> receivers = new EnumMap<>(OcclusionBuffer.class);
            if (Stream.concat(surface.front().stream(), surface.back().stream()).anyMatch(OcclusionBuffer::isReadBy)) {
                Draw bare = Draw.of(with(MeshSupply.readBy(Stream.of(front, back))), object.transform(), uniforms);
                receivers.put(assembler.buffer(object.material(), colored), bare.withFront(front));
                if (surface.back().isPresent()) {
                    OcclusionBuffer buffer = assembler.buffer(backMaterial, colored);
                    receivers.put(buffer, receivers.getOrDefault(buffer, bare).withBack(back));
                }
            }
            return new ObjectOcclusion(occluder(assembler.solid(object.material(), colored, uniforms)), receivers);
        }

        private Optional<Occluder> occluder(Optional<BoundProgram> solid) {
            Set<String> read = new HashSet<>();
            solid.ifPresent(test -> test.program().inputs().forEach(input -> read.add(input.name())));
            if (!read.isEmpty()) {
                return Optional.of(new Occluder(with(read), object.transform(), solid));
            }
            return solid.isEmpty() || new Evaluator(solid.get()).evaluate()[0] > 0
                    ? Optional.of(new Occluder(object.mesh(), object.transform(), Optional.empty()))
                    : Optional.empty();
        }

        private Mesh with(Set<String> attributes) {
            return attributes.stream()
                            .allMatch(name -> surface.mesh().attribute(name).isPresent())
                    ? surface.mesh()
                    : context.derive(MeshSupply.of(object.mesh(), attributes, crease));
        }
    }
}
