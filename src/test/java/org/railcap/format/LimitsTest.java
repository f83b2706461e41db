package org.railcap.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railcap.format.Samples.read;
import static org.railcap.format.Samples.refusal;
import static org.railcap.format.Samples.under;
import static org.railcap.format.Samples.utf8;
import static org.railcap.format.Samples.written;
import static org.railcap.format.Samples.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railcap.limits.Limit;
import org.railcap.table.Table;
import org.sqlite.SQLiteConfig;

/** Every reader refuses what is over a limit, naming the setting. */
class LimitsTest {
  private static final Table MANY = read("a,b,c\n" + "x,2,3\n".repeat(100));

  @ParameterizedTest
  @EnumSource(Format.class)
  void bytesRowsAndColumns(Format format) {
    byte[] file = written(format, MANY);
    assertThat(under(Limit.INPUT_BYTES, 100, () -> refusal(file))).contains("maxInputBytes");
    assertThat(under(Limit.ROWS, 99, () -> refusal(file))).contains("maxRows");
    assertThat(under(Limit.ROWS, 100, () -> read(file).size())).isEqualTo(100);
    assertThat(under(Limit.COLUMNS, 2, () -> refusal(file))).contains("maxColumns");
  }

  @ParameterizedTest
  @EnumSource(names = {"SHAPEFILE", "XLSX", "GEOPACKAGE"})
  void unpackedBytes(Format format) {
    byte[] file = written(format, MANY);
    assertThat(under(Limit.UNPACKED_BYTES, 200, () -> refusal(file))).contains("maxUnpackedBytes");
  }

  @Test
  void aFileOnDiskIsHeldToTheLimitToo(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("blocks.csv"), written(Format.CSV, MANY));
    assertThatThrownBy(() -> under(Limit.INPUT_BYTES, 100, () -> read(folder)))
        .hasMessageContaining("maxInputBytes");
  }

  @Test
  void aZipCannotUnpackToMoreThanItDeclares() {
    byte[] zip = zip("blocks.csv", "a\n" + "1\n".repeat(100_000));
    int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
    assertThat(refusal(zip)).contains("damaged");
  }

  @Test
  void blankCellsCannotFillTheHeap() {
    int rows = (int) (Runtime.getRuntime().maxMemory() / 4000);
    assertThat(refusal("a,".repeat(999) + "z\n" + "x\n".repeat(rows)))
        .contains("more cells than fit");
  }

  @Test
  void zipsInZipsEnd() {
    assertThat(refusal(zip("a.zip", zip("b.zip", zip("c.csv", "a\n1\n")))))
        .contains("inside two others");
  }

  @Test
  void nesting() throws IOException {
    int deep = 50_000;
    Map<String, byte[]> book = Samples.unzip(written(Format.XLSX, MANY));
    book.put("xl/worksheets/sheet1.xml", utf8("<a>".repeat(deep)));
    for (byte[] file :
        List.of(
            utf8("{\"a\":".repeat(deep)),
            utf8("{\"features\": [{\"geometry\": {\"coordinates\":" + "[".repeat(deep)),
            utf8(GmlReaderTest.collection("<gml:featureMember>" + "<a>".repeat(deep))),
            utf8(GmlReaderTest.collection("<member><FeatureCollection>".repeat(deep))),
            utf8("wkt\n" + "GEOMETRYCOLLECTION (".repeat(deep)),
            zip("a.csv", "a\n1\n", "a.prj", "PROJCS[".repeat(1000)),
            zip(book))) {
      assertThat(refusal(file)).contains("maxNesting");
    }
    byte[] wkb = utf8("\1\7\0\0\0\1\0\0\0".repeat(deep));
    assertThatThrownBy(() -> Wkb.read(ByteBuffer.wrap(wkb), 64)).hasMessageContaining("maxNesting");
  }

  @Test
  void anEndlessViewOfAGeoPackageIsStopped(@TempDir Path folder) throws IOException, SQLException {
    Path file = Files.write(folder.resolve("a.gpkg"), written(Format.GEOPACKAGE, MANY));
    try (Connection connection = GeoPackageWriter.connect(file, new SQLiteConfig())) {
      new Sql(connection).run("DROP TABLE blocks");
      new Sql(connection)
          .run(
              "CREATE VIEW blocks AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n)"
                  + " SELECT i FROM n");
    }
    assertThat(refusal(Files.readAllBytes(file))).contains("a view that cannot be run");
  }
}
