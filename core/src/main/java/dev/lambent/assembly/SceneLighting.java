package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import dev.lambent.light.LightSource;
import dev.lambent.math.Vector3;
import dev.lambent.occlusion.OcclusionBuffer;
import dev.lambent.occlusion.Sky;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.settings.RenderSettings;
import dev.lambent.shadow.Shadows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A scene's lights and fog, checked and split into what shapes programs and the numbers that those read. */
public final class SceneLighting {
    /** Each may need a dozen depth maps of its own. */
    private static final int MOST_OCCLUDED = 32;

    final LightRig rig;
    final Optional<FogTerm> fog;

    private final CompileContext context;
    private final List<List<Light>> members = new ArrayList<>();
    private final Bindings numbers;

    private record Kin(String type, Structure structure) {}

    /**
     * Checks and groups lights.
     *
     * @param term the value of {@link RenderSettings#TERM}
     * @param shadowed whether lights get their shadows from shadow maps
     * @param tinted whether some caster lets light through
     */
    public SceneLighting(
            List<Light> lights,
            Optional<Fog> sceneFog,
            String term,
            boolean shadowed,
            boolean tinted,
            CompileContext context) {
        this.context = context;
        Schema schema = new Schema(context.plugins());
        Map<Kin, List<Light>> open = new HashMap<>();
        for (Light light : lights) {
            schema.check(light);
            Kin kin = new Kin(light.type(), new Structure(light.values(), schema.parameters(light)));
            List<Light> group = open.get(kin);
            if (group == null || group.size() == LightGroup.MOST_LIGHTS) {
                group = new ArrayList<>();
                open.put(kin, group);
                members.add(group);
            }
            group.add(light);
        }
        Bindings.Builder bindings = Bindings.builder();
        List<LightGroup> groups = new ArrayList<>();
        for (List<Light> alike : members) {
            Light first = alike.get(0);
            List<Parameter<?>> parameters = schema.parameters(first);
            LightGroup group = new LightGroup(
                    "light" + groups.size() + ":",
                    schema.source(first),
                    new Structure(first.values(), parameters),
                    alike.size(),
                    shadowed,
                    tinted,
                    false);
            group.bind(alike, parameters, context.origin(), bindings);
            groups.add(group.withGrid(alike, parameters, context, bindings));
        }
        rig = new LightRig(List.copyOf(groups), term);
        fog = sceneFog.map(given -> {
            schema.check(given);
            Structure.bind(FogTerm.PREFIX, given.values(), schema.parameters(given), context.origin(), bindings);
            return new FogTerm(schema.model(given), new Structure(given.values(), schema.parameters(given)));
        });
        numbers = bindings.build();
    }

    /** Returns the numbers that the programs read. */
    public Bindings numbers() {
        return numbers;
    }

    /** Adds the lights that cast shadows to a set, and returns what tells programs their places in it. */
    public Bindings addShadows(Shadows shadows) {
        Bindings.Builder bindings = Bindings.builder();
        for (int group = 0; group < members.size(); group++) {
            rig.groups().get(group).addShadows(members.get(group), context, shadows, bindings);
        }
        return bindings.build();
    }

    /** Returns whether a distant light casts soft shadows, so that shaders read an {@link OcclusionBuffer}. */
    public boolean isOccluded() {
        return rig.isOccluded(context);
    }

    /** Returns the light of those that do, and binds what programs must know of it. */
    public Sky occludedSky(Bindings.Builder bindings) {
        int count = 0;
        for (int index = 0; index < members.size(); index++) {
            count += rig.groups().get(index).isOccluded(context)
                    ? members.get(index).size()
                    : 0;
            if (count > MOST_OCCLUDED) {
                throw members.get(index)
                        .get(0)
                        .values()
                        .origin(CommonParameters.SHADOWS.name())
                        .error("at most " + MOST_OCCLUDED
                                + " distant lights can cast soft shadows; use an environment in place of many");
            }
        }
        DistantLight sum = distant(group -> group.isOccluded(context));
        bindings.row(OccludedReceiver.MEAN, ratio(sum.mean(), sum.strength()))
                .row(OccludedReceiver.LAMPS, ratio(sum.meanOfLamps(), sum.strength()));
        return sum.sky();
    }

    private static Vector3 ratio(Vector3 part, Vector3 whole) {
        return new Vector3(
                whole.x() > 0 ? part.x() / whole.x() : 0,
                whole.y() > 0 ? part.y() / whole.y() : 0,
                whole.z() > 0 ? part.z() / whole.z() : 0);
    }

    /** Returns the light from all around, whether it casts shadows or not, or an even sky if there is none. */
    public Sky surroundings() {
        Sky sky = distant(group -> group.distance(context) == DistantLight.Kind.SKY)
                .sky();
        return sky.equals(Sky.DARK) ? Sky.even(1) : sky;
    }

    private DistantLight distant(Predicate<LightGroup> counts) {
        DistantLight sum = DistantLight.NONE;
        for (int index = 0; index < members.size(); index++) {
            LightGroup group = rig.groups().get(index);
            for (Light light : counts.test(group) ? members.get(index) : List.<Light>of()) {
                sum = sum.plus(context.derive(new DistantLight.Of(group.source(), light.values(), context)));
            }
        }
        return sum;
    }

    /** Returns whether a light can be seen as the background. */
    public static boolean canBeBackground(Light light, CompileContext context) {
        LightSource source = new Schema(context.plugins()).source(light);
        Arguments arguments = new BoundArguments(light.values(), new Binder(context));
        return Guard.call(source, () -> source.background(arguments, Vec3.of(0, 1, 0)))
                .isPresent();
    }
}
