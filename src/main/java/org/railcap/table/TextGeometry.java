package org.railcap.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.railcap.geo.Crs;
import org.railcap.geo.Geodesy;
import org.railcap.limits.Limit;

/** Finds the geometry of a table that has it as a WKT column, or as longitude and latitude. */
public final class TextGeometry {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Pattern WKT =
      Pattern.compile("(?i)\\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\b");
  private static final List<String> OTHER_NAMES = List.of("geometry", "geom", "the_geom", "shape");
  private static final List<List<String>> DEGREES =
      List.of(List.of("lon", "lat"), List.of("lng", "lat"), List.of("longitude", "latitude"));

  private TextGeometry() {}

  /** The table with that geometry. A WKT column becomes it; lon and lat also stay as columns. */
  public static Table extract(String layer, Table table, Findings findings) {
    if (table.shapes().isPresent()) {
      return table;
    }
    return wktColumn(table)
        .map(column -> fromWkt(layer, table, column, findings))
        .or(() -> degreeColumns(table).map(columns -> fromDegrees(layer, table, columns, findings)))
        .orElse(table);
  }

  /** The longitude and latitude columns, if the table has both. */
  public static Optional<List<Column>> degreeColumns(Table table) {
    return DEGREES.stream()
        .map(names -> names.stream().flatMap(name -> table.column(name).stream()).toList())
        .filter(columns -> columns.size() == 2)
        .findFirst();
  }

  private static Optional<Column> wktColumn(Table table) {
    return table
        .column("wkt")
        .or(
            () ->
                OTHER_NAMES.stream()
                    .flatMap(name -> table.column(name).stream())
                    .filter(
                        column -> !column.all(cell -> !WKT.matcher(cell.toString()).lookingAt()))
                    .findFirst());
  }

  private static Table fromWkt(String layer, Table table, Column column, Findings findings) {
    WKTReader reader = new WKTReader(FACTORY);
    reader.setIsOldJtsCoordinateSyntaxAllowed(true);
    long deepest = Limit.NESTING.value();
    @Nullable Geometry[] shapes = new Geometry[table.size()];
    for (int row = 0; row < shapes.length; row++) {
      Object cell = column.get(row);
      if (cell == null || Cells.isBlank(cell)) {
        continue;
      }
      if (depth(cell.toString()) > deepest) {
        throw Limit.NESTING.exceeded("levels in a geometry of " + layer);
      }
      shapes[row] = read(reader, cell.toString());
      if (shapes[row] == null) {
        findings.fault(
            new Place(layer, row, table.rowLabel(row), column.name()),
            Cells.quote(cell)
                + " is not a geometry. Write WKT, as in LINESTRING (54.3 31.8, 54.5 31.9).");
      }
    }
    List<Column> others = new ArrayList<>(table.columns());
    others.remove(column);
    Shapes found = new Shapes(column.name(), null, shapes);
    return found.present().findAny().isEmpty()
        ? table
        : table.withColumns(others).withShapes(found);
  }

  private static @Nullable Geometry read(WKTReader reader, String text) {
    try {
      return reader.read(text);
    } catch (ParseException | RuntimeException e) {
      return null;
    }
  }

  private static int depth(String text) {
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private static Table fromDegrees(
      String layer, Table table, List<Column> columns, Findings findings) {
    @Nullable Geometry[] shapes = new Geometry[table.size()];
    for (int row = 0; row < shapes.length; row++) {
      if (Cells.isBlank(columns.get(0).get(row)) && Cells.isBlank(columns.get(1).get(row))) {
        continue;
      }
      double[] degrees = new double[2];
      for (int axis = 0; axis < 2; axis++) {
        Object cell = columns.get(axis).get(row);
        try {
          degrees[axis] = Cells.number(cell == null ? "a blank" : cell);
        } catch (BadValue e) {
          findings.fault(
              new Place(layer, row, table.rowLabel(row), columns.get(axis).name()), e.getMessage());
        }
      }
      shapes[row] = FACTORY.createPoint(new Coordinate(degrees[0], degrees[1]));
    }
    Shapes found = new Shapes(Shapes.DEFAULT_NAME, null, shapes);
    Crs crs = found.present().allMatch(Geodesy::fitsLonLat) ? Crs.WGS84 : null;
    return found.present().findAny().isEmpty() ? table : table.withShapes(found.in(crs));
  }
}
