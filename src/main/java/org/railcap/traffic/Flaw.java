package org.railcap.traffic;

/** Why a record, or a part of it, cannot be used as it stands. */
public enum Flaw {
  UNKNOWN_STATION,
  NO_TIME,
  DUPLICATE,
  CONFLICTING_DUPLICATE,
  LONE_RECORD,
  IMPOSSIBLE_TIME,
  TOO_FAST,
  TOO_SLOW,
  NO_PATH;

  /** A flaw and the row of its record. */
  public record At(int row, Flaw flaw) {}
}
