package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.light.Arrival;
import dev.lambent.light.ExtendedLight;
import dev.lambent.light.Receiver;
import dev.lambent.lighting.environment.CubeMap;
import dev.lambent.lighting.environment.Overflow;
import dev.lambent.lighting.environment.Panorama;
import dev.lambent.lighting.environment.Quadrature;
import dev.lambent.lighting.environment.SoftBoxes;
import dev.lambent.lighting.environment.Surroundings;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;
import java.util.Optional;

/** Light from infinitely far away in all directions: an equirectangular image, a cube map or a built-in studio. */
public final class EnvironmentLight implements ExtendedLight {
    private static final Parameter<List<Image>> FILE =
            Parameter.file("One equirectangular image, or cube faces +X, -X, +Y, -Y, +Z, -Z; by default a studio");
    static final Parameter<Scalar> ROTATION = Parameter.number("rotation", 0, "Turn about +Y, in degrees");
    private static final Parameter<Scalar> BLUR = Parameter.number(
                    "blur", 0, "Blurs the background as this roughness blurs a reflection")
            .between(0, 1);

    @Override
    public String name() {
        return "environment";
    }

    @Override
    public String description() {
        return "Light from all around, from a panorama or a built-in studio";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, ROTATION, BLUR);
    }

    @Override
    public boolean surrounds() {
        return true;
    }

    @Override
    public Vec3 illuminate(Arguments light, Receiver receiver) {
        Surroundings surroundings = surroundings(light);
        return receiver.reflectEnvironment(surroundings).orElseGet(() -> Quadrature.reflect(receiver, surroundings));
    }

    @Override
    public Optional<Vec3> background(Arguments light, Vec3 direction) {
        Surroundings surroundings = surroundings(light);
        Vec3 sharp = surroundings.radiance(direction);
        Scalar blur = light.get(BLUR);
        return Optional.of(
                light.has(BLUR) ? blur.greaterThan(0).select(surroundings.specular(direction, blur), sharp) : sharp);
    }

    @Override
    public Vec3 sample(Arguments light, Vec3 position, Vec2 random) {
        return surroundings(light).sample(random);
    }

    @Override
    public Arrival along(Arguments light, Vec3 position, Vec3 direction) {
        return surroundings(light).along(direction);
    }

    private static Surroundings surroundings(Arguments light) {
        return new Surroundings(panorama(light), light.get(ROTATION).toRadians(), light.resources());
    }

    private static Panorama panorama(Arguments light) {
        List<Image> images = light.get(FILE).stream()
                .map(image -> light.resources().derive(new Overflow(image)))
                .toList();
        if (images.isEmpty()) {
            return new SoftBoxes();
        }
        if (images.size() == 1) {
            return new Panorama.Equirectangular(images.get(0));
        }
        if (images.size() != CubeMap.FACES) {
            throw light.origin(FILE)
                    .error("an environment is one equirectangular image or six cube faces, not " + images.size()
                            + " images");
        }
        for (int face = 0; face < images.size(); face++) {
            Image image = images.get(face);
            if (image.width() != image.height()) {
                throw light.origin(FILE)
                        .error("cube face " + (face + 1) + " must be square, not " + image.width() + "x"
                                + image.height());
            }
        }
        return new CubeMap(images);
    }
}
