package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railcap.format.Samples.column;
import static org.railcap.format.Samples.crs;
import static org.railcap.format.Samples.dump;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.refusal;
import static org.railcap.format.Samples.upload;
import static org.railcap.format.Samples.utf8;
import static org.railcap.format.Samples.written;
import static org.railcap.format.Samples.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.table.Table;
import org.railcap.testing.Needs;

/** Files that hold several layers. */
class BundleTest {
  private static final String CSV = "a,b\n1,2\n";

  private static Bundle open(byte[] bytes) {
    return Sources.open(upload(bytes), ReadOptions.DETECT);
  }

  @Test
  void findsMembersOfAnyFormatInSubfoldersAndIgnoresTheRest() {
    Table table = read(CSV);
    byte[] zip =
        zip(
            "data/Train_Types.CSV",
            CSV,
            "data/stop_times.txt",
            CSV,
            "data/stations.xlsx",
            written(Format.XLSX, table),
            "data/blocks.zip",
            written(Format.SHAPEFILE, table),
            "routes.gpkg",
            written(Format.GEOPACKAGE, table),
            "__MACOSX/data/._blocks.csv",
            "\0\5\26\7",
            "data/blocks.qml",
            "style",
            "broken.geojson",
            "{\"features\": [");
    try (Bundle bundle = open(zip)) {
      for (String name : List.of("trainTypes", "stop_times", "stations", "blocks", "routes")) {
        assertThat(dump(bundle.find(name).orElseThrow())).as(name).isEqualTo(dump(table));
      }
      assertThat(bundle.find("fleet")).isEmpty();
    }
  }

  @Test
  void refusesTwoMembersOfOneNameButOnlyWhenThatIsAskedFor() {
    try (Bundle bundle = open(zip("blocks.csv", CSV, "old/Blocks.json", "[]", "routes.csv", CSV))) {
      assertThat(bundle.find("routes")).isPresent();
      assertThatThrownBy(() -> bundle.find("blocks"))
          .hasMessageContainingAll("blocks.csv", "old/Blocks.json", "Remove one");
    }
  }

  @Test
  void aJsonObjectHoldsCollectionsAndArraysOfRows() {
    String json =
        """
        {"title": "Line 5", "meta": {"by": {"n": 1}}, "years": [2025],
         "train_types": [{"type": "freight", "id": 1}],
         "blocks": {"type": "FeatureCollection", "features": [{"properties": {"a": 1}}]}}\
        """;
    try (Bundle bundle = open(utf8(json))) {
      assertThat(bundle.names()).containsExactly("train_types", "blocks");
      assertThat(bundle.find("trainTypes").orElseThrow().columnNames())
          .containsExactly("type", "id");
      assertThat(column(bundle.find("blocks").orElseThrow(), "a")).containsExactly("1");
    }
  }

  @Test
  void aLayerTakesTheMemberOfItsNameTheOnlyOneOrTheChosenOne() {
    byte[] two = zip("track.csv", "n\n1\n", "block.csv", "n\n2\n");
    assertThat(column(read(zip("x.csv", "n\n1\n", "blocks.csv", "n\n2\n")), "n"))
        .containsExactly("2");
    assertThat(column(read(zip("track.csv", "n\n1\n", "about.txt", "Hello")), "n"))
        .containsExactly("1");
    assertThat(column(read(new Source.Part(upload(two), "track"), ReadOptions.DETECT), "n"))
        .containsExactly("1");
    assertThat(refusal(two))
        .contains("among track, block", "Did you mean block?", "network.gpkg:layer");
  }

  @Test
  void noPathLeadsOutOfAZip(@TempDir Path folder) throws IOException {
    Path outside = folder.resolve("blocks.csv");
    assertThat(read(zip("../../../../../../.." + outside, CSV)).size()).isOne();
    assertThat(outside).doesNotExist();
    Map<String, byte[]> parts =
        Samples.unzip(written(Format.SHAPEFILE, read("a,wkt\n1,POINT (1 2)\n")));
    Files.write(folder.resolve("blocks.dbf"), parts.get("blocks.dbf"));
    assertThat(refusal(zip(folder + "/blocks.shp", parts.get("blocks.shp"))))
        .contains(".dbf of this shapefile is missing");
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> read(folder.resolve("none.csv")))
        .hasMessageContainingAll("none.csv", "no such file");
  }

  @Test
  void aWorkbookReadsAsItIsShown() {
    byte[] book =
        Samples.bytes(
            out -> {
              Workbook workbook = new Workbook(out, "test", "1.0");
              Worksheet sheet = workbook.newWorksheet("Blocks");
              sheet.value(0, 1, "Trains of the line");
              List<String> names = List.of("id", "depart", "day", "run");
              names.forEach(name -> sheet.value(2, 1 + names.indexOf(name), name));
              sheet.value(3, 1, 7);
              sheet.style(3, 1).format("000").set();
              sheet.value(3, 2, 25.5 / 24);
              sheet.style(3, 2).format("[h]:mm").set();
              sheet.value(3, 3, LocalDate.of(2026, 1, 5));
              sheet.style(3, 3).format("dd/mm/yyyy").set();
              sheet.value(3, 4, 21.5);
              sheet.style(3, 4).format("0.0 \"days\"").set();
              sheet.value(5, 4, "9");
              sheet.formula(6, 4, "E4*2");
              workbook.finish();
            });
    Table table = read(book);
    assertThat(dump(table).subList(0, 2))
        .containsExactly(
            List.of("id", "depart", "day", "run"),
            List.of("007", "25:30:00", "2026-01-05", "21.5", "null"));
    assertThat(column(table, "run")).containsExactly("21.5", "9", "a formula with no saved result");
    assertThat(table.rowLabel(1)).isEqualTo("row 2 (line 6)");
  }

  @Test
  void readsTheFrenchNetworkAsPublished() {
    Path folder = Needs.publicData("sncf-regime");
    Table lines = read(folder.resolve("regime-dexploitation-des-lignes.zip"));
    assertThat(lines.size()).isEqualTo(1125);
    assertThat(column(lines, "exploitati")).contains("Voie banalisée");
    assertThat(crs(lines)).isEqualTo("EPSG:4326");
    assertThat(read(folder.resolve("liste-des-gares.csv")).shapes().orElseThrow().present())
        .hasSize(3884);
  }
}
