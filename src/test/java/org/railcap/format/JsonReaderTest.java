package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.format.Samples.crs;
import static org.railcap.format.Samples.dump;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.table.Table;

/** GeoJSON and the JSON of ArcGIS. */
class JsonReaderTest {
  @Test
  void noRowDecidesTheTypeOfAColumn() {
    Table table =
        read(
            """
            {"features": [
              {"properties": {"a": 3, "b": null, "c": 1}},
              {"properties": {"a": 2.5, "b": 2.5, "c": "007", "d": {"k": [1]}}},
              {"properties": {"a": null, "d": 12345678901234567890}}], "type": "FeatureCollection"}
            """);
    assertThat(dump(table))
        .containsExactly(
            List.of("a", "b", "c", "d"),
            List.of("3", "", "1", "", "null"),
            List.of("2.5", "2.5", "007", "{\"k\":[1]}", "null"),
            List.of("", "", "", "12345678901234567890", "null"));
  }

  @Test
  void coordinatesAreEastFirstWhateverTheSystemIsCalled() {
    Table table =
        read(
            """
            {"features": [{"type": "Feature", "id": "b.7", "properties": null,
              "geometry": {"coordinates": [54.3, 31.8], "type": "Point"}}],
             "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::4326"}}}
            """);
    assertThat(table.geometry(0)).hasToString("POINT (54.3 31.8)");
    assertThat(table.id(0)).isEqualTo("b.7");
    assertThat(crs(table)).isEqualTo("EPSG:4326");
  }

  @Test
  void readsAnArcGisFeatureSet() {
    Table table =
        read(
            """
            {"geometryType": "esriGeometryPolyline", "hasM": true,
             "spatialReference": {"wkid": 102100},
             "fields": [{"name": "FROM_STN", "type": "esriFieldTypeString"}],
             "features": [
              {"attributes": {"FROM_STN": "A"}, "geometry": {"paths": [[[1, 2, 9], [3, 4, null]]]}},
              {"attributes": {"FROM_STN": "B"}, "geometry": {"x": 5, "y": 6}},
              {"attributes": {"FROM_STN": "C"}, "geometry": {"x": null}},
              {"attributes": {"FROM_STN": "D"},
               "geometry": {"rings": [[[0, 0], [0, 9], [9, 0], [0, 0]], [[1, 1], [2, 1], [1, 2], [1, 1]]]}}]}
            """);
    assertThat(crs(table)).isEqualTo("EPSG:3857");
    assertThat(dump(table).stream().skip(1).map(row -> row.get(1)))
        .containsExactly(
            "LINESTRING (1 2, 3 4)",
            "POINT (5 6)",
            "null",
            "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))");
    assertThat(table.geometry(0).getCoordinate().getZ()).isNaN();
  }

  @Test
  void takesJsonAsPeopleEditIt() {
    String json =
        "// By hand\n"
            + "{\"features\": [{\"geometry\": {\"type\": \"Point\", \"coordinates\": [\"1\","
            + " 2]}},]}";
    assertThat(read(json).geometry(0)).hasToString("POINT (1 2)");
  }

  @Test
  void partOfALayerIsRefused() {
    assertThat(refusal("{\"features\": [], \"exceededTransferLimit\": true}"))
        .contains("left features out");
    assertThat(refusal("{\"type\": \"Feature\"}\n{\"type\": \"Feature\"}"))
        .contains("line 2: more follows");
    assertThat(refusal("{\"features\": [\n{\"properties\": {"))
        .contains("line 2: the JSON is broken");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"type\": \"LineString\", \"coordinates\": [[1, 2]]",
        "\"type\": \"LineString\", \"coordinates\": [1, 2]",
        "\"type\": \"Point\", \"coordinates\": [1, 1e999]",
        "\"type\": \"Circle\", \"coordinates\": [1, 2]",
        "\"curvePaths\": []"
      })
  void badGeometryNamesItsFeature(String geometry) {
    assertThat(refusal("{\"features\": [{\"geometry\": {" + geometry + "}}]}"))
        .contains("the geometry of feature 1 is not valid");
  }
}
