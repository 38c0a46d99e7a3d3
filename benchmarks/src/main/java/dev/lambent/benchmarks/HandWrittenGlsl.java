package dev.lambent.benchmarks;

import dev.lambent.math.Vector3;

/** The shaders that one would write by hand for an exhibit, with its lights and material as constants. */
final class HandWrittenGlsl {
    static final String VERTEX = """
            #version 330 core
            layout(location = 0) in vec3 position;
            layout(location = 1) in vec3 normal;
            layout(location = 2) in vec2 uv;
            uniform mat4 toWorld, normalToWorld, toClip;
            out vec3 point, facing;
            out vec2 place;
            void main() {
                point = (toWorld * vec4(position, 1.0)).xyz;
                facing = normalize(mat3(normalToWorld) * normal);
                place = vec2(uv.x, 1.0 - uv.y);
                gl_Position = toClip * vec4(position, 1.0);
            }
            """;

    private static final String BLINN_PHONG = """
            vec3 reflected(vec3 paint, vec3 n, vec3 l, vec3 v, float nl) {
                return paint * nl + SPECULAR * pow(max(dot(n, normalize(l + v)), 0.0), SHININESS);
            }
            """;

    /** Appendix B of the glTF 2.0 specification, times pi and the cosine. */
    private static final String DIELECTRIC = """
            const float ALPHA2 = ROUGHNESS * ROUGHNESS * ROUGHNESS * ROUGHNESS;
            float masking(float cosine) {
                return cosine + sqrt(mix(cosine * cosine, 1.0, ALPHA2));
            }
            vec3 reflected(vec3 paint, vec3 n, vec3 l, vec3 v, float nl) {
                vec3 h = normalize(l + v);
                float nh = dot(n, h);
                float spread = 1.0 + nh * nh * (ALPHA2 - 1.0);
                float lobe = ALPHA2 / (spread * spread * masking(nl) * masking(abs(dot(n, v))));
                float grazing = 1.0 - dot(v, h);
                float squared = grazing * grazing;
                return nl * mix(paint, vec3(lobe), 0.04 + 0.96 * squared * squared * grazing);
            }
            """;

    private static final String LAMP = """
            in vec3 point, facing;
            in vec2 place;
            uniform vec3 eye;
            uniform sampler2D map;
            out vec4 color;
            vec3 lamp(vec3 position, vec3 paint, vec3 n, vec3 v) {
                vec3 offset = position - point;
                float nearness = inversesqrt(dot(offset, offset));
                vec3 l = offset * nearness;
                float nl = dot(n, l);
                return nl > 0.0 ? INTENSITY * nearness * nearness * reflected(paint, n, l, v, nl) : vec3(0.0);
            }
            """;

    private HandWrittenGlsl() {}

    static String fragment(Exhibit exhibit) {
        StringBuilder text = new StringBuilder("#version 330 core\n")
                .append(constant("SPECULAR", Exhibit.SPECULAR))
                .append(constant("SHININESS", Exhibit.SHININESS))
                .append(constant("ROUGHNESS", Exhibit.ROUGHNESS))
                .append(constant("AMBIENT", Exhibit.AMBIENT))
                .append(constant("INTENSITY", exhibit.lampIntensity()))
                .append(exhibit.finish() == Exhibit.Finish.PBR ? DIELECTRIC : BLINN_PHONG)
                .append(LAMP)
                .append("void main() {\n    vec3 n = normalize(facing), v = normalize(eye - point);\n")
                .append("    vec3 paint = ")
                .append(vec3(Exhibit.PAINT.red(), Exhibit.PAINT.green(), Exhibit.PAINT.blue()))
                .append(exhibit.finish() == Exhibit.Finish.TEXTURED ? " * texture(map, place).rgb;\n" : ";\n")
                .append("    vec3 sum = AMBIENT * paint;\n");
        for (int lamp = 0; lamp < exhibit.lamps(); lamp++) {
            Vector3 at = exhibit.lampPosition(lamp);
            text.append("    sum += lamp(" + vec3(at.x(), at.y(), at.z()) + ", paint, n, v);\n");
        }
        // Blue first, so that reading back is a plain copy into 0xAARRGGBB.
        return text.append("    color = vec4(sum.bgr, 1.0);\n}\n").toString();
    }

    private static String constant(String name, double value) {
        return "const float " + name + " = " + value + ";\n";
    }

    private static String vec3(double x, double y, double z) {
        return "vec3(" + x + ", " + y + ", " + z + ")";
    }
}
