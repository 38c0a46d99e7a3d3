package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.threemf.SlicerProject.Volume;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.PartName;
import dev.lambent.scene.SceneObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Places the items of the build, through their components. The result is in millimetres, with 3MF's +Z turned to +Y. */
final class Build {
    private static final Matrix4 Z_UP = Matrix4.ofRows(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);

    /** A kilobyte of nested components can stand for a million objects, which take gigabytes to draw, so such copies count more. */
    private static final int COPY_WEIGHT = 20;

    /** What an object expands to. */
    private record Extent(long objects, long triangles, int depth) {}

    /** What an object takes from those that hold it. The owner is the nearest that has a property. */
    private record Inherited(Matrix4 world, PartName name, Optional<ObjectResource> owner, int filament) {}

    private record Run(Volume volume, List<SurfacePieces.Piece> pieces) {}

    private final OpcPackage archive;
    private final ModelPart root;
    private final SlicerProject project;
    private final LookMaterials materials;
    private final Map<ObjectResource, Extent> extents = new HashMap<>();
    private final Set<ObjectResource> open = new HashSet<>();
    private final Map<ObjectResource, List<Run>> runs = new HashMap<>();
    private final Map<ObjectResource, List<Volume>> componentVolumes = new HashMap<>();
    private final List<SceneObject> objects = new ArrayList<>();
    private long triangles;

    Build(OpcPackage archive) {
        this.archive = archive;
        root = archive.root();
        project = new SlicerProject(archive);
        materials = new LookMaterials(archive);
    }

    List<SceneObject> objects() {
        extent(root, root.items, new Extent(0, 0, 0), archive.origin);
        Matrix4 world =
                Matrix4.scaling(new Vector3(1, 1, 1).mul(root.millimetres)).then(Z_UP);
        for (ModelPart.Reference item : root.items) {
            place(root.follow(item), item, Volume.PLAIN, new Inherited(world, PartName.NONE, Optional.empty(), 1));
        }
        if (objects.isEmpty()) {
            throw archive.origin.error("nothing to draw: "
                    + (archive.holdsAny(".gcode")
                            ? "this is a sliced plate, which holds G-code and no model; save the project instead"
                            : root.items.isEmpty()
                                    ? "the build has no item"
                                    : "the build has no triangle or beam that is printed"));
        }
        return objects;
    }

    /** Counts without expanding, so that a few components that multiply each other are refused at once. */
    private Extent extent(ModelPart part, List<ModelPart.Reference> references, Extent own, Origin origin) {
        Extent sum = own;
        for (ModelPart.Reference reference : references) {
            ObjectResource object = part.follow(reference);
            Extent below = extents.get(object);
            if (below == null) {
                if (!open.add(object)) {
                    throw reference
                            .origin()
                            .error("object " + object.id + " is among its own components, which form a cycle");
                }
                archive.limits.checkNesting(open.size(), reference.origin());
                below = extent(object.part, object.components, new Extent(1, object.triangleCount(), 0), object.origin);
                open.remove(object);
                extents.put(object, below);
            }
            sum = new Extent(
                    sum.objects + below.objects, sum.triangles + below.triangles, Math.max(sum.depth, below.depth + 1));
            archive.limits.checkNesting(sum.depth, origin);
            checkCopies(sum.objects, origin);
            archive.limits.checkTriangles(sum.triangles, origin);
        }
        return sum;
    }

    private void checkCopies(long count, Origin origin) {
        archive.limits.checkInstances(count, origin);
        long allowed = archive.context.settings().get(Limits.MAX_INSTANCES) / COPY_WEIGHT;
        if (count - archive.resources() > allowed) {
            throw origin.error(
                    "the components multiply to over " + allowed + " objects more than the file lists; the setting "
                            + Limits.MAX_INSTANCES.name() + " raises the limit");
        }
    }

    private Volume settingsOf(ObjectResource object) {
        return object.part.equals(root) ? project.object(object.id) : Volume.PLAIN;
    }

    private void place(ObjectResource object, ModelPart.Reference reference, Volume asPiece, Inherited outer) {
        archive.limits.step();
        Volume settings = asPiece.equals(Volume.PLAIN) ? settingsOf(object) : asPiece;
        Matrix4 world = reference.transform().then(outer.world);
        if (!IntStream.range(0, 4).allMatch(column -> world.column(column).length() < Float.MAX_VALUE / 1e19)) {
            throw reference.origin().error("the transforms up to this one are too large");
        }
        if (world.column(0).cross(world.column(1)).length()
                        + world.column(2)
                                .cross(world.column(0).add(world.column(1)))
                                .length()
                == 0) {
            archive.warnings.once(
                    "flat", reference.origin(), "skipping objects that their transforms shrink to nothing");
            return;
        }
        Inherited here = new Inherited(
                world,
                within(outer.name, settings.name().isEmpty() ? object.name : settings.name()),
                SurfacePieces.ownProperty(object).map(stack -> object).or(() -> outer.owner),
                settings.filament() > 0 ? settings.filament() : outer.filament);
        for (Run run : runs.computeIfAbsent(object, this::runs)) {
            for (SurfacePieces.Piece piece : run.pieces) {
                triangles += piece.mesh().triangleCount();
                archive.limits.checkTriangles(triangles, archive.origin);
                archive.limits.checkInstances(objects.size() + 1L, archive.origin);
                objects.add(SceneObject.of(piece.mesh(), material(piece, object, here, run.volume))
                        .transformed(world)
                        .named(within(here.name, run.volume.name())));
            }
        }
        List<Volume> volumes = componentVolumes.computeIfAbsent(object, this::componentVolumes);
        for (int i = 0; i < volumes.size(); i++) {
            if (isDrawn(volumes.get(i))) {
                place(object.part.follow(object.components.get(i)), object.components.get(i), volumes.get(i), here);
            }
        }
    }

    /** Slicers give an object's only piece the object's name. */
    private static PartName within(PartName group, String name) {
        List<String> steps = group.steps();
        return !steps.isEmpty() && steps.get(steps.size() - 1).equals(name) ? group : group.child(name);
    }

    private Material material(SurfacePieces.Piece piece, ObjectResource object, Inherited here, Volume volume) {
        if (piece.look().isPresent()) {
            return materials.of(piece.look().get(), object, piece.mesh());
        }
        if (here.owner.isPresent()) {
            ObjectResource owner = here.owner.get();
            return materials.of(SurfacePieces.ownProperty(owner).orElseThrow().uniform(), owner, piece.mesh());
        }
        OptionalInt color = project.color(volume.filament() > 0 ? volume.filament() : here.filament);
        return color.isPresent() ? materials.of(Look.plain(color.getAsInt()), object, piece.mesh()) : Material.DEFAULT;
    }

    private boolean isDrawn(Volume volume) {
        if (volume.isNegative()) {
            archive.warnings.once(archive.origin, "the project's negative volumes are not cut out of their objects");
        }
        return volume.isPrinted();
    }

    /** Returns the slicer's settings of each component. They go by their place, as several may show one mesh. */
    private List<Volume> componentVolumes(ObjectResource object) {
        Map<Integer, Deque<Volume>> byId = new HashMap<>();
        settingsOf(object).pieces().stream()
                .filter(volume -> volume.last() == XmlCursor.ABSENT)
                .forEach(volume -> byId.computeIfAbsent(volume.first(), id -> new ArrayDeque<>())
                        .add(volume));
        List<Volume> volumes = new ArrayList<>();
        for (ModelPart.Reference component : object.components) {
            Deque<Volume> waiting = byId.get(component.id());
            volumes.add(waiting == null || waiting.isEmpty() ? Volume.PLAIN : waiting.remove());
        }
        return volumes;
    }

    /** Returns the meshes of an object itself, by the slicer's runs of triangles. */
    private List<Run> runs(ObjectResource object) {
        SurfacePieces surface = new SurfacePieces(object, archive, project);
        List<Run> found = new ArrayList<>();
        int done = 0;
        for (Volume volume : settingsOf(object).pieces().stream()
                .sorted(Comparator.comparingInt(Volume::first))
                .toList()) {
            int from = Math.max(done, volume.first());
            int to = (int) Math.min(object.triangleCount(), volume.last() + 1L);
            if (from < to) {
                if (done < from) {
                    found.add(new Run(Volume.PLAIN, surface.of(done, from)));
                }
                if (isDrawn(volume)) {
                    found.add(new Run(volume, surface.of(from, to)));
                }
                done = to;
            }
        }
        if (done < object.triangleCount()) {
            found.add(new Run(Volume.PLAIN, surface.of(done, object.triangleCount())));
        }
        object.lattice().ifPresent(lattice -> found.add(new Run(Volume.PLAIN, lattice.pieces(surface))));
        return found;
    }
}
