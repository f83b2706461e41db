package org.railcap.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.NoRoute;
import org.railcap.network.PathFinder;
import org.railcap.network.Route;

/** The way between two stations at which a train was seen one after the other. Remembers them. */
final class Ways {
  private final Network network;
  private final PathFinder paths;
  private final Map<String, Map<String, Optional<Way>>> known = new HashMap<>();

  Ways(Network network) {
    this.network = network;
    paths = new PathFinder(network);
  }

  boolean adjacent(Sighting a, Sighting b) {
    return network.between(a.station(), b.station()).isPresent();
  }

  /** The block that joins them, else the shortest path, if there is one. */
  Optional<Way> between(Sighting from, Sighting to) {
    return known
        .computeIfAbsent(from.station(), station -> new HashMap<>())
        .computeIfAbsent(to.station(), station -> find(from.station(), station));
  }

  private Optional<Way> find(String from, String to) {
    Optional<Block> direct = network.between(from, to);
    if (direct.isPresent()) {
      return Optional.of(new Way(Route.from(from, List.of(direct.get())), false));
    }
    try {
      PathFinder.Found found = paths.find(from, List.of(), to);
      return Optional.of(new Way(found.route(), !found.rivals().isEmpty()));
    } catch (NoRoute e) {
      return Optional.empty();
    }
  }
}
