package org.railcap.traffic;

import java.util.List;
import org.railcap.network.Route;

/**
 * The blocks between two successive records of a train.
 *
 * @param lengthKm NaN if a block has no length
 * @param doubtful whether another way is plausible too
 */
public record Way(List<Route.Step> steps, double lengthKm, boolean doubtful) {
  Way(Route route, boolean doubtful) {
    this(route.steps(), route.lengthKm(), doubtful);
  }
}
