package org.railcap.process.flow;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.railcap.flow.FlowProblem;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Row;

/** The inputs of NetworkCapacity, read with their faults recorded. Link i is block i. */
final class Request {
  private static final Pattern HYPHEN = Pattern.compile(" ?- ?");

  static final Field<Double> RESIDUAL =
      new Field<>(
          Columns.RESIDUAL.name(),
          Kind.between(-1e6, 1e6),
          "Train pairs a day that the block can still take, as BlockCapacity returns it.");
  private static final Field<Boolean> CLOSED =
      new Field<>("closed", Kind.FLAG, "Whether the block is closed to the new trains.");
  static final LayerInput BLOCKS =
      BlockLayer.input("The blocks with their residual capacity.").needs(RESIDUAL).reads(CLOSED);

  static final Field<String> FLOW =
      new Field<>("flow", Kind.name("flow"), "The name of the flow; its two ends where blank.");
  private static final Field<Double> WEIGHT =
      new Field<>("weight", Kind.POSITIVE, "The worth of one train of the flow; 1 where blank.");
  private static final Field<Double> DETOUR =
      new Field<>(
          "max_detour",
          Kind.atLeast(1),
          "The longest path allowed, as a multiple of the shortest.");
  private static final Field<Integer> MAX_TRAINS =
      new Field<>("max_trains", Kind.COUNT, "The most trains a day that the flow needs each way.");
  static final LayerInput FLOWS =
      LayerInput.required("flows", "The pairs of stations between which more trains are wanted.")
          .needs(Columns.FROM, Columns.TO)
          .reads(FLOW, WEIGHT, DETOUR, MAX_TRAINS);

  static final Param<Double> MAX_DETOUR =
      Param.optional(
          "maxDetour",
          DETOUR.kind(),
          "The max_detour of flows that have none: 1.3 allows paths 30 per cent longer than the"
              + " shortest. Without it there is no limit.");
  static final Param<List<String>> CLOSED_BLOCKS =
      Param.of(
          "closedBlocks",
          Kind.listOf(Kind.TEXT),
          List.of(),
          "Blocks to close, each as its two stations with a hyphen between, as in A-B|C-D.");

  private final BlockLayer blocks;
  private final Layer flowRows;
  private final Map<String, Integer> stations = new HashMap<>();
  private final List<Flow> flows;
  private final Set<Block> closed = new HashSet<>();
  private final boolean measured;

  Request(Call call, BlockLayer blocks) {
    this.blocks = blocks;
    List<Block> all = blocks.network().blocks();
    blocks.network().stations().forEach(station -> stations.put(station, stations.size()));
    flowRows = call.get(FLOWS);
    flowRows.index(FLOW);
    double detour = call.find(MAX_DETOUR).orElse(Double.POSITIVE_INFINITY);
    flows = flowRows.rows().stream().map(row -> flow(row, detour)).toList();
    measured = all.stream().allMatch(Block::hasLength);
    if (flows.stream().anyMatch(flow -> Double.isFinite(flow.maxDetour()))) {
      all.forEach(blocks::requireLength);
    }
    all.stream().filter(block -> blocks.row(block).get(CLOSED, false)).forEach(closed::add);
    if (!call.get(CLOSED_BLOCKS).isEmpty()) {
      closeByName(call);
    }
  }

  private Flow flow(Row row, double detour) {
    String from = row.get(Columns.FROM);
    String to = row.get(Columns.TO);
    if (blocks.requireStation(row, Columns.FROM, from) && from.equals(to)) {
      row.fault(
          Columns.TO, "the flow starts and ends at " + from + ". Name two different stations.");
    }
    blocks.requireStation(row, Columns.TO, to);
    return new Flow(
        stations.getOrDefault(from, 0),
        stations.getOrDefault(to, 0),
        row.get(WEIGHT, 1.0),
        row.get(DETOUR, detour),
        row.get(MAX_TRAINS, FlowProblem.ANY_NUMBER));
  }

  private void closeByName(Call call) {
    List<Block> all = blocks.network().blocks();
    Map<String, List<Block>> forward = all.stream().collect(groupingBy(b -> key(b.label())));
    Map<String, List<Block>> back =
        all.stream().collect(groupingBy(b -> key(b.to() + "-" + b.from())));
    for (String name : call.get(CLOSED_BLOCKS)) {
      Set<Block> named = new HashSet<>(forward.getOrDefault(key(name), List.of()));
      named.addAll(back.getOrDefault(key(name), List.of()));
      if (named.isEmpty()) {
        call.fault(
            CLOSED_BLOCKS, Row.unknown(name, all.stream().map(Block::label).toList(), "blocks"));
      } else if (named.size() > 1) {
        call.fault(
            CLOSED_BLOCKS,
            Cells.quote(name) + " could be several blocks. Mark the right one in a closed column.");
      }
      closed.addAll(named);
    }
  }

  private static String key(String label) {
    return HYPHEN.matcher(Names.key(label)).replaceAll("-");
  }

  BlockLayer blocks() {
    return blocks;
  }

  Layer flowRows() {
    return flowRows;
  }

  Set<Block> closed() {
    return closed;
  }

  /** A length of the problem in km; NaN if it only counts blocks, since some have no length. */
  double inKm(double length) {
    return measured ? length : Double.NaN;
  }

  FlowProblem problem(Set<Block> without) {
    List<Link> links =
        blocks.network().blocks().stream()
            .map(
                block ->
                    new Link(
                        stations.getOrDefault(block.from(), 0),
                        stations.getOrDefault(block.to(), 0),
                        measured ? block.lengthKm() : 1,
                        without.contains(block) ? 0 : wholePairs(block)))
            .toList();
    return new FlowProblem(stations.size(), links, flows);
  }

  private int wholePairs(Block block) {
    return (int) Math.max(0, Kind.rounded(blocks.row(block).get(RESIDUAL)));
  }
}
