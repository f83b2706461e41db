package org.railcap.build;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes up names that no station has. */
final class UniqueNames {
  private final Set<String> taken = new HashSet<>();

  UniqueNames(Collection<String> stations) {
    stations.forEach(this::take);
  }

  /** The name itself if it is free, else with the lowest free number in brackets. */
  String another(String name) {
    String free = name;
    for (int n = 2; !take(free); n++) {
      free = name + " (" + n + ")";
    }
    return free;
  }

  private boolean take(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT));
  }
}
