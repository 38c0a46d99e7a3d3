package dev.lambent.formats.threemf;

import dev.lambent.formats.threemf.PropertyGroups.Colors;
import dev.lambent.formats.threemf.PropertyGroups.Coordinates;
import dev.lambent.formats.threemf.PropertyGroups.Group;
import dev.lambent.formats.threemf.PropertyGroups.Layers;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * The properties of one corner, from the lowest layer up, blended as in chapter 5 of the materials extension. A property
 * that is no multi-property is a stack of one.
 */
final class PropertyStack {
    private static final int UV_SETS = 2;

    /** Above this many colours, those under or over a texture are rounded to 4 bits, since each needs a material. */
    private static final int MOST_EXACT = 256;

    private record Entry(Group group, int index, boolean multiplies) {}

    private final List<Entry> entries = new ArrayList<>();
    private final PropertyGroups groups;
    private int finish = XmlCursor.ABSENT;
    private int finishIndex;

    PropertyStack(ObjectResource object, int id, int index) {
        groups = object.part.properties;
        Group group = groups.group(id, index, object.origin).orElse(null);
        if (group instanceof Layers layers) {
            int count = layers.groups().size();
            for (int layer = 0; layer < count; layer++) {
                int own = layers.indices().get(index * count + layer);
                boolean multiplies = layers.multiplies(layer);
                groups.group(layers.groups().get(layer), own, object.origin)
                        .filter(found -> !(found instanceof Layers))
                        .ifPresent(found -> entries.add(new Entry(found, own, multiplies)));
            }
            finish = layers.finish();
            finishIndex = index;
        } else if (group != null) {
            entries.add(new Entry(group, index, false));
        }
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    private boolean startsWithMaterial() {
        return entries.get(0).group instanceof Colors colors && colors.isMaterial();
    }

    private int textureCount() {
        int count = 0;
        for (Entry entry : entries) {
            count += entry.group instanceof Coordinates ? 1 : 0;
        }
        return count;
    }

    /** Returns whether some texture is left out for want of a set of coordinates. */
    boolean hasTooManyTextures() {
        return textureCount() > UV_SETS;
    }

    private Finish finish() {
        Entry first = entries.get(0);
        if (finish != XmlCursor.ABSENT) {
            return groups.finish(finish, finishIndex);
        }
        return first.group instanceof Colors colors
                ? groups.finish(colors.finishes().get(first.index), first.index)
                : groups.finish(((Coordinates) first.group).finish(), 0);
    }

    /**
     * Returns the look of a triangle whose first corner this is.
     *
     * @param fallback the object's colour, which shows beyond a lone texture that does not repeat
     */
    Look look(int fallback) {
        int base = entries.get(0).group instanceof Colors ? argb(0) : Argb.WHITE;
        if (textureCount() == 0) {
            return entries.size() == 1 && startsWithMaterial()
                    // Writers that know no alpha leave it 0.
                    ? new Look(base >>> 24 == 0 ? base | Argb.OPAQUE : base, finish(), List.of(), false)
                    : new Look(Argb.WHITE, finish(), List.of(), true);
        }
        int tint = tintLayer();
        List<Look.Layer> layers = new ArrayList<>();
        int sets = 0;
        for (int layer = 0; layer < entries.size(); layer++) {
            Look.Blend blend = blend(layer);
            if (entries.get(layer).group instanceof Coordinates coordinates) {
                if (sets < UV_SETS) {
                    int beyond = blend == Look.Blend.REPLACE ? fallback : blend == Look.Blend.DECAL ? 0 : Argb.WHITE;
                    layers.add(new Look.Layer(coordinates.texture(), sets++, beyond, blend));
                }
            } else if (layer > 0 && layer != tint) {
                layers.add(new Look.Layer(XmlCursor.ABSENT, 0, rounded(layer), blend));
            }
        }
        int under = tint == 0 || entries.get(0).group instanceof Coordinates ? Argb.WHITE : rounded(0);
        return new Look(under | Argb.OPAQUE, finish(), List.copyOf(layers), tint >= 0);
    }

    /** Nothing multiplies a material: such a layer covers it. */
    private Look.Blend blend(int layer) {
        boolean multiplies = entries.get(layer).multiplies;
        if (layer == 0 || (layer == 1 && multiplies && startsWithMaterial())) {
            return Look.Blend.REPLACE;
        }
        return multiplies ? Look.Blend.MODULATE : Look.Blend.DECAL;
    }

    /** Returns the layer of colours that multiplies the end result, as vertex colours do, or -1. */
    private int tintLayer() {
        for (int layer = entries.size() - 1; layer >= 0; layer--) {
            boolean multiplies = blend(layer) == Look.Blend.MODULATE;
            if (entries.get(layer).group instanceof Colors colors
                    && !colors.isMaterial()
                    && (multiplies || layer == 0)) {
                return layer;
            }
            if (!multiplies) {
                break;
            }
        }
        return -1;
    }

    private int argb(int layer) {
        Entry entry = entries.get(layer);
        return ((Colors) entry.group).argb().get(entry.index);
    }

    private int rounded(int layer) {
        int high = argb(layer) & 0xf0f0f0f0;
        return entries.get(layer).group.size() > MOST_EXACT ? high | high >>> 4 : argb(layer);
    }

    /** Returns the linear vertex colour for a look that is tinted. */
    Vector3 tint() {
        if (textureCount() > 0) {
            return tintLayer() < 0 ? Argb.linear(Argb.WHITE) : Argb.linear(argb(tintLayer()));
        }
        int first = startsWithMaterial() && entries.size() > 1 ? 1 : 0;
        Vector3 color = Argb.linear(argb(first));
        double alpha = blend(first) == Look.Blend.DECAL ? Argb.alpha(argb(first)) : 1;
        for (int layer = first + 1; layer < entries.size(); layer++) {
            Vector3 next = Argb.linear(argb(layer));
            double opacity = Argb.alpha(argb(layer));
            boolean multiplies = entries.get(layer).multiplies;
            color = multiplies
                    ? new Vector3(color.x() * next.x(), color.y() * next.y(), color.z() * next.z())
                    : mix(color, next, opacity);
            alpha = multiplies ? alpha * opacity : opacity + alpha * (1 - opacity);
        }
        return first == 0 ? color : mix(Argb.linear(argb(0)), color, alpha);
    }

    private static Vector3 mix(Vector3 under, Vector3 over, double opacity) {
        return under.mul(1 - opacity).add(over.mul(opacity));
    }

    /** Returns the coordinates of the first or second texture. */
    Vector3 uv(int set) {
        int seen = 0;
        for (Entry entry : entries) {
            if (entry.group instanceof Coordinates coordinates && seen++ == set) {
                return coordinates.uvs().vector(entry.index);
            }
        }
        return Vector3.ZERO;
    }

    /** Returns the look without what needs values at the vertices, for triangles that are given none. */
    Look uniform() {
        Look look = look(Argb.GRAY);
        return new Look(
                look.tinted() ? Argb.of(tint(), 1) : textureCount() == entries.size() ? Argb.GRAY : look.argb(),
                look.finish(),
                List.of(),
                false);
    }

    boolean isTextured() {
        return textureCount() > 0;
    }
}
