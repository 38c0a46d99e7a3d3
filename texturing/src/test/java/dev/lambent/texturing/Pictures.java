package dev.lambent.texturing;

import dev.lambent.image.Image;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.TextureProbe;
import dev.lambent.scene.TextureMap;
import java.util.stream.IntStream;

/** Small images for tests. */
final class Pictures {
    static final Plugins PLUGINS = Plugins.discover();

    private Pictures() {}

    static Image chequer(int side) {
        return Image.ofSrgb(
                side,
                side,
                IntStream.range(0, side * side)
                        .map(i -> (i + i / side) % 2 == 0 ? 0xff000000 : 0xffffffff)
                        .toArray());
    }

    static TextureProbe probe(TextureMap map) {
        return TextureProbe.of(map, PLUGINS);
    }
}
