package org.railcap.process.common;

import org.railcap.table.Field;
import org.railcap.table.Kind;

/** The columns in which a rated station tells what limits it, and which a route's rating reads. */
public final class Limiting {
  public static final Field<String> LIMIT_BY =
      new Field<>("limit_by", Kind.TEXT, "The sort of element that sets the capacity.");
  public static final Field<String> LIMIT_AT =
      new Field<>("limit_at", Kind.TEXT, "The name of the element that sets the capacity.");
  public static final Field<Double> FIXED_TRAINS =
      new Field<>(
          "fix_trains", Kind.NON_NEGATIVE, "Trains in the period whose number does not grow.");
  public static final Field<Double> PERIOD =
      new Field<>(
          "period_min", Kind.POSITIVE, "Minutes of the period in which trains are counted.");

  private Limiting() {}
}
