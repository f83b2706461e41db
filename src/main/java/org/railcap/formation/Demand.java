package org.railcap.formation;

/**
 * Wagons that a customer wants carried in the period.
 *
 * @param from the origin yard, by position in the problem
 * @param to the destination yard
 * @param revenue earned for each wagon carried
 * @param lostCost paid for each wagon refused
 * @param maxRefused how many of the wagons may be refused
 */
public record Demand(
    String name,
    int from,
    int to,
    int wagons,
    double wagonTonnes,
    double revenue,
    double lostCost,
    int maxRefused) {
  public Demand {
    if (from == to || wagonTonnes <= 0 || maxRefused < 0 || maxRefused > wagons) {
      throw new IllegalArgumentException("A demand needs two yards, a weight and a valid share");
    }
  }

  /** The wagons that must be carried. */
  public int required() {
    return wagons - maxRefused;
  }
}
