package org.railcap.frame;

import java.util.List;
import org.railcap.table.Field;

/**
 * A table or an SVG picture that a process returns. One that a run does not write is returned
 * empty.
 *
 * @param added the computed columns; they replace a user's columns of the same names
 * @param filled input columns that the process may complete; cells that it does not set are kept
 */
public record Output(
    String name,
    String description,
    boolean isPicture,
    List<Field<?>> added,
    List<Field<?>> filled) {

  public static final String PICTURE_MIME_TYPE = "image/svg+xml";

  public static Output table(String name, String description) {
    return new Output(name, description, false, List.of(), List.of());
  }

  public static Output picture(String name, String description) {
    return new Output(name, description, true, List.of(), List.of());
  }

  public Output adds(Field<?>... more) {
    return new Output(name, description, isPicture, LayerInput.join(added, more), filled);
  }

  public Output fills(Field<?>... more) {
    return new Output(name, description, isPicture, added, LayerInput.join(filled, more));
  }
}
