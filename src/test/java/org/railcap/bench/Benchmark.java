package org.railcap.bench;

import java.util.List;
import java.util.concurrent.Callable;

/**
 * The measurements of one process. Each case runs in a JVM of its own, so that its time and peak
 * memory are its own. A public class named *Benchmark that implements this is found by itself.
 */
public interface Benchmark {
  /** The heading of its table. */
  String title();

  /** Must be cheap: inputs are made in a case's {@code prepare}. */
  List<Case> cases();

  /**
   * One row of the table.
   *
   * @param target what is aimed for, or empty
   * @param heapMb the heap that its JVM gets
   * @param prepare makes the inputs, untimed, and returns the timed work; that returns what it
   *     reached, in a few words
   */
  record Case(String name, String target, int heapMb, Callable<Callable<String>> prepare) {}
}
