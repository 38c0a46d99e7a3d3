package dev.lambent.assembly;

import dev.lambent.display.FogModel;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.Optional;

/** What happens to radiance on its way to the picture: fog, then the tone mapper. */
final class Display {
    private final Schema schema;
    private final Optional<Fog> fog;
    private final ToneMapper toneMapper;

    Display(Plugins plugins, Scene scene, Settings settings) {
        schema = new Schema(plugins);
        fog = scene.fog();
        fog.ifPresent(schema::check);
        toneMapper = plugins.get(
                ToneMapper.KIND, settings.get(RenderSettings.TONEMAP), settings.origin(RenderSettings.TONEMAP.name()));
    }

    Vec3 toneMapped(Vec3 radiance) {
        return Guard.call(toneMapper, () -> toneMapper.map(radiance));
    }

    Vec3 fogged(Vec3 radiance, Scalar distance, Binder binder) {
        if (fog.isEmpty()) {
            return radiance;
        }
        FogModel model = schema.model(fog.get());
        Arguments arguments = new BoundArguments(fog.get().values(), binder);
        return radiance.mix(
                arguments.get(CommonParameters.FOG_COLOR), Guard.call(model, () -> model.amount(arguments, distance)));
    }
}
