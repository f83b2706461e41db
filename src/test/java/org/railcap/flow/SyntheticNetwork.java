package org.railcap.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;

/** Seeded networks: a square grid of junctions, joined by lines of some blocks each. */
final class SyntheticNetwork {
  private SyntheticNetwork() {}

  /** Lines have room for 0 to {@code room} pairs, and flows have weights from 1 to 5. */
  static FlowProblem grid(
      int side, int blocksPerLine, int room, int flowCount, double maxDetour, long seed) {
    Random random = new Random(seed);
    List<Link> links = new ArrayList<>();
    int junctions = side * side;
    int stations = junctions;
    for (int junction = 0; junction < junctions; junction++) {
      for (int next :
          new int[] {(junction + 1) % side == 0 ? junctions : junction + 1, junction + side}) {
        int capacity = random.nextInt(room + 1);
        int from = junction;
        for (int block = 1; next < junctions && block <= blocksPerLine; block++) {
          int to = block == blocksPerLine ? next : stations++;
          double km = 3 + random.nextInt(120) / 10.0;
          int spare = capacity + random.nextInt(blocksPerLine);
          links.add(
              random.nextBoolean() ? new Link(from, to, km, spare) : new Link(to, from, km, spare));
          from = to;
        }
      }
    }
    List<Flow> flows = new ArrayList<>();
    for (int flow = 0; flow < flowCount; flow++) {
      int from = random.nextInt(junctions);
      int to = (from + 1 + random.nextInt(junctions - 1)) % junctions;
      flows.add(new Flow(from, to, 1 + random.nextInt(5), maxDetour, FlowProblem.ANY_NUMBER));
    }
    return new FlowProblem(stations, links, flows);
  }
}
