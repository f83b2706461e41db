package org.railcap.metro;

import java.util.Arrays;

/**
 * What a plan tells one trip: the positions to skip, and the seconds to wait at each beyond what
 * the rules demand. Times follow from these. Immutable, so plans share the orders that they agree
 * on.
 */
final class Orders {
  /** In rising order. */
  final int[] skips;

  /** By position. */
  final boolean[] skipped;

  final int[] holds;

  private Orders(int[] skips, boolean[] skipped, int[] holds) {
    this.skips = skips;
    this.skipped = skipped;
    this.holds = holds;
  }

  /** Stop everywhere, and wait nowhere. */
  static Orders allStop(int stations) {
    return new Orders(new int[0], new boolean[stations], new int[stations]);
  }

  /** These orders with one more position skipped. */
  Orders skip(int position) {
    int[] more = Arrays.copyOf(skips, skips.length + 1);
    int at = skips.length;
    for (; at > 0 && more[at - 1] > position; at--) {
      more[at] = more[at - 1];
    }
    more[at] = position;
    return new Orders(more, toggled(position), holds).hold(position, 0);
  }

  /** These orders with a stop at a position that they skip. */
  Orders stop(int position) {
    int at = Arrays.binarySearch(skips, position);
    int[] fewer = Arrays.copyOf(skips, skips.length - 1);
    System.arraycopy(skips, at + 1, fewer, at, fewer.length - at);
    return new Orders(fewer, toggled(position), holds);
  }

  /** These orders with another hold at a position where they stop. */
  Orders hold(int position, int seconds) {
    if (holds[position] == seconds) {
      return this;
    }
    int[] changed = holds.clone();
    changed[position] = seconds;
    return new Orders(skips, skipped, changed);
  }

  private boolean[] toggled(int position) {
    boolean[] changed = skipped.clone();
    changed[position] = !changed[position];
    return changed;
  }
}
