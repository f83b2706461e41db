package org.railcap.process.scenario;

import static org.railcap.process.scenario.ScenarioColumns.AT_KM;
import static org.railcap.process.scenario.ScenarioColumns.SCENARIO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.line.Line;
import org.railcap.line.Occupation;
import org.railcap.network.Route;
import org.railcap.process.common.Columns;
import org.railcap.process.line.Corridor;
import org.railcap.process.line.LineResults;
import org.railcap.process.line.LineStudy;
import org.railcap.scenario.Outcome;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** Writes the stations, blocks and timetables of upgraded lines, keeping the user's columns. */
final class LineLayers {
  private static final Field<Boolean> CHANGED =
      new Field<>("changed", Kind.FLAG, "Whether it is new, or differs from what is there today.");

  static final Output TIMETABLE =
      LineResults.withTimetable(
          Output.table("timetable", "The timetables: a row per train and point.").adds(SCENARIO));
  static final Output STATIONS =
      Output.table("stations", "The stations, loops and signals of the line after its upgrade.")
          .fills(Columns.STATION, Columns.SIDINGS)
          .adds(SCENARIO, AT_KM, CHANGED);
  static final Output BLOCKS =
      LineResults.withOccupation(
          Output.table("blocks", "The blocks of the line after its upgrade, split at new points.")
              .fills(Columns.FROM, Columns.TO, Columns.LENGTH, Columns.TRACKS)
              .fills(Columns.RUN_FWD, Columns.RUN_BACK)
              .adds(SCENARIO, CHANGED));

  private final Call call;
  private final Corridor corridor;
  private final Line today;
  private final LineShape shape;
  private final Sheet timetable;
  private final Sheet stations;
  private final Sheet blocks;

  LineLayers(Call call, LineStudy study) {
    this.call = call;
    corridor = study.corridor();
    today = study.problem().line();
    shape = new LineShape(study);
    timetable = call.table(TIMETABLE);
    stations = call.derive(STATIONS, corridor.stations());
    blocks = call.derive(BLOCKS, corridor.blocks().layer());
    if (!corridor.stations().hasGeometry()) {
      stations.crsOf(shape.source());
    }
  }

  /** Writes a line with its timetable and the occupation of its blocks. */
  void write(String scenario, Outcome outcome) {
    List<Sheet.Entry> entries = write(scenario, outcome.problem().line());
    List<Occupation> occupation = Occupation.of(outcome.problem(), outcome.plan().trains());
    for (int i = 0; i < entries.size(); i++) {
      LineResults.writeOccupation(entries.get(i), occupation.get(i));
    }
    LineResults.writeTimetable(
        () -> timetable.add().set(SCENARIO, scenario), outcome.problem(), outcome.plan().trains());
    if (outcome.inherited()) {
      call.warn(
          "For "
              + scenario
              + ", the best timetable found is that of a line with fewer upgrades. Its trains keep"
              + " the running times of that line, and pass new points between time steps.");
    }
  }

  /** Writes a line, and returns the rows of its blocks. */
  List<Sheet.Entry> write(String scenario, Line line) {
    line.points().forEach(point -> writeStation(point).set(SCENARIO, scenario));
    List<Sheet.Entry> entries = new ArrayList<>();
    for (int block = 0; block < line.blocks().size(); block++) {
      entries.add(writeBlock(line, block).set(SCENARIO, scenario));
    }
    return entries;
  }

  private Sheet.Entry writeStation(Line.Point point) {
    boolean exists = today.indexOf(point.name()) >= 0;
    Optional<Row> row = corridor.station(point.name());
    Sheet.Entry entry = row.map(stations::copy).orElseGet(stations::add);
    if (!exists || row.flatMap(Row::geometry).isEmpty()) {
      entry.geometry(shape.point(point.km(), corridor.stations()));
    }
    return entry
        .set(Columns.STATION, point.name())
        .set(Columns.SIDINGS, point.sidings())
        .set(AT_KM, point.km())
        .set(CHANGED, !today.points().contains(point));
  }

  /** A piece of a block points the same way as the whole. */
  private Sheet.Entry writeBlock(Line line, int index) {
    Line.Point start = line.points().get(index);
    Line.Point end = line.points().get(index + 1);
    int whole = shape.blockAt((start.km() + end.km()) / 2);
    Route.Step step = corridor.route().steps().get(whole);
    Row row = corridor.blocks().row(step.block());
    Line.Block block = line.blocks().get(index);
    Sheet.Entry entry = blocks.copy(row);
    double share = line.lengthKm(index) / today.lengthKm(whole);
    if (share < 1) {
      Layer layer = corridor.blocks().layer();
      Geometry piece = shape.piece(start.km(), end.km(), layer);
      entry.geometry(piece == null || step.forward() ? piece : piece.reverse());
      for (Field<Double> run : List.of(Columns.RUN_FWD, Columns.RUN_BACK)) {
        row.find(run).ifPresent(minutes -> entry.set(run, minutes * share));
      }
    }
    return entry
        .set(Columns.FROM, (step.forward() ? start : end).name())
        .set(Columns.TO, (step.forward() ? end : start).name())
        .set(Columns.LENGTH, line.lengthKm(index))
        .set(Columns.TRACKS, Math.max(block.tracks(), step.block().tracks()))
        .set(CHANGED, !block.equals(today.blocks().get(whole)));
  }
}
