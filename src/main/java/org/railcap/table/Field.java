package org.railcap.table;

/**
 * A column that railcap reads or writes.
 *
 * @param <T> the Java type of its values
 * @param name snake_case, and at most 10 characters unless it is only read
 * @param description what it holds and in which unit, for the reference
 */
public record Field<T>(String name, Kind<T> kind, String description) {
  /** The same column with the description that it has in another layer. */
  public Field<T> describedAs(String text) {
    return new Field<>(name, kind, text);
  }
}
