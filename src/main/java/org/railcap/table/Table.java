package org.railcap.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer or table as it came from a file or a request, or as it will be written. Immutable. Rows
 * count from 0 here and from 1 in messages.
 */
public final class Table {
  /**
   * Where the rows came from.
   *
   * @param ids each row's feature id, if the source has them
   * @param lines each row's line in its file or sheet, if that helps to find it
   * @param notes what the reader assumed or left out; these become warnings
   * @param retyped whether a reader that lets the first row decide a column's type has been at it
   */
  record Origin(@Nullable Column ids, int @Nullable [] lines, List<String> notes, boolean retyped) {
    static final Origin NONE = new Origin(null, null, List.of(), false);
  }

  private final int size;
  private final List<Column> columns;
  private final @Nullable Shapes shapes;
  private final Origin origin;

  Table(int size, List<Column> columns, @Nullable Shapes shapes, Origin origin) {
    this.size = size;
    this.columns = List.copyOf(columns);
    this.shapes = shapes;
    this.origin = origin;
  }

  public int size() {
    return size;
  }

  /** The columns other than geometry. */
  public List<Column> columns() {
    return columns;
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  /** The column of that name; failing that, one that differs only in case or separators. */
  public Optional<Column> column(String name) {
    String key = Names.looseKey(name);
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .or(() -> columns.stream().filter(c -> Names.looseKey(c.name()).equals(key)).findFirst());
  }

  /** Empty for a plain table. */
  public Optional<Shapes> shapes() {
    return Optional.ofNullable(shapes);
  }

  public @Nullable Geometry geometry(int row) {
    return shapes == null ? null : shapes.get(row);
  }

  /** The feature id that the row came with, a String or a number. */
  public @Nullable Object id(int row) {
    return origin.ids() == null ? null : origin.ids().get(row);
  }

  /** The line of its file or sheet on which a row starts; 0 if that is not known. */
  public int line(int row) {
    return origin.lines() == null ? 0 : origin.lines()[row];
  }

  /** The row as a message names it. */
  public String rowLabel(int row) {
    return "row " + (row + 1) + (line(row) == 0 ? "" : " (line " + line(row) + ")");
  }

  public List<String> notes() {
    return origin.notes();
  }

  Origin origin() {
    return origin;
  }

  /** This table with no untyped column, for formats that have types. */
  public Table typed() {
    return withColumns(columns.stream().map(Column::typed).toList());
  }

  /** The given rows, in that order. */
  public Table pick(int[] rows) {
    Shapes picked = null;
    if (shapes != null) {
      @Nullable Geometry[] cells = new Geometry[rows.length];
      for (int i = 0; i < rows.length; i++) {
        cells[i] = shapes.get(rows[i]);
      }
      picked = new Shapes(shapes.name(), shapes.crs().orElse(null), cells);
    }
    Column ids = origin.ids() == null ? null : origin.ids().pick(rows);
    int[] lines = origin.lines() == null ? null : Arrays.stream(rows).map(this::line).toArray();
    return new Table(
        rows.length,
        columns.stream().map(column -> column.pick(rows)).toList(),
        picked,
        new Origin(ids, lines, origin.notes(), origin.retyped()));
  }

  public Table withColumns(List<Column> replacement) {
    return new Table(size, replacement, shapes, origin);
  }

  public Table withShapes(@Nullable Shapes replacement) {
    return new Table(size, columns, replacement, origin);
  }

  public Table withNote(String note) {
    return withNotes(List.of(note));
  }

  public Table withNotes(Collection<String> more) {
    List<String> notes = new ArrayList<>(origin.notes());
    notes.addAll(more);
    return new Table(
        size, columns, shapes, new Origin(origin.ids(), origin.lines(), notes, origin.retyped()));
  }

  /** This table, marked as having passed through a reader that may have changed its numbers. */
  public Table markedRetyped() {
    return new Table(
        size, columns, shapes, new Origin(origin.ids(), origin.lines(), origin.notes(), true));
  }
}
