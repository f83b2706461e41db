package org.railcap.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chain of points joined by blocks: block {@code i} runs from point {@code i} to the next.
 * Forward is the direction of rising index.
 */
public record Line(List<Point> points, List<Block> blocks) {
  /** Places closer than this are one. */
  public static final double SAME_KM = 0.001;

  /** A station, loop or signal, at a distance from the start of the line. */
  public record Point(String name, double km, int sidings) {}

  /** Minutes that a train type needs for a block each way, before rounding to the time step. */
  public record RunningTime(double forward, double back) {}

  /** A block of one or two tracks, with a running time for each train type, in their order. */
  public record Block(int tracks, List<RunningTime> runningTimes) {
    public Block {
      runningTimes = List.copyOf(runningTimes);
    }

    /** A piece of this block, with that share of its running times. */
    public Block part(double share) {
      return new Block(
          tracks,
          runningTimes.stream()
              .map(time -> new RunningTime(time.forward() * share, time.back() * share))
              .toList());
    }

    public double minutes(int type, boolean forward) {
      RunningTime time = runningTimes.get(type);
      return forward ? time.forward() : time.back();
    }
  }

  public Line {
    points = List.copyOf(points);
    blocks = List.copyOf(blocks);
    if (blocks.isEmpty() || points.size() != blocks.size() + 1) {
      throw new IllegalArgumentException("A line has one point more than it has blocks");
    }
  }

  public String name(int point) {
    return points.get(point).name();
  }

  /** The index of the point with this name, or -1. */
  public int indexOf(String name) {
    return IntStream.range(0, points.size())
        .filter(i -> name(i).equals(name))
        .findFirst()
        .orElse(-1);
  }

  /** The index of the point at this kilometre, or -1. */
  public int pointAt(double km) {
    return IntStream.range(0, points.size())
        .filter(i -> Math.abs(points.get(i).km() - km) < SAME_KM)
        .findFirst()
        .orElse(-1);
  }

  public double endKm() {
    return points.get(blocks.size()).km();
  }

  public double lengthKm(int block) {
    return points.get(block + 1).km() - points.get(block).km();
  }

  /** Whether a point is one of the two termini, which hold any number of trains. */
  public boolean isEnd(int point) {
    return point == 0 || point == blocks.size();
  }

  /** Trains that an intermediate point holds at one instant: on its sidings and through tracks. */
  public int tracksAt(int point) {
    int through = Math.min(blocks.get(point - 1).tracks(), blocks.get(point).tracks());
    return points.get(point).sidings() + through;
  }

  /** A number for the track that a train takes through a block, below twice the block count. */
  public int track(int block, boolean forward) {
    return 2 * block + (forward || blocks.get(block).tracks() == 1 ? 0 : 1);
  }

  /** The calls at the points between two calls, for a train that passes them at an even speed. */
  public List<Train.Call> passingCalls(Train.Call from, Train.Call to) {
    int direction = Integer.signum(to.point() - from.point());
    double start = points.get(from.point()).km();
    double distance = points.get(to.point()).km() - start;
    List<Train.Call> calls = new ArrayList<>();
    for (int point = from.point() + direction; point != to.point(); point += direction) {
      double share =
          distance == 0
              ? (double) (point - from.point()) / (to.point() - from.point())
              : (points.get(point).km() - start) / distance;
      double time = from.depart() + share * (to.arrive() - from.depart());
      calls.add(new Train.Call(point, time, time));
    }
    return calls;
  }

  /** A block as messages name it. */
  public String blockName(int block) {
    return name(block) + " - " + name(block + 1);
  }
}
