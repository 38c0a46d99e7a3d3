package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.mesh.Poses;
import dev.lambent.formats.text.Encodings;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Where the nodes of an imported scene are at one moment of some clips, or at rest. */
final class AssimpPose {
    private final ImportedScene scene;
    private final double seconds;
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, ImportedScene.Motion> motions = new HashMap<>();
    private final Map<Weight, Double> weights = new HashMap<>();
    private final List<Matrix4> worlds = new ArrayList<>();

    private record Weight(String node, int target) {}

    AssimpPose(ImportedScene scene, List<ImportedScene.Clip> clips, Origin origin, ReadContext context) {
        this.scene = scene;
        seconds = context.settings().get(ReaderSettings.TIME);
        for (ImportedScene.Clip clip : clips) {
            for (ImportedScene.Motion motion : clip.motions()) {
                motions.put(motion.node(), motion);
                List.of(motion.translation(), motion.rotation(), motion.scale()).forEach(keys -> report(keys, context));
            }
            for (ImportedScene.Morph morph : clip.morphs()) {
                // After an FBX node's name Assimp puts a star and the number of its geometry.
                weights.put(
                        new Weight(morph.node().replaceFirst("\\*\\d+$", ""), morph.target()),
                        at(morph.weight(), 0)[0]);
                report(morph.weight(), context);
            }
        }
        Limits limits = new Limits(context);
        int[] depths = new int[scene.nodes().size()];
        for (ImportedScene.Node node : scene.nodes()) {
            boolean isRoot = node.parent() == ImportedScene.NO_PARENT;
            depths[worlds.size()] = isRoot ? 0 : depths[node.parent()] + (FbxDialect.isHelper(node) ? 0 : 1);
            limits.checkNesting(depths[worlds.size()], origin);
            byName.putIfAbsent(node.name(), worlds.size());
            Matrix4 world = isRoot ? local(node) : local(node).then(worlds.get(node.parent()));
            if (!IntStream.range(0, 4).allMatch(column -> world.column(column).length() <= Float.MAX_VALUE)) {
                throw origin.error("the transform of node " + Encodings.quote(node.name()) + " is not finite");
            }
            worlds.add(world);
        }
    }

    private static void report(ImportedScene.Keys keys, ReadContext context) {
        float[] times = keys.times();
        if (times.length > 0 && times[0] <= times[times.length - 1] && Float.isFinite(times[times.length - 1])) {
            context.posed(Math.max(0, times[0]), Math.max(0, times[times.length - 1]));
        }
    }

    private Matrix4 local(ImportedScene.Node node) {
        ImportedScene.Motion motion = motions.get(node.name());
        Matrix4 rest = matrix(node.transform());
        if (motion == null) {
            return rest;
        }
        Vector3 place = rest.column(3);
        return Poses.matrix(
                at(motion.translation(), place.x(), place.y(), place.z()),
                at(motion.rotation(), 0, 0, 0, 1),
                at(
                        motion.scale(),
                        rest.column(0).length(),
                        rest.column(1).length(),
                        rest.column(2).length()));
    }

    /** Returns the value of some keys now, or a fallback if there are none. Four numbers are a quaternion. */
    private double[] at(ImportedScene.Keys keys, double... fallback) {
        float[] times = keys.times();
        if (times.length == 0) {
            return fallback;
        }
        int found = Arrays.binarySearch(times, (float) seconds);
        int key = Math.max(0, found >= 0 ? found : -found - 2);
        double[] from = value(keys, key, fallback.length);
        if (key + 1 == times.length || found >= 0 || !(seconds > times[key])) {
            return from;
        }
        double t = (seconds - times[key]) / (times[key + 1] - times[key]);
        double[] to = value(keys, key + 1, fallback.length);
        return fallback.length == 4 ? Poses.slerp(from, to, t) : Poses.sum(1 - t, from, t, to);
    }

    private static double[] value(ImportedScene.Keys keys, int key, int width) {
        return IntStream.range(0, width)
                .mapToDouble(part -> keys.values()[width * key + part])
                .toArray();
    }

    /** Returns the affine part of 16 numbers. */
    static Matrix4 matrix(float[] rows) {
        IntFunction<Vector3> column = i -> new Vector3(rows[i], rows[4 + i], rows[8 + i]);
        return Matrix4.ofAxes(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
    }

    Matrix4 world(int node) {
        return worlds.get(node);
    }

    /** Returns the first node of a name. */
    Optional<Integer> node(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns the weight of a morph target of a node's meshes, if it is animated. */
    Optional<Double> weight(int node, int target) {
        return Optional.ofNullable(
                weights.get(new Weight(scene.nodes().get(node).name(), target)));
    }

    /** Returns the length in the scene of the file's unit. */
    double unit() {
        return worlds.get(0).column(0).length();
    }
}
