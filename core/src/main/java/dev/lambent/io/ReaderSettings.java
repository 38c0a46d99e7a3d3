package dev.lambent.io;

import dev.lambent.settings.Setting;
import org.apiguardian.api.API;

/** Settings that mean the same to every reader, and that Lambent acts on too. A reader lists those that it applies. */
@API(status = API.Status.STABLE)
public final class ReaderSettings {
    /** The moment at which a file is posed; see {@link ReadContext#posed}. */
    public static final Setting<Double> TIME = Setting.number(
            "time",
            0,
            0,
            Double.POSITIVE_INFINITY,
            "Seconds into a model's animation; without it or an animation, the rest pose is drawn");

    /** Which of a file's animations poses it. */
    public static final Setting<String> ANIMATION = Setting.text(
            "animation", "", "Animation of a model, by name or index, or all; with a time, by default the first");

    /** Which of a file's cameras becomes the scene's. */
    public static final Setting<String> CAMERA =
            Setting.text("camera", "", "Camera of a model, by name or index; by default the model is framed");

    /** Lambent tidies the meshes of a reader that lists this setting, unless it is on. */
    @API(status = API.Status.EXPERIMENTAL)
    public static final Setting<Boolean> AS_STORED = Setting.flag(
            "as-stored", "Leave a model's stray specks, winding, coplanar faces and doubled faces as they are");

    /** What {@link ReadContext#checkExpansion} allows. */
    @API(status = API.Status.EXPERIMENTAL)
    public static final Setting<Integer> MAX_ARCHIVE_EXPANSION = Setting.integer(
            "max-archive-expansion",
            100,
            0,
            Integer.MAX_VALUE,
            "Most bytes unpacked for each byte of an archive, beyond 256 MB");

    private ReaderSettings() {}
}
