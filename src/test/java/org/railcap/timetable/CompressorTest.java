package org.railcap.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railcap.network.Block;
import org.railcap.network.Route.Step;

/** Compares the compression with plain methods on seeded random timetables. */
class CompressorTest {
  private static final int BLOCKS = 4;
  private static final double CLOSE = 1e-3;

  @Test
  void equalsPushingTrainsOneByOneAndRepeatingTheFirst() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int tracks = 1 + seed % 2;
      List<Train> trains = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        trains.add(train(random, tracks, 200 * i, 0, BLOCKS));
      }
      Rules rules = rules(seed % 3, seed % 4, OptionalDouble.empty());
      assertThat(Compressor.compress(trains, rules).occupied())
          .isCloseTo(pushedOneByOne(trains, rules.signalling()), within(CLOSE));
    }
  }

  @Test
  void equalsBisectionOverAllPairsWhenTrainsCrossAndOvertake() {
    for (int seed = 0; seed < 100; seed++) {
      Rules rules = rules(seed % 3, 0, OptionalDouble.empty());
      List<Train> trains = timetable(new Random(seed), 1 + seed % 2, rules, true);
      Compression compression = Compressor.compress(trains, rules);
      assertThat(compression.waitsChanged()).isFalse();
      assertThat(compression.occupied())
          .isCloseTo(bisected(trains, rules.signalling()), within(CLOSE));
    }
  }

  @Test
  void theResultRepeatsWithoutConflictEvenIfTheTimetableHadSome() {
    int withLongerStops = 0;
    for (int seed = 0; seed < 300; seed++) {
      OptionalDouble dwell = seed % 5 == 0 ? OptionalDouble.of(1) : OptionalDouble.empty();
      Rules rules = rules(seed % 3, seed % 4, dwell);
      List<Train> trains = timetable(new Random(seed), 1 + seed % 2, rules, seed % 7 == 0);
      Compression compression = Compressor.compress(trains, rules);
      List<Train> repeated = new ArrayList<>();
      for (int cycle = 0; cycle < 3; cycle++) {
        for (Train train : compression.trains()) {
          repeated.add(train.shifted(cycle * compression.occupied()));
        }
      }
      assertThat(Conflict.among(repeated, rules.signalling())).isEmpty();
      for (int i = 0; i < trains.size(); i++) {
        assertKeepsItsRuns(compression.trains().get(i), trains.get(i));
      }
      withLongerStops += compression.waitsChanged() ? 1 : 0;
    }
    assertThat(withLongerStops).isGreaterThan(50);
  }

  private static void assertKeepsItsRuns(Train moved, Train given) {
    double clock = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < given.legs().size(); i++) {
      Leg leg = moved.legs().get(i);
      assertThat(leg.minutes()).isCloseTo(given.legs().get(i).minutes(), within(CLOSE));
      assertThat(leg.entry()).isGreaterThan(clock - CLOSE);
      clock = leg.exit();
    }
  }

  private static double pushedOneByOne(List<Train> trains, Signalling signalling) {
    List<Train> placed = new ArrayList<>();
    for (int i = 0; i <= trains.size(); i++) {
      Train train = trains.get(i % trains.size());
      double shift = i == 0 ? -train.entry() : Double.NEGATIVE_INFINITY;
      for (Train earlier : placed) {
        for (Leg[] pair : sharedTracks(earlier, train)) {
          shift = Math.max(shift, signalling.shortfall(pair[0], pair[1]));
        }
      }
      placed.add(train.shifted(shift));
    }
    return placed.get(trains.size()).entry();
  }

  private static double bisected(List<Train> trains, Signalling signalling) {
    double low = 0;
    double high = 2000;
    while (high - low > CLOSE / 10) {
      double cycle = (low + high) / 2;
      if (fits(trains, signalling, cycle)) {
        high = cycle;
      } else {
        low = cycle;
      }
    }
    return high;
  }

  /** Whether Floyd and Warshall find no train that would have to run behind itself. */
  private static boolean fits(List<Train> trains, Signalling signalling, double cycle) {
    int count = trains.size();
    double[][] behind = new double[count][count];
    for (int a = 0; a < count; a++) {
      Arrays.fill(behind[a], Double.NEGATIVE_INFINITY);
      for (int b = 0; b < count; b++) {
        for (Leg[] pair : sharedTracks(trains.get(a), trains.get(b))) {
          double wrap = pair[0].entry() < pair[1].entry() ? 0 : cycle;
          behind[a][b] = Math.max(behind[a][b], signalling.shortfall(pair[0], pair[1]) - wrap);
        }
      }
    }
    for (int via = 0; via < count; via++) {
      for (double[] from : behind) {
        for (int to = 0; to < count; to++) {
          from[to] = Math.max(from[to], from[via] + behind[via][to]);
        }
      }
    }
    return IntStream.range(0, count).allMatch(train -> behind[train][train] <= 0);
  }

  private static List<Leg[]> sharedTracks(Train one, Train other) {
    return one.legs().stream()
        .flatMap(
            a ->
                other.legs().stream()
                    .filter(b -> a.track() == b.track())
                    .map(b -> new Leg[] {a, b}))
        .toList();
  }

  /** Up to ten trains within two hours, some over only a part of the line. */
  private static List<Train> timetable(
      Random random, int tracks, Rules rules, boolean conflictFree) {
    List<Train> trains = new ArrayList<>();
    for (int attempt = 0; attempt < 300 && trains.size() < 10; attempt++) {
      trains.add(
          train(
              random, tracks, random.nextInt(120), random.nextInt(2), BLOCKS - random.nextInt(2)));
      if (conflictFree && !Conflict.among(trains, rules.signalling()).isEmpty()) {
        trains.remove(trains.size() - 1);
      }
    }
    return trains;
  }

  private static Train train(Random random, int tracks, double start, int first, int end) {
    boolean forward = tracks == 2 || random.nextBoolean();
    List<Leg> legs = new ArrayList<>();
    double clock = start;
    for (int i = first; i < end; i++) {
      int index = forward ? i : BLOCKS - 1 - i;
      Block block = new Block(index, "S" + index, "S" + (index + 1), 5, tracks);
      double exit = clock + 1 + random.nextInt(8);
      legs.add(new Leg(new Step(block, forward), clock, exit));
      clock = exit + (random.nextBoolean() ? 0 : random.nextInt(25));
    }
    return new Train("T" + start, "", legs);
  }

  private static Rules rules(double margin, int signals, OptionalDouble dwell) {
    Signalling signalling = new Signalling(margin, block -> signals);
    return new Rules(Period.between(0, 1440), signalling, 60, dwell, Set.of());
  }
}
