package org.railcap.fault;

import java.util.Arrays;
import java.util.Optional;

/**
 * A run that ends without an answer, for a reason that the user can act on. Front ends show the
 * message and no stack trace. GeoServer escapes angle brackets, ampersands and ASCII quotes twice,
 * so our own wording has none.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no answer. The heading opens the message, so that WPS clients can tell too. */
  public enum Reason {
    BAD_INPUT("Bad input", 2),
    OVER_LIMIT("Over a limit", 2),
    NO_PLAN("No feasible plan", 3),
    OUT_OF_TIME("Out of time", 1),
    CANCELLED("Cancelled", 1),
    UNAVAILABLE("Unavailable", 1);

    private final String heading;
    private final int exitStatus;

    Reason(String heading, int exitStatus) {
      this.heading = heading;
      this.exitStatus = exitStatus;
    }

    public int exitStatus() {
      return exitStatus;
    }

    /** The reason whose heading opens a line of a failure message, as a server relays it. */
    public static Optional<Reason> of(String message) {
      return message
          .lines()
          .flatMap(line -> Arrays.stream(values()).filter(r -> line.startsWith(r.heading + ":")))
          .findFirst();
    }
  }

  private final Reason reason;
  private final String detail;

  public Refusal(Reason reason, String detail) {
    this.reason = reason;
    this.detail = detail;
  }

  /** The input is wrong; the detail says where, and how to mend it. */
  public static Refusal badInput(String detail) {
    return new Refusal(Reason.BAD_INPUT, detail);
  }

  /** The input is sound, and it is proved that no plan meets it. */
  public static Refusal noPlan(String detail) {
    return new Refusal(Reason.NO_PLAN, detail);
  }

  /** No plan was found in time, though one may exist. */
  public static Refusal outOfTime(String detail) {
    return new Refusal(Reason.OUT_OF_TIME, detail);
  }

  public static Refusal outOfMemory() {
    return new Refusal(
        Reason.OVER_LIMIT,
        "the job does not fit in memory. Send a smaller job, or give Java more heap with -Xmx.");
  }

  public static Refusal cancelled() {
    return new Refusal(Reason.CANCELLED, "the run was stopped before it finished.");
  }

  public Reason reason() {
    return reason;
  }

  /** The message without its heading. */
  public String detail() {
    return detail;
  }

  @Override
  public String getMessage() {
    return reason.heading + ": " + detail;
  }
}
