package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railcap.format.Samples.column;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.utf8;
import static org.railcap.format.Samples.written;
import static org.railcap.format.Samples.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railcap.table.Table;
import org.sqlite.SQLiteConfig;

/** Results replace earlier results as a whole, and nothing else. */
class ResultFilesTest {
  private static final Target.Outputs OUTPUTS =
      new Target.Outputs("blocks", List.of("blocks", "switchGroups"), List.of("diagram"));

  @TempDir Path folder;

  private static Results results(String blocks, Table groups) {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("blocks", read(blocks));
    tables.put("switchGroups", groups);
    return new Results("blocks", tables, Map.of("diagram", "<svg>" + blocks + "</svg>"));
  }

  private static Results results(int n) {
    return results("n,wkt\n" + n + ",POINT (1 2)\n", read("n\n" + n + "\n"));
  }

  private Target target(String out, Format format, Path... inputs) {
    return ResultFiles.at(
        folder.resolve(out).toString(), Optional.ofNullable(format), OUTPUTS, List.of(inputs));
  }

  /** Every file below the folder, with a digest of its bytes. */
  private Map<String, Integer> files() throws IOException {
    Map<String, Integer> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  @ParameterizedTest
  @CsvSource({
    "a/r, , a/r/blocks.csv a/r/diagram.svg a/r/switch-groups.csv",
    "r.v2, GEOJSON, r.v2/blocks.geojson r.v2/diagram.svg r.v2/switch-groups.geojson",
    "r, XLSX, r/blocks.xlsx r/diagram.svg r/switch-groups.xlsx",
    "r.gpkg, , r-diagram.svg r.gpkg",
    "r.xlsx, , r-diagram.svg r.xlsx",
    "r.json, , r-diagram.svg r.json",
    "r.zip, SHAPEFILE, r.zip",
    "r.GeoJSON, , r-diagram.svg r.GeoJSON",
    "r.shp, , r-diagram.svg r.cpg r.dbf r.shp r.shx"
  })
  void theNameChoosesTheFilesAndASecondRunReplacesThem(String out, Format format, String expected)
      throws IOException {
    target(out, format).write(results(1));
    target(out, format).write(results(2));
    assertThat(files().keySet()).containsExactly(expected.split(" "));
    assertThat(column(read(folder.resolve(out)), "n")).containsExactly("2");
  }

  @Test
  void aFailureWhileWritingTheLastOutputKeepsAllEarlierResults() throws IOException {
    target("r", Format.SHAPEFILE).write(results(1));
    Map<String, Integer> before = files();
    Table tooWide = read("a,".repeat(300) + "\n1\n");
    assertThatThrownBy(() -> target("r", Format.SHAPEFILE).write(results("n\n2\n", tooWide)))
        .hasMessageContaining("255 columns");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aFileThatCannotBeMovedIntoPlaceKeepsAllEarlierResults() throws IOException {
    Target target = target("r", null);
    target.write(results(1));
    Files.delete(folder.resolve("r/switch-groups.csv"));
    Files.createDirectory(folder.resolve("r/switch-groups.csv"));
    Map<String, Integer> before = files();
    assertThatThrownBy(() -> target.write(results(2))).isInstanceOf(IOException.class);
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void nothingIsReplacedUntilAllIsWritten() throws IOException {
    Path old = Files.writeString(folder.resolve("blocks.csv"), "old");
    try (Staging staging = new Staging(folder)) {
      staging.write("blocks.csv", utf8("new"));
      assertThat(old).hasContent("old");
      staging.commit();
    }
    assertThat(old).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("blocks.csv");
  }

  @Test
  void staleFilesOfAShapefileGoAndOtherFilesStay() throws IOException {
    target("r", Format.SHAPEFILE).write(results(1));
    Files.writeString(folder.resolve("r/blocks.qix"), "index");
    Files.writeString(folder.resolve("r/blocks.qml"), "style");
    target("r", Format.SHAPEFILE).write(results("n\n2\n", read("n\n2\n")));
    assertThat(files().keySet().stream().filter(name -> name.contains("blocks")))
        .containsExactly("r/blocks.cpg", "r/blocks.dbf", "r/blocks.qml");
  }

  @Test
  void aGeoPackageThatIsOpenElsewhereIsChangedInPlace() throws IOException, SQLException {
    target("r?.gpkg", null).write(results(1));
    try (Connection other =
        GeoPackageWriter.connect(folder.resolve("r?.gpkg"), new SQLiteConfig())) {
      Sql sql = new Sql(other);
      sql.texts("PRAGMA journal_mode = WAL");
      sql.run("CREATE TABLE notes AS SELECT 'mine'");
      target("r?.gpkg", null).write(results(2));
      assertThat(sql.texts("SELECT n FROM blocks UNION ALL SELECT * FROM notes"))
          .containsExactly("2", "mine");
    }
  }

  @Test
  void aUsersOwnLayersSheetsAndEntriesAreNotDestroyed() throws IOException, SQLException {
    Table table = read("a\n1\n");
    Files.write(
        folder.resolve("r.xlsx"), Samples.bytes(out -> Format.XLSX.write("budget", table, out)));
    Files.write(folder.resolve("r.zip"), zip("photo.jpg", "x"));
    Path gpkg = Files.write(folder.resolve("r.gpkg"), written(Format.GEOPACKAGE, table));
    try (Connection connection = GeoPackageWriter.connect(gpkg, new SQLiteConfig())) {
      new Sql(connection).run("UPDATE gpkg_contents SET description = ''");
    }
    assertThatThrownBy(() -> target("r.xlsx", null)).hasMessageContaining("also holds budget");
    assertThatThrownBy(() -> target("r.zip", null)).hasMessageContaining("also holds photo.jpg");
    assertThatThrownBy(() -> target("r.gpkg", null)).hasMessageContaining("railcap did not write");
  }

  @Test
  void anInputIsNotReplacedEvenThroughALink() throws IOException {
    Path input = Files.writeString(folder.resolve("blocks.csv"), "a\n1\n");
    Files.createSymbolicLink(folder.resolve("link"), folder);
    assertThatThrownBy(() -> target("link", null, input)).hasMessageContaining("is an input");
  }
}
