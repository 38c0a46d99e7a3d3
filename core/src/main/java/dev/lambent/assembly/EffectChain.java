package dev.lambent.assembly;

import dev.lambent.backend.ImagePass;
import dev.lambent.effect.Buffer;
import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.output.Output;
import dev.lambent.pipeline.EffectStage;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.program.Program;
import dev.lambent.program.TextureSlot;
import dev.lambent.scene.Effect;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A scene's effects and the display, as passes over the whole picture. */
public final class EffectChain {
    private static final String LIGHT = "light";
    private static final String SHARES = "shares";
    private static final int MOST_DETAIL = 4;

    /** Brighter light is cut to this, so that infinity does not spread through a blur. */
    private static final double BRIGHTEST = 1e12;

    /** An edge that would be shown less than a level too bright is left alone. */
    private static final double EDGE_TOLERANCE = 0.004;

    private static final int EDGE_STEPS = 12;

    /**
     * An output that an effect reads.
     *
     * @param detail how many times as wide and high as the picture it is drawn
     */
    public record Need(Output output, int detail) {
        private String texture() {
            return "output" + detail + ":" + output.name();
        }
    }

    private record Step(Size size, Program program, List<String> writes) {}

    private record Key(
            List<Effect> effects,
            EffectStage stage,
            ToneMapping mapping,
            boolean clamps,
            Size size,
            CompileContext context)
            implements Derivation<EffectChain> {
        @Override
        public EffectChain compute() {
            return new EffectChain(this);
        }
    }

    private final Key key;
    private final Binder binder;
    private final Vec2 uv;
    private final Set<Need> needs = new LinkedHashSet<>();
    private final List<Step> steps = new ArrayList<>();
    private final Bindings bindings;

    /** Checks some effects, and returns their chain for a picture of a size. */
    public static EffectChain of(
            List<Effect> effects, EffectStage stage, Display display, Size size, CompileContext context) {
        return context.derive(new Key(effects, stage, display.mapping(), display.clamps(), size, context));
    }

    private EffectChain(Key key) {
        this.key = key;
        binder = new Binder(key.context);
        uv = centerIn(key.size);
        Schema schema = new Schema(key.context.plugins());
        Pixel pixel = drawn();
        for (Effect effect : key.effects) {
            ImageEffect plugin = schema.plugin(effect);
            schema.check(plugin, effect.values());
            Buffers before = new Before(pixel, effect);
            pixel = Guard.call(
                    plugin, () -> key.stage.apply(plugin, new BoundArguments(effect.values(), binder), before));
        }
        Vec3 shown = key.mapping.shown(pixel.color(), pixel.plainShare().saturate(), binder);
        write(key.size, List.of(Vec4.of(shown, pixel.alpha().saturate())));
        bindings = binder.bindings().build();
    }

    /** Returns the outputs that the effects read. */
    public Set<Need> needs() {
        return Collections.unmodifiableSet(needs);
    }

    /** Returns the passes, given the two images of a resolve program {@linkplain Display#ofSamples for effects}. */
    public List<ImagePass> passes(List<Image> resolved, Map<Need, Image> outputs, Display display) {
        Bindings.Builder all = Bindings.builder()
                .add(bindings)
                .add(display.numbers())
                .texture(LIGHT, Texture.of(resolved.get(0)))
                .texture(SHARES, Texture.of(resolved.get(1)));
        outputs.forEach((need, image) -> all.texture(need.texture(), Texture.of(image)));
        Bindings values = all.build();
        return steps.stream()
                .map(step -> new ImagePass(step.size, step.program, values, step.writes))
                .toList();
    }

    /**
     * Returns the pixel as it was drawn. The mean light of a pixel that a lamp only grazes would be shown at full white, and
     * the edge would be jagged. So such light is dimmed, by bisection, until it is shown as bright as its samples were.
     */
    private Pixel drawn() {
        Vec4 mean = new Texels(LIGHT, key.size).texel(uv);
        Vec4 shares = new Texels(SHARES, key.size).texel(uv);
        Vec3 light = mean.xyz().map(value -> value.max(0).min(BRIGHTEST));
        Scalar plainShare = shares.x().oneMinus().max(0).min(1);
        Scalar wanted = shares.y().add(Display.backgroundLuminance(key.mapping, key.clamps, binder));
        Function<Scalar, Scalar> shownAt =
                stops -> Display.luminance(key.mapping.shown(light.mul(stops.exp2()), plainShare, binder), key.clamps);
        Bool tooBright =
                shownAt.apply(Scalar.ZERO).greaterThan(wanted.add(wanted.max(1).mul(EDGE_TOLERANCE)));
        Vec2 range = Loop.repeat(tooBright.select(EDGE_STEPS, 0), EDGE_STEPS, Vec2.of(-24, 0), (turn, stops) -> {
            Scalar middle = stops.x().add(stops.y()).mul(0.5);
            return shownAt.apply(middle)
                    .greaterThan(wanted)
                    .select(Vec2.of(stops.x(), middle), Vec2.of(middle, stops.y()));
        });
        return Pixel.of(light.mul(range.y().exp2()), mean.w().max(0).min(1), plainShare);
    }

    /** The size is a uniform, so that another size compiles nothing. */
    private Vec2 centerIn(Size size) {
        Vec2 pixel = Vec2.of(Programs.input(ImagePass.PIXEL, 0), Programs.input(ImagePass.PIXEL, 1))
                .withSlopes(Vec2.of(1, 0), Vec2.of(0, 1));
        return pixel.div(Vec2.of(binder.uniform(size.width()), binder.uniform(size.height())));
    }

    /** Adds a step that fills some buffers, and returns them. */
    private List<Texels> write(Size size, List<Vec4> texels) {
        List<String> names = IntStream.range(0, texels.size())
                .mapToObj(i -> "buffer" + steps.size() + ":" + i)
                .toList();
        names.forEach(name -> binder.bindings().textureSize(name, size.width(), size.height(), 1));
        steps.add(new Step(
                size,
                Programs.of(texels.stream()
                        .flatMap(texel -> texel.components().stream())
                        .toList()),
                names));
        return names.stream().map(name -> new Texels(name, size)).toList();
    }

    private record Texels(String name, Size size) implements Buffer {
        @Override
        public Vec4 texel(Vec2 uv) {
            return sampler().texel(uv.mul(sampler().size()), Scalar.ZERO);
        }

        @Override
        public Vec4 interpolate(Vec2 uv) {
            return sampler().interpolate(uv, Scalar.ZERO);
        }

        @Override
        public Vec2 texelSize() {
            return sampler().size().map(Scalar::reciprocal);
        }

        private Sampler sampler() {
            return Programs.sampler(new TextureSlot(name, Wrap.CLAMP, Wrap.CLAMP));
        }
    }

    /** What one effect reads. The picture before it is stored only if it reads more than its own pixel. */
    private final class Before implements Buffers {
        private final Pixel pixel;
        private final Effect effect;
        private List<Texels> stored = List.of();

        Before(Pixel pixel, Effect effect) {
            this.pixel = pixel;
            this.effect = effect;
        }

        @Override
        public Size size() {
            return key.size;
        }

        @Override
        public Vec2 uv() {
            return uv;
        }

        @Override
        public Vec2 pixelSize() {
            return new Texels(LIGHT, key.size).texelSize();
        }

        @Override
        public Pixel here() {
            return stored.isEmpty() ? pixel : read(buffer -> buffer.texel(uv));
        }

        @Override
        public Pixel at(Vec2 place) {
            if (stored.isEmpty()) {
                Scalar plain = pixel.plainShare().mul(pixel.alpha());
                stored = write(
                        key.size, List.of(Vec4.of(pixel.light(), pixel.alpha()), Vec4.of(Vec3.all(plain), plain)));
            }
            return read(buffer -> buffer.interpolate(place));
        }

        private Pixel read(Function<Buffer, Vec4> reading) {
            Vec4 light = reading.apply(stored.get(0));
            return Pixel.premultiplied(
                    light.xyz(), light.w(), reading.apply(stored.get(1)).x());
        }

        @Override
        public Buffer output(String name, int detail) {
            if (detail < 1 || detail > MOST_DETAIL) {
                throw new IllegalArgumentException(
                        "an output's detail is from 1 to " + MOST_DETAIL + ", not " + detail);
            }
            Need need = new Need(
                    key.context.plugins().get(Output.KIND, name, effect.values().origin()), detail);
            needs.add(need);
            return new Texels(need.texture(), new Size(detail * key.size.width(), detail * key.size.height()));
        }

        @Override
        public Buffer pass(Size size, Function<Vec2, Vec4> texel) {
            return write(size, List.of(texel.apply(centerIn(size)))).get(0);
        }
    }
}
