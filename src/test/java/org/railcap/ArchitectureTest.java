package org.railcap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railcap.process.Catalog;

/** Data flows one way: file or request, table, model, table, file or response. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Catalog.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String[] FRONT_ENDS =
      ours("geoserver", "cli", "server", "client", "wps", "postgis");
  private static final String[] PLUMBING = ours("geo", "table", "format", "frame", "process");

  private static String[] ours(String... names) {
    return Arrays.stream(names).map(name -> "org.railcap." + name + "..").toArray(String[]::new);
  }

  private static String[] both(String[] some, String... more) {
    return Stream.concat(Arrays.stream(some), Arrays.stream(more)).toArray(String[]::new);
  }

  @Test
  void modelsKnowNothingOfTablesFilesOrTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackages(both(both(FRONT_ENDS, PLUMBING), ours("limits")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            both(
                both(FRONT_ENDS, PLUMBING),
                "org.geotools..",
                "java.nio.file..",
                "java.net..",
                "java.sql.."))
        .check(SOURCE);
  }

  @Test
  void onlyFrontEndsKnowFrontEnds() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FRONT_ENDS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            both(FRONT_ENDS, "picocli..", "org.eclipse.jetty..", "org.postgresql.."))
        .check(SOURCE);
  }

  @Test
  void thePluginNeedsNothingOfTheStandaloneJar() {
    noClasses()
        .that()
        .resideInAnyPackage(ours("geoserver"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ours("cli", "server", "client", "wps", "postgis"))
        .check(SOURCE);
  }

  @Test
  void checkersUseNoSolver() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("Checker")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(SOURCE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.railcap.(*)..").should().beFreeOfCycles().check(SOURCE);
  }
}
