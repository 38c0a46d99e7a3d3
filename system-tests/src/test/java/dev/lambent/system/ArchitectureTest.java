package dev.lambent.system;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    /** What each module may use. A new module needs a line here, and a dependency in this module's pom.xml. */
    private static final Map<String, Set<String>> ALLOWED = Map.ofEntries(
            Map.entry("core", Set.of()),
            Map.entry("lighting", Set.of("core")),
            Map.entry("shading", Set.of("core")),
            Map.entry("texturing", Set.of("core")),
            Map.entry("kernels", Set.of("core")),
            Map.entry("backend-software", Set.of("core", "kernels")),
            Map.entry("backend-raytrace", Set.of("core", "kernels")),
            Map.entry("backend-opengl", Set.of("core")),
            Map.entry("formats", Set.of("core")),
            Map.entry("formats-native", Set.of("core", "formats")),
            Map.entry("conformance", Set.of("core")),
            Map.entry("testkit", Set.of("core", "conformance")),
            Map.entry("batch", Set.of("core")),
            Map.entry("app-cli", Set.of("core", "conformance", "batch")));

    private static final JavaClasses ALL = new ClassFileImporter()
            .importPaths(modules().stream().map(Modules::classes).toList());

    static List<String> modules() {
        return Modules.names();
    }

    private static DescribedPredicate<JavaClass> in(String module) {
        Path folder = Modules.classes(module);
        return DescribedPredicate.describe(
                "are in " + module,
                type -> type.getSource()
                        .filter(source -> source.getUri().getScheme().equals("file")
                                && Path.of(source.getUri()).startsWith(folder))
                        .isPresent());
    }

    @Test
    void everyModuleIsUnderTheRules() {
        assertThat(modules()).containsExactlyInAnyOrderElementsOf(ALLOWED.keySet());
    }

    @ParameterizedTest
    @MethodSource("modules")
    void dependenciesPointOneWay(String module) {
        for (String other : modules()) {
            if (!other.equals(module) && !ALLOWED.get(module).contains(other)) {
                noClasses()
                        .that(in(module))
                        .should()
                        .dependOnClassesThat(in(other))
                        .check(ALL);
            }
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"backend-software", "backend-opengl", "kernels"})
    void backendsKnowNothingOfLightingShadingOrTexturing(String module) {
        String[] interfaces = {"dev.lambent.light", "dev.lambent.surface", "dev.lambent.texture", "dev.lambent.display"
        };
        assertThat(interfaces).allMatch(ALL::containPackage);
        noClasses()
                .that(in(module))
                .should()
                .dependOnClassesThat(resideInAnyPackage(interfaces))
                .check(ALL);
        noClasses()
                .that(in(module))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Light.class, Material.class, TextureMap.class, Fog.class)
                .check(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "lighting", "shading", "texturing", "kernels", "backend-software", "formats"})
    void theSoftwarePathHasNoNativeCode(String module) {
        noMethods()
                .that()
                .areDeclaredInClassesThat(in(module))
                .should()
                .haveModifier(JavaModifier.NATIVE)
                .check(ALL);
        noClasses()
                .that(in(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl..", "com.sun.jna..", "java.lang.foreign..", "jdk.incubator.foreign..")
                .orShould()
                .callMethod(System.class, "load", String.class)
                .orShould()
                .callMethod(System.class, "loadLibrary", String.class)
                .check(ALL);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void servicesAreTheSameOnTheModulePathAndTheClassPath(String module) throws IOException {
        ModuleDescriptor descriptor = ModuleFinder.of(Modules.classes(module))
                .findAll()
                .iterator()
                .next()
                .descriptor();
        Map<String, List<String>> provided = new HashMap<>();
        descriptor
                .provides()
                .forEach(service -> provided.put(
                        service.service(), service.providers().stream().sorted().toList()));
        assertThat(listedServices(Modules.classes(module).resolve("META-INF/services")))
                .isEqualTo(provided);
    }

    private static Map<String, List<String>> listedServices(Path folder) throws IOException {
        Map<String, List<String>> listed = new HashMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    listed.put(
                            file.getFileName().toString(),
                            Files.readAllLines(file).stream()
                                    .map(line -> line.replaceAll("#.*", "").strip())
                                    .filter(line -> !line.isEmpty())
                                    .sorted()
                                    .toList());
                }
            }
        }
        return listed;
    }
}
