package org.railcap.process.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.railcap.flow.FlowPlan;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.RouteLines;
import org.railcap.process.flow.NetworkCapacity.Plans;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** Writes the outputs of NetworkCapacity. */
final class Report {
  private static final Field<Integer> TRAINS =
      new Field<>("trains", Kind.COUNT, "Extra trains a day each way, and so pairs.");
  private static final Field<Integer> LOST =
      new Field<>(
          "lost",
          Kind.whole(Integer.MIN_VALUE),
          "Trains that the closures cost, or gain if negative; blank without closures.");
  private static final Field<Double> DIRECT_KM =
      new Field<>(
          "direct_km", Kind.POSITIVE, "The shortest way in km, full or closed as it may be.");
  private static final Field<Double> DETOUR =
      new Field<>("detour", Kind.POSITIVE, "The length of the path over that of the shortest way.");
  private static final Field<Double> VALUE =
      new Field<>("value", Kind.NON_NEGATIVE, "The trains of all flows times their weights.");
  private static final Field<Double> BOUND =
      Columns.BOUND.describedAs("No plan for all flows together has a greater weighted total.");
  private static final Field<Double> LOST_VALUE =
      new Field<>("lost_value", Kind.NON_NEGATIVE, "The value that the closures cost.");
  private static final Field<Integer> ADDED =
      new Field<>("added", Kind.COUNT, "Extra train pairs a day on the block.");
  private static final Field<Double> SPARE =
      new Field<>("spare", Kind.NUMBER, "The residual less added, in pairs; 0 on a closed block.");
  private static final Field<Boolean> BINDING =
      new Field<>(
          "binding", Kind.FLAG, "Whether the block is full or closed and holds the total down.");

  static final Output FLOWS =
      Output.table("flows", "The flows with their extra trains, drawn along their paths.")
          .adds(TRAINS, LOST, DIRECT_KM, BOUND, Columns.STATUS);
  static final Output BLOCKS =
      Output.table("blocks", "The blocks with the extra trains on them, and those that bind.")
          .fills(Columns.LENGTH)
          .adds(
              ADDED,
              SPARE,
              BINDING,
              Columns.CRITICAL.describedAs("The same as binding, for maps."));
  static final Output PATHS =
      Output.table("paths", "A line for each path that a flow uses.")
          .adds(Request.FLOW, Columns.FROM, Columns.TO)
          .adds(Columns.VIA.describedAs("The stations on the way, in order."))
          .adds(TRAINS, Columns.LENGTH.describedAs("The length of the path in km."), DETOUR);
  static final Output SUMMARY =
      Output.table("summary", "The totals, and how good they are known to be.")
          .adds(TRAINS, VALUE, BOUND, Columns.STATUS, LOST, LOST_VALUE);

  private final Call call;
  private final Request request;
  private final BlockLayer blocks;
  private final FlowPlan plan;
  private final FlowPlan allOpen;

  Report(Call call, Request request, Plans plans) {
    this.call = call;
    this.request = request;
    blocks = request.blocks();
    plan = plans.actual();
    allOpen = plans.allOpen();
  }

  void write() {
    writeFlows(writePaths());
    writeBlocks();
    long trains = Arrays.stream(plan.trainsByFlow()).sum();
    writeTotals(call.table(SUMMARY).add(), trains, Arrays.stream(allOpen.trainsByFlow()).sum())
        .set(VALUE, plan.value())
        .set(LOST_VALUE, request.closed().isEmpty() ? null : allOpen.value() - plan.value());
  }

  /** Returns the lines of each flow. */
  private List<List<LineString>> writePaths() {
    Sheet sheet = call.table(PATHS).crsOf(blocks.layer());
    List<List<LineString>> lines = new ArrayList<>();
    request.flowRows().rows().forEach(row -> lines.add(new ArrayList<>()));
    for (FlowPlan.Route path : plan.routes()) {
      Row flow = request.flowRows().row(path.flow());
      List<Block> used = path.links().stream().map(blocks.network().blocks()::get).toList();
      Route route = Route.from(flow.get(Columns.FROM), used);
      LineString line = RouteLines.of(blocks, route);
      if (line != null) {
        lines.get(path.flow()).add(line);
      }
      sheet
          .add()
          .set(Request.FLOW, flow.get(Request.FLOW, route.origin() + " - " + route.destination()))
          .set(Columns.FROM, route.origin())
          .set(Columns.TO, route.destination())
          .set(Columns.VIA, route.stations().subList(1, used.size()))
          .set(TRAINS, path.trains())
          .set(Columns.LENGTH, route.lengthKm())
          .set(DETOUR, request.inKm(path.km()) / plan.shortestKm().get(path.flow()))
          .geometry(line);
    }
    return lines;
  }

  private void writeFlows(List<List<LineString>> lines) {
    Sheet sheet = call.annotate(FLOWS, request.flowRows());
    boolean draw = !request.flowRows().hasGeometry();
    if (draw) {
      sheet.crsOf(blocks.layer());
    }
    long[] trains = plan.trainsByFlow();
    long[] trainsAllOpen = allOpen.trainsByFlow();
    for (Row row : request.flowRows().rows()) {
      int flow = row.index();
      double direct = plan.shortestKm().get(flow);
      LineString[] parts = lines.get(flow).toArray(LineString[]::new);
      writeTotals(sheet.row(flow), trains[flow], trainsAllOpen[flow])
          .set(DIRECT_KM, request.inKm(direct))
          .geometry(
              draw && parts.length > 0 ? new GeometryFactory().createMultiLineString(parts) : null);
      if (Double.isInfinite(direct)) {
        row.warn("No blocks join the two stations, so the flow gets no trains.");
      }
    }
  }

  private Sheet.Entry writeTotals(Sheet.Entry entry, long trains, long trainsAllOpen) {
    return entry
        .set(TRAINS, Math.toIntExact(trains))
        .set(LOST, request.closed().isEmpty() ? null : Math.toIntExact(trainsAllOpen - trains))
        .set(BOUND, plan.bound())
        .set(Columns.STATUS, plan.status());
  }

  private void writeBlocks() {
    Sheet sheet = call.annotate(BLOCKS, blocks.layer());
    blocks.fillLengths(sheet);
    long[] added = plan.trainsByLink(blocks.layer().size());
    for (Block block : blocks.network().blocks()) {
      int link = block.index();
      double residual = blocks.row(block).get(Request.RESIDUAL);
      sheet
          .row(link)
          .set(ADDED, (int) added[link])
          .set(SPARE, request.closed().contains(block) ? 0 : residual - added[link])
          .set(BINDING, plan.binding().contains(link))
          .set(Columns.CRITICAL, plan.binding().contains(link));
    }
  }
}
