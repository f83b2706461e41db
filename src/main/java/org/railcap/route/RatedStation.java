package org.railcap.route;

/**
 * A station whose capacity is known in trains of all types and routes.
 *
 * @param capacity trains in the period
 * @param residual trains that can be added in the period; NaN if unknown
 * @param fixed today's trains that are not open to freight, such as passenger trains
 * @param perPair how many of those trains one freight pair makes
 */
public record RatedStation(
    String name,
    double capacity,
    double residual,
    double fixed,
    double utilisationPercent,
    double periodMinutes,
    double perPair) {

  /**
   * The station as a route with that many pairs today sees it. The route keeps its own trains and
   * can have the residual; all other trains stay. Where the residual is unknown, so are the other
   * trains, and only the fixed ones are taken off.
   */
  public Element on(double pairsToday) {
    double toPairs = Element.DAY_MINUTES / periodMinutes / perPair;
    double open = Math.max(0, capacity - fixed) * toPairs;
    if (Double.isNaN(residual)) {
      return new Element(Element.Sort.STATION, name, open, open - pairsToday, utilisationPercent);
    }
    double spare = residual * toPairs;
    double pairs = Math.max(0, Math.min(open, pairsToday + spare));
    return new Element(
        Element.Sort.STATION, name, pairs, Math.min(spare, pairs - pairsToday), utilisationPercent);
  }
}
