package org.railcap.process.timetable;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railcap.chart.Ticks;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.RouteLines;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;
import org.railcap.timetable.Conflict;
import org.railcap.timetable.Occupation;
import org.railcap.timetable.Occupation.Direction;
import org.railcap.timetable.TimetableAnalysis;

/** Writes the tables of TimetableCapacity, and the warnings that its figures call for. */
final class Report {
  private static final Field<String> SECTION =
      new Field<>("section", Kind.TEXT, "The section, named by its ends.");
  private static final Field<Direction> DIRECTION =
      new Field<>(
          "direction",
          Kind.choice(Direction.class),
          "Forward or back along the section on double track; both on single track.");
  private static final Field<Integer> TRAINS =
      new Field<>("trains", Kind.COUNT, "Trains that enter the section in the period.");
  private static final Field<Double> OCCUPIED =
      new Field<>(
          "occupied", Kind.NON_NEGATIVE, "Minutes after which the compressed trains could repeat.");
  private static final Field<Double> OCC_PCT =
      new Field<>("occ_pct", Kind.NON_NEGATIVE, "Occupied time in per cent of the period.");
  private static final Field<Double> LIMIT_PCT =
      new Field<>("limit_pct", Kind.NON_NEGATIVE, "The occupancy that counts as full.");
  private static final Field<Double> ADD_PCT =
      new Field<>(
          "add_pct", Kind.NON_NEGATIVE, "The additional time rate, in per cent of occupied.");
  private static final Field<Double> CONS_PCT =
      new Field<>(
          "cons_pct", Kind.NON_NEGATIVE, "Occupancy with the additional time; 100 at the limit.");
  private static final Field<Double> SPARE_MIN =
      new Field<>(
          "spare_min", Kind.NUMBER, "Minutes that can still be occupied; negative over the limit.");
  private static final Field<Double> CAP_UIC405 =
      new Field<>(
          "cap_uic405", Kind.NON_NEGATIVE, "Trains in the period by the UIC 405 formula, in all.");
  private static final Field<String> CRIT_BLOCK =
      new Field<>("crit_block", Kind.TEXT, "The block that is held longest.");
  private static final Field<Integer> CONFLICT_COUNT =
      new Field<>("conflicts", Kind.COUNT, "Conflicts in the period.");

  private static final Field<Conflict.Kind> KIND =
      new Field<>("kind", Kind.choice(Conflict.Kind.class), "How the two trains meet.");
  private static final Field<String> TRAIN_2 =
      new Field<>("train_2", Kind.TEXT, "The train that enters too early.");
  private static final Field<Double> AT_MIN =
      new Field<>("at_min", Kind.NUMBER, "When train_2 enters, in minutes after midnight.");
  private static final Field<String> AT_TIME =
      new Field<>("at_time", Kind.TEXT, "The same by the clock.");
  private static final Field<Double> EARLY_MIN =
      new Field<>("early_min", Kind.NON_NEGATIVE, "Minutes by which train_2 is too early.");

  static final Output SECTIONS =
      Output.table("sections", "A row for each section and direction, with how full it is.")
          .adds(SECTION, DIRECTION)
          .adds(
              Columns.FROM.describedAs("Where the trains of this direction enter."),
              Columns.TO.describedAs("Where they leave."),
              Columns.LENGTH.describedAs("The length of the section in km."))
          .adds(TRAINS, OCCUPIED, OCC_PCT, LIMIT_PCT, ADD_PCT, CONS_PCT, SPARE_MIN)
          .adds(
              Columns.RESIDUAL.describedAs(
                  "Further trains of the same mix that fit in the period: single trains, not pairs."
                      + " Negative over the limit, and blank without trains."))
          .adds(CAP_UIC405, CRIT_BLOCK, CONFLICT_COUNT);
  static final Output BLOCKS =
      Output.table("blocks", "The blocks, each with the fuller direction of its section.")
          .fills(Columns.LENGTH)
          .adds(SECTION, OCCUPIED, OCC_PCT, CONS_PCT)
          .adds(
              Columns.UTILISATION.describedAs("The same as cons_pct, for maps."),
              Columns.CRITICAL.describedAs("Whether it is the crit_block of the fullest section."),
              CONFLICT_COUNT);
  static final Output CONFLICTS =
      Output.table("conflicts", "Each pair of trains that claim one block at once.")
          .adds(Columns.TRAIN.describedAs("The train that holds the block."), TRAIN_2, KIND)
          .adds(
              Columns.FROM.describedAs("Where train_2 enters the block."),
              Columns.TO.describedAs("Where it leaves the block."))
          .adds(AT_MIN, AT_TIME, EARLY_MIN);

  private final Call call;
  private final BlockLayer blocks;
  private final TimetableAnalysis analysis;

  Report(Call call, BlockLayer blocks, TimetableAnalysis analysis) {
    this.call = call;
    this.blocks = blocks;
    this.analysis = analysis;
  }

  void write() {
    Sheet sections = call.table(SECTIONS).crsOf(blocks.layer());
    analysis.occupations().forEach(occupation -> writeSection(sections.add(), occupation));
    writeBlocks(call.annotate(BLOCKS, blocks.layer()));
    Sheet conflicts = call.table(CONFLICTS).crsOf(blocks.layer());
    analysis.conflicts().forEach(conflict -> writeConflict(conflicts.add(), conflict));
    analysis.occupations().forEach(this::warnOfSection);
    if (!analysis.conflicts().isEmpty()) {
      call.warn(
          "Conflicts in the timetable: "
              + analysis.conflicts().size()
              + ". If there are signals between the stations, give signals or signalSpacing.");
    }
    if (analysis.occupations().stream().allMatch(occupation -> occupation.trains().isEmpty())) {
      call.warn(RuleInputs.START, "No train enters a section between start and end.");
    }
  }

  private void writeSection(Sheet.Entry entry, Occupation occupation) {
    Route way = occupation.way();
    writeFigures(entry, occupation)
        .set(DIRECTION, occupation.direction())
        .set(Columns.FROM, way.origin())
        .set(Columns.TO, way.destination())
        .set(Columns.LENGTH, way.lengthKm())
        .set(TRAINS, occupation.trains().size())
        .set(LIMIT_PCT, occupation.rules().limitPercent())
        .set(ADD_PCT, occupation.additionalPercent())
        .set(SPARE_MIN, occupation.spareMinutes())
        .set(Columns.RESIDUAL, occupation.residual())
        .set(CAP_UIC405, occupation.analyticCapacity())
        .set(CRIT_BLOCK, occupation.busiestBlock().map(Block::label).orElse(null))
        .set(CONFLICT_COUNT, occupation.conflicts().size())
        .geometry(RouteLines.of(blocks, way));
  }

  private static Sheet.Entry writeFigures(Sheet.Entry entry, Occupation occupation) {
    return entry
        .set(SECTION, occupation.section().name())
        .set(OCCUPIED, occupation.occupied())
        .set(OCC_PCT, occupation.occupancyPercent())
        .set(CONS_PCT, occupation.consumptionPercent());
  }

  private void writeBlocks(Sheet sheet) {
    blocks.fillLengths(sheet);
    Map<Block, Long> conflicts =
        analysis.conflicts().stream().collect(groupingBy(c -> c.secondLeg().block(), counting()));
    List<Occupation> fullestFirst = analysis.fullestFirst();
    Map<Block, Occupation> fuller = new HashMap<>();
    fullestFirst.forEach(o -> o.way().blocks().forEach(block -> fuller.putIfAbsent(block, o)));
    fuller.forEach(
        (block, occupation) ->
            writeFigures(sheet.row(block.index()), occupation)
                .set(Columns.UTILISATION, occupation.consumptionPercent())
                .set(Columns.CRITICAL, false)
                .set(CONFLICT_COUNT, conflicts.getOrDefault(block, 0L).intValue()));
    fullestFirst
        .get(0)
        .busiestBlock()
        .ifPresent(b -> sheet.row(b.index()).set(Columns.CRITICAL, true));
  }

  private void writeConflict(Sheet.Entry entry, Conflict conflict) {
    Route.Step step = conflict.secondLeg().step();
    entry
        .set(Columns.TRAIN, conflict.first().name())
        .set(TRAIN_2, conflict.second().name())
        .set(KIND, conflict.kind())
        .set(Columns.FROM, step.from())
        .set(Columns.TO, step.to())
        .set(AT_MIN, conflict.time())
        .set(AT_TIME, Ticks.clock(conflict.time() * 60))
        .set(EARLY_MIN, conflict.shortfall())
        .geometry(RouteLines.of(blocks, new Route(List.of(step))));
  }

  private void warnOfSection(Occupation occupation) {
    String name = occupation.section().name();
    if (occupation.compression().waitsChanged()) {
      call.warn(
          "On "
              + name
              + ", conflicts leave too little time where trains meet, so those stops were"
              + " lengthened.");
    }
    if (Kind.rounded(occupation.occupancyPercent()) > 100 && occupation.conflicts().isEmpty()) {
      call.warn(
          "The trains on "
              + name
              + " could not repeat within the period. If the section is long for it, lengthen the"
              + " period or give sectionEnds.");
    }
  }
}
