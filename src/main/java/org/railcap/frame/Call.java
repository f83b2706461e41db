package org.railcap.frame;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.format.Bundle;
import org.railcap.format.Results;
import org.railcap.limits.Limit;
import org.railcap.solver.Budget;
import org.railcap.solver.Monitor;
import org.railcap.solver.SolverPool;
import org.railcap.table.Findings;
import org.railcap.table.Layer;
import org.railcap.table.Place;
import org.railcap.table.Sheet;
import org.railcap.table.Table;

/**
 * One run as its process sees it. A process reads its inputs, recording the faults that it finds;
 * calls {@link #stopOnFaults()}; runs its model; and writes its outputs.
 */
public final class Call {
  private static final String EMPTY_PICTURE =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"1\" height=\"1\"/>";

  private final Declaration declaration;
  private final Inputs inputs;
  private final Findings findings;
  private final Monitor monitor;
  private final boolean counted;
  private final Map<String, Sheet> sheets = new HashMap<>();
  private final Map<String, String> pictures = new HashMap<>();

  Call(
      Declaration declaration, Inputs inputs, Findings findings, Monitor monitor, boolean counted) {
    this.declaration = declaration;
    this.inputs = inputs;
    this.findings = findings;
    this.monitor = monitor;
    this.counted = counted;
  }

  /** The value of a required input, or of one with a default. */
  public <T> T get(Param<T> param) {
    return find(param).orElse(param.kind().standIn());
  }

  /** The value given, else the default if there is one. */
  public <T> Optional<T> find(Param<T> param) {
    return inputs.value(param).or(param::fallback);
  }

  /** Whether the user gave a sound value. */
  public boolean given(Param<?> param) {
    return inputs.value(param).isPresent();
  }

  /** A required layer. */
  public Layer get(LayerInput input) {
    return find(input).orElseThrow();
  }

  /** A layer that was given and has rows. */
  public Optional<Layer> find(LayerInput input) {
    return inputs.layer(input);
  }

  public Optional<Bundle> find(FileInput input) {
    return inputs.file(input);
  }

  /** Reads a member of a file, such as the stops of a GTFS feed, with all the checks of a layer. */
  public Optional<Layer> read(Bundle file, LayerInput member) {
    return inputs.member(file, member);
  }

  /** Records a fault of an input: what is wrong, then how to mend it. */
  public void fault(Input input, String message) {
    findings.fault(Place.of(input.name()), message);
  }

  public void warn(Input input, String message) {
    findings.warn(Place.of(input.name()), message);
  }

  public void warn(String message) {
    findings.warn(Place.NOWHERE, message);
  }

  public boolean hasFaults() {
    return findings.hasFaults();
  }

  /** Refuses the run with all faults recorded so far, if there are any. */
  public void stopOnFaults() {
    findings.stopOnFaults();
  }

  /** Reports progress, from 0 to 1, and ends the run if it was cancelled. */
  public void progress(double fraction, String message) {
    checkCancelled();
    monitor.progress(fraction, message);
  }

  /** Runs a search within {@code timeLimit}, once the server has a solver free. */
  public <T> T solve(Function<Budget, T> search) {
    return solve(1, search);
  }

  /** Runs a search whose budget is {@code timeLimit} for each of several parts. */
  public <T> T solve(int parts, Function<Budget, T> search) {
    stopOnFaults();
    double seconds = parts * get(Common.TIME_LIMIT);
    Limit.SOLVER_SECONDS.check(
        (long) Math.ceil(seconds), "seconds of search asked for by timeLimit");
    int seed = get(Common.SEED);
    T answer =
        SolverPool.SHARED.run(
            monitor,
            threads ->
                search.apply(
                    counted
                        ? Budget.counted(seconds, seed, monitor)
                        : Budget.timed(seconds, threads, seed, monitor)));
    checkCancelled();
    return answer;
  }

  /** Starts an output as a new table. */
  public Sheet table(Output output) {
    return start(output, null);
  }

  /** Starts an output as all rows of a layer, to which columns are then added. */
  public Sheet annotate(Output output, Layer layer) {
    Sheet sheet = derive(output, layer);
    layer.rows().forEach(sheet::copy);
    return sheet;
  }

  /** Starts an output with a layer's columns and no rows, for copies of some rows and new ones. */
  public Sheet derive(Output output, Layer layer) {
    return start(output, layer);
  }

  public void picture(Output output, String svg) {
    pictures.put(output.name(), svg);
  }

  private Sheet start(Output output, @Nullable Layer base) {
    stopOnFaults();
    checkCancelled();
    Sheet sheet = new Sheet(base, output.added(), output.filled());
    sheets.put(output.name(), sheet);
    return sheet;
  }

  private void checkCancelled() {
    if (monitor.cancelled()) {
      throw Refusal.cancelled();
    }
  }

  Results finish() {
    stopOnFaults();
    Map<String, Table> tables = new LinkedHashMap<>();
    Map<String, String> drawn = new LinkedHashMap<>();
    for (Output output : declaration.ownOutputs()) {
      if (output.isPicture()) {
        drawn.put(output.name(), pictures.getOrDefault(output.name(), EMPTY_PICTURE));
      } else {
        Sheet sheet = sheets.get(output.name());
        tables.put(output.name(), (sheet == null ? table(output) : sheet).table());
      }
    }
    tables.put(Common.WARNINGS.name(), warnings());
    String first = find(declaration.result()).orElse(declaration.outputs().get(0).name());
    return new Results(first, tables, drawn);
  }

  private Table warnings() {
    Sheet sheet = table(Common.WARNINGS);
    for (Findings.Warning warning : findings.warnings()) {
      Place place = warning.place();
      sheet
          .add()
          .set(Common.LAYER, place.layer())
          .set(Common.ROW, place.row() < 0 ? null : place.row() + 1)
          .set(Common.COLUMN, place.column())
          .set(Common.MESSAGE, warning.message())
          .set(Common.COUNT, warning.count());
    }
    return sheet.table();
  }
}
