package org.railcap.format;

import java.io.IOException;
import java.util.List;

/**
 * A place for the results of a run, already checked. Writing replaces earlier results as a whole,
 * or fails and leaves them as they were.
 */
public interface Target {
  /**
   * The names of a run's outputs, which are known before it starts.
   *
   * @param first the one that a file of one layer gets
   */
  record Outputs(String first, List<String> tables, List<String> pictures) {}

  /** What messages call it. */
  String name();

  /**
   * Writes the results.
   *
   * @return what the user should know of how they were written, in sentences
   */
  List<String> write(Results results) throws IOException;
}
