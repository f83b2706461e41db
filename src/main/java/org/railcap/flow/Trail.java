package org.railcap.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The beginning of a path, as far as a station, which it has reached over a link. */
record Trail(int station, int link, @Nullable Trail previous, double cost, double km) {
  static Trail at(int origin) {
    return new Trail(origin, -1, null, 0, 0);
  }

  Trail over(Graph graph, int next, double price) {
    return new Trail(graph.otherEnd(station, next), next, this, cost + price, km + graph.km(next));
  }

  boolean visits(int other) {
    for (Trail trail = this; trail != null; trail = trail.previous) {
      if (trail.station == other) {
        return true;
      }
    }
    return false;
  }

  List<Integer> links() {
    List<Integer> links = new ArrayList<>();
    for (Trail trail = this; trail.previous != null; trail = trail.previous) {
      links.add(trail.link);
    }
    Collections.reverse(links);
    return links;
  }
}
