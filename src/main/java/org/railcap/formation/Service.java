package org.railcap.formation;

import java.util.List;

/**
 * Direct trains from one yard to another. The trains of all its routes pool their limits.
 *
 * @param from the first yard, by position in the problem
 * @param to the last yard
 * @param wagonCost the cost of carrying one wagon, whatever the route
 */
public record Service(String name, int from, int to, double wagonCost, List<Train> routes) {
  public Service {
    routes = List.copyOf(routes);
    if (from == to || routes.isEmpty()) {
      throw new IllegalArgumentException("A service needs two yards and a route");
    }
  }
}
