package org.railcap.formation;

import java.util.Arrays;

/** Many small sets of numbers, from which a member can be drawn at once. */
final class Buckets {
  private final int[][] members;
  private final int[] sizes;

  Buckets(int count) {
    members = new int[count][0];
    sizes = new int[count];
  }

  /** Removes a number from a set, or adds it if it is not there. */
  void toggle(int bucket, int number) {
    int[] set = members[bucket];
    for (int i = sizes[bucket] - 1; i >= 0; i--) {
      if (set[i] == number) {
        set[i] = set[--sizes[bucket]];
        return;
      }
    }
    if (sizes[bucket] == set.length) {
      members[bucket] = Arrays.copyOf(set, 2 * set.length + 4);
    }
    members[bucket][sizes[bucket]++] = number;
  }

  /** The member that a number from 0 up falls on, or -1 if the set is empty. */
  int pick(int bucket, int draw) {
    return sizes[bucket] == 0 ? -1 : members[bucket][draw % sizes[bucket]];
  }
}
