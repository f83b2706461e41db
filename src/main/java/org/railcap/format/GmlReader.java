package org.railcap.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.railcap.geo.Crs;
import org.railcap.limits.Limit;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/**
 * Reads simple features of GML 2, 3.1 and 3.2, with a layer for each feature type. It needs no
 * schema, fetches nothing, and refuses a DOCTYPE, so no entity is ever expanded.
 */
final class GmlReader {
  private static final Set<String> MEMBERS = Set.of("featureMember", "featureMembers", "member");
  private static final Pattern ROOT_OR_DOCTYPE = Pattern.compile("<(?![?!])|<!DOCTYPE");
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[-\\w.]*)");

  private final DataFile file;
  private final XMLStreamReader xml;
  private final GmlGeometry geometries = new GmlGeometry();
  private final Map<String, FeatureType> types = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private String srsName = "";

  private GmlReader(DataFile file, XMLStreamReader xml) {
    this.file = file;
    this.xml = xml;
  }

  static Members open(DataFile file, ReadOptions options) throws IOException {
    Encoding encoding =
        Encoding.of(
            file, new ReadOptions(declared(file).or(options::encoding), options.decimalMark()));
    // The JDK's own parser, whichever one the server around us prefers.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader in = encoding.open(file)) {
      refuseDoctype(file, encoding);
      return new GmlReader(file, factory.createXMLStreamReader(in)).document(encoding);
    } catch (XMLStreamException e) {
      throw file.refusal(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "the XML is broken or cut short. Mend it there, or save the file again.");
    }
  }

  /** Looks before the parser does, which fails in odd ways on a DOCTYPE that is also broken. */
  private static void refuseDoctype(DataFile file, Encoding encoding) throws IOException {
    String start = new String(file.head(1 << 16), encoding.charset());
    Matcher first = ROOT_OR_DOCTYPE.matcher(start);
    if (first.find() && first.group().endsWith("DOCTYPE")) {
      throw file.refusal("XML with a DOCTYPE is not read. Remove it, or save the layer as GML.");
    }
  }

  private static Optional<Charset> declared(DataFile file) throws IOException {
    Matcher name = DECLARED.matcher(new String(file.head(200), StandardCharsets.ISO_8859_1));
    return name.lookingAt() && Charset.isSupported(name.group(1))
        ? Optional.of(Charset.forName(name.group(1))).filter(c -> !c.equals(StandardCharsets.UTF_8))
        : Optional.empty();
  }

  private Members document(Encoding encoding) throws XMLStreamException {
    xml.nextTag();
    String root = xml.getLocalName();
    if (root.endsWith("ExceptionReport")) {
      throw file.refusal("this is the error report of a server, not a layer. Check the request.");
    }
    collection(Limit.NESTING.value());
    while (xml.hasNext()) {
      xml.next();
    }
    if (types.isEmpty() && !root.endsWith("Collection")) {
      throw file.refusal("this XML is not a GML feature collection. Save the layer as GML.");
    }
    if (types.isEmpty()) {
      types.put(file.stem(), new FeatureType(file.stem()));
    }
    List<Members.Member> members =
        types.values().stream()
            .map(
                type -> {
                  Table table = encoding.noted(type.table.build().withNotes(notes));
                  return new Members.Member(type.name, type.name, layer -> table);
                })
            .toList();
    return new Members(file.name(), members);
  }

  private void collection(long levels) throws XMLStreamException {
    XmlElement.checkLevels(levels);
    String matched = String.valueOf(xml.getAttributeValue(null, "numberMatched"));
    String returned = xml.getAttributeValue(null, "numberReturned");
    if (matched.matches("\\d+") && returned != null && !matched.equals(returned)) {
      notes.add("The WFS server sent only " + returned + " of " + matched + " features.");
    }
    while (nextChild()) {
      if (MEMBERS.contains(xml.getLocalName())) {
        members(levels - 2);
      } else {
        srsName = boundsSystem(XmlElement.read(xml, levels - 1)).orElse(srsName);
      }
    }
  }

  private void members(long levels) throws XMLStreamException {
    while (nextChild()) {
      if (xml.getLocalName().endsWith("FeatureCollection")) {
        collection(levels);
      } else {
        XmlElement feature = XmlElement.read(xml, levels);
        types.computeIfAbsent(feature.name(), FeatureType::new).add(feature);
      }
    }
  }

  private boolean nextChild() throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private static Optional<String> boundsSystem(XmlElement element) {
    return element.children().stream()
        .filter(box -> element.name().equals("boundedBy"))
        .flatMap(box -> box.attribute("srsName").stream())
        .findFirst();
  }

  /** The features of one type, as they are read. */
  private final class FeatureType {
    private final String name;
    private final TableBuilder table;
    private final Map<String, Integer> columns = new HashMap<>();
    private @Nullable String geometryName;
    private @Nullable Crs crs;

    FeatureType(String name) {
      Limit.COLUMNS.check(types.size() + 1L, "layers in " + file.name());
      this.name = name;
      this.table = new TableBuilder(name);
    }

    void add(XmlElement feature) {
      table.addRow().id(feature.attribute("id").or(() -> feature.attribute("fid")).orElse(null));
      String system = srsName;
      for (XmlElement property : feature.children()) {
        if (property.name().equals("boundedBy")) {
          system = boundsSystem(property).orElse(system);
        } else if (property.children().isEmpty()) {
          int column =
              columns.computeIfAbsent(property.name(), n -> table.addColumn(n, ColumnType.UNTYPED));
          table.set(column, property.text().isEmpty() ? null : property.text());
        } else if (property.children().get(0).isGml()
            && (geometryName == null || geometryName.equals(property.name()))) {
          geometryName = property.name();
          geometry(property, system);
        } else if (notes.size() < 20) {
          notes.add("The nested property or further geometry " + property.name() + " is not read.");
        }
      }
    }

    private void geometry(XmlElement property, String inherited) {
      XmlElement element = property.children().get(0);
      GmlGeometry.Axes axes = geometries.axes(element.attribute("srsName").orElse(inherited));
      if (crs != null && axes.crs() != null && !crs.equals(axes.crs())) {
        throw file.refusal("the features are in different coordinate systems. Save them in one.");
      }
      crs = crs == null ? axes.crs() : crs;
      try {
        table.geometry(GmlGeometry.read(element, axes)).geometryName(property.name()).crs(crs);
      } catch (IllegalArgumentException e) {
        throw file.refusal(
            xml.getLocation().getLineNumber(),
            "the geometry of feature "
                + table.size()
                + " is not valid, or has arcs. Give points, straight lines or closed rings.");
      }
    }
  }
}
