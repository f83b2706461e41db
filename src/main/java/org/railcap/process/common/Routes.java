package org.railcap.process.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.NoRoute;
import org.railcap.network.Route;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/**
 * The routes of a run: those of the {@code routes} layer, by stations or by lines; else those of
 * the blocks' {@code route} column; else the blocks themselves if they form one line.
 */
public final class Routes {
  public static final LayerInput INPUT =
      LayerInput.optional(
              "routes",
              "Routes, each given by its end stations or by a line drawn over its blocks. Without"
                  + " them, the route column of the blocks is used.")
          .needs(Columns.ROUTE)
          .reads(Columns.FROM, Columns.TO, Columns.VIA);

  /** The column of the blocks that names their routes. */
  public static final Field<List<String>> OF_BLOCK =
      new Field<>("route", Kind.listOf(Columns.ROUTE.kind()), "The routes that use the block.");

  public static final Param<Double> TOLERANCE =
      Param.of(
          "tolerance",
          Kind.POSITIVE,
          200.0,
          "Metres by which a route line may stray from its blocks.");

  /** A route and its name. */
  public record Named(String name, Route route) {}

  private final BlockLayer blocks;
  private final @Nullable Layer layer;
  private final List<Named> routes = new ArrayList<>();
  private @Nullable RouteMatcher matcher;

  private Routes(BlockLayer blocks, @Nullable Layer layer) {
    this.blocks = blocks;
    this.layer = layer;
  }

  /**
   * Finds the routes, recording faults. The process must take {@link #INPUT} and {@link
   * #TOLERANCE}.
   */
  public static Routes read(Call call, BlockLayer blocks) {
    Routes found = new Routes(blocks, call.find(INPUT).orElse(null));
    if (found.layer != null) {
      found.fromLayer(found.layer, call.get(TOLERANCE));
    } else {
      found.fromColumn();
    }
    return found;
  }

  /** An output with a row per route, to which a process adds its figures. */
  public static Output output(String description) {
    return Output.table("routes", description)
        .fills(Columns.ROUTE, Columns.FROM, Columns.TO, Columns.VIA)
        .adds(Columns.LENGTH.describedAs("The length of the route in km."));
  }

  public List<Named> all() {
    return List.copyOf(routes);
  }

  /** Starts an {@link #output}; row {@code i} is route {@code i}, drawn if it came undrawn. */
  public Sheet sheet(Call call, Output output) {
    Sheet sheet = layer == null ? call.table(output) : call.annotate(output, layer);
    boolean draw = layer == null || !layer.hasGeometry();
    if (draw) {
      sheet.crsOf(blocks.layer());
    }
    for (int i = 0; i < routes.size(); i++) {
      Route route = routes.get(i).route();
      Sheet.Entry entry =
          layer == null ? sheet.add().set(Columns.ROUTE, routes.get(i).name()) : sheet.row(i);
      if (layer == null || isDrawn(layer.row(i))) {
        entry
            .set(Columns.FROM, route.origin())
            .set(Columns.TO, route.destination())
            .set(Columns.VIA, blocks.network().decidingStations(route));
      }
      entry
          .set(Columns.LENGTH, route.lengthKm())
          .geometry(draw ? RouteLines.of(blocks, route) : null);
    }
    return sheet;
  }

  private void fromLayer(Layer given, double tolerance) {
    given.index(Columns.ROUTE);
    for (Row row : given.rows()) {
      Optional<Route> route;
      if (!isDrawn(row)) {
        route = byStations(row, tolerance);
      } else if (hasLine(row)) {
        route = matcher(tolerance).match(row);
      } else {
        row.fault(
            Columns.FROM,
            "the route has neither stations nor a line. Give from_stn and to_stn, or a line.");
        route = Optional.empty();
      }
      route.ifPresent(found -> routes.add(new Named(row.get(Columns.ROUTE), found)));
    }
  }

  /** Where the end stations leave the path open and there is no via, the row's line chooses. */
  private Optional<Route> byStations(Row row, double tolerance) {
    boolean comparable =
        blocks.hasRing()
            && hasLine(row)
            && BlockLayer.isLocated(row.layer())
            && BlockLayer.isLocated(blocks.layer());
    Route drawn = comparable ? matcher(tolerance).under(row).orElse(null) : null;
    if (drawn == null) {
      return blocks.route(row);
    }
    Optional<Route> route =
        Stream.of(drawn, drawn.reversed())
            .filter(way -> row.isBlank(Columns.VIA))
            .filter(way -> way.origin().equals(row.get(Columns.FROM)))
            .filter(way -> way.destination().equals(row.get(Columns.TO)))
            .findFirst()
            .or(() -> blocks.route(row));
    if (route.isPresent() && !Set.copyOf(drawn.blocks()).containsAll(route.get().blocks())) {
      row.warn(
          "The line runs over other blocks than from_stn, to_stn and via give. The stations are"
              + " followed.");
    }
    return route;
  }

  private RouteMatcher matcher(double tolerance) {
    if (matcher == null) {
      matcher = new RouteMatcher(blocks, tolerance);
    }
    return matcher;
  }

  private static boolean hasLine(Row row) {
    return row.geometry().filter(line -> line.getDimension() == 1).isPresent();
  }

  private static boolean isDrawn(Row row) {
    return row.isBlank(Columns.FROM) && row.isBlank(Columns.TO);
  }

  private void fromColumn() {
    Map<String, List<Block>> members = new LinkedHashMap<>();
    List<Block> unnamed = new ArrayList<>();
    for (Block block : blocks.network().blocks()) {
      List<String> names = blocks.row(block).get(OF_BLOCK, List.of());
      names.stream()
          .distinct()
          .forEach(name -> members.computeIfAbsent(name, n -> new ArrayList<>()).add(block));
      if (names.isEmpty()) {
        unnamed.add(block);
      }
    }
    if (members.isEmpty()) {
      fromWholeLine();
      return;
    }
    unnamed.forEach(block -> blocks.row(block).warn(OF_BLOCK, "The block is on no route."));
    members.forEach(this::addLine);
  }

  private void addLine(String name, List<Block> members) {
    try {
      routes.add(new Named(name, new Network(members).asLine()));
    } catch (NoRoute e) {
      blocks
          .row(members.get(0))
          .fault(
              OF_BLOCK,
              "on the route "
                  + name
                  + ", "
                  + e.getMessage()
                  + " A route is one unbroken line: check the station names, add the missing"
                  + " blocks, or split the route.");
    }
  }

  private void fromWholeLine() {
    Network network = blocks.network();
    int parts = network.parts().size();
    if (parts != 1) {
      blocks
          .layer()
          .warn(
              "The blocks form "
                  + parts
                  + " disconnected parts, and no routes are given. If they should"
                  + " join, check the station names.");
      return;
    }
    try {
      Route line = network.asLine();
      routes.add(new Named(line.origin() + " - " + line.destination(), line));
    } catch (NoRoute e) {
      blocks.layer().warn("No route is rated, because none is given and " + e.getMessage());
    }
  }
}
