package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Surface;
import dev.lambent.surface.Transmission;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The base substrate of OpenPBR at one point: a metal beside a dielectric, which is diffuse, subsurface or clear inside.
 * Subsurface scattering is taken at its limit for a short mean free path, where it is matte.
 */
final class OpenPbrBase {
    private static final Parameter<Vec3> COLOR =
            color("baseColor", 0.8, "Colour of the diffuse base, and of a metal from the front");
    private static final Parameter<Scalar> WEIGHT = share("baseWeight", 1, "Factor on baseColor");
    private static final Parameter<Scalar> METALNESS = share("baseMetalness", 0, "0 is a dielectric and 1 is a metal");
    private static final Parameter<Scalar> DIFFUSE_ROUGHNESS =
            share("baseDiffuseRoughness", 0, "0 is Lambert and 1 is as flat as dust");
    private static final Parameter<Scalar> SPECULAR_WEIGHT = Parameter.number(
                    "specularWeight", 1, "Factor on the highlight, seen from the front")
            .atLeast(0);
    private static final Parameter<Vec3> SPECULAR_COLOR =
            Parameter.color("specularColor", 1, "Tint of a dielectric's highlight, and of a metal's edge");
    private static final Parameter<Scalar> ROUGHNESS =
            share("specularRoughness", 0.3, "0 is polished and 1 is dull").as(Gloss.ROUGHNESS);
    private static final Parameter<Scalar> ANISOTROPY =
            share("specularRoughnessAnisotropy", 0, "How far the highlight stretches along the tangent");
    private static final Parameter<Scalar> IOR =
            Parameter.number("specularIor", 1.5, "Index of refraction").atLeast(1);
    private static final Parameter<Scalar> TRANSMISSION =
            share("transmissionWeight", 0, "Share of the dielectric that is clear");
    private static final Parameter<Vec3> TRANSMISSION_COLOR =
            color("transmissionColor", 1, "What white light becomes over the depth");
    private static final Parameter<Scalar> DEPTH = Parameter.number(
                    "transmissionDepth", 0, "In scene units; at 0 the colour tints each crossing of the surface")
            .atLeast(0);
    private static final Parameter<Scalar> THICKNESS = Parameter.number(
                    "thickness", 1, "The way through the object for a rasteriser, in the mesh's own units")
            .atLeast(0);
    private static final Parameter<Boolean> THIN_WALLED =
            Parameter.flag("geometryThinWalled", false, "Whether the mesh is a sheet with no inside");
    private static final Parameter<Scalar> SUBSURFACE =
            share("subsurfaceWeight", 0, "Share of the opaque dielectric that scatters under its surface");
    private static final Parameter<Vec3> SUBSURFACE_COLOR = color("subsurfaceColor", 0.8, "Colour of that share");
    private static final Parameter<Scalar> FILM = share("thinFilmWeight", 0, "Share of the base under a thin film");
    private static final Parameter<Scalar> FILM_THICKNESS =
            Parameter.number("thinFilmThickness", 0.5, "In micrometres").atLeast(0);
    private static final Parameter<Scalar> FILM_IOR = Parameter.number(
                    "thinFilmIor", 1.4, "Index of refraction of the film")
            .atLeast(1);
    static final List<Parameter<?>> PARAMETERS = List.of(
            COLOR,
            WEIGHT,
            METALNESS,
            DIFFUSE_ROUGHNESS,
            SPECULAR_WEIGHT,
            SPECULAR_COLOR,
            ROUGHNESS,
            ANISOTROPY,
            IOR,
            TRANSMISSION,
            TRANSMISSION_COLOR,
            DEPTH,
            THICKNESS,
            THIN_WALLED,
            SUBSURFACE,
            SUBSURFACE_COLOR,
            FILM,
            FILM_THICKNESS,
            FILM_IOR);

    /** The cosine of about 82 degrees, at which a metal's edge has its tint. */
    private static final double EDGE = 1.0 / 7;

    private final Surface surface;
    private final GgxFacets facets;
    private final Optional<ThinFilm> film;

    /** The dielectric's index over that of what lies on it. */
    private final Scalar ior;

    /** The dielectric's albedo before its tint, and the factor by which a sheet's second face raises that. */
    private final Vec3 gloss;

    private final Vec3 echo;

    /** The metal's albedo after one bounce, and the factor by which further bounces raise that (Turquin 2019). */
    private final Vec3 shine;

    private final Vec3 rebounds;

    OpenPbrBase(Surface surface, Optional<Varnish> coat) {
        this.surface = surface;
        Scalar own = surface.get(ROUGHNESS);
        Scalar roughness = coat.map(top -> own.mix(
                        own.pow(4)
                                .add(top.facets().roughness().pow(4).mul(2))
                                .min(1)
                                .sqrt()
                                .sqrt(),
                        top.amount()))
                .orElse(own);
        facets = new GgxFacets(
                surface.point(),
                roughness,
                Optional.of(ANISOTROPY).filter(surface::has).map(surface::get),
                surface.resources());
        film = surface.has(FILM)
                ? Optional.of(new ThinFilm(
                        Scalar.ONE,
                        surface.get(FILM_IOR),
                        surface.get(FILM_THICKNESS).mul(1000)))
                : Optional.empty();
        Scalar bare = surface.get(IOR);
        // Under a denser coat the ratio is inverted, since light that has entered the coat is never totally reflected.
        ior = weighted(coat.map(
                        top -> bare.mix(bare.div(top.ior()).max(top.ior().div(bare)), top.amount()))
                .orElse(bare));

        GgxAlbedo albedo = GgxAlbedo.of(surface.resources(), facets.nDotV(), roughness);
        // A film's colour changes across a wide lobe, so it is taken at the facet that reflects the lobe's middle.
        Scalar vDotH = Directions.of(
                        surface.point().normal(),
                        MetallicRoughness.dominantDirection(surface.point(), roughness.square()),
                        surface.point().view())
                .vDotH();
        gloss = dielectric(
                        Vec3.all(DielectricAlbedo.of(surface.resources(), facets.nDotV(), roughness, ior)),
                        vDotH,
                        albedo::single)
                .saturate();
        echo = surface.get(THIN_WALLED)
                ? gloss.map(once -> Scalar.ONE.mix(Scalar.of(2).div(once.add(1)), surface.get(TRANSMISSION)))
                : Vec3.ONE;
        Vec3 f0 = metalF0(vDotH);
        Scalar white = albedo.scale().add(albedo.bias()).clamp(1e-3, 1);
        shine = metal(albedo.single(f0), albedo.dip()).map(value -> value.min(white));
        rebounds = metal(f0.mix(Vec3.ONE, Scalar.of(1.0 / 21)), Scalar.of(1.0 / 126))
                .map(mean -> mean.mul(white.oneMinus()).oneMinus().reciprocal());
    }

    private static Parameter<Scalar> share(String name, double defaultValue, String description) {
        return Parameter.number(name, defaultValue, description).between(0, 1);
    }

    private static Parameter<Vec3> color(String name, double defaultGray, String description) {
        return Parameter.color(name, defaultGray, description).between(0, 1);
    }

    /** Returns the colour that the base has, apart from its highlight. */
    static Vec3 color(Surface surface) {
        Vec3 own = surface.get(COLOR).mul(surface.get(WEIGHT));
        return own.mix(surface.get(SUBSURFACE_COLOR), surface.get(SUBSURFACE))
                .mix(surface.get(TRANSMISSION_COLOR), surface.get(TRANSMISSION))
                .mix(own, surface.get(METALNESS));
    }

    /** Returns the index that reflects {@code specularWeight} times as much as another at normal incidence. */
    private Scalar weighted(Scalar index) {
        if (!surface.has(SPECULAR_WEIGHT)) {
            return index;
        }
        Scalar amplitude = index.sub(1)
                .div(index.add(1))
                .mul(surface.get(SPECULAR_WEIGHT).sqrt())
                .min(0.999);
        return amplitude.add(1).div(amplitude.oneMinus());
    }

    private static Scalar f0(Scalar index) {
        return index.sub(1).div(index.add(1)).square();
    }

    /** Blends a value of the bare dielectric with that under the film, which is known by its apparent F0. */
    private Vec3 dielectric(Vec3 bare, Scalar vDotH, UnaryOperator<Vec3> ofF0) {
        return film.map(thin -> bare.mix(
                        ofF0.apply(thin.apparentF0(Vec3.all(f0(weighted(surface.get(IOR)))), vDotH)),
                        surface.get(FILM).mul(thin.presence())))
                .orElse(bare);
    }

    private Vec3 metalColor() {
        return surface.get(COLOR).mul(surface.get(WEIGHT)).saturate();
    }

    private Vec3 metalF0(Scalar vDotH) {
        return film.map(thin -> metalColor().mix(thin.apparentF0(metalColor(), vDotH), surface.get(FILM)))
                .orElse(metalColor());
    }

    /**
     * The F82-tint of Kutz et al. (2021). It is linear in its two parts, so it serves for their integrals too.
     *
     * @param dip x (1 - x)⁶ of the cosine x
     */
    private Vec3 metal(Vec3 schlick, Scalar dip) {
        Vec3 depth = Microfacets.schlickFresnel(metalColor(), Scalar.of(EDGE))
                .mul(Vec3.ONE.sub(surface.get(SPECULAR_COLOR)))
                .div(EDGE * StrictMath.pow(1 - EDGE, 6));
        return schlick.sub(depth.mul(dip)).mul(surface.get(SPECULAR_WEIGHT)).saturate();
    }

    private Vec3 blend(Vec3 ofDielectric, Vec3 ofMetal) {
        return ofDielectric
                .mul(surface.get(SPECULAR_COLOR).saturate().mul(echo))
                .mix(ofMetal.mul(rebounds), surface.get(METALNESS));
    }

    /** Returns the highlight: the BRDF times N·L. */
    Vec3 specular(Directions at) {
        Scalar vDotH = at.vDotH().min(1);
        Vec3 ofDielectric = dielectric(
                Vec3.all(Microfacets.dielectricFresnel(ior, vDotH)),
                vDotH,
                f0 -> Microfacets.schlickFresnel(f0, vDotH));
        Vec3 ofMetal = metal(
                Microfacets.schlickFresnel(metalF0(vDotH), vDotH),
                vDotH.mul(vDotH.oneMinus().pow(6)));
        return blend(ofDielectric, ofMetal).mul(facets.reflect(at));
    }

    Vec3 diffuse(Directions at) {
        Vec3 smooth = surface.get(COLOR).mul(at.nDotL().div(Math.PI));
        return scattered(
                surface.has(DIFFUSE_ROUGHNESS)
                        ? Eon.reflect(surface.get(COLOR), surface.get(DIFFUSE_ROUGHNESS), at)
                        : smooth,
                at.nDotL().div(Math.PI));
    }

    private Vec3 diffuseAlbedo() {
        return scattered(Eon.albedo(surface.get(COLOR), surface.get(DIFFUSE_ROUGHNESS), facets.nDotV()), Scalar.ONE);
    }

    /** Returns what the opaque dielectric gives, from what its diffuse base and a white Lambert surface would. */
    private Vec3 scattered(Vec3 ofBase, Scalar ofWhite) {
        return ofBase.mul(surface.get(WEIGHT))
                .mix(surface.get(SUBSURFACE_COLOR).mul(ofWhite), surface.get(SUBSURFACE))
                .mul(Vec3.ONE
                        .sub(gloss)
                        .mul(surface.get(TRANSMISSION)
                                .oneMinus()
                                .mul(surface.get(METALNESS).oneMinus())));
    }

    Vec3 reflect(Environment environment) {
        return facets.reflect(environment)
                .mul(blend(gloss, shine))
                .add(environment.diffuse(surface.point().normal()).mul(diffuseAlbedo()));
    }

    WeightedLobe lobe() {
        // A film, or a tinted edge, reflects at some facets though it may not at the middle one.
        return WeightedLobe.matte(surface.point(), diffuseAlbedo())
                .plus(WeightedLobe.of(facets.lobe(), blend(gloss, shine).add(1e-3)));
    }

    /** Returns the albedo at normal incidence, which a coat's darkening depends on. */
    Vec3 frontAlbedo() {
        return color(surface)
                .mix(Vec3.ONE, f0(ior).mul(surface.get(METALNESS).oneMinus()))
                .saturate();
    }

    /** Returns how widely it scatters all its light, from 0 for a mirror to 1 for a matte surface. */
    Scalar apparentRoughness() {
        return Scalar.ONE.mix(surface.get(ROUGHNESS), f0(ior).mix(Scalar.ONE, surface.get(METALNESS)));
    }

    /** Returns how what lies behind shows, of which the layers above pass a share. */
    Optional<Transmission> transmit(Vec3 passed) {
        if (!surface.has(TRANSMISSION)) {
            return Optional.empty();
        }
        Vec3 color = surface.get(TRANSMISSION_COLOR);
        Vec3 entering = Vec3.ONE
                .sub(gloss)
                .mul(passed)
                .mul(surface.get(TRANSMISSION).mul(surface.get(METALNESS).oneMinus()));
        Scalar index = weighted(surface.get(IOR));
        if (surface.get(THIN_WALLED)) {
            return Optional.of(Glass.through(
                    surface.point(),
                    entering.div(gloss.add(1)).mul(color),
                    facets.roughness(),
                    new Glass.Volume(index, Scalar.ZERO, Vec3.ONE, Scalar.ONE)));
        }
        // Without a depth the colour tints the way in and the way out. Backends ask only about the first.
        Bool absorbs = surface.get(DEPTH).greaterThan(0);
        Glass.Volume inside = new Glass.Volume(
                index,
                surface.get(THICKNESS).max(1e-9),
                absorbs.select(color, Vec3.ONE),
                absorbs.select(surface.get(DEPTH), Scalar.ONE));
        return Optional.of(Glass.through(
                surface.point(), entering.mul(absorbs.select(Vec3.ONE, color.mul(color))), facets.roughness(), inside));
    }
}
