package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the {@link API} marks to what docs/compatibility.md says of them. A nested type has its outer type's status. */
class ApiStatusTest {
    private static final Pattern OUR_TYPE = Pattern.compile("dev\\.lambent(\\.[a-z]\\w*)*\\.[A-Z]\\w*");
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern NOT_CODE = Pattern.compile("\"(\\\\.|[^\"\\\\\n])*\"|(?s:/\\*.*?\\*/)|//.*");
    // These show the backend contract, and say that it is experimental.
    private static final Path BACKEND_PAGE = Path.of("../docs/writing-a-backend.md");
    private static final Path BACKEND_EXAMPLE = Path.of("../examples/backend");
    private static final Map<String, Class<?>> EXPORTED = new TreeMap<>();

    @BeforeAll
    static void findExportedTypes() throws IOException, ClassNotFoundException {
        for (String module : Modules.names()) {
            Path classes = Modules.classes(module);
            for (var export : ModuleFinder.of(classes)
                    .findAll()
                    .iterator()
                    .next()
                    .descriptor()
                    .exports()) {
                for (Path file : files(classes.resolve(export.source().replace('.', '/')), 1, "\\w+\\.class")) {
                    String name = export.source() + "."
                            + file.getFileName().toString().replace(".class", "");
                    Class<?> type = Class.forName(name, false, ApiStatusTest.class.getClassLoader());
                    if (!export.isQualified() && isVisible(type.getModifiers())) {
                        EXPORTED.put(name, type);
                    }
                }
            }
        }
        assertThat(EXPORTED).hasSizeGreaterThan(100);
    }

    @Test
    void everyExportedTypeHasAStatus() {
        assertThat(EXPORTED.values().stream()
                        .filter(type -> !has(type, API.Status.STABLE) && !has(type, API.Status.EXPERIMENTAL)))
                .isEmpty();
    }

    @Test
    void theManualsCodeUsesOnlyStableTypes() throws IOException {
        List<String> code = new ArrayList<>();
        for (Path page : Stream.concat(
                        Stream.of(Path.of("../README.md")), files(Path.of("../docs"), 1, ".*\\.md").stream())
                .toList()) {
            if (!page.equals(BACKEND_PAGE)) {
                JAVA_BLOCK.matcher(Files.readString(page)).results().forEach(block -> code.add(block.group(1)));
            }
        }
        Set<String> words = Set.copyOf(List.of(
                NOT_CODE.matcher(String.join("\n", code)).replaceAll(" ").split("\\W+", -1)));
        Set<String> used = new TreeSet<>();
        EXPORTED.values().stream()
                .filter(type -> words.contains(type.getSimpleName()))
                .forEach(type -> used.add(type.getName()));
        for (Path source : files(Path.of("../examples"), Integer.MAX_VALUE, "\\w+\\.java")) {
            if (!source.startsWith(BACKEND_EXAMPLE)) {
                code.add(Files.readString(source));
            }
        }
        used.addAll(typesIn(String.join("\n", code)));
        assertThat(used).contains("dev.lambent.Renderer");
        assertThat(used.stream().filter(name -> !isStable(name))).isEmpty();
    }

    @Test
    void stableSignaturesMentionOnlyStableTypes() {
        assertThat(stableTypes().flatMap(ApiStatusTest::leaks)).isEmpty();
    }

    @Test
    void anExperimentalTypeInAStableSignatureIsFound() {
        assertThat(leaks(Leaky.class)).singleElement().asString().contains("unmarked");
    }

    /** Also writes the list that becomes .ci/promised at a release. */
    @Test
    void whatTheLastReleasePromisedIsStillStable() throws IOException {
        List<String> now = new ArrayList<>();
        stableTypes().flatMap(ApiStatusTest::withNested).forEach(type -> {
            now.add(type.getName());
            members(type)
                    .filter(member -> !isPromised(member))
                    .map(member -> "-" + japicmpName(member))
                    .sorted()
                    .forEach(now::add);
        });
        Files.write(Path.of("target/promised"), now);
        List<String> released = Files.readAllLines(Path.of("../.ci/promised"));
        assertThat(now)
                .containsAll(released.stream()
                        .filter(line -> line.startsWith("dev."))
                        .toList());
    }

    interface Leaky {
        List<dev.lambent.backend.Device> unmarked();

        @API(status = API.Status.EXPERIMENTAL)
        dev.lambent.backend.Device marked();
    }

    private static Stream<String> leaks(Class<?> outer) {
        return withNested(outer)
                .flatMap(type -> Stream.concat(
                        Stream.of(type.toGenericString() + " extends " + type.getGenericSuperclass()
                                + List.of(type.getGenericInterfaces())),
                        members(type).filter(ApiStatusTest::isPromised).map(ApiStatusTest::signature)))
                .filter(signature -> typesIn(signature).stream()
                        .anyMatch(name -> !isStable(name) && !outer.getName().startsWith(name + "$")));
    }

    private static Stream<Class<?>> stableTypes() {
        return EXPORTED.values().stream().filter(type -> has(type, API.Status.STABLE));
    }

    private static Stream<Class<?>> withNested(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.of(type.getDeclaredClasses())
                        .filter(nested -> isVisible(nested.getModifiers()) && !has(nested, API.Status.EXPERIMENTAL))
                        .flatMap(ApiStatusTest::withNested));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static String signature(Member member) {
        return member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString();
    }

    private static String japicmpName(Member member) {
        Class<?> owner = member.getDeclaringClass();
        if (member instanceof Executable code) {
            return Stream.of(code.getParameterTypes())
                    .map(Class::getTypeName)
                    .collect(Collectors.joining(
                            ",",
                            owner.getName() + "#" + (code instanceof Method ? code.getName() : owner.getSimpleName())
                                    + "(",
                            ")"));
        }
        return owner.getName() + "#" + member.getName();
    }

    private static List<String> typesIn(String text) {
        return OUR_TYPE.matcher(text).results().map(MatchResult::group).toList();
    }

    private static boolean isPromised(Member member) {
        return !has((AnnotatedElement) member, API.Status.EXPERIMENTAL);
    }

    private static boolean isStable(String name) {
        return EXPORTED.containsKey(name) && has(EXPORTED.get(name), API.Status.STABLE);
    }

    private static boolean has(AnnotatedElement element, API.Status status) {
        API mark = element.getDeclaredAnnotation(API.class);
        return mark != null && mark.status() == status;
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<Path> files(Path folder, int depth, String pattern) throws IOException {
        try (Stream<Path> found = Files.walk(folder, depth)) {
            return found.filter(file -> file.getFileName().toString().matches(pattern))
                    .toList();
        }
    }
}
