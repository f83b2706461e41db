package org.railcap.metro;

/** How stops and times are chosen. */
public enum Method {
  /** Searches over all trips together, and may hold trains. */
  LOOKAHEAD,
  /** The method of the paper: the best pattern for each trip in turn. */
  SEQUENTIAL,
  /** Every trip stops everywhere and runs as early as it can. */
  ALL_STOP
}
