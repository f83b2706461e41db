package org.railcap.formation;

import java.util.List;
import java.util.Map;

/**
 * A mixed-integer rounding inequality that every plan meets because trains come whole: the amount
 * of some demands that rides any of some services is at most the credits for the trains of those
 * services, plus an allowance.
 *
 * @param sizes the amount that a wagon of each demand counts for
 * @param credits for each service, the credit for a train on each of its routes
 */
record Cut(Map<Integer, Double> sizes, Map<Integer, List<Double>> credits, double allowance) {
  /** Whether the wagons on an itinerary ride any of the services. */
  boolean catches(Itinerary itinerary) {
    return itinerary.services().stream().anyMatch(credits::containsKey);
  }
}
