package org.railcap.process.build;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.railcap.build.BlockBuilder;
import org.railcap.build.Layout;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.geo.Crs;
import org.railcap.geo.Geodesy;
import org.railcap.geo.Reprojection;
import org.railcap.process.common.Columns;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** BuildBlocks on track lines and station points. */
final class FromTracks {
  private static final String ANY_OTHER = "*";
  private static final Field<String> TRACK_KIND =
      new Field<>(
          "track_kind",
          Kind.TEXT,
          "A word for the number of tracks, which trackKinds translates; used where tracks is"
              + " blank.");

  static final LayerInput TRACKS =
      LayerInput.optional("tracks", "Track lines, cut anywhere and drawn in any direction.")
          .reads(
              Columns.TRACKS.describedAs("Main tracks that the line stands for."),
              TRACK_KIND,
              Columns.SPEED);
  static final LayerInput STATIONS =
      LayerInput.optional("stations", "Station points, on or near the tracks.")
          .needs(Columns.STATION);
  static final Param<List<Map.Entry<String, Integer>>> TRACK_KINDS =
      Param.optional(
          "trackKinds",
          Kind.listOf(
              Kind.custom("a word and its tracks", FromTracks::trackKind, Map.entry("", 1))),
          "The tracks for each word in track_kind, as in double:2|single:1. A * stands for all"
              + " other words.");
  static final Param<Boolean> JOIN_CROSSINGS =
      Param.of(
          "joinCrossings",
          Kind.FLAG,
          false,
          "Whether lines that cross without a shared vertex form a junction, not a bridge.");

  private final Call call;
  private final Layer tracks;
  private final Layer stations;
  private final Map<String, Integer> kinds = new HashMap<>();
  private final Set<String> unknownKinds = new HashSet<>();

  FromTracks(Call call) {
    this.call = call;
    this.tracks = call.get(TRACKS);
    this.stations = call.get(STATIONS);
    call.find(TRACK_KINDS)
        .orElse(List.of())
        .forEach(kind -> kinds.put(kind.getKey(), kind.getValue()));
  }

  void build() {
    Stream.of(tracks, stations)
        .filter(layer -> !layer.hasGeometry())
        .forEach(
            layer ->
                layer.fault(
                    "the layer has no geometry. Give a spatial layer, or name its columns in the"
                        + " fields input, as in lon=X;lat=Y or wkt=SHAPE."));
    List<BlockBuilder.Track> lines =
        tracks.rows().stream()
            .map(
                row ->
                    new BlockBuilder.Track(row.index(), row.lonLat().orElse(null), trackCount(row)))
            .toList();
    List<BlockBuilder.Station> points =
        stations.rows().stream()
            .map(
                row ->
                    new BlockBuilder.Station(
                        row.index(),
                        row.get(Columns.STATION),
                        row.lonLat().map(Geometry::getCentroid).orElse(null)))
            .toList();
    call.stopOnFaults();
    BlockBuilder.Snapping snapping =
        new BlockBuilder.Snapping(
            call.get(BuildBlocks.TOLERANCE),
            BuildBlocks.stationTolerance(call),
            call.get(JOIN_CROSSINGS));
    Layout layout =
        BlockBuilder.build(lines, points, snapping, () -> call.progress(0.5, "Cutting tracks"));
    if (layout.blocks().isEmpty()) {
      stations.warn(
          "No track joins two stations. Check that the layers lie on each other, or raise the"
              + " tolerances.");
    }
    if (layout.parallels() > 0) {
      tracks.warn(
          "Lines that lie side by side are counted as the tracks of one block ("
              + layout.parallels()
              + " times).");
    }
    if (tracks.rows().stream()
        .flatMap(row -> row.geometry().stream())
        .anyMatch(g -> !Double.isNaN(g.getCoordinate().getZ()))) {
      tracks.warn("Heights are left out: the blocks are flat, and measured on the ellipsoid.");
    }
    writeBlocks(layout.blocks());
    writeStations(layout.places());
    BuildBlocks.writeProblems(call, layout.problems(), tracks.crs());
  }

  private int trackCount(Row row) {
    if (!row.isBlank(Columns.TRACKS)) {
      return row.get(Columns.TRACKS);
    }
    Optional<String> word = row.find(TRACK_KIND);
    if (word.isEmpty()) {
      if (!call.given(BuildBlocks.DEFAULT_TRACKS)) {
        row.warn(
            Columns.TRACKS,
            "The line does not give its tracks, so it counts as one. Set defaultTracks to change"
                + " that.");
      }
      return call.get(BuildBlocks.DEFAULT_TRACKS);
    }
    Integer count = kinds.getOrDefault(Names.key(word.get()), kinds.get(ANY_OTHER));
    if (count == null && unknownKinds.add(word.get())) {
      row.fault(
          TRACK_KIND,
          Cells.quote(word.get())
              + " has no number of tracks. Add it to trackKinds, as in "
              + Cells.quote(word.get())
              + ":1.");
    }
    return count == null ? 1 : count;
  }

  private void writeBlocks(List<Layout.Section> blocks) {
    Sheet sheet = call.derive(BuildBlocks.BLOCKS, tracks);
    Reprojection toLayer = Reprojection.between(Crs.WGS84, tracks.crs());
    // The running time of a whole line is not that of a block cut from it.
    List<Field<Double>> stale =
        Stream.of(Columns.RUN_FWD, Columns.RUN_BACK)
            .filter(f -> tracks.table().column(f.name()).isPresent())
            .toList();
    stale.forEach(
        field ->
            tracks.warn(
                field, "Running times do not carry over from lines to blocks. Use speed_kmh."));
    for (Layout.Section block : blocks) {
      Sheet.Entry entry =
          sheet
              .copy(tracks.row(block.mainRow()))
              .set(Columns.FROM, block.from())
              .set(Columns.TO, block.to())
              .set(BuildBlocks.LENGTH, Geodesy.metres(block.line()) / 1000)
              .set(BuildBlocks.TRACKS, block.tracks())
              .geometry(toLayer.apply(block.line()));
      stale.forEach(field -> entry.set(field, null));
      if (tracks.has(Columns.SPEED)) {
        entry.set(Columns.SPEED, speed(block));
      }
    }
  }

  /** The length over the time taken, on the stretches that have a speed. */
  private double speed(Layout.Section block) {
    double metres = 0;
    double time = 0;
    for (Layout.Part part : block.parts()) {
      Optional<Double> speed = tracks.row(part.row()).find(Columns.SPEED);
      if (speed.isPresent()) {
        metres += part.metres();
        time += part.metres() / speed.get();
      } else if (part.metres() > call.get(BuildBlocks.TOLERANCE)) {
        tracks
            .row(part.row())
            .warn(
                Columns.SPEED,
                "The line has no speed, so its blocks take that of their other lines, if any.");
      }
    }
    return metres / time;
  }

  /** Stations stay where the user put them. */
  private void writeStations(List<Layout.Place> places) {
    Sheet sheet = call.derive(BuildBlocks.STATIONS, stations);
    Reprojection toLayer = Reprojection.between(Crs.WGS84, stations.crs());
    for (Layout.Place place : places) {
      boolean junction = place.row() < 0;
      (junction
              ? sheet.add().geometry(toLayer.apply(place.point()))
              : sheet.copy(stations.row(place.row())))
          .set(Columns.STATION, place.name())
          .set(BuildBlocks.JUNCTION, junction);
    }
  }

  private static Map.Entry<String, Integer> trackKind(Object cell) {
    String[] parts = Cells.text(cell).split("[:=](?=[^:=]*$)", -1);
    if (parts.length != 2 || !Cells.digits(parts[1]).matches("[1-9]\\d?")) {
      throw new BadValue(
          Cells.quote(cell) + " is not a word and its tracks", "Write it as in double:2");
    }
    return Map.entry(Names.key(parts[0]), Integer.valueOf(Cells.digits(parts[1])));
  }
}
