package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.format.Samples.column;
import static org.railcap.format.Samples.dump;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railcap.table.Table;

/** GML in the shapes that WFS servers give it. */
class GmlReaderTest {
  static String collection(String content) {
    return "<wfs:FeatureCollection xmlns:wfs='http://www.opengis.net/wfs' xmlns:r='urn:r'"
        + " xmlns:gml='http://www.opengis.net/gml'>"
        + content
        + "</wfs:FeatureCollection>";
  }

  private static String feature(String content) {
    return "<gml:featureMember><r:blocks gml:id='blocks.9'>"
        + content
        + "</r:blocks></gml:featureMember>";
  }

  @ParameterizedTest
  @CsvSource({
    "urn:x-ogc:def:crs:EPSG:4326, 31 54",
    "urn:ogc:def:crs:EPSG::4326, 31 54",
    "http://www.opengis.net/def/crs/EPSG/0/4326, 31 54",
    "urn:ogc:def:crs:EPSG::4258, 31 54",
    "urn:ogc:def:crs:EPSG::3035, 31 54",
    "urn:ogc:def:crs:EPSG::32640, 54 31",
    "urn:ogc:def:crs:OGC:1.3:CRS84, 54 31",
    "EPSG:4326, 54 31",
    "http://www.opengis.net/gml/srs/epsg.xml#4326, 54 31"
  })
  void honoursTheAxisOrderThatTheNameImplies(String srsName, String position) {
    String point = "<r:g><gml:Point%s><gml:pos>" + position + "</gml:pos></gml:Point></r:g>";
    String attribute = " srsName='" + srsName + "'";
    String bounds = "<gml:boundedBy><gml:Envelope" + attribute + "/></gml:boundedBy>";
    for (String content :
        List.of(feature(point.formatted(attribute)), bounds + feature(point.formatted("")))) {
      assertThat(read(collection(content)).geometry(0)).hasToString("POINT (54 31)");
    }
  }

  @Test
  void keepsOrderIdsAndAColumnCalledLocation() {
    Table table =
        read(collection(feature("<r:location>north</r:location>") + feature("<r:km>007</r:km>")));
    assertThat(dump(table))
        .containsExactly(
            List.of("location", "km"), List.of("north", "", "null"), List.of("", "007", "null"));
    assertThat(table.id(0)).isEqualTo("blocks.9");
  }

  @Test
  void joinsTheSegmentsOfACurveAndRefusesArcs() {
    String curve =
        """
        <r:g><gml:Curve srsDimension='3'><gml:segments>
        <gml:LineStringSegment><gml:posList>1 2 0 3 4 0</gml:posList></gml:LineStringSegment>
        <gml:LineStringSegment><gml:posList>3 4 0 5 6 0</gml:posList></gml:LineStringSegment>
        </gml:segments></gml:Curve></r:g>\
        """;
    assertThat(read(collection(feature(curve))).geometry(0))
        .hasToString("LINESTRING (1 2, 3 4, 5 6)");
    assertThat(refusal(collection(feature(curve.replace("LineStringSegment", "Arc")))))
        .contains("arcs");
  }

  @Test
  void believesTheDeclaredEncoding() {
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-7'?>" + collection(feature("<r:a>Αθήνα</r:a>"));
    assertThat(column(read(xml.getBytes(Charset.forName("ISO-8859-7"))), "a"))
        .containsExactly("Αθήνα");
  }

  @Test
  void saysWhatItLeftOut() {
    String xml =
        collection(feature("<r:a><r:b>1</r:b></r:a>"))
            .replaceFirst(">", " numberMatched='27' numberReturned='1'>");
    assertThat(String.join(" ", read(xml).notes()))
        .contains("only 1 of 27", "geometry a is not read");
  }

  @Test
  void expandsNoEntity(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
    String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
    String body = collection(feature("<r:a>&e;</r:a>"));
    assertThat(refusal(doctype + body)).contains("DOCTYPE").doesNotContain("hidden");
    assertThat(refusal("<!-- <a -->" + doctype + body)).doesNotContain("hidden");
  }

  @Test
  void otherXmlIsRefused() {
    assertThat(refusal("<kml><Document/></kml>")).contains("not a GML feature collection");
    assertThat(refusal("<ServiceExceptionReport/>")).contains("error report");
  }
}
