package org.railcap.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railcap.server.OgcSchemas;
import org.railcap.server.ServerOptions;
import org.railcap.server.WpsServer;
import org.railcap.testing.Needs;
import org.railcap.testing.Shell;

/**
 * Runs what config/ ships, on the yazd-bafq sample. With -Dwps.url it uses a GeoServer that
 * publishes that sample's tables in the workspace rail, and then also stores a layer and draws the
 * styles.
 */
class ShippedExamplesIT {
  private static final String GEOSERVER = System.getProperty("wps.url", "");

  @TempDir static Path results;
  private static WpsServer server;

  @BeforeAll
  static void start() throws IOException {
    Path published = Path.of("test-data/yazd-bafq");
    server = WpsServer.start(ServerOptions.loopback().publishing(published));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String url() {
    return GEOSERVER.isEmpty() ? server.address().resolve("ows").toString() : GEOSERVER;
  }

  private static String execute(Path request) {
    Needs.tool("sh");
    return Shell.run("./railcap", "execute", request, "--server", url()).ok();
  }

  /** Runs the job of the crontab that mentions a word, as cron would. */
  private static void cron(String word) throws IOException {
    Needs.tool("sh");
    String line =
        Files.readAllLines(Path.of("config/crontab.example")).stream()
            .filter(l -> l.matches("\\d.*") && l.contains(word))
            .findFirst()
            .orElseThrow();
    Files.writeString(results.resolve(".railcap-login"), "");
    Map<String, String> environment =
        Map.of(
            "RAILCAP",
            Path.of("").toAbsolutePath().toString(),
            "SERVER",
            url(),
            "RESULTS",
            results.toString(),
            "HOME",
            results.toString());
    Shell.runIn(results, environment, "sh", "-c", line.split(" ", 6)[5].replace("\\%", "%")).ok();
  }

  @Test
  void requestsAndStylesFollowTheOgcSchemas() throws IOException {
    try (Stream<Path> requests = Files.list(Path.of("config/requests"));
        Stream<Path> styles = Files.list(Path.of("config/styles"))) {
      for (Path request : requests.toList()) {
        OgcSchemas.assertValid(Files.readAllBytes(request));
      }
      for (Path style : styles.toList()) {
        // SLD 1.0 has no element for a rendering transformation; that is GeoServer's own.
        OgcSchemas.assertValidStyle(
            Files.readString(style).replaceAll("(?s)<Transformation>.*</Transformation>", ""));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"block-capacity, util_pct", "records-to-limits, 'station,Bafq'"})
  void aReadyRequestRuns(String name, String expected) {
    assertThat(execute(Path.of("config/requests", name + ".xml"))).contains(expected);
  }

  @Test
  void theNightlyJobsRun() throws IOException {
    cron("capacity.gpkg");
    cron("records-to-formation");
    assertThat(results.resolve("capacity.gpkg")).isNotEmptyFile();
    assertThat(Files.readString(results.resolve("plan.xml")))
        .contains("ProcessSucceeded", "profit");
  }

  @Test
  void geoServerStoresTheResultAsALayerAndDrawsIt() throws IOException {
    assumeTrue(!GEOSERVER.isEmpty(), "Needs a GeoServer at -Dwps.url");
    cron("store-as-layer");
    String layer = Files.readString(results.resolve("layer-name.txt")).strip();
    assertThat(colours("live-capacity", layer, 0x1a1a1a)).isPositive();
    assertThat(colours("bottlenecks", layer, 0xa50026)).isPositive();
    assertThat(colours("utilisation", layer, 0x74add1, 0xfdae61, 0xf46d43)).isPositive();
    assertThat(colours("residual", layer, 0x74add1, 0xfdae61, 0xf46d43)).isPositive();
  }

  /** The pixels of a map that have one of these colours. */
  private static long colours(String style, String layer, Integer... wanted) throws IOException {
    String sld =
        Files.readString(Path.of("config/styles", style + ".sld"))
            .replace("rail:blocks", layer)
            .replaceAll(">\\s+<", "><");
    var connection =
        URI.create(GEOSERVER.replaceFirst("/(ows|wps)$", "") + "/wms").toURL().openConnection();
    connection.setDoOutput(true);
    String form =
        "service=WMS&version=1.1.1&request=GetMap&format=image/png&srs=EPSG:4326&bbox=54.2,31.4,55.6,32&width=700&height=300&sld_body=";
    connection
        .getOutputStream()
        .write(
            (form + URLEncoder.encode(sld, StandardCharsets.UTF_8))
                .getBytes(StandardCharsets.UTF_8));
    BufferedImage map = ImageIO.read(connection.getInputStream());
    assertThat(map).as(style).isNotNull();
    return Arrays.stream(map.getRGB(0, 0, 700, 300, null, 0, 700))
        .filter(rgb -> List.of(wanted).contains(rgb & 0xffffff))
        .count();
  }
}
