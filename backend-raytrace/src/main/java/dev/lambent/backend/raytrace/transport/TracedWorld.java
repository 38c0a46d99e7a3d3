package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Assembly;
import dev.lambent.backend.Job;
import dev.lambent.backend.Stage;
import dev.lambent.backend.raytrace.bvh.Bvh;
import dev.lambent.backend.raytrace.bvh.Placement;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Background;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ObjIntConsumer;

/** A stage with its trees built and its programs assembled. Thread-safe. */
public final class TracedWorld implements World {
    final List<TracedObject> shapes = new ArrayList<>();
    final List<TracedLight> lamps = new ArrayList<>();
    final TracedMaterial white;
    final Optional<PathKernel> fog;
    /** Whether glowing surfaces light others. Without bounces, a scene that has lights is lit as a rasteriser lights it. */
    final boolean surfacesShine;

    final String pass;
    final Kernels kernels;
    final Stage stage;

    private final Settings settings;
    private final int bounces;
    private final WorkerPool pool;
    private final Map<Use, TracedMaterial> materials = new HashMap<>();
    private final List<SceneObject> objects;
    private final Bvh bvh;
    private final Emitters emitters;
    private final Optional<PathKernel> sky;
    private final Deque<TracedWave> idle = new ConcurrentLinkedDeque<>();
    private final LongAdder rays = new LongAdder();

    private record Use(Material material, boolean colored) {}

    /**
     * Prepares the stage of a job.
     *
     * @param shadowsByDefault whether a light casts shadows if the scene does not say
     */
    public TracedWorld(
            Job job, int bounces, boolean shadowsByDefault, Kernels kernels, WorkerPool pool, Diagnostics diagnostics) {
        this.bounces = bounces;
        this.kernels = kernels;
        this.pool = pool;
        stage = job.stage();
        settings = job.settings();
        pass = settings.get(RenderSettings.PASS).get(0);
        white = new TracedMaterial(0, new IrradianceProbe(stage, kernels));
        for (SceneObject object : stage.objects()) {
            shapes.add(shape(object, diagnostics));
        }
        objects = shapes.stream().map(shape -> shape.object).toList();
        bvh = Bvh.build(
                shapes.stream()
                        .map(shape -> new Placement(
                                shape.object.mesh(), shape.object.transform(), shape.showsBack, shape.isOpaque()))
                        .toList(),
                pool.size());
        boolean color = pass.equals("color");
        if (color) {
            stage.lights()
                    .forEach(light -> TracedLight.of(stage, kernels, light, shadowsByDefault)
                            .ifPresent(lamps::add));
        }
        fog = color && job.scene().fog().isPresent() ? Optional.of(assembleFog()) : Optional.empty();
        sky = color && job.scene().background().equals(Background.ENVIRONMENT)
                ? Optional.of(assembleSky(job))
                : Optional.empty();
        surfacesShine = bounces > 0 || stage.lights().isEmpty();
        emitters = new Emitters(shapes, surfacesShine);
    }

    private TracedObject shape(SceneObject object, Diagnostics diagnostics) {
        Mesh mesh = object.mesh();
        if (mesh.topology() != Topology.TRIANGLES) {
            throw object.material()
                    .values()
                    .origin()
                    .error("the raytrace backend cannot draw points or lines; use --backend software");
        }
        boolean colored = mesh.attributes().contains(Attribute.COLOR);
        TracedMaterial front = material(new Use(object.material(), colored));
        TracedMaterial back = object.backMaterial()
                .map(material -> material(new Use(material, colored)))
                .orElse(front);
        Set<Attribute> needed = new HashSet<>(Set.of(Attribute.NORMAL));
        Map.of(
                        Field.UV,
                        Attribute.UV,
                        Field.UV2,
                        Attribute.UV2,
                        Field.TANGENT,
                        Attribute.TANGENT,
                        Field.BITANGENT,
                        Attribute.TANGENT)
                .forEach((field, attribute) -> {
                    if (front.reads(field) || back.reads(field)) {
                        needed.add(attribute);
                    }
                });
        if (needed.contains(Attribute.UV) && !mesh.attributes().contains(Attribute.UV)) {
            diagnostics.warn(object.material()
                    .values()
                    .origin()
                    .describe("a mesh with this material has no texture coordinates; assuming 0, 0"));
        }
        return new TracedObject(shapes.size(), object.withMesh(stage.complete(mesh, needed)), front, back);
    }

    private TracedMaterial material(Use use) {
        int index = materialCount();
        return materials.computeIfAbsent(
                use, unused -> new TracedMaterial(index, MaterialPrograms.of(this, use.material, use.colored)));
    }

    private PathKernel assembleFog() {
        Assembly assembly = stage.assemble();
        Vec3 added = assembly.fogged(Vec3.ZERO, Field.DISTANCE.scalar());
        Scalar left =
                assembly.fogged(Vec3.ONE, Field.DISTANCE.scalar()).sub(added).x();
        return new KernelBuilder(assembly)
                .put(Field.FOG_ADDED, added)
                .put(Field.FOG_LEFT, left)
                .finish(kernels);
    }

    private PathKernel assembleSky(Job job) {
        Assembly assembly = stage.assemble();
        Vec3 radiance = assembly.background(Field.VIEW.vector().negate());
        if (radiance.isConstant()) {
            throw job.scene().origin().error("the background is the environment, but no light is one");
        }
        return new KernelBuilder(assembly).put(Field.EMISSION, radiance).finish(kernels);
    }

    int materialCount() {
        return materials.size() + 1;
    }

    Emitters emitters() {
        return emitters;
    }

    PathKernel sky() {
        return sky.orElseThrow();
    }

    /** Returns the number of rays cast since it was last asked. */
    public long takeRays() {
        return rays.sumThenReset();
    }

    @Override
    public List<SceneObject> objects() {
        return objects;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public int bounces() {
        return bounces;
    }

    @Override
    public void forEach(int jobs, Monitor monitor, ObjIntConsumer<Wave> job) {
        forEachWave(jobs, monitor, job::accept);
    }

    void forEachWave(int jobs, Monitor monitor, ObjIntConsumer<TracedWave> job) {
        pool.run(jobs, monitor, (thread, number) -> {
            TracedWave wave = Objects.requireNonNullElseGet(idle.poll(), () -> new TracedWave(this, bvh.traversal()));
            wave.clear();
            job.accept(wave, number);
            rays.add(wave.takeRays());
            idle.push(wave);
        });
    }
}
