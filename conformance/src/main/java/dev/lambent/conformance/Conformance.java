package dev.lambent.conformance;

import dev.lambent.backend.Backend;
import dev.lambent.camera.CameraModel;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.display.FogModel;
import dev.lambent.display.ToneMapper;
import dev.lambent.effect.ImageEffect;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ModelReader;
import dev.lambent.light.LightSource;
import dev.lambent.output.Output;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.shape.ShapeSource;
import dev.lambent.step.SceneStep;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.texture.TextureFilter;
import dev.lambent.texture.TextureMapping;
import dev.lambent.texture.TextureSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Chooses the checks for one plugin. Immutable.
 *
 * <pre>{@code
 * for (Check check : Conformance.of(new Minnaert()).checks()) {
 *     System.out.println(check.name() + ": " + check.run().status());
 * }
 * }</pre>
 *
 * <p>Parameters are tried at their defaults, at the ends of their ranges and at seeded values between. A plugin may
 * refuse any of these but the defaults with a {@link LambentException}. A required parameter gets its default, or a
 * small image or table; a required data file must be given with {@link #withValue(String, Value)}.
 */
@API(status = API.Status.STABLE)
public final class Conformance {
    private final Subject subject;

    private Conformance(Subject subject) {
        this.subject = subject;
    }

    /** Starts the checks of a plugin, among all that are on the module path and the class path. */
    public static Conformance of(Plugin plugin) {
        return of(plugin, Plugins.discover());
    }

    /** Starts the checks of a plugin among others, which must include Lambent's lighting, shading and texturing. */
    public static Conformance of(Plugin plugin, Plugins others) {
        return new Conformance(new Subject(plugin, others, Values.NONE, List.of(), "true".equals(System.getenv("CI"))));
    }

    /** Returns a copy that holds a parameter at one number, colour or vector in every check. */
    public Conformance withValue(String parameter, double... numbers) {
        return withValue(parameter, Value.Row.of(numbers));
    }

    /** Returns a copy that holds a parameter, or a setting of a scene step, at one value in every check. */
    public Conformance withValue(String parameter, Value value) {
        Values held = subject.held().with(parameter, value, Origin.NONE);
        return new Conformance(
                new Subject(subject.plugin(), subject.others(), held, subject.files(), subject.needsBackends()));
    }

    /** Returns a copy with one more small, valid file. A reader must read it, and survive damaged copies of it. */
    public Conformance withFile(Path sample) {
        List<Path> files =
                Stream.concat(subject.files().stream(), Stream.of(sample)).toList();
        return new Conformance(
                new Subject(subject.plugin(), subject.others(), subject.held(), files, subject.needsBackends()));
    }

    /**
     * Returns a copy in which a backend that cannot open fails its checks, or has them skipped. By default they fail
     * only if the variable {@code CI} is {@code true}.
     */
    public Conformance requiringBackends(boolean required) {
        return new Conformance(
                new Subject(subject.plugin(), subject.others(), subject.held(), subject.files(), required));
    }

    /** Returns the checks, none of which has run yet. A kind that Lambent does not define has only its declaration checked. */
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        checks.add(new Check("declaration", () -> Declaration.check(subject)));
        Optional<Parameter<?>> lacking = lackingFile();
        if (lacking.isPresent()) {
            checks.add(new Check("behaviour", () -> {
                throw Verdict.skipped(
                        "it needs a data file for \"" + lacking.get().name() + "\"");
            }));
        } else {
            ofKind(subject.plugin())
                    .forEach(check -> checks.add(check.within(body -> Declaration.checkReads(subject, body))));
        }
        return List.copyOf(checks);
    }

    /** No file can be made up for a format that only the plugin knows. */
    private Optional<Parameter<?>> lackingFile() {
        try {
            return subject.plugin().parameters().stream()
                    .filter(parameter -> parameter.type() == Parameter.Type.DATA && parameter.isRequired())
                    .filter(parameter -> !subject.held().names().contains(parameter.name()))
                    .findFirst();
        } catch (RuntimeException | LinkageError reportedByTheDeclarationCheck) {
            return Optional.empty();
        }
    }

    private List<Check> ofKind(Plugin plugin) {
        if (plugin instanceof ReflectionModel model) {
            return new ModelChecks(subject, model).all();
        }
        if (plugin instanceof LightSource) {
            return new LightChecks(subject).all();
        }
        if (plugin instanceof ShadingMode) {
            return new ShadingChecks(subject).all();
        }
        if (plugin instanceof TextureFilter) {
            return new TextureChecks(subject).ofFilter();
        }
        if (plugin instanceof TextureSource) {
            return new TextureChecks(subject).ofSource();
        }
        if (plugin instanceof TextureMapping) {
            return new SurfaceChecks(subject).ofMapping();
        }
        if (plugin instanceof SurfaceEffect) {
            return new SurfaceChecks(subject).ofEffect();
        }
        if (plugin instanceof ToneMapper mapper) {
            return new ToneChecks(subject, mapper).all();
        }
        if (plugin instanceof SceneStep) {
            return new StepChecks(subject).all();
        }
        if (plugin instanceof Output output) {
            return new OutputChecks(subject, output).all();
        }
        if (plugin instanceof ImageEffect) {
            return new EffectChecks(subject).all();
        }
        if (plugin instanceof ShapeSource) {
            return new ShapeChecks(subject).all();
        }
        if (plugin instanceof CameraModel) {
            return new CameraChecks(subject).all();
        }
        if (plugin instanceof FogModel) {
            return new FogChecks(subject).all();
        }
        if (plugin instanceof ModelReader reader) {
            return ReaderChecks.of(subject, reader);
        }
        if (plugin instanceof ImageReader reader) {
            return ReaderChecks.of(subject, reader);
        }
        if (plugin instanceof ImageWriter writer) {
            return new WriterChecks(subject, writer).all();
        }
        if (IntegratorChecks.suit(plugin)) {
            return new IntegratorChecks(subject).all();
        }
        return plugin instanceof Backend backend ? new BackendChecks(subject, backend).all() : List.of();
    }
}
