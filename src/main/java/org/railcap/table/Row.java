package org.railcap.table;

import java.util.Collection;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * One row of a layer, read by field. A faulty cell reads as a harmless stand-in, so that a reader
 * can go on and find the other faults; the run is then refused before any result is made.
 *
 * @param index counted from 0
 */
public record Row(Layer layer, int index) {
  /** The value of a cell that must be filled; a blank is recorded as a fault. */
  public <T> T get(Field<T> field) {
    if (isBlank(field)) {
      missing(field);
    }
    return get(field, field.kind().standIn());
  }

  /** The value of a cell, or {@code fallback} where it is blank or the column absent. */
  public <T> T get(Field<T> field, T fallback) {
    return find(field).orElse(fallback);
  }

  /** The value of a cell that is filled and sound. */
  @SuppressWarnings("unchecked")
  public <T> Optional<T> find(Field<T> field) {
    return isFaulty(field) ? Optional.empty() : Optional.ofNullable((T) layer.value(index, field));
  }

  public boolean isBlank(Field<?> field) {
    return layer.value(index, field) == null;
  }

  /** Whether the cell could not be read, so that checks which build on it should be skipped. */
  public boolean isFaulty(Field<?> field) {
    return Layer.FAULTY.equals(layer.value(index, field));
  }

  /** The geometry as given, unless there is none or it is empty. */
  public Optional<Geometry> geometry() {
    return Optional.ofNullable(layer.table().geometry(index)).filter(shape -> !shape.isEmpty());
  }

  /** The geometry in longitude and latitude. */
  public Optional<Geometry> lonLat() {
    return geometry().map(layer::toLonLat);
  }

  /** Records a fault of a cell: what is wrong, then how to mend it. */
  public void fault(Field<?> field, String message) {
    if (!isFaulty(field)) {
      layer.findings().fault(layer.place(index, field), message);
    }
  }

  /** Records a fault of the row as a whole. */
  public void fault(String message) {
    layer.findings().fault(layer.place(index), message);
  }

  /**
   * Whether a name in this row is known; if not, records a fault that suggests a near one.
   *
   * @param where the layer that should have the name
   */
  public boolean requireKnown(Field<?> field, String name, Collection<String> known, String where) {
    boolean found = known.contains(name);
    if (!found && !isFaulty(field)) {
      layer.findings().fault(layer.place(index, field), () -> unknown(name, known, where));
    }
    return found;
  }

  /** The words for a name that is not among the {@code known} ones of the layer {@code where}. */
  public static String unknown(String name, Collection<String> known, String where) {
    return Cells.quote(name)
        + " is not in "
        + where
        + ". "
        + Names.suggestion(name, known)
        + "Correct the name, or add it to "
        + where
        + ".";
  }

  /** Records a warning; rows that get the same words are counted together. */
  public void warn(Field<?> field, String message) {
    layer.findings().warn(layer.place(index, field), message);
  }

  public void warn(String message) {
    layer.findings().warn(layer.place(index), message);
  }

  /** The row as a message names it. */
  public String label() {
    return layer.table().rowLabel(index);
  }

  void missing(Field<?> field) {
    fault(field, "the value is missing. Give " + field.kind().description() + ".");
  }
}
