package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Animation;
import dev.lambent.Motion;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Settings;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnimationTest {
    private static final String PLAIN = " --size 80x60 --background transparent --model unlit";

    @TempDir
    Path folder;

    private Terminal terminal;

    /** Counts its work. */
    private static final class CountingReader implements ImageReader {
        final AtomicInteger decoded = new AtomicInteger();

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public String description() {
            return "One white pixel";
        }

        @Override
        public boolean recognizes(byte[] data) {
            return new String(data, StandardCharsets.UTF_8).startsWith("count");
        }

        @Override
        public Image read(byte[] data, Origin origin, ReadContext context) {
            decoded.incrementAndGet();
            return Image.ofSrgb(1, 1, new int[] {-1});
        }
    }

    /** A unit square that, from second 1 to second 2, slides 4 to the right, rises by 1, or grows from nothing. */
    private static String square(String image) {
        float[] numbers = {
            0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1, 2, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1
        };
        ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(numbers);
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1]}],
                 "nodes": [{"mesh": 0}, {"camera": 0, "translation": [2, 0, 9]}],
                 "cameras": [{"type": "perspective", "perspective": {"yfov": 0.7, "znear": 1}}],
                 "meshes": [{"primitives": [{"mode": 5, "attributes": {"POSITION": 0, "TEXCOORD_0": 5}, "material": 0}]}],
                 "materials": [{"doubleSided": true, "pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}],
                 "textures": [{"source": 0}], "images": [{"uri": "IMAGE"}],
                 "buffers": [{"byteLength": 128, "uri": "data:application/octet-stream;base64,DATA"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 128}],
                 "accessors": [
                  {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 2, "type": "SCALAR"},
                  {"bufferView": 0, "byteOffset": 56, "componentType": 5126, "count": 2, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 80, "componentType": 5126, "count": 2, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 104, "componentType": 5126, "count": 2, "type": "VEC3"},
                  {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC2"}],
                 "animations": [
                  {"name": "slide", "samplers": [{"input": 1, "output": 2}],
                   "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]},
                  {"name": "rise", "samplers": [{"input": 1, "output": 3}],
                   "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]},
                  {"name": "grow", "samplers": [{"input": 1, "output": 4}],
                   "channels": [{"sampler": 0, "target": {"node": 0, "path": "scale"}}]}]}
                """.replace("IMAGE", image).replace("DATA", Base64.getEncoder().encodeToString(bytes.array()));
    }

    private final CountingReader reader = new CountingReader();

    @BeforeEach
    void writeModels() {
        terminal = new Terminal(folder);
        terminal.plugins.add(reader);
        terminal.write("square.gltf", square("skin-2.png"));
        terminal.write("skin-2.png", "count");
        terminal.write("ball.yaml", Terminal.SCENE);
        terminal.write("bar.yaml", "version: 1\nobjects: [{shape: box, scale: [0.2, 0.5, 4], translate: [90, 3, 0]}]");
    }

    private Terminal.Result render(String arguments) {
        return terminal.run(("render " + arguments).split(" ", -1));
    }

    private void quietly(String arguments) {
        assertThat(render(arguments)).isEqualTo(new Terminal.Result(0, "", ""));
    }

    private List<BufferedImage> frames(String arguments) throws IOException {
        Path into = Files.createTempDirectory(folder, "frames");
        quietly(arguments + " -o " + into.getFileName() + "/new/#.png");
        List<BufferedImage> frames = new ArrayList<>();
        while (Files.exists(into.resolve("new/" + frames.size() + ".png"))) {
            frames.add(terminal.picture(into.getFileName() + "/new/" + frames.size() + ".png"));
        }
        return frames;
    }

    private static Rectangle covered(BufferedImage picture) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                if (picture.getRGB(x, y) >>> 24 >= 0x80) {
                    box.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return box;
    }

    private static int[] pixels(BufferedImage picture) {
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aScenesCameraCirclesItsTargetAndStopsShortOfTheStart() throws IOException {
        List<BufferedImage> frames = frames("ball.yaml --turntable 4" + PLAIN);
        // The ball is 1.5 to the left of the target, which is 6 away, and the view is 40 degrees high.
        double aside = 1.5 / 6 / Math.tan(Math.toRadians(20)) * 30;
        double[] expected = {40 - aside, 40, 40 + aside, 40};
        assertThat(frames).hasSize(4);
        for (int i = 0; i < 4; i++) {
            assertThat(covered(frames.get(i)).getCenterX()).isCloseTo(expected[i], within(1.5));
        }
        assertThat(covered(frames.get(1)).width).isLessThan(covered(frames.get(3)).width);
    }

    @Test
    void aTurnFitsFromEverySideAndNoMore() throws IOException {
        for (String view : List.of("--azimuth 0", "--up z", "--view top", "--projection orthographic")) {
            Rectangle all = frames("bar.yaml --turntable 24 " + view + PLAIN).stream()
                    .map(AnimationTest::covered)
                    .reduce(Rectangle::union)
                    .orElseThrow();
            assertThat(new Rectangle(4, 3, 72, 54).contains(all)).as(view).isTrue();
            assertThat(Math.max(all.width / 80.0, all.height / 60.0)).as(view).isCloseTo(0.88, within(0.05));
        }
    }

    @Test
    void theStudioTurnsWithTheCamera() throws IOException {
        terminal.write("box.yaml", "version: 1\nobjects: [{shape: box}]");
        quietly("box.yaml --turntable 4 --size 40x30 -o box-%02d.png");
        assertThat(terminal.run("compare", "box-00.png", "box-01.png", "--tolerance", "2", "--threshold", "1")
                        .status())
                .isZero();
    }

    @Test
    void aClipRunsFromItsFirstKeyBeforeAFixedCamera() throws IOException {
        List<BufferedImage> frames =
                frames("square.gltf --play --fps 4 --view front --projection orthographic" + PLAIN);
        // The four squares lie side by side, and fill 0.88 of the width.
        assertThat(frames).hasSize(4);
        for (int i = 0; i < 4; i++) {
            assertThat(covered(frames.get(i)).getCenterX()).isCloseTo(40 + (i - 1.5) * 0.88 * 20, within(1.0));
            assertThat(covered(frames.get(i)).width).isBetween(17, 18);
        }
    }

    @Test
    void eachFrameIsTheStillOfItsMoment() throws IOException {
        List<BufferedImage> frames = frames("square.gltf --play --time 1.5 --fps 4 --camera 0" + PLAIN);
        quietly("square.gltf --time 1.75 --camera 0 -o still.png" + PLAIN);
        assertThat(frames).hasSize(2);
        assertThat(pixels(frames.get(1))).isEqualTo(pixels(terminal.picture("still.png")));
    }

    @Test
    void aClipRepeatsWithinATurn() throws IOException {
        List<BufferedImage> frames = frames(
                "square.gltf --animation rise --turntable 4 --fps 2 --elevation 0 --projection orthographic" + PLAIN);
        assertThat(covered(frames.get(2)).y).isEqualTo(covered(frames.get(0)).y);
        assertThat(covered(frames.get(3)).y).isEqualTo(covered(frames.get(1)).y).isLessThan(covered(frames.get(0)).y);
        assertThat(render("square.gltf --play --turntable 5" + PLAIN).err())
                .contains("5.00 times its speed", "a turntable of 25 frames");
    }

    @Test
    void theFloorStaysUnderTheLowestPose() throws IOException {
        terminal.write("hop.yaml", """
                version: 1
                camera: {position: [0.5, 9, 0], target: [0.5, 0, 0], up: [0, 0, -1]}
                lights: [{type: directional, direction: [0, -1, 1], shadows: true}]
                objects: [{file: square.gltf}]
                """);
        List<BufferedImage> frames =
                frames("hop.yaml --play --animation rise --fps 2 --ground --size 80x60 --background #ffffff");
        int[] starts = new int[2];
        for (int i = 0; i < 2; i++) {
            starts[i] = 31;
            while ((frames.get(i).getRGB(40, starts[i]) & 0xff) > 240) {
                starts[i]++;
            }
        }
        // Light at 45 degrees moves the shadow as far as the square rose, which is 0.5 of the 18 tan 20 in view.
        assertThat(starts[0]).isEqualTo(31);
        assertThat(starts[1] - 30.0).isCloseTo(0.5 * 60 / (18 * Math.tan(Math.toRadians(20))), within(1.5));
    }

    @Test
    void aMomentWithNothingInItShowsTheBackground() throws IOException {
        for (String more : List.of("", " --draw wireframe", " --camera 0", " --ground")) {
            List<BufferedImage> frames = frames("square.gltf --play --animation grow --fps 2" + more + PLAIN);
            assertThat(pixels(frames.get(0))).as(more).containsOnly(0);
            assertThat(covered(frames.get(1)).isEmpty()).isFalse();
        }
        assertThat(render("square.gltf --animation grow").err()).contains("nothing to draw");
    }

    @Test
    void texturesAreDecodedAndWarningsGivenOnce() {
        quietly("square.gltf --animation slide -o a.gif" + PLAIN);
        assertThat(reader.decoded).hasValue(1);
        terminal.write("bare.gltf", square("absent.png"));
        assertThat(render("bare.gltf --play --fps 3 -o a-#.jpg" + PLAIN).err().lines())
                .hasSize(2)
                .anyMatch(line -> line.contains("absent.png"))
                .anyMatch(line -> line.contains("JPEG has no transparency"));
    }

    @Test
    void oneFileHoldsAllFrames() throws IOException {
        quietly("ball.yaml --turntable 3" + PLAIN);
        assertThat(Files.readString(folder.resolve("ball.png"), StandardCharsets.ISO_8859_1))
                .contains("acTL\0\0\0\3");
        assertThat(pixels(terminal.picture("ball.png")))
                .isEqualTo(pixels(frames("ball.yaml --turntable 3" + PLAIN).get(0)));
        assertThat(render("ball.yaml --turntable 3 -o - --format gif" + PLAIN).out())
                .startsWith("GIF89a")
                .contains("NETSCAPE2.0")
                .endsWith(";");
    }

    @Test
    void noFrameReplacesASource() throws IOException {
        terminal.write("mask.png", "count");
        List<String> before = names();
        for (String output : List.of("skin-#.png", "skin-2.png", "mask.png --mask mask.png")) {
            assertThat(render("square.gltf --play -o " + output).err()).contains("would overwrite an input");
        }
        assertThat(names()).isEqualTo(before);
        assertThat(folder.resolve("skin-2.png")).hasContent("count");
    }

    @Test
    void framesOfALongerRunAreMentioned() {
        terminal.write("f-02.png", "");
        assertThat(render("ball.yaml --turntable 2 -o f-##.png" + PLAIN).err())
                .contains("f-02.png", "not one of the 2 new frames");
    }

    @Test
    void aCancelledAnimationLeavesTheOldFile() throws IOException {
        terminal.write("old.gif", "old");
        List<String> before = names();
        List<Double> progress = new ArrayList<>();
        try (Renderer renderer = Renderer.create()) {
            Animation animation = renderer.animate(
                    folder.resolve("ball.yaml"),
                    Motion.turntable(20),
                    Settings.of("size", "8x8").with("threads", "1"));
            Monitor halfway = new Monitor() {
                @Override
                public void progress(double fraction) {
                    progress.add(fraction);
                }

                @Override
                public boolean isCancelled() {
                    return progress.stream().anyMatch(fraction -> fraction > 0.5);
                }
            };
            assertThatThrownBy(() -> animation.save(folder.resolve("old.gif"), halfway))
                    .isInstanceOf(CancellationException.class);
            assertThat(animation.render(19).image().width()).isEqualTo(8);
        }
        assertThat(progress).isSorted().allMatch(fraction -> fraction < 0.6);
        assertThat(names()).isEqualTo(before);
        assertThat(folder.resolve("old.gif")).hasContent("old");
    }

    @Test
    void mistakesAreExplained() throws IOException {
        List<String> before = names();
        fails("ball.yaml --turntable 0", 2, "a whole number from 1 to 1000000");
        fails("ball.yaml --turntable 2 --fps 0", 2, "fps must be");
        fails("ball.yaml --fps 10", 2, "--fps goes with --turntable N or --play");
        fails("square.gltf -o f-###.png", 2, "numbered frames goes with");
        fails("ball.yaml --play", 1, "ball.yaml: there is no animation to play");
        fails("square.gltf --play --animation run", 1, "has no animation \"run\"");
        fails("square.gltf --play --time 2", 1, "--time: nothing is left to play");
        fails("ball.yaml --turntable 2 -o a.jpg", 1, "frame-####.jpg");
        fails("ball.yaml --turntable 2 -o - --format exr", 1, "cannot write an animation as \"exr\"");
        fails("ball.yaml --turntable 2 -o #-#.png", 1, "2 places");
        fails("ball.yaml --turntable 2 -o new/#.png --pass depth", 1, "holds floats");
        fails("ball.yaml --turntable 2 --fps 60 -o a.gif", 1, "at most 50");
        assertThat(names()).isEqualTo(before);
    }

    private void fails(String arguments, int status, String message) {
        Terminal.Result result = render(arguments);
        assertThat(result.err()).startsWith("lambent: error").contains(message);
        assertThat(result.status()).as(arguments).isEqualTo(status);
    }
}
