package org.railcap.process.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.line.Line;
import org.railcap.network.Block;
import org.railcap.network.NoRoute;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Operating;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** The user's blocks and stations, and the route through them that is the line under study. */
public record Corridor(
    BlockLayer blocks, Layer stations, Map<String, Row> stationRows, Route route) {
  static final Field<Double> MAX_SPEED =
      new Field<>("max_kmh", Kind.POSITIVE, "A limit in km/h on the speed of every train type.");
  private static final Field<Double> SEQUENCE =
      new Field<>("seq", Kind.NUMBER, "The line starts at the end with the lower number.");

  static final LayerInput BLOCKS =
      BlockLayer.input("The blocks of a line, or of a network that holds it, in any order.")
          .reads(
              MAX_SPEED,
              Columns.RUN_FWD,
              Columns.RUN_BACK,
              Columns.SPEED.describedAs("Mean speed in km/h of the types that have none."),
              Operating.CLOSED_MIN);
  static final LayerInput STATIONS =
      LayerInput.required("stations", "The stations between the ends of the line.")
          .needs(Columns.STATION)
          .reads(Columns.SIDINGS, SEQUENCE);
  static final Param<String> FROM =
      Param.optional("from", Kind.STATION, "The first station of the line; by default an end.");
  static final Param<String> TO =
      Param.optional("to", Kind.STATION, "The last station of the line; by default the other end.");
  static final Param<List<String>> VIA =
      Param.optional("via", Kind.STATIONS, "Stations that the line passes, in order.");

  static Corridor read(Call call) {
    BlockLayer blocks = BlockLayer.read(call.get(BLOCKS));
    Layer stations = call.get(STATIONS);
    Map<String, Row> rows = stations.index(Columns.STATION);
    call.find(FROM).ifPresent(name -> requireKnown(call, FROM, List.of(name), blocks));
    call.find(TO).ifPresent(name -> requireKnown(call, TO, List.of(name), blocks));
    call.find(VIA).ifPresent(names -> requireKnown(call, VIA, names, blocks));
    call.stopOnFaults();
    Optional<Route> route = findRoute(call, blocks, rows);
    if (route.map(Route::stations).filter(all -> Set.copyOf(all).size() < all.size()).isPresent()) {
      call.fault(TO, "the line passes a station twice. Give from and to as two different ends.");
    }
    call.stopOnFaults();
    return new Corridor(blocks, stations, rows, route.orElseThrow());
  }

  private static void requireKnown(Call call, Param<?> input, List<String> names, BlockLayer in) {
    Set<String> known = in.network().stations();
    names.stream()
        .filter(name -> !known.contains(name))
        .forEach(name -> call.fault(input, Row.unknown(name, known, BLOCKS.name())));
  }

  private static Optional<Route> findRoute(Call call, BlockLayer blocks, Map<String, Row> rows) {
    Optional<Route> whole = Optional.empty();
    if (!call.given(FROM) || !call.given(TO)) {
      try {
        whole = Optional.of(directed(call, blocks.network().asLine(), rows));
      } catch (NoRoute e) {
        blocks
            .layer()
            .fault(
                e.getMessage()
                    + " Check the station names, or choose the line with the inputs from and to.");
        return Optional.empty();
      }
      if (!call.given(FROM) && !call.given(TO) && !call.given(VIA)) {
        return whole;
      }
    }
    return blocks.route(
        call.given(FROM) ? call.get(FROM) : whole.orElseThrow().origin(),
        call.find(VIA).orElse(List.of()),
        call.given(TO) ? call.get(TO) : whole.orElseThrow().destination(),
        message -> call.fault(TO, message),
        message -> call.warn(VIA, message));
  }

  /** The whole line, turned to suit a lone from or to, or else the sequence of its ends. */
  private static Route directed(Call call, Route line, Map<String, Row> rows) {
    boolean turn =
        (call.given(FROM) || call.given(TO))
            ? (call.find(FROM).equals(Optional.of(line.destination()))
                || call.find(TO).equals(Optional.of(line.origin())))
            : sequence(rows, line.origin()) > sequence(rows, line.destination());
    return turn ? line.reversed() : line;
  }

  private static double sequence(Map<String, Row> rows, String station) {
    Row row = rows.get(station);
    return row == null ? Double.NaN : row.get(SEQUENCE, Double.NaN);
  }

  public Optional<Row> station(String name) {
    return Optional.ofNullable(stationRows.get(name));
  }

  /**
   * The place on the line of a station that a cell names. It is -1, and a fault is recorded, if the
   * station is not on the line.
   */
  int pointOf(Row row, Field<String> field) {
    String name = row.get(field);
    int point = route.stations().indexOf(name);
    if (point < 0 && blocks.requireStation(row, field, name)) {
      row.fault(
          field,
          name + " is not on the line " + label() + ". Correct it, or change from, to and via.");
    }
    return point;
  }

  /** The line as titles and messages name it. */
  public String label() {
    return route.origin() + " - " + route.destination();
  }

  /** Where no block has a length, as may be with running times, every point is at 0 km. */
  List<Line.Point> points() {
    boolean measured = route.blocks().stream().anyMatch(Block::hasLength);
    List<Line.Point> points = new ArrayList<>(List.of(point(route.origin(), 0)));
    double km = 0;
    for (Route.Step step : route.steps()) {
      km += measured && blocks.requireLength(step.block()) ? step.block().lengthKm() : 0;
      points.add(point(step.to(), km));
      if (step.block().tracks() > 2) {
        blocks.row(step.block()).warn(Columns.TRACKS, "Only two tracks of a block are used.");
      }
    }
    return points;
  }

  private Line.Point point(String name, double km) {
    Optional<Row> row = station(name);
    if (!name.equals(route.origin()) && !name.equals(route.destination())) {
      if (row.isEmpty()) {
        reportMissing(name);
      } else if (row.get().isBlank(Columns.SIDINGS)) {
        row.get().warn(Columns.SIDINGS, "No sidings are given, so no train waits at the station.");
      }
    }
    return new Line.Point(name, km, row.flatMap(found -> found.find(Columns.SIDINGS)).orElse(0));
  }

  /**
   * A row that matches no block may be this station misspelt, and then its sidings would be lost.
   */
  private void reportMissing(String name) {
    if (blocks.network().stations().containsAll(stationRows.keySet())) {
      stations.warn(
          name
              + " has no row, so it is taken to have no sidings. Add one if trains can wait"
              + " there.");
    } else {
      stations.fault(
          "the station "
              + Row.unknown(name, stationRows.keySet(), stations.name())
              + " Its sidings decide whether trains can cross there.");
    }
  }
}
