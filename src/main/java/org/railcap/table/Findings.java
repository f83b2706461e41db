package org.railcap.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.railcap.fault.Refusal;

/** The faults and warnings of one run. Faults are gathered so that all can be listed at once. */
public final class Findings {
  private static final int MOST_FAULTS = 30;
  private static final int MOST_PER_COLUMN = 10;
  private static final int MOST_WARNINGS = 500;

  /** A warning, with the first place where it applies and the number of such places. */
  public record Warning(Place place, String message, int count) {}

  private record Topic(String layer, String column, String message) {}

  private final List<String> faults = new ArrayList<>();
  private final List<Place> columnsListed = new ArrayList<>();
  private final Set<Place> faultyCells = new HashSet<>();
  private final Map<Topic, Warning> warnings = new LinkedHashMap<>();
  private int faultsLeftOut;
  private int warningsLeftOut;

  /** Records a fault; the message says what is wrong and then how to mend it. */
  public void fault(Place place, String message) {
    fault(place, () -> message);
  }

  /** As above, for a message that is costly to make. A cell is reported once. */
  public synchronized void fault(Place place, Supplier<String> message) {
    if (faultyCells.contains(place)) {
      return;
    }
    Place column = Place.of(place.layer()).withColumn(place.column());
    // One bad column must not crowd out the other faults.
    if (faults.size() >= MOST_FAULTS
        || (!place.column().isEmpty()
            && columnsListed.stream().filter(column::equals).count() >= MOST_PER_COLUMN)) {
      faultsLeftOut++;
      return;
    }
    if (place.row() >= 0 && !place.column().isEmpty()) {
      faultyCells.add(place);
    }
    columnsListed.add(column);
    faults.add((place.equals(Place.NOWHERE) ? "" : place + ": ") + message.get());
  }

  /** Records a warning. The same words about the same column are counted, not repeated. */
  public synchronized void warn(Place place, String message) {
    Topic topic = new Topic(place.layer(), place.column(), message);
    Warning earlier = warnings.get(topic);
    if (earlier != null) {
      warnings.put(topic, new Warning(earlier.place(), message, earlier.count() + 1));
    } else if (warnings.size() < MOST_WARNINGS) {
      warnings.put(topic, new Warning(place, message, 1));
    } else {
      warningsLeftOut++;
    }
  }

  public synchronized List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(warnings.values());
    if (warningsLeftOut > 0) {
      all.add(new Warning(Place.NOWHERE, "Further warnings are not listed.", warningsLeftOut));
    }
    return all;
  }

  public synchronized boolean hasFaults() {
    return !faults.isEmpty();
  }

  /** Refuses the run, listing the faults, if there are any. */
  public synchronized void stopOnFaults() {
    if (faults.size() == 1 && faultsLeftOut == 0) {
      throw Refusal.badInput(faults.get(0));
    }
    if (!faults.isEmpty()) {
      throw Refusal.badInput(
          (faults.size() + faultsLeftOut)
              + " faults.\n- "
              + String.join("\n- ", faults)
              + (faultsLeftOut > 0 ? "\n- and " + faultsLeftOut + " more." : ""));
    }
  }
}
