package dev.lambent.formats.natives;

import dev.lambent.scene.TextureMap;

/** A texture's transform as Assimp passes it on. The unit of the rotation is the file's own. */
record UvTransform(double offsetU, double offsetV, double scaleU, double scaleV, double rotation) {
    static UvTransform of(double[] numbers) {
        return numbers.length < 5
                ? new UvTransform(0, 0, 1, 1, 0)
                : new UvTransform(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    UvTransform turnedBy(double degrees) {
        return new UvTransform(offsetU, offsetV, scaleU, scaleV, degrees);
    }

    /** Takes the rotation as degrees, about the point of the scaled coordinates whose u and v are both the pivot. */
    TextureMap applyTo(TextureMap plain, double pivot) {
        double cos = StrictMath.cos(StrictMath.toRadians(rotation));
        double sin = StrictMath.sin(StrictMath.toRadians(rotation));
        double u = offsetU + pivot * (1 - cos + sin);
        double v = offsetV + pivot * (1 - cos - sin);
        TextureMap map = scaleU == 1 && scaleV == 1 ? plain : plain.with("scale", scaleU, scaleV, 1);
        map = rotation == 0 ? map : map.with("rotation", rotation);
        return u == 0 && v == 0 ? map : map.with("offset", u, v, 0);
    }
}
