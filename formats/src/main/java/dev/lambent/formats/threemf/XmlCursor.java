package dev.lambent.formats.threemf;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks an XML document without keeping it. Names are taken without their prefixes, since even the Consortium's samples
 * leave some out. A document type is refused, so there are no entities and no other file is opened.
 */
final class XmlCursor {
    /** Stands for an index or id that is left out. */
    static final int ABSENT = -1;

    private final XMLStreamReader reader;
    private final String place;
    private final Origin whole;
    private final Limits limits;
    private int depth;

    /** Moves to the root element. */
    XmlCursor(InputStream in, String place, Limits limits) throws IOException {
        this.place = place;
        whole = Origin.of(place);
        this.limits = limits;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            reader = factory.createXMLStreamReader(decoded(in));
        } catch (XMLStreamException bad) {
            throw whole.error("this is not XML", bad);
        }
        while (depth == 0) {
            advance();
        }
    }

    /** Given bytes, the parser would print its own message about a name in an old code page, and give up. */
    private static Reader decoded(InputStream bytes) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(Encodings.open(bytes), StandardCharsets.UTF_8));
        int start = text.read();
        while (Character.isWhitespace(start)) {
            start = text.read();
        }
        if (start >= 0) {
            text.unread(start);
        }
        return text;
    }

    private void advance() {
        int event;
        try {
            event = reader.next();
        } catch (XMLStreamException | MissingResourceException bad) {
            // The JDK lacks the message for some faults within a document type.
            throw origin().error(
                            "the XML is not well formed at column "
                                    + reader.getLocation().getColumnNumber() + ", or is cut short",
                            bad);
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            limits.checkNesting(depth, whole);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.DTD) {
            throw origin().error("3MF allows no document type declaration");
        }
    }

    /** Gives the name of each child of the current element while standing at it. What is left unread of it is skipped. */
    void children(Consumer<String> visitor) {
        int parent = depth;
        while (depth >= parent) {
            advance();
            if (reader.isStartElement() && depth == parent + 1) {
                visitor.accept(tag());
            }
        }
    }

    /** Does the same for the children of one name. */
    void children(String wanted, Runnable visitor) {
        children(tag -> {
            if (tag.equals(wanted)) {
                visitor.run();
            }
        });
    }

    String tag() {
        return local(reader.getLocalName());
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    int attributeCount() {
        return reader.getAttributeCount();
    }

    /** Returns an attribute of the current element, or an empty text. */
    String text(String name) {
        for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
            if (local(reader.getAttributeLocalName(i)).equals(name)) {
                return reader.getAttributeValue(i).strip();
            }
        }
        return "";
    }

    double number(String name) {
        return number(name, required(name));
    }

    double number(String name, double fallback) {
        String text = text(name);
        return text.isEmpty() ? fallback : number(name, text);
    }

    double[] numbers(String name) {
        return words(name).stream().mapToDouble(word -> number(name, word)).toArray();
    }

    /** Exporters that follow their locale write a decimal comma. The bound keeps products of coordinates within floats. */
    private double number(String name, String text) {
        try {
            double value = Double.parseDouble(text.replace(',', '.'));
            if (Math.abs(value) < 1e18) {
                return value;
            }
        } catch (NumberFormatException bad) {
            throw mismatch(name, "a number", text);
        }
        throw mismatch(name, "a number between -1e18 and 1e18", text);
    }

    int index(String name) {
        return index(name, required(name));
    }

    int index(String name, int fallback) {
        String text = text(name);
        return text.isEmpty() ? fallback : index(name, text);
    }

    int[] indices(String name) {
        return words(name).stream().mapToInt(word -> index(name, word)).toArray();
    }

    private int index(String name, String text) {
        int value;
        try {
            value = Integer.parseInt(text);
        } catch (NumberFormatException bad) {
            value = ABSENT;
        }
        if (value < 0) {
            throw mismatch(name, "a whole number from 0 to 2^31 - 1", text);
        }
        return value;
    }

    /** Returns a colour as 0xaarrggbb. */
    int color(String name, int fallback) {
        String text = text(name);
        return text.isEmpty()
                ? fallback
                : Argb.parse(text).orElseThrow(() -> mismatch(name, "#RRGGBB or #RRGGBBAA", text));
    }

    List<String> words(String name) {
        String text = text(name);
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
    }

    private String required(String name) {
        String text = text(name);
        if (text.isEmpty()) {
            throw origin().error("<" + tag() + "> needs the attribute " + name);
        }
        return text;
    }

    LambentException mismatch(String name, String expected, String text) {
        return origin().error(name + " of <" + tag() + "> must be " + expected + ", not " + Encodings.quote(text));
    }

    Origin origin() {
        return Origin.of(place + ":" + Math.max(1, reader.getLocation().getLineNumber()));
    }
}
