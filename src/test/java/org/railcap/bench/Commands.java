package org.railcap.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.railcap.cli.Main;
import org.railcap.testing.Shell;

/** Runs commands for benchmarks that measure from file to file. */
public final class Commands {
  private Commands() {}

  /** A folder that is deleted when the JVM ends. */
  public static Path scratch() throws IOException {
    Path folder = Files.createTempDirectory("railcap-bench");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    return folder;
  }

  /** Starts the packaged jar, and returns the number of lines that it printed. */
  public static long jar(Object... arguments) {
    Stream<Object> java = Stream.of(Benchmarks.java(), "-jar", "target/railcap.jar");
    return Shell.run(Stream.concat(java, Arrays.stream(arguments)).toArray()).ok().lines().count();
  }

  /** Runs a command in this JVM, writing CSV, and returns the number of rows of one output. */
  public static long rowsWritten(String output, Object... arguments) throws IOException {
    Path folder = scratch();
    StringWriter log = new StringWriter();
    String[] all =
        Stream.concat(Arrays.stream(arguments), Stream.of("--out", folder, "--format", "csv"))
            .map(String::valueOf)
            .toArray(String[]::new);
    if (Main.run(new PrintWriter(log), new PrintWriter(log), all) != 0) {
      throw new IllegalStateException(log.toString());
    }
    try (Stream<String> lines = Files.lines(folder.resolve(output + ".csv"))) {
      return lines.count() - 1;
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      System.err.println("Could not delete " + folder);
    }
  }
}
