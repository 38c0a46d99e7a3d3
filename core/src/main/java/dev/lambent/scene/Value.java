package dev.lambent.scene;

import dev.lambent.image.Image;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** What a parameter can be set to. */
@API(status = API.Status.STABLE)
public sealed interface Value {
    /**
     * A number, a colour, a vector or a longer row. Nested lists are flattened.
     *
     * @param values the numbers
     */
    record Row(List<Double> values) implements Value {
        /** Keeps its own copy of the list. */
        public Row {
            values = List.copyOf(values);
        }

        /** Returns the row of some numbers. */
        public static Row of(double... values) {
            return new Row(Arrays.stream(values).boxed().toList());
        }
    }

    /**
     * A name, or a colour as {@code #rrggbb}.
     *
     * @param text the text
     */
    record Text(String text) implements Value {}

    /**
     * True or false.
     *
     * @param on which
     */
    record Flag(boolean on) implements Value {}

    /**
     * What a {@code file} key holds: one image, or the faces of a cube or the slices of a volume.
     *
     * @param images the images
     */
    record Images(List<Image> images) implements Value {
        /** Keeps its own copy of the list. */
        public Images {
            images = List.copyOf(images);
        }
    }

    /**
     * What a data parameter holds.
     *
     * @param file the file
     */
    record Data(DataFile file) implements Value {}

    /**
     * What a key ending in {@code Map} holds.
     *
     * @param layers one map, or several from the bottom up
     */
    record Maps(List<TextureMap> layers) implements Value {
        /** Keeps its own copy of the list. */
        public Maps {
            layers = List.copyOf(layers);
        }
    }
}
