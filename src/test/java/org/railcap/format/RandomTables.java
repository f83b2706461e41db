package org.railcap.format;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.railcap.geo.Crs;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/** Seeded tables with awkward text, every type of column and every kind of geometry. */
final class RandomTables {
  private static final List<String> PIECES =
      List.of(
          "Yazd",
          "یزد",
          "Béning",
          "=1+1",
          "-x",
          "@a",
          "'",
          "'=b",
          "+",
          "\"",
          ",",
          ";",
          "a b",
          "<b>",
          "&amp;",
          "a\nb",
          "007",
          "😀",
          "\\",
          "|",
          "]]>",
          "x'); DROP TABLE t; --");

  private RandomTables() {}

  static Table of(long seed) {
    Random random = new Random(seed);
    TableBuilder table = new TableBuilder("blocks");
    table.addColumn("name", ColumnType.TEXT);
    table.addColumn("note", ColumnType.TEXT);
    table.addColumn("count", ColumnType.INTEGER);
    table.addColumn("figure", ColumnType.DECIMAL);
    table.addColumn("flag", ColumnType.BOOLEAN);
    int kind = random.nextInt(7);
    boolean heights = random.nextInt(3) == 0;
    int size = 1 + random.nextInt(12);
    for (int row = 0; row < size; row++) {
      table.addRow().set(0, "S" + row + text(random));
      table.set(1, random.nextInt(4) == 0 ? null : text(random) + "z");
      table.set(2, random.nextInt(4) == 0 ? null : random.nextLong() >> (16 + random.nextInt(48)));
      table.set(
          3,
          random.nextInt(4) == 0
              ? null
              : random.nextGaussian() * Math.pow(10, random.nextInt(12) - 4));
      table.set(4, random.nextInt(4) == 0 ? null : random.nextBoolean());
      table.geometry(row > 0 && random.nextInt(6) == 0 ? null : geometry(kind, heights, random));
    }
    return table.crs(random.nextBoolean() ? Crs.WGS84 : Crs.epsg(32640)).build();
  }

  private static String text(Random random) {
    return IntStream.range(0, 1 + random.nextInt(3))
        .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
        .collect(Collectors.joining());
  }

  private static Geometry geometry(int kind, boolean heights, Random random) {
    double z = heights ? random.nextInt(2000) : Double.NaN;
    Coordinate[] run = run(random, z);
    return switch (kind) {
      case 0 -> Geometries.FACTORY.createPoint(run[0]);
      case 1 -> Geometries.FACTORY.createMultiPointFromCoords(run);
      case 2 -> Geometries.FACTORY.createLineString(run);
      case 3 -> Geometries.lines(List.of(run, run(random, z)));
      case 4 -> Geometries.polygon(List.of(square(run[0], 4, true), square(run[0], 1, false)));
      case 5 ->
          Geometries.areas(
              List.of(square(run[0], 1, true), square(new Coordinate(9, 9, z), 2, true)));
      default -> null;
    };
  }

  private static Coordinate[] run(Random random, double z) {
    return IntStream.range(0, 2 + random.nextInt(4))
        .mapToObj(i -> new Coordinate(50 + random.nextDouble(), 30 + random.nextDouble(), z))
        .toArray(Coordinate[]::new);
  }

  private static Coordinate[] square(Coordinate centre, double reach, boolean clockwise) {
    int[][] corners = {{-1, -1}, {-1, 1}, {1, 1}, {1, -1}, {-1, -1}};
    return IntStream.range(0, 5)
        .mapToObj(i -> corners[clockwise ? i : 4 - i])
        .map(c -> new Coordinate(centre.x + c[0] * reach, centre.y + c[1] * reach, centre.getZ()))
        .toArray(Coordinate[]::new);
  }
}
