package dev.lambent.backend.software;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link BoundShader} of each shader in a pass. Where a template has so many variants that each shows in few pixels, they
 * share one, which takes their numbers as inputs. Then thousands of colours fill batches as one does.
 */
final class ShaderTable {

    /** Above this mean area, working out for every pixel what depends only on a variant's numbers would cost more. */
    private static final int MOST_PIXELS = 1024;

    private static final int FEWEST_VARIANTS = 16;

    final List<BoundShader> materials = new ArrayList<>();
    private final Map<Shader, BoundShader> known = new HashMap<>();
    private final Map<Shader, Family> families = new HashMap<>();
    private final Pass pass;
    private final ShaderCache cache;

    /** The variants of one template. */
    private static final class Family {
        final Set<Shader> members = new HashSet<>();
        final Set<String> numbers = new HashSet<>();

        @Nullable
        BoundShader shared;
    }

    ShaderTable(Pass pass, ShaderCache cache) {
        this.pass = pass;
        this.cache = cache;
        for (Draw draw : pass.draws()) {
            draw.front().ifPresent(this::count);
            draw.back().ifPresent(this::count);
        }
    }

    private void count(Shader shader) {
        shader.variant().ifPresent(variant -> {
            Family family = families.computeIfAbsent(variant.template(), unused -> new Family());
            if (family.members.add(shader)) {
                family.numbers.addAll(variant.numbers().uniformNames());
            }
        });
    }

    BoundShader of(Shader shader) {
        Family family = shader.variant()
                .map(variant -> families.get(variant.template()))
                .orElse(null);
        long pixels = (long) pass.size().width() * pass.size().height();
        if (family == null || family.members.size() < Math.max(FEWEST_VARIANTS, pixels / MOST_PIXELS)) {
            return known.computeIfAbsent(shader, unused -> add(shader, List.of()));
        }
        if (family.shared == null) {
            family.shared = add(
                    shader,
                    shader.pixel().uniforms().stream()
                            .filter(family.numbers::contains)
                            .toList());
        }
        return family.shared;
    }

    private BoundShader add(Shader shader, List<String> perDraw) {
        BoundShader material = new BoundShader(materials.size(), shader, perDraw, pass, cache);
        materials.add(material);
        return material;
    }
}
