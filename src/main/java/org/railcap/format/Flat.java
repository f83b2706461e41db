package org.railcap.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.railcap.geo.Crs;
import org.railcap.geo.Reprojection;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.ColumnType;
import org.railcap.table.Names;
import org.railcap.table.Shapes;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;
import org.railcap.table.TextGeometry;

/** Fits a table to a format that has no place for its ids, geometry, system or column names. */
public final class Flat {
  private static final String ID_COLUMN = "fid";

  private Flat() {}

  /** The table with its ids as a first column, unless they only count rows or are in a column. */
  static Table withIdColumn(Table table) {
    boolean held =
        table.columns().stream()
            .anyMatch(c -> rows(table).allMatch(row -> sameText(c.get(row), table.id(row))));
    if (held || counts(table, 0) || counts(table, 1)) {
      return table;
    }
    UniqueNames names = UniqueNames.upTo(Integer.MAX_VALUE);
    table.columnNames().forEach(names::claim);
    List<Column> columns = new ArrayList<>(table.columns());
    columns.add(0, column(names.claim(ID_COLUMN), table.size(), table::id));
    return table.withColumns(columns);
  }

  /** Whether the ids are whole numbers in rising order, and so can be the key of a table. */
  static boolean idsAreKeys(Table table) {
    long last = Long.MIN_VALUE;
    for (int row = 0; row < table.size(); row++) {
      if (!(table.id(row) instanceof Number id) || id instanceof Double || id.longValue() <= last) {
        return false;
      }
      last = id.longValue();
    }
    return true;
  }

  /**
   * The table with column names that a format allows. Names that need no change are served first,
   * and each change is added to {@code notes}.
   */
  static Table renamed(
      Table table, UniqueNames names, UnaryOperator<String> legal, List<String> notes) {
    List<Column> columns = new ArrayList<>(table.columns());
    List<Integer> changing = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String own = columns.get(i).name();
      if (own.isBlank() || !legal.apply(own).equals(own) || !names.take(own)) {
        changing.add(i);
      }
    }
    for (int i : changing) {
      String own = columns.get(i).name();
      String name = names.claim(legal.apply(own.isBlank() ? "column" : own));
      notes.add("The column " + own + " is written as " + name + ".");
      columns.set(i, columns.get(i).named(name));
    }
    return table.withColumns(columns);
  }

  /**
   * The table with its ids and geometry as columns. Points that its lon and lat columns already
   * give are not repeated, and any system but WGS 84 is named in a column of its own.
   */
  static Table asColumns(Table layer, List<String> notes) {
    Table table = withIdColumn(layer);
    Shapes shapes = table.shapes().orElse(null);
    if (shapes == null || isInDegreeColumns(table, shapes)) {
      return table.withShapes(null);
    }
    List<Column> own = new ArrayList<>(table.columns());
    own.removeIf(column -> isReserved(column.name()) && column.all(Cells::isBlank));
    UnaryOperator<String> free = name -> isReserved(name) ? name + "_2" : name;
    List<Column> columns =
        new ArrayList<>(
            renamed(table.withColumns(own), UniqueNames.exact(), free, notes).columns());
    columns.add(column(TextGeometry.WKT_COLUMN, table.size(), row -> Wkt.of(shapes.get(row))));
    shapes.crs().filter(crs -> !crs.isWgs84()).ifPresent(crs -> columns.add(crsColumn(table, crs)));
    return table.withColumns(columns).withShapes(null);
  }

  /** The layer in longitude and latitude, for a format that cannot name its own system. */
  public static Table inWgs84(Table layer, List<String> notes) {
    notes.add(
        "The coordinate system has no code that can be stated, so the geometry is in WGS 84.");
    Shapes shapes = layer.shapes().orElseThrow();
    Reprojection toLonLat = Reprojection.between(shapes.crs().orElseThrow(), Crs.WGS84);
    @Nullable Geometry[] moved = new Geometry[layer.size()];
    for (int row = 0; row < moved.length; row++) {
      Geometry geometry = shapes.get(row);
      moved[row] = geometry == null ? null : toLonLat.apply(geometry);
    }
    return layer.withShapes(new Shapes(shapes.name(), Crs.WGS84, moved));
  }

  /**
   * Whether to write heights, where a format has them for all of a layer or for none. If some are
   * lost by that, it is added to {@code notes}.
   */
  public static boolean keepsHeights(Table table, List<String> notes) {
    List<Boolean> kinds = heightKinds(table);
    if (kinds.size() > 1) {
      notes.add("Only some of the geometry has heights, so none are written.");
    }
    return kinds.equals(List.of(true));
  }

  /** Which occur in a layer: geometry with heights (true), without (false), or both. */
  static List<Boolean> heightKinds(Table table) {
    return table.shapes().stream()
        .flatMap(Shapes::present)
        .filter(g -> !g.isEmpty())
        .map(Wkt::hasZ)
        .distinct()
        .toList();
  }

  /** A code stands in every row, and so survives filtering; a long definition only in the first. */
  static Column crsColumn(Table table, Crs crs) {
    boolean coded = crs.code().isPresent();
    String text = coded ? "EPSG:" + crs.code().getAsInt() : crs.toString();
    return column(TextGeometry.CRS_COLUMN, table.size(), row -> coded || row == 0 ? text : null);
  }

  private static Column column(String name, int size, IntFunction<@Nullable Object> cells) {
    TableBuilder builder = new TableBuilder(name);
    builder.addColumn(name, ColumnType.TEXT);
    for (int row = 0; row < size; row++) {
      builder.addRow().set(0, cells.apply(row));
    }
    return builder.build().columns().get(0);
  }

  private static boolean isReserved(String name) {
    return List.of(TextGeometry.WKT_COLUMN, TextGeometry.CRS_COLUMN).stream()
        .anyMatch(reserved -> Names.looseKey(reserved).equals(Names.looseKey(name)));
  }

  private static boolean isInDegreeColumns(Table table, Shapes shapes) {
    return shapes.crs().map(Crs::isWgs84).orElse(true)
        && table.column(TextGeometry.WKT_COLUMN).map(wkt -> wkt.all(Cells::isBlank)).orElse(true)
        && TextGeometry.degreeColumns(table)
            .filter(pair -> rows(table).allMatch(row -> isAt(shapes.get(row), pair, row)))
            .isPresent();
  }

  private static boolean isAt(@Nullable Geometry geometry, List<Column> lonLat, int row) {
    Object lon = lonLat.get(0).get(row);
    Object lat = lonLat.get(1).get(row);
    if (geometry == null || lon == null || lat == null) {
      return geometry == null && lon == null && lat == null;
    }
    try {
      return geometry instanceof Point point
          && !point.isEmpty()
          && !Wkt.hasZ(point)
          && point.getX() == Cells.number(lon)
          && point.getY() == Cells.number(lat);
    } catch (BadValue e) {
      return false;
    }
  }

  /** Whether every id is missing or is the number of its row, alone or as in blocks.7. */
  private static boolean counts(Table table, int first) {
    return rows(table)
        .allMatch(
            row -> {
              Object id = table.id(row);
              return id == null || ("." + Cells.text(id)).endsWith("." + (row + first));
            });
  }

  private static boolean sameText(@Nullable Object cell, @Nullable Object id) {
    return cell != null && id != null && Cells.text(cell).equals(Cells.text(id));
  }

  private static IntStream rows(Table table) {
    return IntStream.range(0, table.size());
  }
}
