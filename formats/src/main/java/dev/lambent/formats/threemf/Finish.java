package dev.lambent.formats.threemf;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Display properties: how a surface reflects, apart from its colour (chapter 7 of the materials extension). */
sealed interface Finish {
    Finish MATTE = new Matte();

    /** No display properties. */
    record Matte() implements Finish {}

    /** The maps are ids of textures, or {@link XmlCursor#ABSENT}. The factor multiplies the colour. */
    record Metallic(double metallic, double roughness, int factor, int metallicMap, int roughnessMap)
            implements Finish {}

    /** Likewise. */
    record Specular(int color, double glossiness, int factor, int specularMap, int glossinessMap) implements Finish {}

    /** The attenuation is per metre. */
    record Translucent(Vector3 attenuation, double ior, double roughness) implements Finish {}

    /** Reads a resource's entries. One with textures is its own single entry. */
    static List<Finish> read(XmlCursor xml) {
        List<Finish> entries = new ArrayList<>();
        int none = XmlCursor.ABSENT;
        if (xml.tag().startsWith("pbmetallictexture")) {
            entries.add(new Metallic(
                    share(xml, "metallicfactor", 1),
                    share(xml, "roughnessfactor", 1),
                    xml.color("basecolorfactor", Argb.WHITE),
                    xml.index("metallictextureid", none),
                    xml.index("roughnesstextureid", none)));
        } else if (xml.tag().startsWith("pbspeculartexture")) {
            entries.add(new Specular(
                    xml.color("specularfactor", Argb.WHITE),
                    share(xml, "glossinessfactor", 1),
                    xml.color("diffusefactor", Argb.WHITE),
                    xml.index("speculartextureid", none),
                    xml.index("glossinesstextureid", none)));
        }
        xml.children(tag -> {
            if (tag.equals("pbmetallic")) {
                entries.add(new Metallic(
                        share(xml, "metallicness", 0), share(xml, "roughness", 1), Argb.WHITE, none, none));
            } else if (tag.equals("pbspecular")) {
                entries.add(new Specular(
                        xml.color("specularcolor", 0xff383838), share(xml, "glossiness", 0), Argb.WHITE, none, none));
            } else if (tag.equals("translucent")) {
                double[] rgb = Arrays.copyOf(xml.numbers("attenuation"), 3);
                double ior =
                        Arrays.stream(xml.numbers("refractiveindex")).average().orElse(1);
                entries.add(new Translucent(
                        new Vector3(Math.max(0, rgb[0]), Math.max(0, rgb[1]), Math.max(0, rgb[2])),
                        Math.max(1, ior),
                        share(xml, "roughness", 0)));
            }
        });
        return entries;
    }

    private static double share(XmlCursor xml, String name, double fallback) {
        return Math.max(0, Math.min(1, xml.number(name, fallback)));
    }
}
