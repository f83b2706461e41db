package org.railcap.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railcap.fault.Refusal;

class SwitchGroupingTest {
  @Test
  void groupsKeepTheirPromisesOnRandomLayouts() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Movement> movements = layout(random, 1 + random.nextInt(8));
      List<SwitchGroup> groups = SwitchGrouping.derive(movements);

      assertThat(groups.stream().flatMap(group -> group.switches().stream()))
          .containsExactlyInAnyOrderElementsOf(
              movements.stream().flatMap(m -> m.switches().stream()).distinct().toList());
      for (SwitchGroup group : groups) {
        assertThat(group.movements())
            .isEqualTo(
                over(group.switches(), movements).stream().map(Movement::occupation).toList());
        for (SwitchGroup other : groups) {
          List<String> both =
              Stream.concat(group.switches().stream(), other.switches().stream()).toList();
          assertThat(servesTwoAtOnce(both, movements)).isEqualTo(!other.equals(group));
        }
      }
      Collections.shuffle(movements, random);
      assertThat(SwitchGrouping.derive(movements).stream().map(SwitchGroup::switches))
          .isEqualTo(groups.stream().map(SwitchGroup::switches).toList());
    }
  }

  @Test
  void refusesAStationPastTheLimit() {
    assertThatThrownBy(() -> SwitchGrouping.derive(layout(new Random(1), 2300)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("maxModelSize");
  }

  private static List<Movement> layout(Random random, int size) {
    return new ArrayList<>(
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new Movement(
                        new Occupation("m" + i, random.nextInt(5), 5, false),
                        random.ints(1 + random.nextInt(3), 1, 9).mapToObj(n -> "" + n).toList()))
            .toList());
  }

  private static List<Movement> over(List<String> switches, List<Movement> movements) {
    return movements.stream().filter(m -> !Collections.disjoint(m.switches(), switches)).toList();
  }

  private static boolean servesTwoAtOnce(List<String> switches, List<Movement> movements) {
    List<Movement> users = over(switches, movements);
    return users.stream().anyMatch(one -> over(one.switches(), users).size() < users.size());
  }
}
