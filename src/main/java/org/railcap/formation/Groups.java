package org.railcap.formation;

import java.util.function.IntFunction;

/** Turns the groups that each item is in into the items that each group holds. */
final class Groups {
  private Groups() {}

  /** The items of each group, in rising order. */
  static int[][] of(int groups, int items, IntFunction<int[]> groupsOfItem) {
    int[] sizes = new int[groups];
    for (int item = 0; item < items; item++) {
      for (int group : groupsOfItem.apply(item)) {
        sizes[group]++;
      }
    }
    int[][] members = new int[groups][];
    for (int group = 0; group < groups; group++) {
      members[group] = new int[sizes[group]];
    }
    for (int item = items - 1; item >= 0; item--) {
      for (int group : groupsOfItem.apply(item)) {
        members[group][--sizes[group]] = item;
      }
    }
    return members;
  }
}
