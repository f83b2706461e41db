package org.railcap.limits;

import java.util.Locale;
import org.railcap.fault.Refusal;

/** What the operator allows one run or one server to use; see config/railcap.properties. */
public enum Limit {
  INPUT_BYTES("maxInputBytes"),
  UNPACKED_BYTES("maxUnpackedBytes"),
  ROWS("maxRows"),
  COLUMNS("maxColumns"),
  NESTING("maxNesting"),
  MODEL_SIZE("maxModelSize"),
  SOLVER_SECONDS("maxSolverSeconds"),
  SOLVER_THREADS("solverThreads"),
  THREADS_PER_SOLVE("threadsPerSolve"),
  CONCURRENT_SOLVES("maxConcurrentSolves"),
  QUEUE_LENGTH("maxQueueLength"),
  JOB_EXPIRY_MINUTES("jobExpiryMinutes");

  private final String key;

  Limit(String key) {
    this.key = key;
  }

  /** The name of the setting. */
  public String key() {
    return key;
  }

  /** The value in force. It is looked up on each call, so keep it out of inner loops. */
  public long value() {
    return Settings.number(key);
  }

  /**
   * Refuses an amount above the limit.
   *
   * @param what the thing counted, in the plural, such as {@code rows in blocks}
   */
  public void check(long amount, String what) {
    if (amount > value()) {
      throw exceeded(what);
    }
  }

  /** The refusal for having too many of {@code what}. */
  public Refusal exceeded(String what) {
    return new Refusal(
        Refusal.Reason.OVER_LIMIT,
        String.format(
            Locale.ROOT,
            "more than %,d %s. Send a smaller job, or raise %s in railcap.properties.",
            value(),
            what,
            key));
  }
}
