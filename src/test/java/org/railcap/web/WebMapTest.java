package org.railcap.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railcap.server.ServerOptions;
import org.railcap.server.WpsServer;
import org.railcap.testing.Needs;
import org.railcap.testing.Shell;

/**
 * Runs the browser tests of src/test/js in Chromium against the embedded server. The property
 * railcap.map.url points them at a map deployed elsewhere, and railcap.map.layer names the layer
 * under which that server publishes the blocks of test-data/three-routes.
 */
class WebMapTest {
  @Test
  void theMapWorksInChromium() throws IOException {
    Needs.tool("chromium");
    Needs.tool("node");
    Needs.that(Files.isDirectory(Path.of("node_modules/playwright-core")), "npm ci to be run");
    String deployed = System.getProperty("railcap.map.url");
    if (deployed != null) {
      browse(deployed, System.getProperty("railcap.map.layer", ""));
      return;
    }
    ServerOptions options = ServerOptions.loopback().publishing(Path.of("test-data/three-routes"));
    try (WpsServer server = WpsServer.start(options)) {
      browse(server.address().toString(), "rail:blocks");
    }
  }

  private static void browse(String url, String layer) {
    Map<String, String> environment =
        Map.of(
            "RAILCAP_MAP_URL", url,
            "RAILCAP_MAP_LAYER", layer,
            "RAILCAP_CHROMIUM", Shell.run("which", "chromium").ok().strip());
    String report =
        Shell.runIn(
                Path.of("."),
                environment,
                "node",
                "--test-reporter=spec",
                "src/test/js/map.test.js")
            .ok();
    assertThat(report).containsPattern("pass [1-9]").contains("fail 0");
  }
}
