package dev.lambent.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes one scene of a data set of the BOP benchmark, for estimating the poses of objects. */
final class BopExport implements Export {
    static final String NAME = "bop";

    private static final String SCENE = "bop/train/000000/";

    /** Each model costs two files and one more picture for each view. */
    private static final int MOST_MODELS = 1000;

    private static final Mesh NOTHING =
            Mesh.builder(new float[0]).attribute(Attribute.UV, new float[0]).build();

    private final Exports set;
    private final double millimetres;
    private final double level;
    private final List<BopModel> models;
    private final int[] modelOfId;

    /** By view and model. */
    private final Silhouette[][] whole;

    private final Silhouette[][] visible;

    /** Some pixels: their number, and their box as left, top, width and height, which is all -1 if there are none. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Silhouette(int count, int[] box) {
        static Silhouette of(ViewPixels pixels, IntPredicate shown) {
            int[] all = IntStream.range(0, pixels.ids.length)
                    .filter(pixel -> pixels.ids[pixel] != 0 && shown.test(pixels.ids[pixel]))
                    .toArray();
            if (all.length == 0) {
                return new Silhouette(0, new int[] {-1, -1, -1, -1});
            }
            IntSummaryStatistics across =
                    Arrays.stream(all).map(pixel -> pixel % pixels.width).summaryStatistics();
            int top = all[0] / pixels.width;
            return new Silhouette(all.length, new int[] {
                across.getMin(),
                top,
                across.getMax() - across.getMin() + 1,
                all[all.length - 1] / pixels.width - top + 1
            });
        }
    }

    /** Takes whether the scene is one model, and the length of its unit. */
    BopExport(Exports set, boolean oneModel, double millimetres) {
        this.set = set;
        this.millimetres = millimetres;
        level = set.depthLevel();
        models = BopModel.of(set.scene(), oneModel, millimetres);
        if (models.size() > MOST_MODELS) {
            throw set.scene()
                    .origin()
                    .error("a BOP export takes at most " + MOST_MODELS + " models, and this has " + models.size()
                            + "; give objects that belong together one name");
        }
        modelOfId = new int[set.scene().objects().size() + 1];
        for (int model = 0; model < models.size(); model++) {
            for (int index : models.get(model).members) {
                modelOfId[index + 1] = model;
            }
        }
        whole = new Silhouette[set.views().size()][models.size()];
        visible = new Silhouette[set.views().size()][models.size()];
    }

    @Override
    public void add(int view, ViewPixels pixels) {
        set.files().accept(SCENE + "rgb/" + set.imageName(view), pixels.picture(set.format()));
        set.files().accept(SCENE + set.depthPath(view), pixels.depthPng(level));
        for (int model = 0; model < models.size(); model++) {
            int own = model;
            visible[view][model] =
                    mask("mask_visib/", view, model, pixels, id -> id < modelOfId.length && modelOfId[id] == own);
        }
        if (models.size() == 1) {
            whole[view][0] = mask("mask/", view, 0, pixels, id -> true);
        }
    }

    private Silhouette mask(String folder, int view, int model, ViewPixels pixels, IntPredicate shown) {
        set.files()
                .accept(
                        SCENE + folder + Exports.number(view) + "_" + Exports.number(model) + ".png",
                        pixels.maskPng(shown));
        return Silhouette.of(pixels, shown);
    }

    /** Finds the outline of each model with nothing before it, given the way to the ids of a scene in one view. */
    void drawAlone(BiFunction<Scene, Integer, ViewPixels> ids) {
        for (int model = 0; models.size() > 1 && model < models.size(); model++) {
            List<SceneObject> objects = new ArrayList<>(set.scene().objects());
            for (int index = 0; index < objects.size(); index++) {
                objects.set(
                        index,
                        modelOfId[index + 1] == model
                                ? objects.get(index)
                                : objects.get(index).withMesh(NOTHING));
            }
            Scene alone = set.scene().toBuilder().objects(objects).build();
            for (int view = 0; view < set.views().size(); view++) {
                whole[view][model] = mask("mask/", view, model, ids.apply(alone, view), id -> true);
            }
        }
    }

    @Override
    public void finish() {
        set.files().accept("bop/models/models_info.json", Json.file(out -> {
            for (int model = 0; model < models.size(); model++) {
                out.writeObjectFieldStart(Integer.toString(model + 1));
                models.get(model).describe(out);
                out.writeEndObject();
            }
        }));
        for (int model = 0; model < models.size(); model++) {
            set.files().accept("bop/models/obj_" + Exports.number(model + 1) + ".ply", models.get(model)::writePly);
        }
        // OpenCV puts the centre of the top left pixel at (0, 0).
        Intrinsics own = set.views().get(0).lens();
        Intrinsics lens = new Intrinsics(own.fx(), own.fy(), own.cx() - 0.5, own.cy() - 0.5);
        set.files().accept("bop/camera.json", Json.file(out -> {
            out.writeNumberField("cx", lens.cx());
            out.writeNumberField("cy", lens.cy());
            out.writeNumberField("depth_scale", level * millimetres);
            out.writeNumberField("fx", lens.fx());
            out.writeNumberField("fy", lens.fy());
            out.writeNumberField("height", set.size().height());
            out.writeNumberField("width", set.size().width());
        }));
        set.files().accept(SCENE + "scene_camera.json", Json.file(out -> {
            for (int view = 0; view < set.views().size(); view++) {
                out.writeObjectFieldStart(Integer.toString(view));
                Json.numbers(out, "cam_K", lens.fx(), 0, lens.cx(), 0, lens.fy(), lens.cy(), 0, 0, 1);
                out.writeNumberField("depth_scale", level * millimetres);
                pose(out, "w2c", view, Vector3.ZERO);
                out.writeEndObject();
            }
        }));
        forEachModel("scene_gt.json", (out, view, model) -> {
            out.writeNumberField("obj_id", model + 1);
            pose(out, "m2c", view, models.get(model).center);
        });
        forEachModel(
                "scene_gt_info.json", (out, view, model) -> coverage(out, whole[view][model], visible[view][model]));
    }

    private void pose(JsonGenerator out, String name, int view, Vector3 origin) throws IOException {
        Matrix4 toCamera = set.views().get(view).toCamera();
        Vector3 move = toCamera.point(origin).mul(millimetres);
        Json.numbers(
                out,
                "cam_R_" + name,
                IntStream.range(0, 9)
                        .mapToDouble(cell -> toCamera.get(cell / 3, cell % 3))
                        .toArray());
        Json.numbers(out, "cam_t_" + name, move.x(), move.y(), move.z());
    }

    private static void coverage(JsonGenerator out, Silhouette all, Silhouette seen) throws IOException {
        out.writeFieldName("bbox_obj");
        out.writeArray(all.box, 0, 4);
        out.writeFieldName("bbox_visib");
        out.writeArray(seen.box, 0, 4);
        out.writeNumberField("px_count_all", all.count);
        out.writeNumberField("px_count_valid", all.count);
        out.writeNumberField("px_count_visib", seen.count);
        out.writeNumberField("visib_fract", all.count == 0 ? 0 : (double) seen.count / all.count);
    }

    private interface Annotation {
        void write(JsonGenerator out, int view, int model) throws IOException;
    }

    private void forEachModel(String name, Annotation annotation) {
        set.files().accept(SCENE + name, Json.file(out -> {
            for (int view = 0; view < set.views().size(); view++) {
                out.writeArrayFieldStart(Integer.toString(view));
                for (int model = 0; model < models.size(); model++) {
                    out.writeStartObject();
                    annotation.write(out, view, model);
                    out.writeEndObject();
                }
                out.writeEndArray();
            }
        }));
    }
}
