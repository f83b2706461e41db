package org.railcap.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.railcap.fault.Refusal;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.frame.RailProcess;
import org.railcap.frame.Runner;
import org.railcap.solver.Monitor;

/** A run of a process, put together input by input. */
public final class Job {
  private final RailProcess process;
  private final Map<String, Object> inputs = new LinkedHashMap<>();

  private Job(RailProcess process) {
    this.process = process;
  }

  public static Job of(RailProcess process) {
    return new Job(process);
  }

  /** Takes a folder of test-data as the bundle. */
  public Job sample(String folder) {
    return with("bundle", Path.of("test-data", folder));
  }

  /** Gives a layer as the text of a file. */
  public Job csv(String name, String text) {
    return with(name, new Source.Uploaded(name, text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Gives a literal, a Table, a Source or a Path. */
  public Job with(String name, Object value) {
    inputs.put(name, value instanceof Path path ? new Source.OnDisk(path) : value);
    return this;
  }

  /** Runs repeatably: {@code timeLimit} counts steps of the search. */
  public Results run() {
    return run(Monitor.SILENT);
  }

  public Results run(Monitor monitor) {
    return Runner.runCounted(process, inputs, monitor);
  }

  /** Runs by the clock and on all cores, for benchmarks. */
  public Results runTimed() {
    return Runner.run(process, inputs, Monitor.SILENT);
  }

  /** The message with which the run is refused. */
  public String refusal() {
    return assertThrows(Refusal.class, this::run).getMessage();
  }
}
