package dev.lambent.step;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;

/** What a scene step can ask for. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface StepContext {
    /** Returns the settings of the frame. */
    Settings settings();

    /** Returns all plugins. */
    Plugins plugins();

    /** Returns where warnings go. */
    Diagnostics diagnostics();

    /** Returns the result of costly work, which is done once for as long as frames keep asking for it. */
    @API(status = API.Status.EXPERIMENTAL)
    <T> T derive(Derivation<T> work);

    /** Returns the image in the file that a setting names, if it names one. It is read again only when the file changes. */
    Optional<Image> image(Setting<Optional<Path>> setting);
}
