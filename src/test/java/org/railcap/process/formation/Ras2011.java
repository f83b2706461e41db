package org.railcap.process.formation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railcap.testing.Job;

/**
 * Converts the 94-yard instance of the INFORMS RAS 2011 train design competition to our tables. Its
 * blocks of cars become demands that may be missed at its penalty, and its links become blocks.
 * Crews, imbalances, swap costs and stops on the way have no counterpart, and every train gets the
 * limits of the median link, so results do not compare with the competition's.
 */
final class Ras2011 {
  static final String FOLDER = "ras2011-train-design";

  private static final double KM_PER_MILE = 1.609344;
  private static final double TONNES_PER_TON = 0.90718474;

  private final List<String> lines;

  private Ras2011(List<String> lines) {
    this.lines = lines;
  }

  static Job job(Path folder) throws IOException {
    return new Ras2011(Files.readAllLines(folder.resolve("trainDesignDataSet1.csv"))).job();
  }

  private Job job() {
    double carFeet = median("Blocks", row -> number(row[4]) / number(row[3]));
    return Job.of(new TrainFormation())
        .csv("stations", csv("station", "Network Nodes", row -> row[0]))
        .csv("blocks", csv("from_stn,to_stn,length_km,max_trains", "Network", Ras2011::block))
        .csv(
            "demands",
            csv("demand,from_stn,to_stn,wagons,wagon_t,revenue,lost_cost", "Blocks", this::demand))
        .with("method", "profit")
        .with("maxLostShare", 1)
        .with("maxTransfers", parameter("Maximum Block swaps per block"))
        .with("trainCost", parameter("Train start Cost"))
        .with("trainCostPerKm", parameter("Train travel cost per mile") / KM_PER_MILE)
        .with("wagonCostPerKm", parameter("Car travel cost per mile") / KM_PER_MILE)
        .with("minWagons", 1)
        .with("maxWagons", Math.floor(median("Network", row -> number(row[3])) / carFeet))
        .with("maxTonnes", median("Network", row -> number(row[4])) * TONNES_PER_TON);
  }

  private static String block(String[] row) {
    return row[0] + "," + row[1] + "," + number(row[2]) * KM_PER_MILE + "," + row[5];
  }

  private String demand(String[] row) {
    double wagonTonnes = number(row[5]) * TONNES_PER_TON / number(row[3]);
    return String.join(",", List.of(row).subList(0, 4))
        + ","
        + wagonTonnes
        + ",0,"
        + parameter("Missed cost per railcar");
  }

  /** The rows of one of the tables stacked in the file, without its title and header. */
  private Stream<String[]> rows(String table) {
    return lines.stream()
        .map(line -> line.replace("\"", "").split(";", -1))
        .dropWhile(row -> !row[0].equals(table))
        .skip(2)
        .takeWhile(row -> !row[0].isEmpty());
  }

  private String csv(String header, String table, Function<String[], String> line) {
    return rows(table).map(line).collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private double parameter(String name) {
    return number(
        rows("Parameters").filter(row -> row[0].equals(name)).findFirst().orElseThrow()[1]);
  }

  private double median(String table, ToDoubleFunction<String[]> figure) {
    double[] sorted = rows(table).mapToDouble(figure).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static double number(String text) {
    return Double.parseDouble(text);
  }
}
