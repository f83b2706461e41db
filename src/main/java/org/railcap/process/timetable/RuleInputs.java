package org.railcap.process.timetable;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.railcap.frame.Call;
import org.railcap.frame.Input;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.gtfs.Gtfs;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;
import org.railcap.timetable.LineType;
import org.railcap.timetable.Period;
import org.railcap.timetable.Rules;
import org.railcap.timetable.Signalling;
import org.railcap.timetable.Train;

/** The inputs that say how a timetable is to be rated. */
final class RuleInputs {
  static final Field<Integer> SIGNALS =
      new Field<>(
          "signals",
          Kind.COUNT,
          "Evenly spaced signals within the block, at which trains may follow but not cross.");

  static final Param<Double> START =
      Param.optional(
          "start",
          Minutes.LITERAL,
          "The start of the period, as HH:MM or in minutes. Without start and end, all trains"
              + " count against a whole day.");
  private static final Param<Double> END =
      Param.optional(
          "end", Minutes.LITERAL, "The end of the period; 24 hours after start if left out.");
  private static final Param<Double> MARGIN =
      Param.of(
          "margin",
          Kind.between(0, Period.DAY),
          0.0,
          "Minutes for which a block stays held after a train has left it.");
  private static final Param<LineType> LINE_TYPE =
      Param.of(
          "lineType",
          Kind.choice(LineType.class),
          LineType.MIXED,
          "The kind of line, which sets the limit on occupancy: for a peak and for a day, 85 and 70"
              + " per cent on a suburban line, else 75 and 60.");
  private static final Param<Double> MAX_OCCUPANCY =
      Param.optional(
          "maxOccupancy",
          Kind.between(1, 100),
          "Your own limit on occupancy, in per cent, in place of that of lineType.");
  private static final Param<List<String>> SECTION_ENDS =
      Param.of(
          "sectionEnds",
          Kind.STATIONS,
          List.of(),
          "Stations at which to cut the sections. Without it they are cut where the traffic"
              + " changes.");
  private static final Param<Double> SIGNAL_SPACING =
      Param.optional(
          "signalSpacing",
          Kind.atLeast(0.01),
          "The greatest km between signals, for blocks whose signals column is blank.");
  private static final Param<Double> MEETING_DWELL =
      Param.optional(
          "meetingDwell",
          Kind.NON_NEGATIVE,
          "Minutes to which a wait for a crossing or overtaking may shrink. Without it, all stops"
              + " keep their length.");

  private RuleInputs() {}

  static Input[] all() {
    return new Input[] {
      START, END, MARGIN, LINE_TYPE, MAX_OCCUPANCY, SECTION_ENDS, SIGNAL_SPACING, MEETING_DWELL
    };
  }

  /** Reads the rules, recording their faults. */
  static Rules read(Call call, BlockLayer blocks, List<Train> trains) {
    Period period = period(call, trains);
    Set<String> stations = blocks.network().stations();
    call.get(SECTION_ENDS).stream()
        .filter(end -> !stations.contains(end))
        .forEach(end -> call.fault(SECTION_ENDS, Row.unknown(end, stations, "blocks")));
    int[] signals = new int[blocks.layer().size()];
    blocks.network().blocks().forEach(b -> signals[b.index()] = signals(call, blocks, b));
    return new Rules(
        period,
        new Signalling(call.get(MARGIN), block -> signals[block.index()]),
        call.find(MAX_OCCUPANCY).orElse(call.get(LINE_TYPE).limit(period)),
        call.find(MEETING_DWELL).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        Set.copyOf(call.get(SECTION_ENDS)));
  }

  private static Period period(Call call, List<Train> trains) {
    if (!call.given(START) && !call.given(END)) {
      return wholeTimetable(call, trains);
    }
    double start = call.find(START).orElse(0.0);
    double end = call.find(END).orElse(start + Period.DAY);
    if (end < start + 1) {
      call.fault(
          END,
          "the period must end at least a minute after start. After midnight, count on from"
              + " 24:00.");
    }
    Period period = Period.between(start, end);
    long missed = trains.stream().filter(train -> period.missesByADay(train.entry())).count();
    if (missed > 0) {
      call.warn(
          START,
          "Trains that set out at these clock times on the day before or after do not count: "
              + missed
              + ". After midnight, times count on from 24:00.");
    }
    return period;
  }

  /** A feed gives one service day; a table may hold several, and does not say how many. */
  private static Period wholeTimetable(Call call, List<Train> trains) {
    if (Gtfs.isGiven(call)) {
      return Period.dayOf(trains);
    }
    Period period = Period.daysOf(trains);
    if (Period.spread(trains) > Period.DAY) {
      call.warn(
          START,
          "The departures span more than a day, and are rated against "
              + Math.round(period.minutes() / 60)
              + " hours. For another period, give start and end.");
    }
    return period;
  }

  private static int signals(Call call, BlockLayer blocks, Block block) {
    Row row = blocks.row(block);
    if (row.isBlank(SIGNALS) && call.given(SIGNAL_SPACING) && blocks.requireLength(block)) {
      double parts = Kind.rounded(block.lengthKm() / call.get(SIGNAL_SPACING));
      return Math.max(0, (int) Math.ceil(parts) - 1);
    }
    return row.get(SIGNALS, 0);
  }
}
