package org.railcap.process.block;

import java.util.List;
import java.util.function.Function;
import org.railcap.block.Rating;
import org.railcap.block.Scott;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Operating;
import org.railcap.process.common.Routes;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/** The process that rates blocks and routes by {@link Scott}'s formula. */
public final class BlockCapacity implements RailProcess {
  private static final Param<Boolean> SERVICE_EPSILON =
      Param.of(
          "serviceEpsilon",
          Kind.FLAG,
          false,
          "Whether service trains are multiplied by epsilon too.");
  private static final Param<Double> DAYS_PER_YEAR =
      Param.of("daysPerYear", Kind.between(1, 366), 365.0, "Days a year on which freight runs.");

  private static final Field<Double> FRT_PCT =
      new Field<>(
          "frt_pct",
          Kind.NON_NEGATIVE,
          "Freight as a share of capacity, in per cent; blank if there is freight and no"
              + " capacity.");
  private static final Field<Double> YEAR_T =
      new Field<>(
          "year_t",
          Kind.NON_NEGATIVE,
          "Net tonnes a year at capacity, both ways together; needs train_t and net_ratio.");
  private static final Field<Boolean> OVERLOADED =
      new Field<>("overloaded", Kind.FLAG, "Whether util_pct is above 100.");
  private static final Field<String> CRIT_BLOCK =
      new Field<>("crit_block", Kind.TEXT, "The block with the least capacity.");
  private static final Field<?>[] FIGURES = {
    Operating.CAP_TOTAL,
    Operating.CAP_FWD,
    Operating.CAP_BACK,
    Columns.CAPACITY.describedAs("Freight train pairs a day: the smaller of the two directions."),
    Columns.UTILISATION.describedAs(
        "All trains as a share of cap_total, in per cent, in the worse direction."),
    FRT_PCT,
    Columns.RESIDUAL.describedAs(
        "Freight train pairs a day that can be added; negative when overloaded."),
    YEAR_T,
    OVERLOADED
  };

  private static final Output BLOCKS =
      Output.table("blocks", "The blocks with their capacity, utilisation and residual capacity.")
          .fills(Columns.LENGTH)
          .adds(FIGURES)
          .adds(
              Columns.CRITICAL.describedAs(
                  "Whether the block has the least capacity of a route; without routes, of its"
                      + " connected part."));
  private static final Output ROUTES =
      Routes.output("The routes, each rated by its worst block.").adds(FIGURES).adds(CRIT_BLOCK);

  private static final Declaration DECLARATION =
      Declaration.of(
              "BlockCapacity",
              "Block and route capacity",
              "Rates single and double track blocks with the formula of Scott, and finds the"
                  + " critical block of each route.")
          .takes(Workings.BLOCKS, Routes.INPUT)
          .takes(Workings.inputs())
          .takes(SERVICE_EPSILON, DAYS_PER_YEAR, Routes.TOLERANCE)
          .returns(BLOCKS, ROUTES)
          .example("--bundle test-data/three-routes")
          .example(
              "--blocks test-data/three-routes/blocks.csv --train-tonnes 2000 --result routes");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    BlockLayer blocks = BlockLayer.read(call.get(Workings.BLOCKS));
    call.progress(0.3, "Rating blocks");
    Scott scott = new Scott(call.get(SERVICE_EPSILON), call.get(DAYS_PER_YEAR));
    Workings workings = new Workings(call, blocks);
    Rating[] ratings = new Rating[blocks.layer().size()];
    blocks
        .network()
        .blocks()
        .forEach(block -> ratings[block.index()] = scott.rate(workings.of(block)));
    Function<Block, Rating> rating = block -> ratings[block.index()];
    call.progress(0.5, "Finding routes");
    Routes routes = Routes.read(call, blocks);
    call.stopOnFaults();

    Sheet rated = call.annotate(BLOCKS, blocks.layer());
    blocks.fillLengths(rated);
    for (Block block : blocks.network().blocks()) {
      write(rated.row(block.index()), rating.apply(block)).set(Columns.CRITICAL, false);
      if (rating.apply(block).overloaded()) {
        blocks.row(block).warn("The block is overloaded: more trains run than it has paths.");
      }
    }
    Sheet summary = routes.sheet(call, ROUTES);
    List<Routes.Named> named = routes.all();
    for (int i = 0; i < named.size(); i++) {
      Route route = named.get(i).route();
      Block critical = markCritical(rated, route.blocks(), rating);
      write(summary.row(i), Rating.of(route, rating)).set(CRIT_BLOCK, critical.label());
    }
    if (named.isEmpty()) {
      blocks.network().parts().forEach(part -> markCritical(rated, part, rating));
    }
  }

  /** Flags the weakest of some blocks, and returns the first of them. */
  private static Block markCritical(
      Sheet rated, List<Block> among, Function<Block, Rating> rating) {
    List<Block> critical = Rating.critical(among, rating);
    critical.forEach(block -> rated.row(block.index()).set(Columns.CRITICAL, true));
    return critical.get(0);
  }

  private static Sheet.Entry write(Sheet.Entry entry, Rating rating) {
    Rating.Way pairs = rating.pairs();
    return entry
        .set(Operating.CAP_TOTAL, pairs.total())
        .set(Operating.CAP_FWD, rating.forward().capacity())
        .set(Operating.CAP_BACK, rating.back().capacity())
        .set(Columns.CAPACITY, pairs.capacity())
        .set(Columns.UTILISATION, pairs.utilisationPercent())
        .set(FRT_PCT, pairs.freightPercent())
        .set(Columns.RESIDUAL, pairs.residual())
        .set(YEAR_T, Math.rint(rating.yearlyTonnes()))
        .set(OVERLOADED, rating.overloaded());
  }
}
