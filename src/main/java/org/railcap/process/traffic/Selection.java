package org.railcap.process.traffic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railcap.frame.Call;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Routes;
import org.railcap.table.Kind;
import org.railcap.table.Row;

/** The part of the network that the statistics are for: a route, or else all of it. */
final class Selection {
  static final Param<String> ROUTE =
      Param.optional(
          "route", Columns.ROUTE.kind(), "Only this route, named in routes or in the blocks.");
  static final Param<String> FROM =
      Param.optional("from", Kind.STATION, "Only the route from this station; needs to.");
  static final Param<String> TO =
      Param.optional("to", Kind.STATION, "Only the route to this station; needs from.");
  static final Param<List<String>> VIA =
      Param.optional("via", Kind.STATIONS, Columns.VIA.description());

  private Selection() {}

  static Network read(Call call, BlockLayer blocks) {
    boolean byStations = call.given(FROM) || call.given(TO) || call.given(VIA);
    if (call.given(ROUTE) && byStations) {
      call.fault(ROUTE, "the route is given twice. Give either route, or from and to.");
    }
    Optional<Route> route =
        byStations ? between(call, blocks) : call.find(ROUTE).flatMap(n -> named(call, blocks, n));
    List<Block> all = blocks.network().blocks();
    return route
        .map(
            found ->
                new Network(all.stream().filter(Set.copyOf(found.blocks())::contains).toList()))
        .orElse(blocks.network());
  }

  private static Optional<Route> named(Call call, BlockLayer blocks, String name) {
    List<Routes.Named> routes = Routes.read(call, blocks).all();
    List<String> names = routes.stream().map(Routes.Named::name).toList();
    if (!names.contains(name)) {
      call.fault(ROUTE, Row.unknown(name, names, "routes"));
      return Optional.empty();
    }
    return Optional.of(routes.get(names.indexOf(name)).route());
  }

  private static Optional<Route> between(Call call, BlockLayer blocks) {
    for (Param<String> end : List.of(FROM, TO)) {
      if (!call.given(end)) {
        call.fault(end, "the input is missing. Give both from and to, or neither.");
      }
      call.find(end).ifPresent(station -> requireKnown(call, end, station, blocks));
    }
    List<String> via = call.get(VIA);
    via.forEach(station -> requireKnown(call, VIA, station, blocks));
    call.stopOnFaults();
    return blocks.route(
        call.get(FROM), via, call.get(TO), fault -> call.fault(TO, fault), call::warn);
  }

  private static void requireKnown(Call call, Param<?> input, String station, BlockLayer blocks) {
    Set<String> known = blocks.network().stations();
    if (!known.contains(station)) {
      call.fault(input, Row.unknown(station, known, "blocks"));
    }
  }
}
