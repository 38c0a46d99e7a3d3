package dev.lambent.kernels;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes programs with loops, tables and textures from a seed. */
final class RandomGraph {
    private final Random random;
    private final boolean exact;

    /** An exact graph has only operations in which kernels must equal the evaluator. */
    RandomGraph(long seed, boolean exact) {
        random = new Random(seed);
        this.exact = exact;
    }

    /** Returns a texture with all its levels, in one of the four pixel formats. */
    static Texture texture(Random random, int format) {
        int width = 1 + random.nextInt(12);
        int height = 1 + random.nextInt(12);
        List<Image> levels = new ArrayList<>();
        for (int level = 0; Math.max(width, height) >> level > 0; level++) {
            int w = Math.max(1, width >> level);
            int h = Math.max(1, height >> level);
            levels.add(
                    switch (format) {
                        case 0 -> Image.ofSrgb(w, h, random.ints((long) w * h).toArray());
                        case 1 -> Image.ofLinear(w, h, random.ints((long) w * h).toArray());
                        case 2 -> Image.ofLinear(w, h, floats(random, 4 * w * h, 0, 1));
                        default -> Image.ofGray(w, h, floats(random, w * h, 0, 1));
                    });
        }
        return Texture.of(levels);
    }

    static float[] floats(Random random, int count, float low, float high) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(low, high);
        }
        return values;
    }

    BoundProgram program() {
        List<Scalar> pool =
                new ArrayList<>(List.of(Scalar.of(0.75), Programs.uniform("u", 0), Programs.uniform("u", 1)));
        for (int i = 0; i < 3; i++) {
            pool.add(Programs.input("in", i));
        }
        grow(pool, 60, 2);
        return Programs.of(pool.subList(pool.size() - 12, pool.size()))
                .bind(Bindings.builder()
                        .row("u", random.nextDouble(0, 4), random.nextDouble(-2, 2))
                        .table("table", floats(random, 5, -3, 3))
                        .texture("map", texture(random, random.nextInt(4)))
                        .build());
    }

    private Scalar pick(List<Scalar> pool) {
        return pool.get(pool.size() - 1 - random.nextInt(random.nextBoolean() ? 4 : pool.size()));
    }

    private void grow(List<Scalar> pool, int steps, int nesting) {
        for (int step = 0; step < steps; step++) {
            if (nesting > 0 && random.nextInt(12) == 0) {
                pool.addAll(loop(pool, nesting - 1).components());
            } else {
                pool.add(operation(pick(pool), pick(pool), pick(pool)));
            }
        }
    }

    private Scalar operation(Scalar a, Scalar b, Scalar c) {
        Wrap[] wraps = Wrap.values();
        Sampler map = Programs.sampler(new TextureSlot("map", wraps[random.nextInt(3)], wraps[random.nextInt(3)]));
        return switch (random.nextInt(exact ? 13 : 20)) {
            case 0 -> a.add(b);
            case 1 -> a.sub(b);
            case 2 -> a.mul(b);
            case 3 -> a.div(b.abs().add(0.5));
            case 4 -> a.min(b);
            case 5 -> a.max(b).negate();
            case 6 -> a.abs().sqrt();
            case 7 -> a.floor();
            case 8 -> a.lessThan(b).select(c, a);
            case 9 -> a.atMost(b).select(b, c);
            case 10 -> a.floor().equalTo(b.floor()).select(c, b);
            case 11 -> Programs.table("table", a);
            case 12 -> map.texel(Vec2.of(a, b).mul(3), c).components().get(random.nextInt(4));
            case 13 -> map.interpolate(Vec2.of(a, b), c).components().get(random.nextInt(4));
            case 14 -> a.exp2();
            case 15 -> a.log2();
            case 16 -> a.sin();
            case 17 -> a.cos();
            case 18 -> a.div(b);
            default -> a.atan2(b);
        };
    }

    private Vec3 loop(List<Scalar> pool, int nesting) {
        Scalar count = random.nextBoolean() ? pool.get(1) : pick(pool).abs().mul(2);
        return Loop.repeat(count, 4, Vec3.of(pick(pool), pick(pool), pick(pool)), (index, state) -> {
            List<Scalar> inner = new ArrayList<>(pool);
            inner.addAll(state.components());
            inner.add(index);
            grow(inner, 8, nesting);
            return Vec3.of(pick(inner), state.x(), inner.get(inner.size() - 1));
        });
    }
}
