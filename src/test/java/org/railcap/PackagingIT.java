package org.railcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.bench.Benchmarks;
import org.railcap.testing.Shell;

/** The jar and the plugin as users get them, run away from the checkout. */
class PackagingIT {
  private static final Path JAR = Path.of("target/railcap.jar").toAbsolutePath();
  private static final Path SAMPLES = Path.of("test-data").toAbsolutePath();

  /** What GeoServer has of its own. */
  private static final String PROVIDED =
      ".*(geotools-wrapper|jts-core|GeographicLib|sqlite-jdbc|jackson-core).*";

  @TempDir static Path folder;
  private static final List<Path> PLUGIN = new ArrayList<>();

  @BeforeAll
  static void unpackThePlugin() throws IOException {
    try (ZipFile zip = new ZipFile("target/railcap-geoserver-plugin.zip")) {
      for (ZipEntry entry : zip.stream().filter(e -> e.getName().endsWith(".jar")).toList()) {
        PLUGIN.add(folder.resolve(entry.getName()));
        Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
      }
    }
  }

  private static Shell jar(String option, Object... arguments) {
    List<Object> command = new ArrayList<>(List.of(Benchmarks.java(), option, "-jar", JAR));
    command.addAll(List.of(arguments));
    return Shell.runIn(folder, Map.of(), command.toArray());
  }

  @Test
  void theJarRunsFromAnyFolder() {
    jar(
            "-Xmx512m",
            "block-capacity",
            "--bundle",
            SAMPLES.resolve("three-routes"),
            "--out",
            "results.gpkg")
        .ok();
    assertThat(
            jar("-Xmx512m", "block-capacity", "--bundle", "results.gpkg", "--crs", "EPSG:32640")
                .ok())
        .contains("13.58");
  }

  @Test
  void withoutTheNativeLibraryAnalysisWorksAndOptimisersSayWhatToDo() {
    String nowhere = "-Djava.io.tmpdir=" + folder.resolve("missing");
    assertThat(jar(nowhere, "block-capacity", "--bundle", SAMPLES.resolve("three-routes")).ok())
        .contains("13.58");
    Shell formation = jar(nowhere, "train-formation", "--bundle", SAMPLES.resolve("formation-5"));
    assertThat(formation.status()).isOne();
    assertThat(formation.output())
        .contains("native library", "-Djava.io.tmpdir")
        .doesNotContain("\tat ");
  }

  @Test
  void thePluginHasNativesForEachSystemAndNothingThatCanClash() throws IOException {
    assertThat(PLUGIN.toString())
        .contains(
            "linux-x86-64", "linux-aarch64", "win32-x86-64", "darwin-aarch64", "darwin-x86-64");
    try (ZipFile jar = new ZipFile(folder.resolve("railcap-geoserver.jar").toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      assertThat(names)
          .filteredOn(name -> name.endsWith(".class"))
          .allMatch(
              name -> name.matches("(org/railcap|com/google/ortools|operations_research)/.*"));
      assertThat(names)
          .filteredOn(name -> name.matches("META-INF/services/.+"))
          .allMatch(name -> name.matches(".*/(org.railcap.*|org.geotools.process.ProcessFactory)"));
    }
  }

  @Test
  void theRelocatedPluginReadsAWorkbookAndSolves() throws IOException {
    jar(
            "-Xmx512m",
            "block-capacity",
            "--bundle",
            SAMPLES.resolve("three-routes"),
            "--out",
            "blocks.xlsx")
        .ok();
    Path host =
        Files.writeString(
            folder.resolve("Host.java"),
            """
            import java.nio.file.*;
            import java.util.Map;
            import org.geotools.feature.NameImpl;
            import org.geotools.process.Processors;
            class Host {
              public static void main(String[] args) throws Exception {
                byte[] bundle = Files.readAllBytes(Path.of("blocks.xlsx"));
                System.out.println(Processors.createProcess(new NameImpl("rail", "BlockCapacity")).execute(Map.of("bundle", bundle), null).keySet());
                var model = org.railcap.solver.OrTools.cpModel();
                model.maximize(model.newIntVar(0, 7, "x"));
                System.out.println(new com.google.ortools.sat.CpSolver().solve(model));
              }
            }
            """);
    List<String> path = new ArrayList<>(PLUGIN.stream().map(Path::toString).toList());
    Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(jar -> jar.matches(PROVIDED))
        .forEach(path::add);
    assertThat(
            Shell.runIn(
                    folder,
                    Map.of(),
                    Benchmarks.java(),
                    "-cp",
                    String.join(File.pathSeparator, path),
                    host)
                .ok())
        .contains("[blocks, routes, warnings]", "OPTIMAL");
  }
}
