package org.railcap.wps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Builds an {@link Element} tree, within the nesting limit and without reading any DOCTYPE. */
final class ElementParser extends DefaultHandler {
  private static final Set<String> HOLDERS = Set.of("ComplexData", "Body");

  /** Outside the data that it carries, no WPS request or answer comes near this. */
  private static final int MOST_NODES = 20_000;

  /** An element whose end has not been read yet. */
  private static final class Open {
    final Map<String, String> attributes = new HashMap<>();
    final Map<String, String> namespaces = new LinkedHashMap<>();
    final List<Element> children = new ArrayList<>();
    final ByteArrayOutputStream content = new ByteArrayOutputStream();
    @Nullable Writer text;
    @Nullable XmlWriter markup;
    boolean holder;
  }

  private final long deepest = Limit.NESTING.value();
  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open()));
  private int heldDepth;
  private int nodes;

  private ElementParser() {}

  static Element parse(InputStream document) throws IOException {
    ElementParser handler = new ElementParser();
    try {
      parser().parse(document, handler);
    } catch (SAXParseException e) {
      throw malformed(
          "line " + e.getLineNumber() + ", column " + e.getColumnNumber() + ": " + e.getMessage());
    } catch (SAXException | CharConversionException | UnsupportedEncodingException e) {
      throw malformed("its encoding or markup is broken: " + e.getMessage());
    }
    return handler.open.element().children.get(0);
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("jdk.xml.cdataChunkSize", "8192");
      // These two count every escaped character, of which a layer sent as text has millions.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Refusal malformed(String problem) {
    return Refusal.badInput(
        "the XML cannot be read ("
            + problem.replaceAll("[<>&\"']", "")
            + "). Send well-formed XML without a DOCTYPE.");
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (open.size() + heldDepth > deepest) {
      throw Limit.NESTING.exceeded("levels of nested XML elements");
    }
    Open parent = open.element();
    if (parent.holder) {
      try {
        hold(parent, name, attributes);
      } catch (IOException e) {
        throw new SAXException(e);
      }
      return;
    }
    nodes += 1 + attributes.getLength();
    if (nodes > MOST_NODES) {
      throw Refusal.badInput(
          "the XML has far more elements than a WPS document. Put each layer inside ComplexData.");
    }
    Open element = new Open();
    element.holder = HOLDERS.contains(localPart(name));
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i);
      if (key.equals("xmlns") || key.startsWith("xmlns:")) {
        element.namespaces.put(key, attributes.getValue(i));
      } else {
        element.attributes.put(localPart(key), attributes.getValue(i));
      }
    }
    open.push(element);
  }

  /** Copies a start tag into a holder. The outermost takes along the namespaces in force. */
  private void hold(Open holder, String name, Attributes attributes) throws IOException {
    if (holder.markup == null) {
      holder.content.reset();
      holder.text = null;
      holder.markup = new XmlWriter(holder.content);
    }
    Map<String, String> all = new LinkedHashMap<>();
    if (heldDepth++ == 0) {
      open.descendingIterator().forEachRemaining(outer -> all.putAll(outer.namespaces));
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      all.put(attributes.getQName(i), attributes.getValue(i));
    }
    holder.markup.start(name);
    for (Map.Entry<String, String> attribute : all.entrySet()) {
      holder.markup.exactly(attribute.getKey(), attribute.getValue());
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) throws SAXException {
    Open element = open.element();
    try {
      if (element.markup == null) {
        if (element.text == null) {
          element.text = new OutputStreamWriter(element.content, UTF_8);
        }
        element.text.write(chars, start, length);
      } else if (heldDepth > 0) {
        element.markup.text(new String(chars, start, length));
      }
    } catch (IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    Open element = open.element();
    try {
      if (element.markup != null && heldDepth > 0) {
        heldDepth--;
        element.markup.end();
        return;
      }
      if (element.markup != null) {
        element.markup.finish();
      } else if (element.text != null) {
        element.text.flush();
      }
    } catch (IOException e) {
      throw new SAXException(e);
    }
    open.pop();
    open.element()
        .children
        .add(
            new Element(
                localPart(name),
                element.attributes,
                element.children,
                element.content.toByteArray(),
                element.markup != null));
  }

  private static String localPart(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
