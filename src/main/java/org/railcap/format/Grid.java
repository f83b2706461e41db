package org.railcap.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.ColumnType;
import org.railcap.table.Names;
import org.railcap.table.Numeral;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/**
 * Finds the table in the lines of a CSV file or a sheet: below any titles, without empty lines and
 * without a last line of totals.
 */
final class Grid {
  /** The number of lines among which the header is looked for. */
  static final int OPENING = 40;

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "total:", "grand total", "جمع", "جمع کل", "مجموع");

  /** The cells of a line, counted from 1; an empty cell is null. */
  record Line(int number, List<@Nullable Object> cells) {
    Stream<Object> filled() {
      return cells.stream().filter(cell -> !Cells.isBlank(cell)).map(Objects::requireNonNull);
    }

    boolean isEmpty() {
      for (Object cell : cells) {
        if (!Cells.isBlank(cell)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Lines in order. */
  interface Lines {
    /** Null at the end. */
    @Nullable Line next() throws IOException;

    default @Nullable Line nextFilled() throws IOException {
      Line line = next();
      while (line != null && line.isEmpty()) {
        line = next();
      }
      return line;
    }
  }

  private final DataFile file;
  private final TableBuilder table;
  private final boolean delimited;
  private final UniqueNames names = UniqueNames.exact();
  private final Set<String> unnamed = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private int width;
  private int named;
  private int firstShort;
  private int firstLong;
  private boolean fittingSeen;

  private Grid(DataFile file, String layer, boolean delimited) {
    this.file = file;
    this.table = new TableBuilder(layer);
    this.delimited = delimited;
  }

  /**
   * Reads the table.
   *
   * @param delimited whether separators place the cells, so that a wrong count shows a fault
   */
  static Table read(DataFile file, String layer, Lines lines, boolean delimited)
      throws IOException {
    List<Line> opening = new ArrayList<>();
    Line next = lines.nextFilled();
    for (; next != null && opening.size() < OPENING; next = lines.nextFilled()) {
      opening.add(next);
    }
    Grid grid = new Grid(file, layer, delimited);
    if (opening.isEmpty()) {
      return grid.finish();
    }
    int header = headerIndex(opening);
    grid.start(opening.get(header), header > 0);
    for (int i = header + 1; i < opening.size(); i++) {
      grid.add(opening.get(i), next == null && i == opening.size() - 1);
    }
    while (next != null) {
      Line line = next;
      next = lines.nextFilled();
      grid.add(line, next == null);
    }
    return grid.finish();
  }

  /** The first line that is about as full as the fullest, unless it is plainly a line of data. */
  static int headerIndex(List<Line> opening) {
    long fullest = opening.stream().mapToLong(line -> line.filled().count()).max().orElse(0);
    for (int i = 0; i < opening.size(); i++) {
      List<Object> filled = opening.get(i).filled().toList();
      if (filled.size() == fullest || (filled.size() > 2 && filled.size() * 2L > fullest)) {
        long numbers = filled.stream().filter(Grid::isNumber).count();
        boolean titled = opening.get(0).filled().count() == 1 && !isNumber(filled.get(0));
        return numbers == 0 || (titled && numbers * 2 <= filled.size()) ? i : 0;
      }
    }
    return 0;
  }

  private static boolean isNumber(Object cell) {
    return Numeral.of(Cells.digits(Cells.text(cell))) != Numeral.NONE;
  }

  private void start(Line header, boolean titled) {
    if (titled) {
      notes.add("The lines above line " + header.number() + " were taken as titles and not read.");
    }
    for (Object cell : header.cells()) {
      addColumn(cell == null ? "" : Names.tidy(Cells.text(cell)));
    }
  }

  private void addColumn(String wanted) {
    width++;
    String name = names.claim(wanted.isEmpty() ? "column_" + width : wanted);
    if (wanted.isEmpty()) {
      unnamed.add(name);
    } else {
      named = width;
      if (!name.equals(wanted)) {
        notes.add("Two columns are called " + wanted + "; the later one is kept as " + name + ".");
      }
    }
    table.addColumn(name, delimited ? ColumnType.UNTYPED : ColumnType.TEXT);
  }

  private void add(Line line, boolean last) {
    if (last && isTotals(line)) {
      notes.add("Line " + line.number() + " was taken as a line of totals and not read.");
      return;
    }
    List<@Nullable Object> cells = line.cells();
    if (delimited) {
      checkLength(line);
    }
    table.addRow().line(line.number());
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i) != null) {
        while (width <= i) {
          addColumn("");
        }
        table.set(i, cells.get(i));
      }
    }
  }

  /**
   * A line with more cells than the header has most likely been shifted by an unquoted separator,
   * even if its last cell is blank. Only where every line has spare separators are they let pass.
   */
  private void checkLength(Line line) {
    List<@Nullable Object> cells = line.cells();
    boolean tooLong = cells.size() > width;
    if (tooLong) {
      firstLong = firstLong == 0 ? line.number() : firstLong;
    } else if (cells.size() < named) {
      firstShort = firstShort == 0 ? line.number() : firstShort;
    }
    fittingSeen |= !tooLong;
    boolean spilt = tooLong && cells.stream().skip(named).anyMatch(Objects::nonNull);
    if (spilt || (firstLong > 0 && fittingSeen)) {
      throw file.refusal(
          spilt ? line.number() : firstLong,
          "there are more cells than the "
              + width
              + " of the header. Put quotes around any cell that holds the separator.");
    }
  }

  private boolean isTotals(Line line) {
    List<Object> filled = line.filled().toList();
    return table.size() > 1
        && TOTALS.contains(Names.key(Cells.text(filled.get(0))))
        && filled.stream().skip(1).allMatch(Grid::isNumber);
  }

  private Table finish() {
    if (firstShort > 0) {
      notes.add(
          "Some lines, first line "
              + firstShort
              + ", have fewer cells than the header. Their last columns were read as blank.");
    }
    if (firstLong > 0) {
      notes.add(
          "Every line ends in more separators than the header. Check that no cell is shifted.");
    }
    Table built = table.build();
    List<Column> used =
        built.columns().stream()
            .filter(column -> !unnamed.contains(column.name()) || !column.all(Cells::isBlank))
            .toList();
    return built.withColumns(used).withNotes(notes);
  }
}
