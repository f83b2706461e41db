package org.railcap.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a test needs from outside the repository. Without it the test is skipped with a reason, or
 * fails if RAILCAP_REQUIRE_TOOLS is set, as it is in CI.
 */
public final class Needs {
  private Needs() {}

  /** A program on the PATH. */
  public static void tool(String name) {
    that(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        "the program " + name);
  }

  /** A module of the system's Python, which is returned. */
  public static String python(String module) {
    String python = "/usr/bin/python3";
    that(
        Files.isExecutable(Path.of(python))
            && Shell.run(python, "-c", "import " + module).status() == 0,
        "the Python module " + module);
    return python;
  }

  /** A published data set that may not be redistributed, under RAILCAP_PUBLIC_DATA. */
  public static Path publicData(String name) {
    Optional<Path> path = findPublicData(name);
    skipUnless(System.getenv("RAILCAP_PUBLIC_DATA") != null, "RAILCAP_PUBLIC_DATA, for " + name);
    that(path.isPresent(), "the data set " + name + " under RAILCAP_PUBLIC_DATA");
    return path.orElseThrow();
  }

  /** As {@link #publicData}, for benchmarks. */
  public static Optional<Path> findPublicData(String name) {
    return Optional.ofNullable(System.getenv("RAILCAP_PUBLIC_DATA"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::exists);
  }

  /** Anything else. */
  public static void that(boolean present, String what) {
    if (System.getenv("RAILCAP_REQUIRE_TOOLS") != null) {
      assertTrue(present, "Required: " + what);
    }
    skipUnless(present, what);
  }

  private static void skipUnless(boolean present, String what) {
    if (!present) {
      System.err.println("Skipped a test that needs " + what);
    }
    assumeTrue(present, "Needs " + what);
  }
}
