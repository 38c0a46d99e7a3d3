package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.Arrival;
import dev.lambent.light.ExtendedLight;
import dev.lambent.light.Incident;
import dev.lambent.light.LightSource;
import dev.lambent.light.PunctualLight;
import dev.lambent.light.Receiver;
import dev.lambent.occlusion.Visibility;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.settings.RenderSettings;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The structure of a scene's lights, and what they add up to.
 *
 * @param term the value of {@link RenderSettings#TERM}
 */
record LightRig(List<LightGroup> groups, String term) {

    /**
     * Returns the light that a surface reflects toward the eye.
     *
     * @param sphere gives the centre and the radius of its object's bounding sphere
     * @param distant what it sees of distant lights that cast shadows; without it, all
     */
    Vec3 illuminate(LitSurface receiver, Supplier<Vec4> sphere, Optional<Visibility> distant, Binder binder) {
        return sumAt(
                receiver.point(),
                binder,
                (source, light, visibility) -> occluded(source, light, receiver, distant)
                        .mul(unshadowed(source, light, receiver, sphere, visibility))
                        .add(ambient(source, light, receiver))
                        .add(translucent(source, light, receiver.surface()))
                        .add(fromBehind(source, light, receiver, distant, visibility)));
    }

    /** Returns the light that a translucent surface scatters through itself. */
    private Vec3 fromBehind(
            LightSource source,
            Arguments light,
            LitSurface receiver,
            Optional<Visibility> distant,
            Function<SurfacePoint, Vec3> map) {
        return receiver.diffuseTransmission()
                .map(share -> {
                    TranslucentSide far = TranslucentSide.behind(receiver.point(), share);
                    // What hides distant lights is known only for the near side. How open that is stands in for the far
                    // one.
                    Scalar open =
                            distant.isPresent() && DistantLight.Kind.ofShadows(source, light) != DistantLight.Kind.NONE
                                    ? distant.get().even()
                                    : Scalar.ONE;
                    return source.illuminate(light, far)
                            .mul(tint(light, CommonParameters.LIGHT_DIFFUSE))
                            .mul(map.apply(far.point()))
                            .mul(open);
                })
                .orElse(Vec3.ZERO);
    }

    /** Returns whether some caster lets light through. */
    boolean isTinted() {
        return groups.stream().anyMatch(LightGroup::tinted);
    }

    boolean isOccluded(CompileContext context) {
        return groups.stream().anyMatch(group -> group.isOccluded(context));
    }

    /** Returns a light's direct part, less what the surface itself blocks and what hides a distant light. */
    private Vec3 occluded(LightSource source, Arguments light, LitSurface receiver, Optional<Visibility> distant) {
        Scalar own = unblocked(source, light, receiver.surface());
        DistantLight.Kind kind =
                distant.isPresent() ? DistantLight.Kind.ofShadows(source, light) : DistantLight.Kind.NONE;
        return switch (kind) {
            case NONE -> direct(source, light, receiver).mul(own);
            case LAMP ->
                direct(source, light, receiver)
                        .mul(distant.orElseThrow()
                                .tint()
                                .mul(own.mul(distant.orElseThrow().lamps())));
            case SKY -> {
                Visibility seen = distant.orElseThrow();
                Vec3 albedo = OccludedReceiver.albedoAround(receiver.surface());
                // A map of occlusion tells of the same hollows, so only what it darkens further counts.
                Scalar further = own.isConstant()
                        ? own
                        : own.div(seen.even().max(1e-3)).min(1).max(own);
                yield direct(source, light, receiver, open -> new OccludedReceiver(open, seen, albedo))
                        .mul(seen.tint().mul(further));
            }
        };
    }

    /** Returns the light of lamps behind rough glass that it scatters toward the eye. */
    Vec3 transmitted(BacklitGlass glass, Binder binder) {
        return sumAt(
                glass.point(),
                binder,
                (source, light, visibility) -> source instanceof PunctualLight
                                || source.shadowOrigin(light).isPresent()
                        ? source.illuminate(light, glass)
                                .mul(tint(light, CommonParameters.LIGHT_SPECULAR))
                                .mul(visibility.apply(glass.point()))
                        : Vec3.ZERO);
    }

    private static Vec3 unshadowed(
            LightSource source,
            Arguments light,
            LitSurface receiver,
            Supplier<Vec4> sphere,
            Function<SurfacePoint, Vec3> map) {
        Vec3 plain = map.apply(receiver.point());
        return receiver.wraps() && !plain.isConstant()
                ? WrappedShadow.visibility(
                        receiver.point(),
                        sphere.get(),
                        source.shadowOrigin(light).orElseThrow(),
                        map)
                : plain;
    }

    /** Returns the part of that light which comes from no direction that a ray could be aimed in. */
    Vec3 fill(LitSurface receiver, Binder binder) {
        return sum(binder, (source, light, visibility) -> {
            Vec3 rest = ambient(source, light, receiver).add(translucent(source, light, receiver.surface()));
            return BoundLight.canAim(source, light)
                    ? rest
                    : rest.add(direct(source, light, receiver).mul(unblocked(source, light, receiver.surface())));
        });
    }

    /** Returns the part of that light which comes from extended lights beyond every object, without shadows. */
    Vec3 skyLight(LitSurface receiver, Binder binder) {
        SurfacePoint point = receiver.point();
        return sum(binder, (source, light, visibility) -> {
            boolean sky = source instanceof ExtendedLight extended
                    && extended.along(light, point.position(), point.normal())
                            .distance()
                            .equals(Arrival.FAR);
            return sky || BoundLight.isOccludedAmbient(source, light) ? direct(source, light, receiver) : Vec3.ZERO;
        });
    }

    /** A light with a direction is blocked by the surface's relief; one from all around, by its occlusion. */
    private static Scalar unblocked(LightSource source, Arguments light, MappedSurface surface) {
        Vec3 position = surface.point().position();
        Optional<Vec3> toLight = source instanceof PunctualLight punctual
                ? Optional.of(punctual.incident(light, position).direction())
                : source.shadowOrigin(light)
                        .map(origin -> (origin.isParallel()
                                        ? origin.axis().negate()
                                        : origin.position().sub(position))
                                .normalize());
        return toLight.map(direction -> surface.material.effects.selfShadow(surface, direction))
                .orElseGet(() -> surface.get(CommonParameters.OCCLUSION));
    }

    private Vec3 translucent(LightSource source, Arguments light, MappedSurface surface) {
        if (!(source instanceof PunctualLight punctual)) {
            return Vec3.ZERO;
        }
        Incident incident = punctual.incident(light, surface.point().position());
        return surface.material
                .effects
                .translucency(surface, incident.direction())
                .mul(incident.strength())
                .mul(tint(light, CommonParameters.LIGHT_DIFFUSE));
    }

    private Vec3 tint(Arguments light, Parameter<Vec3> ofTerm) {
        return shown(ofTerm, BoundLight.colorOf(light, ofTerm));
    }

    /** Returns the share of that light which shadows take, given the share that distant lights lose. */
    Vec3 shadowedShare(LitSurface receiver, Vec3 distantLoss, Binder binder) {
        Vec3 lost = sumAt(
                receiver.point(),
                binder,
                (source, light, visibility) -> (DistantLight.Kind.ofShadows(source, light) == DistantLight.Kind.NONE
                                ? Vec3.ONE.sub(visibility.apply(receiver.point()))
                                : distantLoss)
                        .mul(direct(source, light, receiver).luminance()));
        Vec3 all = sumAt(
                receiver.point(),
                binder,
                (source, light, visibility) -> direct(source, light, receiver).add(ambient(source, light, receiver)));
        return lost.div(all.luminance().max(1e-30));
    }

    /** Returns what the lights show along a direction, which is a constant black if none shows anything. */
    Vec3 background(Vec3 direction, Binder binder) {
        return sum(
                binder,
                (source, light, visibility) ->
                        source.background(light, direction).orElse(Vec3.ZERO).mul(light.get(CommonParameters.COLOR)));
    }

    private Vec3 sumAt(SurfacePoint point, Binder binder, LightGroup.Term each) {
        return fold((group, total) -> group.sumAt(point.position(), total, binder, each));
    }

    private Vec3 sum(Binder binder, LightGroup.Term each) {
        return fold((group, total) -> group.sum(total, binder, each));
    }

    private Vec3 fold(BiFunction<LightGroup, Vec3, Vec3> add) {
        Vec3 total = Vec3.ZERO;
        for (LightGroup group : groups) {
            total = add.apply(group, total);
        }
        return total;
    }

    private Vec3 direct(LightSource source, Arguments light, LitSurface receiver) {
        return direct(source, light, receiver, UnaryOperator.identity());
    }

    private Vec3 direct(LightSource source, Arguments light, LitSurface receiver, UnaryOperator<Receiver> occlude) {
        // A light of some size places its directions to suit one model.
        Optional<LitLayers> layers = source instanceof ExtendedLight ? LitLayers.of(receiver) : Optional.empty();
        if (layers.isPresent()) {
            return layers.get().sum(each -> direct(source, light, each, occlude));
        }
        Vec3 color = light.get(CommonParameters.COLOR);
        if (term.equals("all")
                && !light.has(CommonParameters.LIGHT_DIFFUSE)
                && !light.has(CommonParameters.LIGHT_SPECULAR)) {
            return source.illuminate(light, occlude.apply(receiver)).mul(color);
        }

        return source.illuminate(
                light,
                occlude.apply(receiver.tinted(new LitSurface.Tints(
                        shown(CommonParameters.LIGHT_AMBIENT, color),
                        tint(light, CommonParameters.LIGHT_DIFFUSE),
                        tint(light, CommonParameters.LIGHT_SPECULAR)))));
    }

    /** As in classic OpenGL, a light's ambient colour falls off with it, but has no direction and casts no shadow. */
    private Vec3 ambient(LightSource source, Arguments light, LitSurface receiver) {
        if (!light.has(CommonParameters.LIGHT_AMBIENT)) {
            return Vec3.ZERO;
        }
        Vec3 strength = source instanceof PunctualLight punctual
                ? punctual.incident(light, receiver.point().position()).strength()
                : Vec3.ONE;
        return shown(CommonParameters.LIGHT_AMBIENT, light.get(CommonParameters.LIGHT_AMBIENT))
                .mul(strength)
                .mul(receiver.ambient().mul(receiver.surface().get(CommonParameters.OCCLUSION)));
    }

    /** Returns the factors that leave only the term that is drawn, unless all are. */
    Optional<LitSurface.Tints> termTints() {
        return term.equals("all")
                ? Optional.empty()
                : Optional.of(new LitSurface.Tints(
                        shown(CommonParameters.LIGHT_AMBIENT, Vec3.ONE),
                        shown(CommonParameters.LIGHT_DIFFUSE, Vec3.ONE),
                        shown(CommonParameters.LIGHT_SPECULAR, Vec3.ONE)));
    }

    private Vec3 shown(Parameter<Vec3> ofTerm, Vec3 color) {
        return term.equals("all") || term.equals(ofTerm.name()) ? color : Vec3.ZERO;
    }
}
