package dev.lambent.formats.materialx;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML document, with its line. MaterialX keeps all its data in attributes. */
record Element(String tag, Map<String, String> attributes, List<Element> children, Origin origin) {
    /** Returns an attribute's value, or an empty text. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    List<Element> children(String wanted) {
        return children.stream().filter(child -> child.tag.equals(wanted)).toList();
    }

    /** Returns a file's root. A document type is refused, so there are no entities, and no other file is opened. */
    static Element read(Path file, Limits limits) throws IOException {
        Tree tree = new Tree(file, limits);
        try (InputStream in = Files.newInputStream(file)) {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(in, tree);
        } catch (SAXParseException bad) {
            throw Origin.of(file, Math.max(1, bad.getLineNumber()))
                    .error("this is not valid XML: " + bad.getMessage(), bad);
        } catch (SAXException | ParserConfigurationException failure) {
            throw Origin.of(file).error("cannot be read as XML: " + failure.getMessage(), failure);
        }
        return tree.open.element().children.get(0);
    }

    private static final class Tree extends DefaultHandler {
        private final Deque<Element> open = new ArrayDeque<>();
        private final Path file;
        private final Limits limits;
        private @Nullable Locator locator;

        Tree(Path file, Limits limits) {
            this.file = file;
            this.limits = limits;
            open.push(new Element("", Map.of(), new ArrayList<>(), Origin.of(file)));
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String localName, String tag, Attributes given) {
            Origin origin = locator == null ? Origin.of(file) : Origin.of(file, locator.getLineNumber());
            limits.checkNesting(open.size(), origin);
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i), given.getValue(i).strip());
            }
            Element element = new Element(tag, attributes, new ArrayList<>(), origin);
            open.element().children.add(element);
            open.push(element);
        }

        @Override
        public void endElement(String uri, String localName, String tag) {
            open.pop();
        }
    }
}
