package dev.lambent.formats.natives;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.ReadContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The elements of a Collada file, without its geometry, skins and key frames, which are left to Assimp. */
final class ColladaDocument extends DefaultHandler {
    private static final Set<String> BULK = Set.of("library_geometries", "library_controllers", "library_animations");

    /** What is skipped in a file with morphs, whose weights and their animation are read here. */
    private static final Set<String> BULK_BESIDE_MORPHS = Set.of("library_geometries", "skin");

    final Tag root;
    private final Path file;
    private final Limits limits;
    private final Deque<Tag> open = new ArrayDeque<>();
    private final Map<String, List<Tag>> byName = new HashMap<>();
    private final Set<String> skipped;
    private int skipping;
    private @Nullable Locator locator;
    private @Nullable LambentException fault;

    /** An element. One that is absent is an empty one. */
    static final class Tag {
        private static final Tag ABSENT = new Tag("", Origin.NONE);

        final String name;
        private final Origin origin;
        private final Map<String, String> attributes = new HashMap<>();
        private final List<Tag> children = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        private Tag(String name, Origin origin) {
            this.name = name;
            this.origin = origin;
        }

        Origin origin() {
            return origin;
        }

        boolean isPresent() {
            return !name.isEmpty();
        }

        String attribute(String key) {
            return attributes.getOrDefault(key, "");
        }

        List<Tag> all(String wanted) {
            return children.stream().filter(child -> child.name.equals(wanted)).toList();
        }

        /** Returns the first element of a name at most some levels below this one. */
        Tag find(String wanted, int levels) {
            for (int i = 0; levels > 0 && i < children.size(); i++) {
                Tag found = children.get(i).name.equals(wanted)
                        ? children.get(i)
                        : children.get(i).find(wanted, levels - 1);
                if (found.isPresent()) {
                    return found;
                }
            }
            return ABSENT;
        }

        String text() {
            return text.toString().strip();
        }

        String[] words() {
            return text().split("\\s+", -1);
        }

        double number(int index, double fallback) {
            String[] words = words();
            return index < words.length ? FbxDocument.parse(words[index].replace(',', '.'), fallback) : fallback;
        }

        boolean isOff() {
            return text().equals("0") || text().equals("false");
        }
    }

    private ColladaDocument(Path file, Limits limits, Set<String> skipped) {
        this.skipped = skipped;
        this.file = file;
        this.limits = limits;
        root = new Tag("", Origin.of(file));
        open.push(root);
    }

    /** XML that is not well formed is read as far as it parses, and then left to Assimp, which is more lenient. */
    static ColladaDocument read(byte[] utf8, Path file, ReadContext context) throws IOException {
        ColladaDocument document = new ColladaDocument(
                file,
                new Limits(context),
                new String(utf8, StandardCharsets.ISO_8859_1).contains("<morph ") ? BULK_BESIDE_MORPHS : BULK);
        int start = 0;
        while (start < utf8.length && Character.isWhitespace(utf8[start])) {
            start++;
        }
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            InputStream bytes = new ByteArrayInputStream(utf8, start, utf8.length - start);
            factory.newSAXParser()
                    .parse(new InputSource(new InputStreamReader(bytes, StandardCharsets.UTF_8)), document);
        } catch (SAXParseException malformed) {
            boolean ended = new String(
                            utf8, Math.max(0, utf8.length - 256), Math.min(256, utf8.length), StandardCharsets.UTF_8)
                    .contains("</COLLADA");
            document.fault = Origin.of(file, Math.max(1, malformed.getLineNumber()))
                    .error(
                            ended
                                    ? "the XML is not well formed here"
                                    : "the XML breaks off here; the file may be cut short",
                            malformed);
        } catch (SAXException | ParserConfigurationException unexpected) {
            throw new IllegalStateException(unexpected);
        }
        if (!document.root.find("COLLADA", 1).isPresent()) {
            document.fault = Origin.of(file).error("this is not Collada: it does not start with a COLLADA element");
        }
        ColladaNodes.check(
                Stream.concat(document.all("node").stream(), document.all("visual_scene").stream())
                        .toList(),
                document.limits);
        return document;
    }

    /** Returns what is wrong with the XML, which explains a refusal better than Assimp does. */
    Optional<LambentException> fault() {
        return Optional.ofNullable(fault);
    }

    /** Returns every element of a name. */
    List<Tag> all(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** Returns the elements of a name by the URL that refers to each. */
    Map<String, Tag> byUrl(String name) {
        return all(name).stream()
                .collect(Collectors.toMap(tag -> "#" + tag.attribute("id"), tag -> tag, (first, second) -> second));
    }

    /** Every external entity and DTD is empty, so none is fetched. */
    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
        return new InputSource(new StringReader(""));
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        limits.step();
        if (skipping > 0 || skipped.contains(name)) {
            skipping++;
            return;
        }
        Tag tag = new Tag(name, locator == null ? Origin.of(file) : Origin.of(file, locator.getLineNumber()));
        for (int i = 0; i < attributes.getLength(); i++) {
            tag.attributes.put(attributes.getQName(i), attributes.getValue(i));
        }
        open.element().children.add(tag);
        open.push(tag);
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(tag);
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        Tag tag = open.element();
        if (skipping == 0 && tag.children.isEmpty()) {
            tag.text.append(letters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        if (skipping > 0) {
            skipping--;
        } else {
            open.pop();
        }
    }
}
