package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.io.ReadContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks a Collada file's nodes before Assimp follows them, since a cycle would overflow the native stack. */
final class ColladaNodes extends DefaultHandler {
    private static final Set<String> HOLDERS = Set.of("node", "visual_scene");

    private final Path file;
    private final Limits limits;
    private final Deque<Node> open = new ArrayDeque<>();
    private final List<Node> all = new ArrayList<>();
    private final Map<String, Node> byId = new HashMap<>();
    private final Map<String, Node> byName = new HashMap<>();
    private @Nullable Locator locator;

    private static final class Node {
        final Origin origin;
        final List<Node> children = new ArrayList<>();
        final List<String> instances = new ArrayList<>();
        boolean entered;

        /** The nodes that it expands to, itself included, or 0 until that is known. */
        long size;

        int height;

        Node(Origin origin) {
            this.origin = origin;
        }
    }

    private ColladaNodes(Path file, Limits limits) {
        this.file = file;
        this.limits = limits;
    }

    /** XML that is not well formed is checked as far as it parses, and then left to Assimp, which is more lenient. */
    static void check(Path file, byte[] data, ReadContext context) {
        ColladaNodes nodes = new ColladaNodes(file, new Limits(context.settings()));
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.newSAXParser().parse(new ByteArrayInputStream(data), nodes);
        } catch (SAXException | ParserConfigurationException | IOException malformed) {
            context.diagnostics().debug(Origin.of(file).describe(String.valueOf(malformed.getMessage())));
        }
        nodes.all.forEach(node -> nodes.measure(node, 0));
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
        if (HOLDERS.contains(name)) {
            Node node = new Node(locator == null ? Origin.of(file) : Origin.of(file, locator.getLineNumber()));
            Optional.ofNullable(attributes.getValue("id")).ifPresent(id -> byId.put("#" + id, node));
            Optional.ofNullable(attributes.getValue("name")).ifPresent(own -> byName.putIfAbsent("#" + own, node));
            Optional.ofNullable(open.peek()).ifPresent(parent -> parent.children.add(node));
            open.push(node);
            all.add(node);
        } else if (name.equals("instance_node") && !open.isEmpty() && attributes.getValue("url") != null) {
            open.element().instances.add(attributes.getValue("url"));
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        if (HOLDERS.contains(name)) {
            open.pop();
        }
    }

    private void measure(Node node, int depth) {
        limits.checkNesting(depth + node.height, node.origin);
        if (node.size > 0) {
            return;
        }
        if (node.entered) {
            throw node.origin.error("the node contains an instance of itself");
        }
        node.entered = true;
        long size = 1;
        Stream<Node> instanced =
                node.instances.stream().flatMap(url -> Stream.ofNullable(byId.getOrDefault(url, byName.get(url))));
        for (Node child : Stream.concat(node.children.stream(), instanced).toList()) {
            measure(child, depth + 1);
            size += child.size;
            node.height = Math.max(node.height, child.height + 1);
        }
        limits.checkInstances(size - 1, node.origin);
        node.size = size;
    }
}
