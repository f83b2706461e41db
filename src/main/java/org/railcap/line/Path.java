package org.railcap.line;

/** One train on the time grid: the step at which it enters each leg. Never changed once made. */
final class Path {
  final Flow flow;
  final int[] entry;

  Path(Flow flow, int[] entry) {
    this.flow = flow;
    this.entry = entry;
  }

  /** The step at which it reaches its k-th point. */
  int arrival(int k) {
    return k == 0 ? entry[0] : entry[k - 1] + flow.run[k - 1];
  }

  /** The step at which it leaves its k-th point. */
  int departure(int k) {
    return k == flow.legs ? arrival(k) : entry[k];
  }

  int start() {
    return entry[0];
  }

  int end() {
    return arrival(flow.legs);
  }
}
