package org.railcap.table;

/** What the cells of a column hold. Any cell may be null. */
public enum ColumnType {
  /** Strings that are meant as text. */
  TEXT,
  /** Strings from a file that has no types, such as CSV; see {@link Table#typed()}. */
  UNTYPED,
  /** Integers, or Longs where a value needs it. */
  INTEGER,
  /** Finite Doubles. */
  DECIMAL,
  /** Booleans. */
  BOOLEAN
}
