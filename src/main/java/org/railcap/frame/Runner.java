package org.railcap.frame;

import java.util.Map;
import org.railcap.fault.Refusal;
import org.railcap.format.Results;
import org.railcap.solver.Monitor;
import org.railcap.table.Findings;

/** Runs a process. GeoServer, the embedded server and the command line all come through here. */
public final class Runner {
  private Runner() {}

  /**
   * Checks the inputs, runs the process and returns every declared output.
   *
   * @param inputs by name: a {@code Table} or {@code Source} for a layer, a {@code Source} for a
   *     file, and a String, Number or Boolean for a literal
   * @throws Refusal if there is no answer, for a reason that the user can act on
   */
  public static Results run(RailProcess process, Map<String, ?> inputs, Monitor monitor) {
    return execute(process, inputs, monitor, false);
  }

  /** As {@link #run}, but searches count steps instead of time, and so give repeatable answers. */
  public static Results runCounted(RailProcess process, Map<String, ?> inputs, Monitor monitor) {
    return execute(process, inputs, monitor, true);
  }

  private static Results execute(
      RailProcess process, Map<String, ?> given, Monitor monitor, boolean counted) {
    Findings findings = new Findings();
    try (Inputs inputs = new Inputs(process.declaration(), given, findings)) {
      inputs.read(monitor);
      Call call = new Call(process.declaration(), inputs, findings, monitor, counted);
      process.run(call);
      Results results = call.finish();
      return ExactAnswer.isAskedBy(given.get(Common.BUNDLE.name()))
          ? ExactAnswer.wrap(results)
          : results;
    } catch (RuntimeException e) {
      // What fails after a fault was found most likely fails because of it.
      if (!(e instanceof Refusal refusal && refusal.reason() == Refusal.Reason.OVER_LIMIT)) {
        findings.stopOnFaults();
      }
      throw e;
    } catch (OutOfMemoryError e) {
      throw Refusal.outOfMemory();
    }
  }
}
