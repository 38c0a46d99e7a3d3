package dev.lambent.backend.opengl;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.program.Input;
import dev.lambent.scene.Attribute;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the vertex and fragment shader around a variant's two programs. */
final class ShaderSource {
    private final ShaderVariant variant;
    private final ShaderStage vertex;
    private final ShaderStage pixel;
    private final FlatUniforms flatUniforms;
    private final List<String> attributes;

    /** The vertex outputs whose values are read, in the order in which they are packed into vec4. */
    private final List<Integer> values;

    /** The same for those whose slopes are read. They are interpolated at the pixel's centre. */
    private final List<Integer> sloped;

    /**
     * llvmpipe takes vq at the centroid but divides by the q of the pixel's centre, which moves a point off its triangle. One
     * more varying, {@code unit}, is 1 at every vertex, so its interpolated value is the factor by which all are off.
     */
    private final boolean hasUnit;

    ShaderSource(ShaderVariant variant, ShaderStage vertex, ShaderStage pixel, Driver driver) {
        this.variant = variant;
        this.vertex = vertex;
        this.pixel = pixel;
        attributes = Stream.concat(
                        Stream.of(Attribute.POSITION.name()),
                        vertex.program().inputs().stream().map(Input::name))
                .distinct()
                .toList();
        values = varyings(true);
        sloped = varyings(false);
        hasUnit = driver.has(Trait.MISPLACES_CENTROIDS) && variant.multisampled() && !values.isEmpty();
        flatUniforms = variant.flatUniforms()
                ? FlatUniforms.of(vertex, pixel, driver.varyingVectors() - varyingFloats() / 4)
                : FlatUniforms.NONE;
    }

    private List<Integer> varyings(boolean plain) {
        return pixel.program().inputs().stream()
                .filter(input -> (input.form() == Input.Form.VALUE) == plain)
                .map(Input::component)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the mesh attributes, by location. */
    List<String> attributes() {
        return attributes;
    }

    int varyingFloats() {
        return 4 * (vectors(values) + vectors(sloped) + (hasUnit ? 1 : 0) + (variant.writesDepth() ? 1 : 0));
    }

    private static int vectors(List<Integer> packed) {
        return (packed.size() + 3) / 4;
    }

    private static String packed(String name, List<Integer> outputs, int output) {
        int index = outputs.indexOf(output);
        return name + index / 4 + "." + "xyzw".charAt(index % 4);
    }

    private String varyingDeclarations(String direction) {
        StringBuilder text = new StringBuilder(flatUniforms.declaration(direction));
        for (int i = 0; i < vectors(values); i++) {
            text.append((variant.multisampled() ? "centroid " : "") + direction + " vec4 value" + i + ";\n");
        }
        for (int i = 0; i < vectors(sloped); i++) {
            text.append(direction + " vec4 center" + i + ";\n");
        }
        text.append(hasUnit ? "centroid " + direction + " float unit;\n" : "");
        text.append(variant.writesDepth() ? direction + " float clipDepth;\n" : "");
        return text.toString();
    }

    String vertexShader() {
        StringBuilder text = new StringBuilder(vertex.header());
        text.append(flatUniforms.vectors() > 0 ? pixel.valuesDeclaration() : "");
        text.append("uniform mat4 objectToClip;\ninvariant gl_Position;\n");
        text.append(variant.writesDepth() ? "uniform vec4 objectToDepth;\n" : "");
        for (int location = 0; location < attributes.size(); location++) {
            text.append("layout(location = " + location + ") in vec4 attribute" + location + ";\n");
        }
        text.append(varyingDeclarations("out"));
        text.append("void main() {\n    gl_Position = objectToClip * vec4(attribute0.xyz, 1.0);\n");
        text.append(variant.writesDepth() ? "    clipDepth = dot(objectToDepth, vec4(attribute0.xyz, 1.0));\n" : "");
        text.append(vertex.statements(
                input -> "attribute" + attributes.indexOf(input.name()) + "." + "xyzw".charAt(input.component()),
                FlatUniforms.NONE));
        return text.append(pack("value", values))
                .append(pack("center", sloped))
                // A position has no w, so it reads as a 1 that the compiler cannot see.
                .append(hasUnit ? "    unit = attribute0.w;\n" : "")
                .append(flatUniforms.copies(pixel))
                .append("}\n")
                .toString();
    }

    private static String pack(String name, List<Integer> outputs) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < vectors(outputs); i++) {
            List<String> parts = IntStream.range(4 * i, 4 * i + 4)
                    .mapToObj(index -> index < outputs.size() ? "result" + outputs.get(index) : "0.0")
                    .toList();
            text.append("    " + name + i + " = vec4(" + String.join(", ", parts) + ");\n");
        }
        return text.toString();
    }

    String fragmentShader() {
        boolean blended = variant.coverage() == Shader.Coverage.BLENDED;
        boolean cutOut = variant.coverage() == Shader.Coverage.CUTOUT;
        String header = pixel.header();
        StringBuilder text = new StringBuilder(header).append(varyingDeclarations("in"));
        if (cutOut) {
            // An extension must be named before any declaration.
            text.insert(header.indexOf('\n') + 1, SampleMask.EXTENSION).append(SampleMask.DECLARATIONS);
        }
        if (pixel.isGuarded() && variant.coverage() == Shader.Coverage.OPAQUE && !variant.writesDepth()) {
            // The guard's counter is a side effect, which would have hidden pixels shaded too.
            text.append("layout(early_fragment_tests) in;\n");
        }
        text.append(colorDeclarations(variant.colors()));
        if (blended) {
            text.append("layout(location = " + variant.colors() + ") out vec4 transmittance;\n");
            text.append(
                    "uniform sampler2D peeledDepth, peeledRank;\nuniform bool firstLayer;\nuniform int firstRank;\n");
        }
        text.append("void main() {\n").append(slopes()).append(hasUnit ? "    float correction = 1.0 / unit;\n" : "");
        if (blended || variant.writesDepth()) {
            // A layer's depth is written, so that the next layer compares with exactly this number.
            String depth = variant.writesDepth() ? "clipDepth * gl_FragCoord.w" : "gl_FragCoord.z";
            text.append("    gl_FragDepth = clamp(" + depth + ", 0.0, 1.0);\n");
        }
        if (blended) {
            // Of triangles at one depth, a layer takes the next in the order of drawing.
            text.append("""
                        float rank = float(firstRank + gl_PrimitiveID);
                        float lastDepth = texelFetch(peeledDepth, ivec2(gl_FragCoord.xy), 0).r;
                        bool later = rank > texelFetch(peeledRank, ivec2(gl_FragCoord.xy), 0).a;
                        if (!(firstLayer || gl_FragDepth < lastDepth || (gl_FragDepth == lastDepth && later))) discard;
                    """);
        }
        text.append(pixel.statements(
                input -> switch (input.form()) {
                    case VALUE -> "(" + packed("value", values, input.component()) + (hasUnit ? " * correction)" : ")");
                    case DX -> packed("slopeX", sloped, input.component());
                    case DY -> packed("slopeY", sloped, input.component());
                },
                flatUniforms));
        return text.append(writes()).append("}\n").toString();
    }

    /**
     * A varying v is not linear on the screen, but q = 1/w and vq are. So differences between pixels give their slopes
     * exactly, and v' = ((vq)' - vq') / q. The picture is upside down, which makes OpenGL's y point to the row below.
     */
    private String slopes() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < vectors(sloped); i++) {
            String v = "center" + i;
            for (String axis : List.of("X", "Y")) {
                String slope = "dFd" + axis.toLowerCase(Locale.ROOT);
                text.append("    vec4 slope" + axis + i + " = (" + slope + "(" + v + " * gl_FragCoord.w) - " + v + " * "
                        + slope + "(gl_FragCoord.w)) / gl_FragCoord.w;\n");
            }
        }
        return text.toString();
    }

    /** Declares the outputs color0, color1 and so on, each for the draw buffer of its number. */
    static String colorDeclarations(int colors) {
        StringBuilder text = new StringBuilder();
        for (int color = 0; color < colors; color++) {
            text.append("layout(location = " + color + ") out vec4 color" + color + ";\n");
        }
        return text.toString();
    }

    /** Returns some consecutive outputs of a program, as the arguments of a vector's constructor. */
    static String results(int first, int count) {
        return String.join(
                ", ",
                IntStream.range(first, first + count)
                        .mapToObj(index -> "result" + index)
                        .toList());
    }

    /** Writes a mark to the first colour unless a vec4 is finite. It tests bits, as compilers may optimise isnan away. */
    static String marking(String tested, String mark) {
        return "    if ((floatBitsToUint(dot(" + tested + ".rgb, vec3(1.0))) & 0x7f800000u) == 0x7f800000u) color0 = "
                + mark + ";\n";
    }

    private String writes() {
        // Blue first: see Readback.readBytes.
        String order = variant.output() == Pass.Output.SRGB ? ".bgra" : "";
        StringBuilder colors = new StringBuilder();
        for (int color = 0; color < variant.colors(); color++) {
            String rgb = results(variant.firstOutputs().get(color), 3);
            colors.append("    color" + color + " = vec4(" + rgb + ", 1.0)" + order + ";\n");
        }
        if (variant.marks()) {
            colors.append(marking("color0", "vec4(1.0, 1.0, 1.0, 0.0)"));
        }
        return colors
                + switch (variant.coverage()) {
                    case OPAQUE -> "";
                    case CUTOUT -> SampleMask.statements("result3", variant.multisampled());
                    case BLENDED -> "    transmittance = vec4(result3, result4, result5, rank);\n";
                };
    }
}
