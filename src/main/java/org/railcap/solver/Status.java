package org.railcap.solver;

import java.util.Locale;

/** How good an optimiser's answer is known to be. */
public enum Status {
  /** Proved best for the whole problem. */
  OPTIMAL,
  /** Checked, but a better answer may exist. */
  FEASIBLE;

  public static Status of(boolean proved) {
    return proved ? OPTIMAL : FEASIBLE;
  }

  /** The word in the {@code status} column. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
