package org.railcap.server;

import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.railcap.fault.Refusal;
import org.railcap.format.Bundle;
import org.railcap.format.ReadOptions;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.frame.RailProcess;
import org.railcap.frame.Runner;
import org.railcap.solver.Monitor;
import org.railcap.table.Names;
import org.railcap.table.Table;
import org.railcap.wps.Execute.Data;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Packing;

/**
 * An example of a process: a folder of test-data and some literals.
 *
 * @param literals by input name
 */
record Sample(RailProcess process, Path folder, Map<String, String> literals) {
  private static final Map<Sample, Results> LOCAL = new HashMap<>();

  /** The first example. */
  static Sample of(RailProcess process, double timeLimit) {
    return of(process, process.declaration().examples().get(0), timeLimit);
  }

  /**
   * As {@link #of}, but for an optimiser its smallest example, with about the fewest counted steps
   * that give an answer. How well it searches is not what a test of the server shows.
   */
  static Sample cheapest(RailProcess process) {
    if (!process.declaration().inputs().contains(Common.TIME_LIMIT)) {
      return of(process, 0);
    }
    String smallest =
        process.declaration().examples().stream()
            .filter(example -> example.matches("--bundle \\S+((?!test-data).)*"))
            .min(Comparator.comparingLong(example -> bytes(Path.of(example.split(" ")[1]))))
            .orElseThrow();
    for (double steps = 0.01; ; steps *= 3) {
      Sample sample = of(process, smallest, steps);
      try {
        sample.local();
        return sample;
      } catch (Refusal e) {
        if (e.reason() != Refusal.Reason.OUT_OF_TIME) {
          throw e;
        }
      }
    }
  }

  private static long bytes(Path folder) {
    return Arrays.stream(folder.toFile().listFiles()).mapToLong(File::length).sum();
  }

  private static Sample of(RailProcess process, String example, double timeLimit) {
    Declaration declaration = process.declaration();
    Map<String, String> inputs =
        declaration.inputs().stream().collect(toMap(i -> Names.kebab(i.name()), Input::name));
    Map<String, String> literals = new LinkedHashMap<>();
    for (String option : (" " + example).substring(3).split(" --")) {
      List<String> words = List.of(option.split(" ", 2));
      literals.put(
          inputs.get(words.get(0)),
          words.size() == 1 ? "true" : words.get(1).replaceAll("^[\"']|[\"']$", ""));
    }
    if (declaration.inputs().contains(Common.TIME_LIMIT)) {
      literals.put(Common.TIME_LIMIT.name(), String.valueOf(timeLimit));
    }
    return new Sample(process, Path.of(literals.remove(Common.BUNDLE.name())), literals);
  }

  Declaration declaration() {
    return process.declaration();
  }

  boolean optimises() {
    return literals.containsKey(Common.TIME_LIMIT.name());
  }

  /** The results of a repeatable run without a server. */
  Results local() {
    return LOCAL.computeIfAbsent(
        this, sample -> Runner.runCounted(process, commandInputs(), Monitor.SILENT));
  }

  /** The layers of the folder that the process takes. */
  Map<String, Table> layers() {
    Map<String, Table> layers = new LinkedHashMap<>();
    try (Bundle bundle = Sources.open(new Source.OnDisk(folder), ReadOptions.DETECT)) {
      for (Input layer : declaration().layers()) {
        bundle.find(layer.name()).ifPresent(table -> layers.put(layer.name(), table));
      }
    }
    return layers;
  }

  /** The name under which a server publishes a layer, such as badrud_ardakan_train_types. */
  String publishedName(String layer) {
    return (folder.getFileName() + "_" + Names.kebab(layer)).replace('-', '_');
  }

  /** The inputs as the command line gives them. */
  Map<String, Object> commandInputs() {
    Map<String, Object> inputs = new LinkedHashMap<>(literals);
    inputs.put(Common.BUNDLE.name(), new Source.OnDisk(folder));
    return inputs;
  }

  /** The literals as a request gives them, to which the caller adds the layers. */
  Map<String, Value> values() {
    Map<String, Value> values = new LinkedHashMap<>();
    literals.forEach((name, text) -> values.put(name, Requests.literal(text)));
    return values;
  }

  /** The inputs of a request that sends the files of the folder as one zip. */
  Map<String, Value> bundled() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
        Files.copy(file, zip);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, Value> values = values();
    values.put(
        Common.BUNDLE.name(), new Data("application/zip", bytes.toByteArray(), Packing.BASE64));
    return values;
  }

  @Override
  public String toString() {
    return declaration().name();
  }
}
