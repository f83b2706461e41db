package org.railcap.process.formation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railcap.formation.Demand;
import org.railcap.formation.Problem;
import org.railcap.formation.Service;
import org.railcap.formation.Train;
import org.railcap.formation.Yard;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

class AuditTest {
  private static final Train TRAIN = new Train(List.of(), 10, 5, 10, 900);

  private static Table row(String header, Object... cells) {
    TableBuilder table = new TableBuilder("table");
    List.of(header.split(",")).forEach(name -> table.addColumn(name, ColumnType.TEXT));
    table.addRow();
    IntStream.range(0, cells.length).forEach(i -> table.set(i, cells[i].toString()));
    return table.build();
  }

  private static List<String> faults(int profit, int trains) {
    Problem problem =
        new Problem(
            List.of(new Yard("A", 9, 9, 9), new Yard("B", 9, 9, 9)),
            List.of(),
            List.of(new Service("AB", 0, 1, 1, List.of(TRAIN))),
            List.of(new Demand("D", 0, 1, 20, 50, 4, 0, 0)),
            0);
    Route path = Route.from("A", List.of(new Block(0, "A", "B", 1, 1)));
    return new Audit(problem, new Services(List.of(new Offer("AB", List.of(), path, 1, TRAIN))))
        .faults(
            row("profit,trains,shunted,unused_t", profit, 2, 0, 800),
            row("service,via,trains", "AB", "", trains),
            row("demand,services,wagons", "D", "AB", 20));
  }

  @Test
  void recomputesLimitsAndObjectivesFromTheTables() {
    assertThat(faults(40, 2)).isEmpty();
    assertThat(faults(41, 2)).containsExactly("the summary misstates profit");
    assertThat(faults(40, 1)).contains("AB has too many wagons", "the summary misstates trains");
  }
}
