package org.railcap.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.railcap.line.Line;
import org.railcap.line.LineProblem;
import org.railcap.line.Train;
import org.railcap.line.TrainType;

/** Carries trains and train types from a line to one that may have more points. */
final class Transfer {
  private static final double SAME_MINUTES = 1e-4;

  private final Line from;
  private final Line to;

  /** For each point, its index on the other line, or -1. */
  private final int[] match;

  Transfer(Line from, Line to) {
    this.from = from;
    this.to = to;
    match = from.points().stream().mapToInt(point -> to.pointAt(point.km())).toArray();
  }

  /** The same traffic and rules on an upgraded line. */
  static LineProblem problem(LineProblem today, Line upgraded) {
    Transfer transfer = new Transfer(today.line(), upgraded);
    return new LineProblem(
        upgraded,
        today.types().stream().map(transfer::type).toList(),
        today.rules(),
        transfer.trains(today.fixed()));
  }

  /** Whether the other line has every point, siding and track of this one, and is no slower. */
  boolean onlyAdds() {
    return Arrays.stream(match).allMatch(point -> point >= 0)
        && IntStream.range(0, match.length)
            .allMatch(i -> to.points().get(match[i]).sidings() >= from.points().get(i).sidings())
        && IntStream.range(0, from.blocks().size()).allMatch(this::keepsBlock);
  }

  private boolean keepsBlock(int index) {
    Line.Block block = from.blocks().get(index);
    List<Line.Block> parts = to.blocks().subList(match[index], match[index + 1]);
    return parts.stream().allMatch(part -> part.tracks() >= block.tracks())
        && IntStream.range(0, block.runningTimes().size())
            .allMatch(
                type -> noSlower(parts, block, type, true) && noSlower(parts, block, type, false));
  }

  private static boolean noSlower(
      List<Line.Block> parts, Line.Block whole, int type, boolean forward) {
    double minutes = parts.stream().mapToDouble(part -> part.minutes(type, forward)).sum();
    return minutes <= whole.minutes(type, forward) + SAME_MINUTES;
  }

  /** The trains at their old times, passing the new points at an even speed. */
  List<Train> trains(List<Train> trains) {
    return trains.stream().map(this::train).toList();
  }

  private Train train(Train train) {
    List<Train.Call> calls = new ArrayList<>();
    for (Train.Call old : train.calls()) {
      Train.Call call = new Train.Call(match[old.point()], old.arrive(), old.depart());
      if (!calls.isEmpty()) {
        calls.addAll(to.passingCalls(calls.get(calls.size() - 1), call));
      }
      calls.add(call);
    }
    return new Train(train.name(), train.type(), calls);
  }

  private TrainType type(TrainType type) {
    return new TrainType(
        type.name(),
        match[type.origin()],
        match[type.destination()],
        type.minShare(),
        type.oneWay());
  }
}
