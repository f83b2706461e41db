package org.railcap.line;

/** The trains of one type in one direction. Leg k runs from their k-th point to the next. */
final class Flow {
  final int index;
  final int type;
  final boolean forward;
  final int legs;

  /** Steps that each leg takes; a leg too long for the period counts as just too long. */
  final int[] run;

  /** The track that each leg takes. */
  final int[] track;

  /** Steps from departure to each point for a train that never waits. */
  final int[] head;

  private final int origin;

  Flow(LineProblem problem, int index, int type, int origin, int destination) {
    this.index = index;
    this.type = type;
    this.origin = origin;
    Rules rules = problem.rules();
    forward = destination > origin;
    legs = Math.abs(destination - origin);
    run = new int[legs];
    track = new int[legs];
    head = new int[legs + 1];
    for (int leg = 0; leg < legs; leg++) {
      double minutes = problem.line().blocks().get(block(leg)).minutes(type, forward);
      run[leg] = Math.min(rules.runSteps(minutes), rules.stepsUp(rules.period()) + 1);
      track[leg] = problem.line().track(block(leg), forward);
      head[leg + 1] = head[leg] + run[leg];
    }
  }

  int point(int k) {
    return forward ? origin + k : origin - k;
  }

  int block(int leg) {
    return forward ? origin + leg : origin - leg - 1;
  }

  /** The leg that runs over a block, or -1. */
  int legOver(int block) {
    int leg = forward ? block - origin : origin - block - 1;
    return leg >= 0 && leg < legs ? leg : -1;
  }

  /** Steps from origin to destination without waiting. */
  int journey() {
    return head[legs];
  }

  /** The least steps from leaving a leg to the destination. */
  int tail(int leg) {
    return journey() - head[leg + 1];
  }
}
