package org.railcap.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.railcap.limits.Limit;

/** A small part of an XML document, held in memory. Names are without their prefixes. */
record XmlElement(
    String namespace,
    String name,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children) {

  /** Reads the element at which the parser stands, with at most {@code levels} below it. */
  static XmlElement read(XMLStreamReader xml, long levels) throws XMLStreamException {
    checkLevels(levels);
    String namespace = String.valueOf(xml.getNamespaceURI());
    String name = xml.getLocalName();
    Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(read(xml, levels - 1));
      } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return new XmlElement(namespace, name, attributes, text.toString(), children);
  }

  static void checkLevels(long levelsLeft) {
    if (levelsLeft <= 0) {
      throw Limit.NESTING.exceeded("levels of XML elements");
    }
  }

  boolean isGml() {
    return namespace.startsWith("http://www.opengis.net/gml");
  }

  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key));
  }

  /** The children with any of these names. */
  Stream<XmlElement> children(String... names) {
    return children.stream().filter(child -> List.of(names).contains(child.name));
  }

  /** The children of the children with any of these names. */
  Stream<XmlElement> within(String... names) {
    return children(names).flatMap(child -> child.children.stream());
  }
}
