package org.railcap.process.route;

import static org.railcap.process.common.Columns.CAPACITY;
import static org.railcap.process.common.Columns.RESIDUAL;
import static org.railcap.process.common.Columns.UTILISATION;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.frame.RailProcess;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Limiting;
import org.railcap.process.common.Routes;
import org.railcap.route.Element;
import org.railcap.route.Pool;
import org.railcap.route.Ranking;
import org.railcap.route.RatedStation;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** The process that ranks the blocks, stations and fleet of each route by what they let through. */
public final class RouteCapacity implements RailProcess {
  private static final Kind<Element.Sort> SORT = Kind.choice(Element.Sort.class);
  private static final Field<Element.Sort> LIMIT_BY =
      new Field<>(Limiting.LIMIT_BY.name(), SORT, Limiting.LIMIT_BY.description());
  private static final Field<Element.Sort> NEXT_BY =
      new Field<>("next_by", SORT, "The sort of the element that would limit the route next.");
  private static final Field<String> NEXT_AT =
      new Field<>("next_at", Kind.TEXT, "The name of the element that would limit the route next.");
  private static final Field<Double> GAIN =
      new Field<>(
          "gain_pairs",
          Kind.NON_NEGATIVE,
          "Freight train pairs a day gained by relieving this limit and any tighter ones; blank if"
              + " no further limit is known.");
  private static final Field<Integer> RANK =
      new Field<>("rank", Kind.whole(1), "The place among the limits of the route; 1 is tightest.");
  private static final Field<Double> PAIRS = CAPACITY.describedAs("Freight train pairs a day.");

  private static final Output ROUTES =
      Routes.output("The routes with their capacity, what limits it, and what would next.")
          .adds(PAIRS, LIMIT_BY, Limiting.LIMIT_AT, NEXT_BY, NEXT_AT, GAIN)
          .adds(
              UTILISATION.describedAs("The highest utilisation of any element, in per cent."),
              RESIDUAL.describedAs("Freight train pairs a day that every element has room for."));
  private static final Output LIMITS =
      Output.table("limits", "Every block, station and pool of each route, tightest first.")
          .adds(Columns.ROUTE, RANK, LIMIT_BY, Limiting.LIMIT_AT, PAIRS, GAIN, UTILISATION)
          .adds(RESIDUAL.describedAs("Freight train pairs a day that the element has room for."));

  private static final Field<Boolean> CRITICAL =
      Columns.CRITICAL.describedAs("Whether it sets the capacity of a route.");
  private static final Output BLOCKS =
      Output.table("blocks", "The blocks, flagged where they limit a route.").fills(CRITICAL);
  private static final Output STATIONS =
      Output.table("stations", "The stations, flagged where they limit a route.").fills(CRITICAL);

  private static final Declaration DECLARATION =
      Declaration.of(
              "RouteCapacity",
              "What limits a route",
              "Compares the blocks, stations, locomotives, wagons and crews of each route in"
                  + " freight train pairs a day, and lists the limits in order.")
          .takes(RatedBlocks.INPUT, Routes.INPUT, RatedStations.INPUT, Fleet.INPUT)
          .takes(Routes.TOLERANCE)
          .returns(ROUTES, LIMITS, BLOCKS, STATIONS)
          .example("--bundle test-data/yazd-bafq-rated")
          .example("--bundle test-data/yazd-bafq-rated --result limits");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    BlockLayer layer = BlockLayer.read(call.get(RatedBlocks.INPUT));
    RatedBlocks blocks = new RatedBlocks(layer);
    Routes routes = Routes.read(call, layer);
    Map<String, RatedStation> stations =
        call.find(RatedStations.INPUT)
            .map(given -> RatedStations.read(given, layer.network()))
            .orElse(Map.of());
    List<Routes.Named> all = routes.all();
    if (all.isEmpty() && !call.hasFaults()) {
      call.fault(
          Routes.INPUT,
          "no route is given, and the blocks do not form one line. Give routes, or a route column"
              + " in the blocks.");
    }
    call.stopOnFaults();
    Set<String> names = new LinkedHashSet<>(all.stream().map(Routes.Named::name).toList());
    Map<String, List<Pool>> pools =
        Fleet.read(call.find(Fleet.INPUT).map(Layer::rows).orElse(List.of()), names);

    Sheet summary = routes.sheet(call, ROUTES);
    Sheet limits = call.table(LIMITS);
    Set<List<Object>> limiting = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      call.progress(0.5 + 0.5 * i / all.size(), "Ranking limits");
      String name = all.get(i).name();
      Ranking ranking =
          rank(all.get(i).route(), blocks, stations, pools.getOrDefault(name, List.of()));
      writeRoute(summary.row(i), ranking);
      writeLimits(limits, name, ranking);
      ranking.tightest().forEach(element -> limiting.add(List.of(element.sort(), element.name())));
    }
    flag(call, layer, limiting);
  }

  /** Marks the blocks and stations that are among the limiting elements, given by sort and name. */
  private static void flag(Call call, BlockLayer blocks, Set<List<Object>> limiting) {
    Sheet flagged = call.annotate(BLOCKS, blocks.layer());
    for (Block block : blocks.network().blocks()) {
      flagged
          .row(block.index())
          .set(CRITICAL, limiting.contains(List.of(Element.Sort.BLOCK, block.label())));
    }
    Layer stations = call.find(RatedStations.INPUT).orElse(null);
    if (stations != null) {
      Sheet sheet = call.derive(STATIONS, stations);
      for (Row row : stations.rows()) {
        sheet
            .copy(row)
            .set(
                CRITICAL,
                limiting.contains(List.of(Element.Sort.STATION, row.get(Columns.STATION))));
      }
    }
  }

  private static Ranking rank(
      Route route, RatedBlocks blocks, Map<String, RatedStation> stations, List<Pool> pools) {
    List<Block> line = route.blocks();
    List<Element> elements = new ArrayList<>(line.stream().map(blocks::element).toList());
    List<String> passed = route.stations().stream().distinct().toList();
    for (int i = 0; i < passed.size(); i++) {
      RatedStation station = stations.get(passed.get(i));
      if (station != null) {
        List<Block> adjoining = line.subList(Math.max(0, i - 1), Math.min(line.size(), i + 1));
        elements.add(station.on(blocks.pairsToday(adjoining)));
      }
    }
    double today = blocks.pairsToday(line);
    pools.forEach(pool -> elements.add(pool.on(today)));
    return new Ranking(elements);
  }

  private static void writeRoute(Sheet.Entry entry, Ranking ranking) {
    write(entry, ranking, 0)
        .set(UTILISATION, ranking.utilisationPercent())
        .set(RESIDUAL, ranking.residual());
    if (ranking.elements().size() > 1) {
      Element next = ranking.elements().get(1);
      entry.set(NEXT_BY, next.sort()).set(NEXT_AT, next.name());
    }
  }

  private static void writeLimits(Sheet limits, String route, Ranking ranking) {
    for (int i = 0; i < ranking.elements().size(); i++) {
      Element element = ranking.elements().get(i);
      write(limits.add(), ranking, i)
          .set(Columns.ROUTE, route)
          .set(RANK, i + 1)
          .set(UTILISATION, element.utilisationPercent())
          .set(RESIDUAL, element.residual());
    }
  }

  private static Sheet.Entry write(Sheet.Entry entry, Ranking ranking, int index) {
    Element element = ranking.elements().get(index);
    return entry
        .set(CAPACITY, element.capacity())
        .set(LIMIT_BY, element.sort())
        .set(Limiting.LIMIT_AT, element.name())
        .set(GAIN, ranking.gain(index));
  }
}
