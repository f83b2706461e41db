package org.railcap.traffic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Delays by station and cause. Minutes are lost where a train's lateness grows, on the way to a
 * station or standing there, so a delay that is carried along the line is counted once.
 */
public final class Delays {
  /**
   * The trains that were late at a station with one cause, which may be empty.
   *
   * @param lost the minutes that they lost there
   * @param late the sum of their lateness there, wherever it arose
   * @param worst the greatest lateness
   */
  public record Total(
      String station, String cause, int trains, double lost, double late, double worst) {
    private Total plus(Total other) {
      return new Total(
          station,
          cause,
          trains + other.trains,
          lost + other.lost,
          late + other.late,
          Math.max(worst, other.worst));
    }
  }

  private final Map<List<String>, Total> totals = new HashMap<>();

  public void add(Run run) {
    double before = 0;
    for (Run.Visit visit : run.visits()) {
      double in = Double.isNaN(visit.lateIn()) ? before : Math.max(0, visit.lateIn());
      double out = Double.isNaN(visit.lateOut()) ? in : Math.max(0, visit.lateOut());
      double late =
          Math.max(Double.isNaN(visit.lateIn()) ? 0 : in, Double.isNaN(visit.lateOut()) ? 0 : out);
      if (late > 0) {
        Sighting at = visit.sighting();
        double lost = Math.max(0, in - before) + Math.max(0, out - in);
        totals.merge(
            List.of(at.station(), at.cause()),
            new Total(at.station(), at.cause(), 1, lost, late, late),
            Total::plus);
      }
      before = out;
    }
  }

  /** Most minutes lost first. */
  public List<Total> totals() {
    return totals.values().stream()
        .sorted(
            Comparator.comparingDouble(Total::lost)
                .reversed()
                .thenComparing(Total::station)
                .thenComparing(Total::cause))
        .toList();
  }
}
