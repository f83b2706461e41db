package org.railcap.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.Shapes;
import org.railcap.table.Table;

/**
 * Writes a WFS feature collection in GML 2 or 3.1, with no XML declaration, so that it can also
 * stand inside a response. The system is named by its epsg.xml URL, which every reader takes as
 * east before north.
 */
final class GmlWriter {
  private static final String NAMESPACES =
      " xmlns:wfs=\"http://www.opengis.net/wfs\" xmlns:gml=\"http://www.opengis.net/gml\""
          + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:rail=\"urn:railcap\"";
  private static final String LETTERS = "A-Za-zÀ-ÖØ-öø-ıĴ-ľŁ-ňŊ-žΑ-ΡΣ-ώЁ-ЌЎ-яё-ќא-תء-غف-يٱ-ڷکی一-龥_";
  private static final Pattern NOT_IN_NAMES = Pattern.compile("[^" + LETTERS + "0-9.-]");
  private static final Pattern NAME_START = Pattern.compile("[" + LETTERS + "]");

  private final Writer out;
  private final boolean version3;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();

  private GmlWriter(Writer out, boolean version3) {
    this.out = out;
    this.version3 = version3;
  }

  static List<String> write(String name, Table table, boolean version3, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    GmlWriter writer = new GmlWriter(text, version3);
    boolean named =
        table.shapes().flatMap(Shapes::crs).map(crs -> crs.code().isPresent()).orElse(true);
    writer.collection(legal(name), named ? table : Flat.inWgs84(table, writer.notes));
    text.flush();
    return writer.notes;
  }

  private static String legal(String name) {
    String legal = NOT_IN_NAMES.matcher(name).replaceAll("_");
    return NAME_START.matcher(legal).lookingAt() ? legal : "_" + legal;
  }

  private void collection(String type, Table layer) throws IOException {
    UniqueNames names = UniqueNames.exact();
    names.claim("boundedBy");
    Table table = Flat.renamed(layer, names, GmlWriter::legal, notes);
    String geometryName = "rail:" + names.claim(Shapes.DEFAULT_NAME);
    String srsName =
        table
            .shapes()
            .flatMap(Shapes::crs)
            .map(
                crs ->
                    " srsName=\"http://www.opengis.net/gml/srs/epsg.xml#"
                        + crs.code().orElseThrow()
                        + "\"")
            .orElse("");
    out.write("<wfs:FeatureCollection" + NAMESPACES);
    out.write(
        version3
            ? " numberOfFeatures=\"" + table.size() + "\">\n"
            : "><gml:boundedBy><gml:null>unknown</gml:null></gml:boundedBy>\n");
    for (int row = 0; row < table.size(); row++) {
      out.write("<gml:featureMember><rail:" + type + (version3 ? " gml:id=\"" : " fid=\""));
      out.write(id(type, table.id(row), row) + "\">");
      Geometry geometry = table.geometry(row);
      if (geometry != null && !geometry.isEmpty()) {
        out.write("<" + geometryName + ">");
        geometry(geometry, srsName);
        out.write("</" + geometryName + ">");
      }
      for (Column column : table.columns()) {
        property(column.name(), column.get(row));
      }
      out.write("</rail:" + type + "></gml:featureMember>\n");
    }
    out.write("</wfs:FeatureCollection>\n");
  }

  /** The id that the feature came with, made a legal and unique XML id. */
  private String id(String type, @Nullable Object own, int row) {
    String text = Cells.text(own == null ? row + 1 : own);
    String wanted = legal(NAME_START.matcher(text).lookingAt() ? text : type + "." + text);
    String id = wanted;
    while (!ids.add(id)) {
      id = id + "." + (row + 1);
    }
    return id;
  }

  private void property(String name, @Nullable Object cell) throws IOException {
    if (cell == null) {
      out.write("<rail:" + name + " xsi:nil=\"true\"/>");
      return;
    }
    out.write("<rail:" + name + ">");
    String text = Cells.text(cell);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> out.write("&lt;");
        case '>' -> out.write("&gt;");
        case '&' -> out.write("&amp;");
        case '\r' -> out.write("&#13;");
        case '\n', '\t' -> out.write(c);
        default -> out.write(c < ' ' || c > '\uFFFD' ? '\uFFFD' : c);
      }
    }
    out.write("</rail:" + name + ">");
  }

  private void geometry(Geometry geometry, String srsName) throws IOException {
    Tags tags = tags(geometry);
    out.write("<gml:" + tags.element() + srsName + ">");
    if (geometry instanceof Polygon polygon) {
      rings(Geometries.rings(polygon), Wkt.hasZ(geometry));
    } else if (tags.member().isEmpty()) {
      points(geometry.getCoordinates(), Wkt.hasZ(geometry), geometry instanceof Point);
    } else {
      for (Geometry part : Geometries.parts(geometry)) {
        if (!part.isEmpty()) {
          out.write("<gml:" + tags.member() + ">");
          geometry(part, "");
          out.write("</gml:" + tags.member() + ">");
        }
      }
    }
    out.write("</gml:" + tags.element() + ">");
  }

  private record Tags(String element, String member) {}

  private static Tags tags(Geometry geometry) {
    if (geometry instanceof MultiPoint) {
      return new Tags("MultiPoint", "pointMember");
    }
    if (geometry instanceof MultiLineString) {
      return new Tags("MultiLineString", "lineStringMember");
    }
    if (geometry instanceof MultiPolygon) {
      return new Tags("MultiPolygon", "polygonMember");
    }
    if (geometry instanceof Point || geometry instanceof Polygon) {
      return new Tags(geometry.getGeometryType(), "");
    }
    return geometry instanceof LineString
        ? new Tags("LineString", "")
        : new Tags("MultiGeometry", "geometryMember");
  }

  private void rings(List<Coordinate[]> rings, boolean heights) throws IOException {
    String shell = version3 ? "exterior" : "outerBoundaryIs";
    String hole = version3 ? "interior" : "innerBoundaryIs";
    for (int i = 0; i < rings.size(); i++) {
      out.write("<gml:" + (i == 0 ? shell : hole) + "><gml:LinearRing>");
      points(rings.get(i), heights, false);
      out.write("</gml:LinearRing></gml:" + (i == 0 ? shell : hole) + ">");
    }
  }

  private void points(Coordinate[] points, boolean heights, boolean single) throws IOException {
    String tag = !version3 ? "coordinates" : single ? "pos" : "posList";
    out.write("<gml:" + tag + (version3 && heights ? " srsDimension=\"3\">" : ">"));
    out.write(Wkt.points(points, heights, version3 ? " " : ",", " "));
    out.write("</gml:" + tag + ">");
  }
}
