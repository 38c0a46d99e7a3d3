package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.math.Vector3;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The resources of one model that say how surfaces look: base materials, and all of the materials extension. */
final class PropertyGroups {
    /** Layers beyond this many would each cost time at every corner. */
    private static final int MOST_LAYERS = 16;

    /** What triangles index into. */
    sealed interface Group {
        int size();
    }

    /**
     * Base materials, their composites, or a colour group.
     *
     * @param finishes the id of the display properties, which are one for each colour or one for all
     */
    record Colors(IntList argb, IntList finishes, boolean isMaterial) implements Group {
        @Override
        public int size() {
            return argb.size();
        }
    }

    /** A {@code texture2dgroup}. */
    record Coordinates(Triples uvs, int texture, int finish) implements Group {
        @Override
        public int size() {
            return uvs.size();
        }
    }

    /**
     * A {@code multiproperties}.
     *
     * @param blends the method of each layer after the first; the list may be short
     * @param indices for each entry, one for each layer
     */
    record Layers(List<Integer> groups, List<String> blends, IntList indices, int finish) implements Group {
        @Override
        public int size() {
            return indices.size() / groups.size();
        }

        boolean multiplies(int layer) {
            return layer > 0 && layer <= blends.size() && blends.get(layer - 1).equals("multiply");
        }
    }

    /** A {@code texture2d}. */
    record TextureResource(String path, String tileU, String tileV, String filter, Origin origin) {}

    private final OpcPackage archive;
    private final Map<Integer, Group> groups = new HashMap<>();
    private final Map<Integer, TextureResource> textures = new HashMap<>();
    private final Map<Integer, List<Finish>> finishes = new HashMap<>();

    PropertyGroups(OpcPackage archive) {
        this.archive = archive;
    }

    /** Reads a resource, unless it is of another extension. */
    void read(String tag, XmlCursor xml) {
        switch (tag) {
            case "basematerials" -> groups.put(xml.index("id"), colors(xml, "base", "displaycolor"));
            case "colorgroup" -> groups.put(xml.index("id"), colors(xml, "color", "color"));
            case "compositematerials" -> groups.put(xml.index("id"), composites(xml));
            case "texture2dgroup" -> groups.put(xml.index("id"), coordinates(xml));
            case "multiproperties" -> groups.put(xml.index("id"), layers(xml));
            case "texture2d" ->
                textures.put(
                        xml.index("id"),
                        new TextureResource(
                                xml.text("path"),
                                xml.text("tilestyleu"),
                                xml.text("tilestylev"),
                                xml.text("filter"),
                                xml.origin()));
            default -> {
                if (tag.endsWith("displayproperties")) {
                    finishes.put(xml.index("id"), Finish.read(xml));
                }
            }
        }
    }

    private static int finishOf(XmlCursor xml, int fallback) {
        return xml.index("displaypropertiesid", fallback);
    }

    /** An early version of the extension named display properties on each material. */
    private static Colors colors(XmlCursor xml, String entry, String attribute) {
        Colors colors = new Colors(new IntList(), new IntList(), entry.equals("base"));
        int finish = finishOf(xml, XmlCursor.ABSENT);
        xml.children(entry, () -> {
            colors.argb.add(xml.color(attribute, Argb.GRAY));
            colors.finishes.add(finishOf(xml, finish));
        });
        return colors;
    }

    private Colors composites(XmlCursor xml) {
        int[] mixed = xml.indices("matindices");
        if (!(groups.get(xml.index("matid")) instanceof Colors base)
                || mixed.length == 0
                || Arrays.stream(mixed).anyMatch(index -> index >= base.size())) {
            throw xml.origin().error("composite materials must name base materials that come before them");
        }
        Colors colors = new Colors(new IntList(), new IntList(), true);
        int finish = finishOf(xml, XmlCursor.ABSENT);
        double[] equal = DoubleStream.generate(() -> 1).limit(mixed.length).toArray();
        int evenly = mixture(base, mixed, equal);
        xml.children("composite", () -> {
            double[] shares = Arrays.stream(xml.numbers("values"))
                    .limit(mixed.length)
                    .map(share -> Math.max(0, share))
                    .toArray();
            colors.argb.add(Arrays.stream(shares).sum() > 0 ? mixture(base, mixed, shares) : evenly);
            colors.finishes.add(finish);
        });
        return colors;
    }

    private static int mixture(Colors base, int[] mixed, double[] shares) {
        double total = Arrays.stream(shares).sum();
        Vector3 color = Vector3.ZERO;
        double alpha = 0;
        for (int i = 0; i < shares.length; i++) {
            int argb = base.argb.get(mixed[i]);
            color = color.add(Argb.linear(argb).mul(shares[i] / total));
            alpha += Argb.alpha(argb) * shares[i] / total;
        }
        return Argb.of(color, alpha);
    }

    private static Coordinates coordinates(XmlCursor xml) {
        Coordinates group = new Coordinates(new Triples(), xml.index("texid"), finishOf(xml, XmlCursor.ABSENT));
        xml.children("tex2coord", () -> group.uvs.add(xml.number("u"), xml.number("v"), 0));
        return group;
    }

    private static Layers layers(XmlCursor xml) {
        int[] ids = xml.indices("pids");
        if (ids.length == 0 || ids.length > MOST_LAYERS) {
            throw xml.mismatch("pids", "1 to " + MOST_LAYERS + " ids", xml.text("pids"));
        }
        Layers layers = new Layers(
                Arrays.stream(ids).boxed().toList(),
                xml.words("blendmethods"),
                new IntList(),
                finishOf(xml, XmlCursor.ABSENT));
        xml.children(
                "multi",
                () -> Arrays.stream(Arrays.copyOf(xml.indices("pindices"), ids.length))
                        .forEach(layers.indices::add));
        return layers;
    }

    /** Returns a group if it has an entry. Slicers keep the ids of groups that they drop, so a fault only warns. */
    Optional<Group> group(int id, int index, Origin user) {
        Group group = groups.get(id);
        if (group == null || index >= group.size()) {
            archive.warnings.once(
                    "property",
                    user,
                    "the object uses entry " + index + " of the properties with the id " + id
                            + ", which the file lacks; drawing without it");
            return Optional.empty();
        }
        return Optional.of(group);
    }

    Optional<TextureResource> texture(int id, Origin user) {
        if (!textures.containsKey(id)) {
            archive.warnings.once("texture", user, "there is no texture with the id " + id + "; drawing without it");
        }
        return Optional.ofNullable(textures.get(id));
    }

    Finish finish(int id, int index) {
        List<Finish> list = id == XmlCursor.ABSENT ? List.of() : finishes.getOrDefault(id, List.of());
        return list.isEmpty() ? Finish.MATTE : list.get(Math.min(index, list.size() - 1));
    }
}
