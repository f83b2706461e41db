package org.railcap.postgis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.cli.Main;
import org.railcap.format.ReadOptions;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.format.Sql;
import org.railcap.format.Target;
import org.railcap.process.block.BlockCapacity;
import org.railcap.table.Findings;
import org.railcap.table.Table;
import org.railcap.table.TextGeometry;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** Reading from and writing to a real server. */
class PostGisTest {
  private static final Map<String, String> LOGIN = Map.of("PGPASSWORD", Cluster.PASSWORD);
  private static final Target.Outputs OUTPUTS =
      new Target.Outputs("blocks", List.of("blocks", "switchGroups"), List.of("diagram"));

  private static Cluster cluster;
  private static String url;
  private static Sql sql;

  @BeforeAll
  static void start() throws IOException, SQLException {
    cluster = new Cluster();
    url = "postgresql://rail@127.0.0.1:" + cluster.port() + "/postgres";
    Connection connection = new Address(url, LOGIN).connect();
    connection.setAutoCommit(true);
    sql = new Sql(connection);
    sql.run("CREATE EXTENSION postgis");
    sql.run(
        """
        CREATE TABLE blocks (id int PRIMARY KEY, "From_Stn" text, to_stn varchar(20),
          run_fwd numeric(5, 2), run_back real, via text[], way geometry(LineString, 32640));
        INSERT INTO blocks VALUES
          (9, 'یزد', 'C', 17.6, 17.4, NULL, 'SRID=32640;LINESTRING (500000 3500000, 500000 3514000)'),
          (4, 'A', 'یزد', 21.4, 22.2, '{x,y}', 'SRID=32640;LINESTRING (485000 3500000, 500000 3500000)')
        """);
  }

  @AfterAll
  static void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private static Table read(String address, Map<String, String> environment) {
    return Sources.read(PostGis.source(address, environment), "blocks", ReadOptions.DETECT);
  }

  private static Table csv(String text) {
    Source file = new Source.Uploaded("csv", text.getBytes(StandardCharsets.UTF_8));
    return TextGeometry.extract(
        "csv", Sources.read(file, "csv", ReadOptions.DETECT), new Findings());
  }

  private static void write(String query, String blocks, String groups) throws IOException {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("blocks", csv(blocks));
    tables.put("switchGroups", csv(groups));
    PostGis.target(url + query, LOGIN, OUTPUTS)
        .write(new Results("blocks", tables, Map.of("diagram", "<svg/>")));
  }

  @Test
  void readsATableInTheOrderOfItsKey() {
    Table table = read(url + "?table=public.blocks", LOGIN);
    assertThat(new Rows(table).dump().get(1))
        .containsExactly(
            "4", "A", "یزد", "21.4", "22.2", "x|y", "LINESTRING (485000 3500000, 500000 3500000)");
    assertThat(table.id(1)).isEqualTo(9);
    assertThat(table.shapes().orElseThrow().crs().orElseThrow()).hasToString("EPSG:32640");
  }

  @Test
  void aNightlyJobReadsOneSchemaAndWritesAnother() throws SQLException {
    String address =
        url.replace("@", ":" + URLEncoder.encode(Cluster.PASSWORD, StandardCharsets.UTF_8) + "@");
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    assertThat(
            Main.run(
                out,
                out,
                "block-capacity",
                "--bundle",
                address,
                "--out",
                address + "?schema=night"))
        .as("%s", said)
        .isZero();
    assertThat(said.toString()).contains("Wrote").doesNotContain("s3cret");
    Results expected = Job.of(new BlockCapacity()).with("blocks", read(url, LOGIN)).run();
    assertThat(new Rows(read(url + "?schema=night", LOGIN)).dump())
        .isEqualTo(Rows.of(expected, "blocks").dump());
    assertThat(sql.texts("SELECT fid || ' ' || ST_SRID(geom) FROM night.blocks"))
        .containsExactly("4 32640", "9 32640");
  }

  @Test
  void viewsOverResultsSurviveAndAFailureKeepsAllEarlierResults() throws IOException, SQLException {
    write("?schema=kept", "n,wkt\n1,POINT Z (1 2 3)\n", "n\n1\n");
    sql.run(
        "CREATE VIEW kept.map AS SELECT b.n + g.n, geom FROM kept.blocks b, kept.switch_groups g");
    write("?schema=kept", "n,more,wkt\n2,x,POINT Z (1 2 3)\n", "n\n2\n");
    assertThatThrownBy(() -> write("?schema=kept", "n,wkt\n3,POINT Z (1 2 3)\n", "n\ntext\n"))
        .hasMessageContaining("Earlier results are kept");
    assertThat(sql.texts("SELECT * FROM kept.map")).containsExactly("4");
    assertThat(sql.texts("SELECT svg FROM kept.diagram")).containsExactly("<svg/>");
  }

  @Test
  void aUsersOwnTableIsNotReplaced() throws IOException, SQLException {
    assertThatThrownBy(() -> PostGis.target(url, LOGIN, OUTPUTS))
        .hasMessageContaining("railcap did not write");
    write("?prefix=cap_", "n\n1\n", "n\n1\n");
    assertThat(sql.texts("SELECT n FROM cap_blocks")).containsExactly("1");
  }

  @Test
  void namesAndValuesNeverBecomeSql() throws IOException, SQLException {
    String query = "?schema=a%22;DROP TABLE blocks;--";
    String layer =
        "\"x\"\" text); DROP TABLE blocks; --?\",xmin,fid\n'); DROP TABLE blocks; --,1,a\n";
    write(query, "n\n1\n", "n\n1\n");
    write(query, layer, "n\n1\n");
    assertThat(sql.rows("SELECT * FROM \"a\"\";DROP TABLE blocks;--\".blocks").get(0))
        .contains("'); DROP TABLE blocks; --");
    assertThatThrownBy(() -> read(url + "?table=blocks;DROP TABLE blocks", LOGIN))
        .hasMessageContaining("there is no layer");
    assertThat(sql.texts("SELECT count(*) FROM blocks")).containsExactly("2");
  }

  @Test
  void theLoginComesFromTheUsualPlaces(@TempDir Path folder) throws IOException {
    String port = Integer.toString(cluster.port());
    Map<String, String> all =
        Map.of(
            "PGHOST",
            "127.0.0.1",
            "PGPORT",
            port,
            "PGUSER",
            "rail",
            "PGPASSWORD",
            Cluster.PASSWORD);
    assertThat(read("postgresql:///postgres", all).size()).isEqualTo(2);
    assertThat(read("PG:dbname='postgres' tables=blocks", all).size()).isEqualTo(2);
    Path passwords =
        Files.writeString(
            folder.resolve("pgpass"), "*:" + port + ":*:rail:" + Cluster.PASSWORD + "\n");
    Path services =
        Files.writeString(
            folder.resolve("services"),
            "[rail]\nhost=127.0.0.1\nport=" + port + "\nuser=rail\ndbname=postgres\n");
    System.setProperty("org.postgresql.pgpassfile", passwords.toString());
    System.setProperty("org.postgresql.pgservicefile", services.toString());
    try {
      assertThat(read(url, Map.of()).size()).isEqualTo(2);
      assertThat(read("PG:service=rail", Map.of()).size()).isEqualTo(2);
    } finally {
      System.clearProperty("org.postgresql.pgpassfile");
      System.clearProperty("org.postgresql.pgservicefile");
    }
  }

  @Test
  void noRefusalShowsAPassword() {
    for (String address :
        List.of(
            url + "?password=hunter2",
            url.replace("@", ":hunter2@"),
            url.replace("@", ":hunter/2@"),
            url.replace("@", ":x@hunter2@"),
            url + "?password=a&hunter2",
            "PG:password=a hunter2")) {
      assertThatThrownBy(() -> read(address, Map.of()))
          .hasMessageStartingWith("Bad input")
          .hasMessageNotContaining("hunter");
    }
  }
}
