package org.railcap.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much a timetable uses one block.
 *
 * @param trains the trains through it, fixed ones included
 * @param minutes for how long its busier track is held within the open period, headways included
 * @param critical whether no block is held for longer
 */
public record Occupation(int trains, double minutes, double percent, boolean critical) {
  private static final double TOLERANCE = 1e-6;

  /** The occupation of each block, in the order of the line. */
  public static List<Occupation> of(LineProblem problem, List<Train> added) {
    Line line = problem.line();
    Rules rules = problem.rules();
    int[] trains = new int[line.blocks().size()];
    double[] held = new double[2 * trains.length];
    Stream.concat(problem.fixed().stream(), added.stream())
        .flatMap(train -> train.legs().stream())
        .forEach(
            leg -> {
              trains[leg.block()]++;
              held[line.track(leg.block(), leg.forward())] +=
                  openUntil(rules, leg.exit() + rules.headway()) - openUntil(rules, leg.entry());
            });
    double longest = Arrays.stream(held).max().orElseThrow();
    return IntStream.range(0, trains.length)
        .mapToObj(
            block -> {
              double minutes = Math.max(held[2 * block], held[2 * block + 1]);
              boolean critical = minutes > 0 && minutes > longest - TOLERANCE;
              return new Occupation(
                  trains[block], minutes, 100 * minutes / rules.openMinutes(), critical);
            })
        .toList();
  }

  /** The open minutes between the start of the first period and a time. */
  private static double openUntil(Rules rules, double time) {
    double periods = rules.cyclic() ? Math.floor(time / rules.period()) : 0;
    double within = Math.max(0, time - periods * rules.period());
    return periods * rules.openMinutes() + Math.min(within, rules.openMinutes());
  }
}
