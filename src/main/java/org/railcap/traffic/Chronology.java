package org.railcap.traffic;

import java.util.Arrays;

/** Finds the times of a run that are out of order. */
final class Chronology {
  private Chronology() {}

  /**
   * The times with NaN for the fewest that must go to put the rest in order. Where it could be one
   * time or another that is wrong, both go. NaN in the input is passed over.
   */
  static double[] sound(double[] times) {
    int[] upTo = longestInOrder(times, false);
    int[] onFrom = longestInOrder(times, true);
    int longest = Arrays.stream(upTo).max().orElse(0);
    int[] rivals = new int[longest + 1];
    for (int i = 0; i < times.length; i++) {
      rivals[upTo[i]] += upTo[i] + onFrom[i] - 1 == longest ? 1 : 0;
    }
    double[] sound = new double[times.length];
    Arrays.setAll(
        sound,
        i -> upTo[i] + onFrom[i] - 1 == longest && rivals[upTo[i]] == 1 ? times[i] : Double.NaN);
    return sound;
  }

  /** For each time, the length of the longest ordered choice that ends, or starts, with it. */
  private static int[] longestInOrder(double[] times, boolean starting) {
    int[] lengths = new int[times.length];
    double[] leastEnd = new double[times.length];
    int longest = 0;
    for (int k = 0; k < times.length; k++) {
      int i = starting ? times.length - 1 - k : k;
      if (Double.isNaN(times[i])) {
        continue;
      }
      double time = starting ? -times[i] : times[i];
      int before = longest;
      while (before > 0 && leastEnd[before - 1] > time) {
        before--;
      }
      leastEnd[before] = time;
      lengths[i] = before + 1;
      longest = Math.max(longest, before + 1);
    }
    return lengths;
  }
}
