package org.railcap.bench;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.railcap.testing.Shell;

/** Runs the benchmarks and prints them as Markdown. An argument selects by title or case name. */
public final class Benchmarks {
  private static final String CHILD = "--case";
  private static final String MARK = "RESULT ";

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    if (args.length == 3 && args[0].equals(CHILD)) {
      measure(load(args[1]).cases().get(Integer.parseInt(args[2])));
      System.exit(0);
    }
    Pattern wanted = Pattern.compile(args.length == 0 ? "" : args[0], Pattern.CASE_INSENSITIVE);
    List<Benchmark> benchmarks = new ArrayList<>();
    for (String name : classNames()) {
      benchmarks.add(load(name));
    }
    benchmarks.sort(Comparator.comparing(Benchmark::title));
    benchmarks.forEach(benchmark -> print(benchmark, wanted));
  }

  private static List<String> classNames() {
    return new ClassFileImporter()
            .withImportOption(
                location -> location.matches(Pattern.compile(".*\\w+Benchmark\\.class")))
            .importPackages("org.railcap")
            .stream()
            .filter(type -> !type.isInterface())
            .map(JavaClass::getName)
            .sorted()
            .toList();
  }

  private static Benchmark load(String name) throws ReflectiveOperationException {
    return Class.forName(name).asSubclass(Benchmark.class).getConstructor().newInstance();
  }

  private static void print(Benchmark benchmark, Pattern wanted) {
    List<Benchmark.Case> cases = benchmark.cases();
    boolean headed = false;
    for (int i = 0; i < cases.size(); i++) {
      Benchmark.Case one = cases.get(i);
      if (!wanted.matcher(benchmark.title() + " " + one.name()).find()) {
        continue;
      }
      if (!headed) {
        System.out.println("\n## " + benchmark.title() + "\n");
        System.out.println(
            "| Case | Result | Seconds | Peak MB | Heap MB | Target |\n|---|---|--:|--:|--:|---|");
        headed = true;
      }
      Shell child =
          Shell.run(
              java(),
              "-Xmx" + one.heapMb() + "m",
              "-Dfile.encoding=UTF-8",
              "-Dbench.loadSeconds=" + System.getProperty("bench.loadSeconds", ""),
              "-cp",
              System.getProperty("java.class.path"),
              Benchmarks.class.getName(),
              CHILD,
              benchmark.getClass().getName(),
              i);
      String figures =
          child
              .output()
              .lines()
              .filter(line -> line.startsWith(MARK))
              .findFirst()
              .map(line -> line.substring(MARK.length()))
              .orElseGet(() -> failed(child));
      System.out.println(
          "| " + one.name() + " | " + figures + " | " + one.heapMb() + " | " + one.target() + " |");
    }
  }

  /** The Java that runs this. */
  public static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  private static String failed(Shell child) {
    System.err.println(child.output());
    return "failed | |";
  }

  private static void measure(Benchmark.Case one) throws Exception {
    Callable<String> work = one.prepare().call();
    long start = System.nanoTime();
    String reached = work.call();
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, "%n%s%s | %.2f | %s%n", MARK, reached, seconds, peakMegabytes());
  }

  /** The most resident memory, native solvers included; known on Linux only. */
  private static String peakMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    return Files.exists(status)
        ? Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("VmHWM"))
            .map(line -> String.valueOf(Long.parseLong(line.replaceAll("\\D", "")) / 1024))
            .findFirst()
            .orElse("")
        : "";
  }
}
