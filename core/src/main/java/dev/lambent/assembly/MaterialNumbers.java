package dev.lambent.assembly;

import dev.lambent.fit.Analysis;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import java.util.List;
import java.util.Optional;

/** The numbers of the material that is being assembled, for fitting lobes to it. */
record MaterialNumbers(BoundMaterial material, String path) implements Analysis.Numbers {
    private static final double WIDEST = 1e6;

    @Override
    public Bindings bindings() {
        return material.arguments.binder.bindings().build();
    }

    /** An image of whole numbers can only lower what it multiplies. Any other map may reach all that the parameter allows. */
    @Override
    public Optional<List<Double>> range(Parameter<?> declared) {
        Parameter<?> parameter = declared.within(path);
        List<TextureMap> layers = material.layers(parameter);
        if (parameter.type() == Parameter.Type.NUMBER && layers.stream().allMatch(MaterialNumbers::onlyLowers)) {
            double factor = material.arguments.has(parameter) || parameter.max() != 1
                    ? ((Value.Row) parameter.valueIn(material.arguments.values))
                            .values()
                            .get(0)
                    : 1;
            return Optional.of(List.of(
                    Math.max(parameter.min(), Math.min(0, factor)), Math.min(parameter.max(), Math.max(0, factor))));
        }
        return parameter.max() - parameter.min() <= WIDEST
                ? Optional.of(List.of(parameter.min(), parameter.max()))
                : Optional.empty();
    }

    private static boolean onlyLowers(TextureMap layer) {
        return CommonParameters.MODE.valueIn(layer.values()).equals(CommonParameters.MODE.defaultValue())
                && layer.values().get("file").orElse(null) instanceof Value.Images files
                && files.images().stream().allMatch(image -> !image.isFloat() || image.isSrgb());
    }
}
