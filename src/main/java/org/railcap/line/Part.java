package org.railcap.line;

import java.util.stream.IntStream;

/** Some consecutive blocks, from {@code first} to {@code last}, and the directions that count. */
record Part(int first, int last, boolean forward, boolean back) {
  static Part whole(Grid grid) {
    return new Part(0, grid.tracks / 2 - 1, true, true);
  }

  /** The legs of a flow within this part, in order. */
  int[] legs(Flow flow) {
    return IntStream.range(0, (flow.forward ? forward : back) ? flow.legs : 0)
        .filter(leg -> flow.block(leg) >= first && flow.block(leg) <= last)
        .toArray();
  }
}
