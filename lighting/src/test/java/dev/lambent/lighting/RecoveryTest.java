package dev.lambent.lighting;

import static dev.lambent.lighting.Angles.NORMAL;
import static dev.lambent.lighting.Angles.PLUGINS;
import static dev.lambent.lighting.Angles.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.diagnostics.Origin;
import dev.lambent.fitting.BrdfSamples;
import dev.lambent.fitting.Fitter;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.surface.ReflectionModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hides seeded values in every free parameter of a model, and fits the model to the samples. */
class RecoveryTest {
    /** More seeds are tried with -Dlambent.seeds=N. */
    private static final int SEEDS = Integer.getInteger("lambent.seeds", 1);

    static Stream<String> models() {
        return PLUGINS.all(ReflectionModel.KIND).stream()
                .filter(model -> model.isLit() && model.parameters().stream().noneMatch(Parameter::isRequired))
                .map(Plugin::name);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aBuiltInModelIsRecovered(String model) {
        assertRecovered(model, PLUGINS);
    }

    @Test
    void modelsFromOutsideAreRecovered() {
        Plugins plugins = PLUGINS.withJars(Corpus.file("../plugins/trial"));
        for (String model : List.of("trial-ggx", "trial-sign", "trial-velvet", "trial-ward")) {
            assertRecovered(model, plugins);
        }
    }

    private static void assertRecovered(String model, Plugins plugins) {
        Fitter fitter = Fitter.of(Material.of(model), plugins);
        for (int seed = 0; seed < SEEDS; seed++) {
            Material hidden = hidden(model, fitter.unknowns(), plugins, new SplittableRandom(seed));
            Material found = fitter.fit(BrdfSamples.of(hidden, plugins)).material();
            assertThat(difference(ModelProbe.of(hidden, plugins), ModelProbe.of(found, plugins)))
                    .as("%s for %s", found, hidden)
                    .isLessThan(0.01);
        }
    }

    private static Material hidden(String model, List<String> unknowns, Plugins plugins, SplittableRandom random) {
        Material hidden = Material.of(model);
        for (Parameter<?> parameter : parameters(model, plugins)) {
            if (unknowns.contains(parameter.name())) {
                List<Double> defaults = ((Value.Row) parameter.defaultValue()).values();
                hidden = hidden.with(
                        parameter.name(),
                        defaults.stream()
                                .mapToDouble(usual -> draw(parameter, usual, random))
                                .toArray());
            }
        }
        return hidden;
    }

    /** Returns a model's own parameters, then those of the materials that it holds by default. */
    private static List<Parameter<?>> parameters(String model, Plugins plugins) {
        List<Parameter<?>> own =
                plugins.get(ReflectionModel.KIND, model, Origin.NONE).parameters();
        List<Parameter<?>> all = new ArrayList<>(own);
        for (Parameter<?> parameter : own) {
            if (parameter.kind().equals(Optional.of(ReflectionModel.KIND))) {
                parameters(((Value.Text) parameter.defaultValue()).text(), plugins)
                        .forEach(nested -> all.add(nested.within(parameter.name())));
            }
        }
        return all;
    }

    private static double draw(Parameter<?> parameter, double usual, SplittableRandom random) {
        double share = random.nextDouble(0.05, 0.95);
        double width = parameter.max() - parameter.min();
        double value = parameter.type() == Parameter.Type.COLOR
                ? share
                : width <= 100
                        ? parameter.min() + share * width
                        : usual == 0 ? 90 * share : usual * Math.pow(4, 2 * share - 1);
        return Math.max(parameter.min(), Math.min(parameter.max(), value));
    }

    /** Returns the sum of the differences over the sum of the values, in directions of its own: anywhere, or in the highlight. */
    private static double difference(ModelProbe hidden, ModelProbe found) {
        SplittableRandom random = new SplittableRandom(99);
        double worst = 0;
        for (boolean highlight : List.of(false, true)) {
            double differences = 0;
            double values = 0;
            for (int i = 0; i < 300; i++) {
                double polar = random.nextDouble(80);
                double azimuth = random.nextDouble(360);
                Vector3 light = highlight
                        ? at(polar + random.nextDouble(-4, 4), azimuth + random.nextDouble(176, 184))
                        : at(random.nextDouble(80), random.nextDouble(360));
                Color a = hidden.reflect(NORMAL, light, at(polar, azimuth));
                Color b = found.reflect(NORMAL, light, at(polar, azimuth));
                differences +=
                        Math.abs(a.red() - b.red()) + Math.abs(a.green() - b.green()) + Math.abs(a.blue() - b.blue());
                values += a.red() + a.green() + a.blue();
            }
            worst = Math.max(worst, differences / values);
        }
        return worst;
    }
}
