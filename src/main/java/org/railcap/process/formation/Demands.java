package org.railcap.process.formation;

import java.util.ArrayList;
import java.util.List;
import org.railcap.formation.Demand;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** The {@code demands} table. Demand {@code i} is row {@code i}. */
final class Demands {
  private static final int MOST_WAGONS = 10_000_000;

  static final Field<String> DEMAND =
      new Field<>("demand", Kind.name("demand"), "The name of the demand.");
  static final Field<Integer> WAGONS =
      new Field<>("wagons", Kind.whole(0, MOST_WAGONS), "Wagons ordered in the period.");
  private static final Field<Double> WAGON_T =
      new Field<>("wagon_t", Kind.POSITIVE, "Tonnes of one wagon.");
  private static final Field<Double> REVENUE =
      new Field<>("revenue", Kind.NON_NEGATIVE, "Revenue for each wagon carried.");
  private static final Field<Double> LOST_COST =
      new Field<>("lost_cost", Kind.NON_NEGATIVE, "Cost of each wagon refused; 0 where blank.");
  private static final Field<Double> MAX_LOST =
      new Field<>(
          "max_lost", Kind.SHARE, "The share that may be refused; maxLostShare where blank.");

  static final LayerInput INPUT =
      LayerInput.required("demands", "The wagons that customers want carried in the period.")
          .needs(DEMAND, Columns.FROM, Columns.TO, WAGONS, WAGON_T, REVENUE)
          .reads(LOST_COST, MAX_LOST);
  static final Param<Double> MAX_LOST_SHARE =
      Param.of(
          "maxLostShare",
          Kind.SHARE,
          0.3,
          "The share of each demand that may be refused, rounded down to whole wagons.");

  private Demands() {}

  /** The demands. Rows with a fault are left out; the run is then refused. */
  static List<Demand> read(Call call, Yards yards) {
    Layer layer = call.get(INPUT);
    layer.index(DEMAND);
    List<Demand> demands = new ArrayList<>();
    for (Row row : layer.rows()) {
      if (yards.requireEnds(row)) {
        int wagons = row.get(WAGONS);
        double share = row.get(MAX_LOST, call.get(MAX_LOST_SHARE));
        demands.add(
            new Demand(
                row.get(DEMAND),
                yards.indexOf(row.get(Columns.FROM)),
                yards.indexOf(row.get(Columns.TO)),
                wagons,
                row.get(WAGON_T),
                row.get(REVENUE),
                row.get(LOST_COST, 0.0),
                (int) Kind.rounded(share * wagons)));
      }
    }
    return demands;
  }
}
