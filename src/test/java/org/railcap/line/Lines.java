package org.railcap.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.railcap.solver.Monitor;

/** Lines for tests and benchmarks: the paper's five scenarios, and a seeded synthetic family. */
public final class Lines {
  private static final double[] TODAY = {0, 51, 98, 148, 198, 240};
  private static final double[] HALVED = {0, 25.5, 51, 74.5, 98, 123, 148, 173, 198, 219, 240};
  private static final double[] REOPENED = {
    0, 17, 34, 51, 66, 82, 98, 115, 132, 148, 166, 182, 198, 214, 227, 240
  };

  private Lines() {}

  /** Scenario 1 to 5 of Badrud-Ardakan, with 240 closed minutes. */
  public static LineProblem paper(int scenario) {
    double[] km = scenario == 2 ? HALVED : scenario == 3 || scenario == 4 ? REOPENED : TODAY;
    int[] sidings =
        Arrays.stream(km)
            .mapToInt(at -> scenario == 4 || Arrays.binarySearch(TODAY, at) >= 0 ? 2 : 1)
            .toArray();
    int[] tracks = new int[km.length - 1];
    Arrays.fill(tracks, scenario == 5 ? 2 : 1);
    return new LineProblem(
        line(km, sidings, tracks, 120, 60),
        List.of(
            new TrainType("passenger", 0, tracks.length, 0, false),
            new TrainType("freight", 0, tracks.length, 0.2, false)),
        new Rules(1440, 240, 1, 0, true, false),
        List.of());
  }

  /** A line whose points are named P0, P1 and so on, with one speed for each train type. */
  public static Line line(double[] km, int[] sidings, int[] tracks, double... speeds) {
    List<Line.Block> blocks = new ArrayList<>();
    for (int i = 0; i < tracks.length; i++) {
      double length = km[i + 1] - km[i];
      blocks.add(
          new Line.Block(
              tracks[i],
              Arrays.stream(speeds)
                  .mapToObj(speed -> new Line.RunningTime(60 * length / speed, 60 * length / speed))
                  .toList()));
    }
    return new Line(
        IntStream.range(0, km.length)
            .mapToObj(i -> new Line.Point("P" + i, km[i], sidings[i]))
            .toList(),
        blocks);
  }

  /** A day on a line of mostly single track, with three types of which one turns back early. */
  public static LineProblem synthetic(int blocks, long seed) {
    Random random = new Random(seed * 7919);
    Line line = randomLine(random, blocks, 6, 14, 120, 70, 90);
    return new LineProblem(
        line,
        List.of(
            new TrainType("express", 0, blocks, 0.3, false),
            new TrainType("freight", 0, blocks, 0.3, false),
            new TrainType("local", 0, blocks / 2 + 1, 0.1, false)),
        new Rules(1440, 120 * random.nextInt(3), 1, random.nextInt(4), true, false),
        List.of());
  }

  /** A problem small enough for the time-space model, which draws on every rule. */
  public static LineProblem tiny(long seed) {
    Random random = new Random(seed * 7919);
    int blocks = 2 + random.nextInt(3);
    Line line = randomLine(random, blocks, 2, 3, 120, 60);
    int origin = random.nextInt(3) == 0 ? 1 : 0;
    int headway = random.nextInt(2);
    return new LineProblem(
        line,
        List.of(
            new TrainType("fast", 0, blocks, random.nextInt(3) * 0.2, false),
            new TrainType("slow", blocks, origin, random.nextInt(3) * 0.2, random.nextInt(4) == 0)),
        new Rules(
            14 + random.nextInt(5),
            3 * random.nextInt(2),
            1,
            headway,
            random.nextInt(3) > 0,
            random.nextInt(4) == 0),
        random.nextInt(4) == 0 ? List.of(fixedTrain(line, random)) : List.of());
  }

  /** It runs through the first two blocks, and waits between them if it can. */
  private static Train fixedTrain(Line line, Random random) {
    int start = random.nextInt(12);
    int leaves = start + 2 + 3 * Math.min(1, line.points().get(1).sidings());
    return new Train(
        "given",
        "given",
        List.of(
            new Train.Call(0, start, start),
            new Train.Call(1, start + 2, leaves),
            new Train.Call(2, leaves + 3, leaves + 3)));
  }

  /** A monitor that cancels when told to, and keeps the messages that it hears. */
  static Monitor monitor(BooleanSupplier cancel, List<String> messages) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return cancel.getAsBoolean();
      }

      @Override
      public void progress(double fraction, String message) {
        messages.add(message);
      }
    };
  }

  private static Line randomLine(
      Random random, int blocks, int shortestKm, int spreadKm, double... speeds) {
    double[] km = new double[blocks + 1];
    int[] sidings = new int[blocks + 1];
    int[] tracks = new int[blocks];
    for (int i = 0; i < blocks; i++) {
      km[i + 1] = km[i] + shortestKm + random.nextInt(spreadKm);
      sidings[i + 1] = random.nextInt(blocks < 5 ? 3 : 8) == 0 ? 0 : 1 + random.nextInt(2);
      tracks[i] = random.nextInt(6) == 0 ? 2 : 1;
    }
    return line(km, sidings, tracks, speeds);
  }
}
