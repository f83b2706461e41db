package org.railcap.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.railcap.table.Field;

/**
 * A layer or table that a process takes. A required one must have rows.
 *
 * @param needed columns that must be there and filled in every row
 * @param optional columns that are read where they are filled
 */
public record LayerInput(
    String name,
    String description,
    boolean required,
    List<Field<?>> needed,
    List<Field<?>> optional)
    implements Input {

  public static LayerInput required(String name, String description) {
    return new LayerInput(name, description, true, List.of(), List.of());
  }

  public static LayerInput optional(String name, String description) {
    return new LayerInput(name, description, false, List.of(), List.of());
  }

  public LayerInput needs(Field<?>... more) {
    return new LayerInput(name, description, required, join(needed, more), optional);
  }

  public LayerInput reads(Field<?>... more) {
    return new LayerInput(name, description, required, needed, join(optional, more));
  }

  public List<Field<?>> fields() {
    return Stream.concat(needed.stream(), optional.stream()).toList();
  }

  /** All columns in one sentence, for forms and help. */
  public String columnSummary() {
    return ((needed.isEmpty() ? "" : " Columns: " + names(needed) + ".")
            + (optional.isEmpty() ? "" : " Optional columns: " + names(optional) + "."))
        .strip();
  }

  static List<Field<?>> join(List<Field<?>> fields, Field<?>... more) {
    return Stream.concat(fields.stream(), Arrays.stream(more)).toList();
  }

  private static String names(List<Field<?>> fields) {
    return String.join(", ", fields.stream().map(Field::name).toList());
  }
}
