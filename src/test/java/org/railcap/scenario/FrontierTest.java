package org.railcap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.line.Line;
import org.railcap.line.LineProblem;
import org.railcap.line.Lines;
import org.railcap.line.Rules;
import org.railcap.line.TrainType;
import org.railcap.scenario.Frontier.Option;
import org.railcap.solver.Budget;

class FrontierTest {
  private static final Prices PRICES = new Prices(Map.of("loop_1_siding", 22.0, "track_km", 2.0));
  private static final double SPACING = 10;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void findsTheCheapestOfAllDesigns(long seed) {
    LineProblem problem = threeBlocks(new Random(seed * 7919));
    List<Option> frontier = Frontier.of(problem, PRICES, SPACING, Budget.counted(1, 1));

    assertThat(frontier).hasSizeGreaterThan(2);
    for (Option option : frontier) {
      assertThat(cost(Construction.build(problem, option.actions()))).isEqualTo(option.cost());
      assertThat(cheapestByTryingAll(problem, option.estimate())).isEqualTo(option.cost());
      assertThat(cheapestByTryingAll(problem, option.estimate() + 2)).isGreaterThan(option.cost());
    }
  }

  private static LineProblem threeBlocks(Random random) {
    double[] km = new double[4];
    IntStream.range(1, 4).forEach(i -> km[i] = km[i - 1] + 10 + random.nextInt(25));
    Line line = Lines.line(km, new int[] {0, 1, 2, 0}, new int[] {1, 1 + random.nextInt(2), 1}, 60);
    List<TrainType> types = List.of(new TrainType("any", 0, 3, 0, false));
    return new LineProblem(line, types, new Rules(600, 0, 1, 2, true, false), List.of());
  }

  private static double cheapestByTryingAll(LineProblem problem, int trains) {
    Line line = problem.line();
    Traffic traffic = Traffic.of(problem, trains, 0).orElseThrow();
    double cheapest = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 6 * 6 * 6; code++) {
      List<Action> actions = new ArrayList<>();
      boolean carries = true;
      for (int block = 0; block < 3; block++) {
        int design = code / (int) Math.pow(6, block) % 6;
        int loops = design / 2;
        int tracks = Math.max(line.blocks().get(block).tracks(), 1 + design % 2);
        Action.Stretch where =
            new Action.Stretch(line.points().get(block).km(), line.points().get(block + 1).km());
        actions.add(new Action.AddLoops(where, loops, 1));
        actions.addAll(tracks == 2 ? List.of(new Action.DoubleTrack(where)) : List.of());
        carries &= line.lengthKm(block) / (loops + 1) >= SPACING;
        carries &= traffic.fits(block, block + 1, loops, tracks);
      }
      cheapest =
          carries ? Math.min(cheapest, cost(Construction.build(problem, actions))) : cheapest;
    }
    return cheapest;
  }

  private static double cost(Construction.Built built) {
    return Math.rint(
        built.works().stream()
            .flatMap(List::stream)
            .mapToDouble(work -> PRICES.of(work).orElseThrow())
            .sum());
  }
}
