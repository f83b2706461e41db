package org.railcap.route;

/**
 * Locomotives, wagons or crews that work a route.
 *
 * @param units those that are available for work
 * @param perTrain those that one train needs
 * @param cycleMinutes from leaving with a train until ready to leave with the next from the same
 *     place: out, back and all waiting and rest
 */
public record Pool(
    Element.Sort sort, String name, double units, double perTrain, double cycleMinutes) {

  /** The pool on a route with that many pairs today. Each set makes one pair per cycle. */
  public Element on(double pairsToday) {
    double pairs = units / perTrain * Element.DAY_MINUTES / cycleMinutes;
    return new Element(
        sort, name, pairs, pairs - pairsToday, pairsToday == 0 ? 0 : 100 * pairsToday / pairs);
  }
}
