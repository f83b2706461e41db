package org.railcap.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.railcap.format.ShapefileReader.AREA;
import static org.railcap.format.ShapefileReader.HEADER;
import static org.railcap.format.ShapefileReader.LINE;
import static org.railcap.format.ShapefileReader.POINT;
import static org.railcap.format.ShapefileReader.POINTS;
import static org.railcap.format.ShapefileReader.WITH_HEIGHTS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.railcap.geo.Crs;
import org.railcap.table.Shapes;
import org.railcap.table.Table;

/**
 * Writes a shapefile. A table with no geometry is a .dbf alone. A layer that mixes points, lines
 * and areas becomes one shapefile for each, since the format holds one kind.
 */
final class ShapefileWriter {
  /** What is added to the name of a mixed layer, by the dimension of the geometry. */
  private static final List<String> KINDS = List.of("-points", "-lines", "-areas");

  /** The files of a shapefile, with the indexes that other programs put beside it. */
  private static final List<String> PARTS =
      List.of("shp", "shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx");

  private static final int FILE_CODE = 9994;
  private static final int VERSION = 1000;

  private final List<@Nullable Geometry> shapes = new ArrayList<>();
  private final int dimension;
  private final int kind;
  private final boolean heights;

  private ShapefileWriter(Table table, int[] rows, int dimension, boolean heights) {
    Arrays.stream(rows).forEach(row -> shapes.add(present(table, row)));
    List<Geometry> all = shapes.stream().filter(Objects::nonNull).toList();
    boolean singles = all.stream().allMatch(Point.class::isInstance);
    this.dimension = dimension;
    this.kind = dimension == 2 ? AREA : dimension == 1 ? LINE : singles ? POINT : POINTS;
    this.heights = heights;
  }

  static List<String> write(String name, Table table, Sink sink) throws IOException {
    List<String> notes = new ArrayList<>();
    DbfWriter records = new DbfWriter(name, table, notes);
    Map<Integer, int[]> kinds = rowsByDimension(table);
    boolean heights = Flat.keepsHeights(table, notes);
    if (kinds.size() > 1) {
      notes.add("A shapefile holds one kind of geometry, so there is one for each kind.");
    }
    if (table.shapes().stream().flatMap(Shapes::present).anyMatch(ShapefileWriter::isMixed)) {
      notes.add("Of a geometry with several kinds of parts, only the largest kind is written.");
    }
    for (Map.Entry<Integer, int[]> kind : kinds.entrySet()) {
      String stem = kinds.size() > 1 ? name + KINDS.get(kind.getKey()) : name;
      if (table.shapes().isPresent()) {
        new ShapefileWriter(table, kind.getValue(), kind.getKey(), heights).write(stem, sink);
        Crs crs = table.shapes().get().crs().orElse(null);
        if (crs != null) {
          sink.write(stem + ".prj", Prj.write(crs).getBytes(UTF_8));
        }
      }
      try (OutputStream out = sink.create(stem + ".dbf")) {
        records.write(kind.getValue(), out);
      }
      sink.write(stem + ".cpg", "UTF-8".getBytes(UTF_8));
    }
    return notes;
  }

  /** All files that a layer of that name may have. */
  static Stream<String> fileNames(String name) {
    return Stream.concat(Stream.of(""), KINDS.stream())
        .flatMap(kind -> PARTS.stream().map(part -> name + kind + "." + part));
  }

  private static @Nullable Geometry present(Table table, int row) {
    Geometry geometry = table.geometry(row);
    return geometry == null || geometry.isEmpty() ? null : geometry;
  }

  private static boolean isMixed(Geometry geometry) {
    return simpleParts(geometry).stream().anyMatch(p -> p.getDimension() < geometry.getDimension());
  }

  /** Rows without geometry go with the kind that comes first. */
  private static Map<Integer, int[]> rowsByDimension(Table table) {
    int[] dimensions = new int[table.size()];
    Arrays.setAll(
        dimensions,
        row -> {
          Geometry geometry = present(table, row);
          return geometry == null ? -1 : geometry.getDimension();
        });
    int first = Arrays.stream(dimensions).filter(d -> d >= 0).findFirst().orElse(1);
    Arrays.setAll(dimensions, row -> dimensions[row] < 0 ? first : dimensions[row]);
    Map<Integer, int[]> kinds = new TreeMap<>();
    IntStream.concat(IntStream.of(first), Arrays.stream(dimensions))
        .distinct()
        .forEach(
            d ->
                kinds.put(
                    d, IntStream.range(0, table.size()).filter(r -> dimensions[r] == d).toArray()));
    return kinds;
  }

  private void write(String stem, Sink sink) throws IOException {
    List<byte[]> records = shapes.stream().map(this::record).toList();
    ByteBuffer index = ByteBuffer.allocate(HEADER + 8 * records.size());
    index.put(header(index.capacity()));
    try (OutputStream out = sink.create(stem + ".shp")) {
      out.write(header(HEADER + records.stream().mapToLong(record -> 8L + record.length).sum()));
      int words = HEADER / 2;
      for (int i = 0; i < records.size(); i++) {
        int length = records.get(i).length / 2;
        out.write(ByteBuffer.allocate(8).putInt(i + 1).putInt(length).array());
        out.write(records.get(i));
        index.putInt(words).putInt(length);
        words += 4 + length;
      }
    }
    sink.write(stem + ".shx", index.array());
  }

  private int type() {
    return kind + (heights ? WITH_HEIGHTS : 0);
  }

  private byte[] header(long length) {
    List<Geometry> all = shapes.stream().filter(Objects::nonNull).toList();
    Envelope bounds = new Envelope();
    all.forEach(shape -> bounds.expandToInclude(shape.getEnvelopeInternal()));
    ByteBuffer header = ByteBuffer.allocate(HEADER).putInt(FILE_CODE);
    header.position(24).putInt((int) (length / 2));
    header.order(ByteOrder.LITTLE_ENDIAN).putInt(VERSION).putInt(type());
    putBounds(header, bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds);
    if (heights) {
      putHeightRange(header, all.stream().map(Geometry::getCoordinates).toList());
    }
    return header.array();
  }

  private byte[] record(@Nullable Geometry geometry) {
    if (geometry == null) {
      return new byte[Integer.BYTES];
    }
    List<Coordinate[]> runs = runs(geometry);
    List<Coordinate> points = runs.stream().flatMap(Arrays::stream).toList();
    ByteBuffer record = ByteBuffer.allocate(64 + 4 * runs.size() + 24 * points.size());
    record.order(ByteOrder.LITTLE_ENDIAN).putInt(type());
    if (kind != POINT) {
      putBounds(record, geometry.getEnvelopeInternal());
      putCounts(record, runs, points.size());
    }
    points.forEach(point -> record.putDouble(point.x).putDouble(point.y));
    if (heights) {
      if (kind != POINT) {
        putHeightRange(record, runs);
      }
      points.forEach(point -> record.putDouble(point.getZ()));
    }
    return Arrays.copyOf(record.array(), record.position());
  }

  private void putCounts(ByteBuffer record, List<Coordinate[]> runs, int points) {
    if (kind == POINTS) {
      record.putInt(points);
      return;
    }
    record.putInt(runs.size()).putInt(points);
    int start = 0;
    for (Coordinate[] run : runs) {
      record.putInt(start);
      start += run.length;
    }
  }

  /** The points, lines or rings of a geometry; shells run clockwise, and holes the other way. */
  private List<Coordinate[]> runs(Geometry geometry) {
    List<Coordinate[]> runs = new ArrayList<>();
    for (Geometry part : simpleParts(geometry)) {
      if (part instanceof Polygon polygon) {
        List<Coordinate[]> rings = Geometries.rings(polygon);
        for (int i = 0; i < rings.size(); i++) {
          Coordinate[] ring = rings.get(i).clone();
          if (Orientation.isCCW(ring) == (i == 0)) {
            CoordinateArrays.reverse(ring);
          }
          runs.add(ring);
        }
      } else if (part.getDimension() == dimension) {
        runs.add(part.getCoordinates());
      }
    }
    return runs;
  }

  private static List<Geometry> simpleParts(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      return Geometries.parts(geometry).stream().flatMap(p -> simpleParts(p).stream()).toList();
    }
    return geometry.isEmpty() ? List.of() : List.of(geometry);
  }

  private static void putBounds(ByteBuffer out, Envelope bounds) {
    out.putDouble(bounds.getMinX()).putDouble(bounds.getMinY());
    out.putDouble(bounds.getMaxX()).putDouble(bounds.getMaxY());
  }

  private static void putHeightRange(ByteBuffer out, List<Coordinate[]> runs) {
    DoubleSummaryStatistics range =
        runs.stream().flatMap(Arrays::stream).mapToDouble(Coordinate::getZ).summaryStatistics();
    out.putDouble(range.getMin()).putDouble(range.getMax());
  }
}
