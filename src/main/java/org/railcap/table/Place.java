package org.railcap.table;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where in the input something was found. Parts that do not apply are empty, or -1.
 *
 * @param row counted from 0
 */
public record Place(String layer, int row, String rowLabel, String column) {
  public static final Place NOWHERE = of("");

  /** A whole layer or input. */
  public static Place of(String layer) {
    return new Place(layer, -1, "", "");
  }

  public Place withColumn(String name) {
    return new Place(layer, row, rowLabel, name);
  }

  @Override
  public String toString() {
    return Stream.of(layer, rowLabel, column.isEmpty() ? "" : "column " + column)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
