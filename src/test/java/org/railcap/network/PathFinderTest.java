package org.railcap.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PathFinderTest {
  /** A random tree with a few more blocks, and whole lengths so that there are ties. */
  private static List<Block> randomBlocks(Random random) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 1; i < 14; i++) {
      int a = i < 9 ? i : random.nextInt(1, 9);
      String from = "S" + a;
      String to = "S" + random.nextInt(a);
      if (new Network(blocks).between(from, to).isEmpty()) {
        blocks.add(new Block(blocks.size(), from, to, random.nextInt(1, 9), 1));
      }
    }
    return blocks;
  }

  /** The lengths of all paths that pass no station twice. */
  private static void lengths(
      Network network, List<String> path, double km, String to, List<Double> found) {
    String at = path.get(path.size() - 1);
    if (at.equals(to)) {
      found.add(km);
      return;
    }
    for (Block block : network.at(at)) {
      if (!path.contains(block.other(at))) {
        path.add(block.other(at));
        lengths(network, path, km + block.lengthKm(), to, found);
        path.remove(path.size() - 1);
      }
    }
  }

  @Test
  void agreesWithListingAllPaths() throws NoRoute {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Network network = new Network(randomBlocks(random));
      List<Double> all = new ArrayList<>();
      lengths(network, new ArrayList<>(List.of("S0")), 0, "S8", all);
      Collections.sort(all);
      PathFinder paths = new PathFinder(network);
      PathFinder.Found found = paths.find("S0", List.of(), "S8");
      assertThat(found.route().lengthKm()).isEqualTo(all.get(0));
      assertThat(!found.rivals().isEmpty())
          .isEqualTo(all.size() > 1 && all.get(1) <= PathFinder.PLAUSIBLE * all.get(0));
      assertThat(paths.shortest("S0", "S8", 3).stream().map(Route::lengthKm).toList())
          .isEqualTo(all.subList(0, Math.min(3, all.size())));
    }
  }

  @Test
  void theDecidingStationsLeadBackToTheRouteWhateverTheOrderOfBlocks() throws NoRoute {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      List<Block> blocks = randomBlocks(random);
      Network network = new Network(blocks);
      Route shortest = new PathFinder(network).find("S0", List.of(), "S8").route();
      Collections.shuffle(blocks, random);
      PathFinder shuffled = new PathFinder(new Network(blocks));
      assertThat(shuffled.find("S0", List.of(), "S8").route()).isEqualTo(shortest);
      for (Route route : shuffled.shortest("S0", "S8", 4)) {
        assertThat(shuffled.find("S0", network.decidingStations(route), "S8").route())
            .isEqualTo(route);
      }
    }
  }

  @Test
  void aRingIsARouteAndAViaOffTheWayIsNot() throws NoRoute {
    List<Block> ring =
        List.of(
            new Block(0, "B", "C", 1, 1),
            new Block(1, "A", "B", 1, 1),
            new Block(2, "C", "A", 1, 1));
    assertThat(new Network(ring).asLine().stations()).containsExactly("A", "B", "C", "A");
    assertThat(
            new PathFinder(new Network(ring)).find("A", List.of("C", "B"), "A").route().stations())
        .containsExactly("A", "C", "B", "A");
    assertThatThrownBy(
            () -> new PathFinder(new Network(ring.subList(0, 2))).find("A", List.of("C"), "B"))
        .hasMessageContaining("twice");
  }
}
