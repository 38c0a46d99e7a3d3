package dev.lambent.benchmarks;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Draws an exhibit with plain OpenGL calls in the current context. A frame is clear, draw, resolve and read back. */
final class GlslContender implements Contender {
    private static final double NEAR = 0.1;
    private static final List<Attribute> LOCATIONS = List.of(Attribute.POSITION, Attribute.NORMAL, Attribute.UV);

    private final Exhibit exhibit;
    private final int width;
    private final int height;
    private final int program = glCreateProgram();
    private final int resolved;
    private final int target;
    private final Map<Mesh, Integer> vertexArrays = new HashMap<>();

    /** Every frame overwrites the last, which spares this contender the allocation that Lambent makes. */
    private final int[] pixels;

    GlslContender(Exhibit exhibit) {
        this.exhibit = exhibit;
        width = exhibit.size().width();
        height = exhibit.size().height();
        pixels = new int[width * height];
        resolved = framebuffer(0);
        target = exhibit.samples() > 1 ? framebuffer(exhibit.samples()) : resolved;
        link(HandWrittenGlsl.fragment(exhibit));
        upload(Exhibit.TEXTURE);
        exhibit.objects().forEach(object -> vertexArrays.computeIfAbsent(object.mesh(), GlslContender::vertexArray));
        glViewport(0, 0, width, height);
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_CULL_FACE);
        glEnable(GL_FRAMEBUFFER_SRGB);
        float gray = (float) Exhibit.BACKGROUND;
        glClearColor(gray, gray, gray, 1);
    }

    private int framebuffer(int samples) {
        int name = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, name);
        attach(GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, samples);
        attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, samples);
        return name;
    }

    private void attach(int point, int format, int samples) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, buffer);
    }

    private void link(String fragment) {
        compile(GL_VERTEX_SHADER, HandWrittenGlsl.VERTEX);
        compile(GL_FRAGMENT_SHADER, fragment);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw new LambentException("the hand-written shaders do not link: " + glGetProgramInfoLog(program));
        }
        glUseProgram(program);
    }

    private void compile(int stage, String source) {
        int shader = glCreateShader(stage);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }

    private static void upload(Image map) {
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glTexImage2D(
                GL_TEXTURE_2D,
                0,
                GL_SRGB8_ALPHA8,
                map.width(),
                map.height(),
                0,
                GL_BGRA,
                GL_UNSIGNED_INT_8_8_8_8_REV,
                map.argb());
        glGenerateMipmap(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }

    private static int vertexArray(Mesh mesh) {
        int name = glGenVertexArrays();
        glBindVertexArray(name);
        for (int location = 0; location < LOCATIONS.size(); location++) {
            Attribute attribute = LOCATIONS.get(location);
            if (mesh.attributes().contains(attribute)) {
                glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
                glBufferData(GL_ARRAY_BUFFER, mesh.values(attribute), GL_STATIC_DRAW);
                glVertexAttribPointer(location, attribute.size(), GL_FLOAT, false, 0, 0);
                glEnableVertexAttribArray(location);
            }
        }
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.indices(), GL_STATIC_DRAW);
        return name;
    }

    @Override
    public Image draw(double degrees) {
        Camera camera = Exhibit.CAMERA.orbited(degrees);
        Matrix4 worldToClip = worldToClip(camera);
        Vector3 eye = camera.position();
        glBindFramebuffer(GL_FRAMEBUFFER, target);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glUniform3f(glGetUniformLocation(program, "eye"), (float) eye.x(), (float) eye.y(), (float) eye.z());
        for (SceneObject object : exhibit.objects()) {
            set("toWorld", object.transform());
            set("normalToWorld", object.transform().forNormals());
            set("toClip", object.transform().then(worldToClip));
            glFrontFace(object.transform().mirrors() ? GL_CCW : GL_CW);
            glBindVertexArray(Objects.requireNonNull(vertexArrays.get(object.mesh())));
            glDrawElements(GL_TRIANGLES, object.mesh().indices().length, GL_UNSIGNED_INT, 0);
        }
        if (target != resolved) {
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
            glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
            glBindFramebuffer(GL_FRAMEBUFFER, resolved);
        }
        glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        int error = glGetError();
        if (error != GL_NO_ERROR) {
            throw new LambentException("OpenGL reported error 0x" + Integer.toHexString(error));
        }
        return Image.ofSrgb(width, height, pixels);
    }

    /** The picture is upside down, so that OpenGL's first row is the top. The far plane is at infinity. */
    private Matrix4 worldToClip(Camera camera) {
        Vector3 forward = camera.target().sub(camera.position()).normalize();
        Vector3 right = forward.cross(camera.up()).normalize();
        double zoom = 1 / StrictMath.tan(Math.toRadians(camera.fov()) / 2);
        Vector3 x = right.mul(zoom * height / width);
        Vector3 y = forward.cross(right).mul(zoom);
        Vector3 z = forward;
        return Matrix4.translation(camera.position().mul(-1))
                .then(Matrix4.ofRows(
                        x.x(), x.y(), x.z(), 0, y.x(), y.y(), y.z(), 0, z.x(), z.y(), z.z(), 0, 0, 0, 0, 1))
                .then(Matrix4.ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -2 * NEAR, 0, 0, 1, 0));
    }

    private void set(String name, Matrix4 matrix) {
        float[] cells = new float[16];
        for (int cell = 0; cell < 16; cell++) {
            cells[cell] = (float) matrix.get(cell / 4, cell % 4);
        }
        glUniformMatrix4fv(glGetUniformLocation(program, name), true, cells);
    }
}
