package org.railcap.format;

import java.util.Map;
import java.util.Objects;
import org.railcap.table.Table;

/**
 * All outputs of a run, by name and in order.
 *
 * @param first the name of the output to put first
 * @param pictures SVG documents
 */
public record Results(String first, Map<String, Table> tables, Map<String, String> pictures) {
  public Table table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  public String picture(String name) {
    return Objects.requireNonNull(pictures.get(name), name);
  }
}
