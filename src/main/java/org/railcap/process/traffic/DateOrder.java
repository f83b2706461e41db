package org.railcap.process.traffic;

import java.util.List;
import java.util.Optional;
import org.railcap.frame.Call;
import org.railcap.frame.Param;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.traffic.Stamp;

/** How dates with the year last are read. It is stated, or proved by the records; never guessed. */
enum DateOrder {
  DMY,
  MDY;

  static final Param<DateOrder> INPUT =
      Param.optional(
          "dateOrder",
          Kind.choice(DateOrder.class),
          "Whether the day or the month is first in dates that end with the year.");
  static final String AMBIGUOUS =
      "the day and the month of this date could be either way round. Set dateOrder to dmy or mdy,"
          + " or write the year first.";

  /** The order of these columns, if it is known; records a fault if it is needed and is not. */
  static Optional<DateOrder> of(Call call, Layer records, List<Field<Written>> columns) {
    Optional<DateOrder> order = call.find(INPUT);
    Runnable objection = () -> {};
    boolean open = false;
    for (Field<Written> column : columns.stream().filter(records::has).toList()) {
      for (Row row : records.rows()) {
        Written cell = row.get(column, Written.NOTHING);
        if (cell.isAmbiguous() && !open) {
          open = true;
          objection = () -> row.fault(column, AMBIGUOUS);
        } else if (!cell.isAmbiguous() && cell.dayFirst() != cell.monthFirst()) {
          DateOrder shown = cell.dayFirst() == Stamp.NONE ? MDY : DMY;
          if (order.isEmpty()) {
            order = Optional.of(shown);
            row.warn(column, "Dates are read " + shown.words() + ", as this one must be.");
          } else if (order.get() != shown) {
            row.fault(
                column,
                "dates are read "
                    + order.get().words()
                    + ", which this one cannot be. Write all dates one way, and check dateOrder.");
          }
        }
      }
    }
    if (order.isEmpty()) {
      objection.run();
    }
    return order;
  }

  private String words() {
    return this == DMY ? "day first" : "month first";
  }
}
