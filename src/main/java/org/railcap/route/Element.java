package org.railcap.route;

/**
 * Something that bounds the freight on a route. Figures are freight train pairs a day.
 *
 * @param residual the pairs that can be added; NaN if today's traffic is unknown
 * @param utilisationPercent NaN if unknown
 */
public record Element(
    Sort sort, String name, double capacity, double residual, double utilisationPercent) {
  public static final double DAY_MINUTES = 1440;

  /** What a railway can run short of. */
  public enum Sort {
    BLOCK,
    STATION,
    LOCOMOTIVES,
    WAGONS,
    CREWS
  }
}
