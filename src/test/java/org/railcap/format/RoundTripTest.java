package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.format.Samples.column;
import static org.railcap.format.Samples.crs;
import static org.railcap.format.Samples.dump;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.written;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railcap.table.Column;
import org.railcap.table.Table;

/** What we write, we read back unchanged. */
class RoundTripTest {
  @ParameterizedTest
  @EnumSource(Format.class)
  void seededTablesComeBackTheSame(Format format) {
    for (int seed = 0; seed < 30; seed++) {
      Table table = RandomTables.of(seed * 7919L);
      Table back = read(written(format, table));
      assertThat(dump(back)).as("seed %d", seed).isEqualTo(dump(table));
      assertThat(heights(back)).as("seed %d", seed).isEqualTo(heights(table));
      assertThat(back.notes()).as("seed %d", seed).isEmpty();
      if (table.shapes().isPresent()) {
        // Degrees in text columns are WGS 84 without saying so.
        assertThat(crs(back).replace("none", "EPSG:4326")).isEqualTo(crs(table));
      }
    }
  }

  private static List<String> heights(Table table) {
    return IntStream.range(0, table.size()).mapToObj(row -> Wkt.of(table.geometry(row))).toList();
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aLayerWithNoRowsIsWritten(Format format) {
    assertThat(read(written(format, read("a,b\n"))).size()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void featureIdsAreKeptAsIdsOrAsAColumn(Format format) {
    Table back = read(written(format, read(features("\"B-17\"", "\"B-4\""))));
    List<?> ids =
        back.column("fid").isPresent() ? column(back, "fid") : List.of(back.id(0), back.id(1));
    assertThat(ids).isEqualTo(List.of("B-17", "B-4"));
  }

  @Test
  void risingIdsAreTheKeysOfAGeoPackageAndOthersDoNotReorderIt() {
    assertThat(read(written(Format.GEOPACKAGE, read(features("4", "17")))).id(1)).isEqualTo(17);
    Table back = read(written(Format.GEOPACKAGE, read(features("17", "4"))));
    assertThat(column(back, "fid")).containsExactly("17", "4");
  }

  @Test
  void idsThatOnlyCountRowsMakeNoColumn() {
    assertThat(text(Format.CSV, read(features("\"blocks.1\"", "\"blocks.2\""))))
        .isEqualTo("a\nx\ny\n");
  }

  private static String features(String first, String second) {
    return """
    {"features": [{"id": %s, "properties": {"a": "x"}}, {"id": %s, "properties": {"a": "y"}}]}
    """
        .formatted(first, second);
  }

  @Test
  void theBundleKeepsTextTypesAndEmptyLayers() {
    Table table = read("station,km,none,wkt\n1.10,2.50,,POINT (500000 3500000)\n");
    byte[] json =
        Samples.bytes(
            out -> Format.writeBundle(Map.of("blocks", table, "empty", read("a,b")), out));
    try (Bundle bundle = Sources.open(Samples.upload(json), ReadOptions.DETECT)) {
      Table back = bundle.find("blocks").orElseThrow();
      assertThat(dump(back)).isEqualTo(dump(table));
      assertThat(back.columns().stream().map(Column::type))
          .isEqualTo(table.columns().stream().map(Column::type).toList());
      assertThat(crs(back)).isEqualTo("none");
      assertThat(bundle.find("empty").orElseThrow().columnNames()).containsExactly("a", "b");
    }
  }

  @Test
  void csvGuardsFormulasAndLeavesNumbersAlone() {
    Table table = read("=name,n\n=SUM(A1),-1.5\n@x,+2\n-a,-1e3\n");
    assertThat(text(Format.CSV, table)).isEqualTo("'=name,n\n'=SUM(A1),-1.5\n'@x,+2\n'-a,-1e3\n");
  }

  @Test
  void aWorkbookHasNoFormula() throws IOException {
    Map<String, byte[]> parts = Samples.unzip(written(Format.XLSX, read("a\n=SUM(A1)\n")));
    assertThat(new String(parts.get("xl/worksheets/sheet1.xml"), StandardCharsets.UTF_8))
        .contains("t=\"s\"")
        .doesNotContain("<f");
  }

  @Test
  void lonAndLatNeedNoWkt() {
    String csv = "station,lon,lat\nYazd,54.34,31.86\n";
    assertThat(text(Format.CSV, read(csv))).isEqualTo(csv);
  }

  @Test
  void aStaleWktColumnCannotPassForTheGeometry() {
    Table table =
        read(
            """
            {"type": "Feature", "properties": {"WKT": "POINT (0 0)", "lon": 5, "lat": 5},
             "geometry": {"type": "Point", "coordinates": [1, 2]}}\
            """);
    assertThat(text(Format.CSV, table))
        .isEqualTo("WKT_2,lon,lat,wkt\nPOINT (0 0),5,5,POINT (1 2)\n");
  }

  @Test
  void aShapefileShortensNamesWithoutTakingThoseThatFitAndSaysSo() throws IOException {
    Table table =
        read("cap_buffer_old,cap_buffer,نام ایستگاه,via\n1,2,x," + "é".repeat(200) + "\n");
    assertThat(Format.SHAPEFILE.write("blocks", table, OutputStream.nullOutputStream()))
        .contains(
            "The column cap_buffer_old is written as cap_buff_2.",
            "Text in the column via is cut at 254 bytes.");
    assertThat(dump(read(written(Format.SHAPEFILE, table))))
        .containsExactly(
            List.of("cap_buff_2", "cap_buffer", "نام_ا", "via"),
            List.of("1", "2", "x", "é".repeat(127), "null"));
  }

  @Test
  void mixedGeometryGetsAShapefileForEachKind() throws IOException {
    Table table = read("n,wkt\n1,POINT (1 2)\n2,\"LINESTRING (1 2, 3 4)\"\n");
    assertThat(Samples.unzip(written(Format.SHAPEFILE, table)))
        .containsKeys("blocks-points.shp", "blocks-lines.shp");
  }

  @Test
  void heightsOfOnlySomeFeaturesAreKeptOrTheirLossIsSaid() throws IOException {
    Table table = read("n,wkt\n1,POINT Z (1 2 3)\n2,POINT (1 2)\n");
    assertThat(heights(read(written(Format.GEOPACKAGE, table)))).isEqualTo(heights(table));
    assertThat(Format.SHAPEFILE.write("blocks", table, OutputStream.nullOutputStream()))
        .containsExactly("Only some of the geometry has heights, so none are written.");
  }

  @Test
  void gmlMakesNamesLegal() {
    assertThat(read(written(Format.GML, read("1st,a b,geom\nx,y,z\n"))).columnNames())
        .containsExactly("_1st", "a_b", "geom");
  }

  @Test
  void mimeTypesAreFoundHoweverTheyAreSpelt() {
    assertThat(Format.ofMimeType("TEXT/XML;subtype=\"wfs-collection/1.0\"")).contains(Format.GML2);
    assertThat(Format.ofMimeType("text/csv; charset=UTF-8")).contains(Format.CSV);
    assertThat(Format.ofMimeType("image/png")).isEmpty();
  }

  private static String text(Format format, Table table) {
    return new String(written(format, table), StandardCharsets.UTF_8);
  }
}
