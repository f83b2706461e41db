package org.railcap.process.timetable;

import java.util.List;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.ColumnType;
import org.railcap.table.Kind;

/** Times that may be written as minutes after midnight or by the clock. */
final class Minutes {
  private static final String DESCRIPTION = "minutes after midnight, or HH:MM or HH:MM:SS";
  private static final double LATEST = 1e7;

  /** For inputs, which servers must pass on as text. */
  static final Kind<Double> LITERAL = Kind.custom(DESCRIPTION, Minutes::read, 0.0);

  /** For columns, which mostly hold numbers. */
  static final Kind<Double> CELL =
      new Kind<>(
          ColumnType.DECIMAL,
          DESCRIPTION,
          Kind.NUMBER.range(),
          List.of(),
          LITERAL.reader(),
          Kind.NUMBER.writer(),
          0.0);

  private Minutes() {}

  private static double read(Object cell) {
    double minutes = Cells.text(cell).contains(":") ? Cells.clock(cell) / 60.0 : Cells.number(cell);
    if (Math.abs(minutes) > LATEST) {
      throw new BadValue(Cells.quote(cell) + " is too far from midnight", "Give " + DESCRIPTION);
    }
    return minutes;
  }
}
