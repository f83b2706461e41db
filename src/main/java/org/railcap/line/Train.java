package org.railcap.line;

import java.util.List;

/** A timetabled train, with a call at every point that it passes, in order of travel. */
public record Train(String name, String type, List<Call> calls) {
  /** Minutes from the start of the period. A train that does not stop departs as it arrives. */
  public record Call(int point, double arrive, double depart) {}

  /** A run through one block. */
  public record Leg(int block, boolean forward, double entry, double exit) {}

  public Train {
    calls = List.copyOf(calls);
  }

  public Call first() {
    return calls.get(0);
  }

  public Call last() {
    return calls.get(calls.size() - 1);
  }

  public boolean forward() {
    return last().point() > first().point();
  }

  public List<Leg> legs() {
    Leg[] legs = new Leg[calls.size() - 1];
    for (int i = 0; i < legs.length; i++) {
      Call from = calls.get(i);
      Call to = calls.get(i + 1);
      int block = Math.min(from.point(), to.point());
      legs[i] = new Leg(block, to.point() > from.point(), from.depart(), to.arrive());
    }
    return List.of(legs);
  }
}
