package org.railcap.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.process.Catalog;
import org.railcap.server.ServerOptions;
import org.railcap.server.WpsServer;
import org.railcap.testing.Needs;
import org.railcap.testing.Shell;

/**
 * The plugin's zip, installed into a fresh profile of a real QGIS. -Dwps.url names another server.
 */
class QgisPluginIT {
  @TempDir static Path home;
  private static WpsServer server;

  @BeforeAll
  static void start() throws IOException {
    server = WpsServer.start(ServerOptions.loopback());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String url() {
    return System.getProperty("wps.url", server.address().resolve("ows").toString());
  }

  /** Unpacks the zip as the plugin manager does, and returns the environment of that profile. */
  private static Map<String, String> install(String python, String name) {
    Path config = home.resolve(name);
    Path plugins = config.resolve("profiles/default/python/plugins");
    Shell.run(python, "-m", "zipfile", "-e", "target/railcap-qgis-plugin.zip", plugins).ok();
    return new HashMap<>(
        Map.of(
            "QT_QPA_PLATFORM",
            "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH",
            config.toString(),
            "XDG_CONFIG_HOME",
            config.toString(),
            "XDG_DATA_HOME",
            config.toString(),
            "PYTHONPATH",
            plugins.toString(),
            "PATH",
            "/usr/bin:/bin"));
  }

  @Test
  void worksInTheToolboxAndTheModeller() {
    String python = Needs.python("qgis.core");
    Map<String, String> environment = install(python, "toolbox");
    environment.put("RAILCAP_URL", url());
    environment.put("RAILCAP_PROCESSES", String.valueOf(Catalog.all().size()));
    assertThat(Shell.runIn(Path.of("."), environment, python, "src/test/qgis/plugin_test.py").ok())
        .contains("\nOK");
  }

  @Test
  void worksFromQgisProcess() throws IOException {
    Needs.tool("qgis_process");
    Map<String, String> environment = install(Needs.python("qgis.core"), "console");
    // Debian's wrapper script adds an option that only the desktop program knows.
    String program =
        Files.exists(Path.of("/usr/bin/qgis_process.bin")) ? "qgis_process.bin" : "qgis_process";
    Path here = Path.of(".");
    Path routes = home.resolve("routes.csv");
    Map<String, String> enabling = new HashMap<>(environment);
    enabling.put("RAILCAP_URL", url());
    Shell.runIn(here, enabling, program, "plugins", "enable", "railcap").ok();
    Shell.runIn(here, enabling, program, "run", "railcap:connect", "--", "url=" + url()).ok();
    Shell.runIn(
            here,
            environment,
            program,
            "run",
            "railcap:block-capacity",
            "--",
            "blocks=test-data/three-routes/blocks.csv",
            "serviceEpsilon=false",
            "routes_out=" + routes)
        .ok();
    assertThat(Files.readString(routes)).contains("Yazd-Bafq", "13.58");
  }
}
