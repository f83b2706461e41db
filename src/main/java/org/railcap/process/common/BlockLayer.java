package org.railcap.process.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.railcap.frame.LayerInput;
import org.railcap.geo.Geodesy;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.NoRoute;
import org.railcap.network.PathFinder;
import org.railcap.network.Route;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Shapes;
import org.railcap.table.Sheet;

/** A user's block layer as a network. Block {@code i} is row {@code i}. */
public final class BlockLayer {
  private final Layer layer;
  private final Network network;
  private final boolean hasRing;
  private @Nullable PathFinder paths;

  private BlockLayer(Layer layer, Network network) {
    this.layer = layer;
    this.network = network;
    this.hasRing = network.hasRing();
  }

  /** The {@code blocks} input, to which a process adds the further columns that it reads. */
  public static LayerInput input(String description) {
    return LayerInput.required("blocks", description)
        .needs(Columns.FROM, Columns.TO)
        .reads(Columns.LENGTH, Columns.TRACKS);
  }

  /** Reads the blocks, recording a fault for each that repeats another or ends where it starts. */
  public static BlockLayer read(Layer layer) {

    List<Block> joined = new ArrayList<>(layer.size());
    Map<List<String>, Row> seen = new HashMap<>();
    for (Row row : layer.rows()) {
      String from = row.get(Columns.FROM);
      String to = row.get(Columns.TO);
      Block block = new Block(row.index(), from, to, length(row), row.get(Columns.TRACKS, 1));

      if (row.isFaulty(Columns.FROM) || row.isFaulty(Columns.TO)) {
        continue;
      }
      Row first =
          seen.putIfAbsent(from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from), row);
      if (from.equals(to)) {
        row.fault(
            Columns.TO, "the block starts and ends at " + from + ". Name two different stations.");
      } else if (first != null) {
        row.fault(
            Columns.TO,
            "the block "
                + block.label()
                + " is a duplicate of "
                + first.label()
                + ". Keep one row: it serves both directions, tracks counts its tracks, and route"
                + " may list several routes separated by |.");
      } else {
        joined.add(block);
      }
    }
    return new BlockLayer(layer, new Network(joined));
  }

  private static double length(Row row) {
    if (!row.isBlank(Columns.LENGTH)) {
      return row.get(Columns.LENGTH);
    }
    if (row.geometry().isEmpty() || !isLocated(row.layer())) {
      return Double.NaN;
    }
    double km = Kind.rounded(Geodesy.metres(row.lonLat().orElseThrow()) / 1000);
    return km > 0 ? km : Double.NaN;
  }

  /** Whether a layer has geometry whose place on the earth is known. */
  static boolean isLocated(Layer layer) {
    return layer.table().shapes().flatMap(Shapes::crs).isPresent();
  }

  public Layer layer() {
    return layer;
  }

  /** The blocks. Rows with a fault in their stations are left out; the run is then refused. */
  public Network network() {
    return network;
  }

  /** Whether two stations can leave the path between them open. */
  boolean hasRing() {
    return hasRing;
  }

  public Row row(Block block) {
    return layer.row(block.index());
  }

  public synchronized PathFinder paths() {
    if (paths == null) {
      paths = new PathFinder(network);
    }
    return paths;
  }

  /** Whether a block has a length; if not, records a fault. */
  public boolean requireLength(Block block) {
    if (!block.hasLength()) {
      row(block)
          .fault(
              Columns.LENGTH,
              "the length is missing and cannot be measured. Give it in km, or give the block a"
                  + " line whose coordinate system is stated in its file or in the crs input.");
    }
    return block.hasLength();
  }

  /** Writes the lengths that were measured, for an output that fills {@code length_km}. */
  public void fillLengths(Sheet annotated) {
    for (Block block : network.blocks()) {
      if (block.hasLength() && row(block).isBlank(Columns.LENGTH)) {
        annotated.row(block.index()).set(Columns.LENGTH, block.lengthKm());
      }
    }
  }

  /** Whether a station named in another layer's row is known; if not, records a fault there. */
  public boolean requireStation(Row row, Field<?> field, String station) {
    return row.requireKnown(field, station, network.stations(), layer.name());
  }

  /** The route that a row gives by {@code from_stn}, {@code to_stn} and {@code via}. */
  public Optional<Route> route(Row row) {
    String from = row.get(Columns.FROM);
    String to = row.get(Columns.TO);
    List<String> via = row.get(Columns.VIA, Collections.emptyList());
    boolean known = requireStation(row, Columns.FROM, from);
    known &= requireStation(row, Columns.TO, to);
    for (String station : via) {
      known &= requireStation(row, Columns.VIA, station);
    }
    return known ? route(from, via, to, row::fault, row::warn) : Optional.empty();
  }

  /** The shortest route through known stations, with a warning if another is plausible. */
  public Optional<Route> route(
      String from, List<String> via, String to, Consumer<String> fault, Consumer<String> warn) {
    try {
      PathFinder.Found found = paths().find(from, via, to);
      for (Block rival : found.rivals()) {
        warn.accept(
            "Several paths from "
                + from
                + " to "
                + to
                + " are plausible. The shortest is used, not"
                + " the one over "
                + rival.label()
                + ". Name more stations in via to choose.");
      }
      boolean spelledOut = !via.isEmpty() && found.route().steps().size() <= via.size() + 1;
      if (hasRing && !paths().byLength() && !spelledOut) {
        warn.accept(
            "Some blocks have no length, so the path with the fewest blocks is taken for the"
                + " shortest. Give length_km, or name the stations in via.");
      }
      return Optional.of(found.route());
    } catch (NoRoute e) {
      fault.accept(e.getMessage());
      return Optional.empty();
    }
  }
}
