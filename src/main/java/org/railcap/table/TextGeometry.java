package org.railcap.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.geo.Geodesy;
import org.railcap.limits.Limit;

/** Finds the geometry of a table that has it as a WKT column, or as a pair of coordinates. */
public final class TextGeometry {
  /** The column of geometry in the files that we write. */
  public static final String WKT_COLUMN = "wkt";

  /** The column that names the coordinate system of geometry held as text. */
  public static final String CRS_COLUMN = "wkt_crs";

  /** What is said of geometry that has measures. */
  public static final String MEASURES_NOTE = "The M values of the geometry are not kept.";

  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Pattern SRID = Pattern.compile("(?i)\\s*SRID=(\\d{4,6});");
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)\\s*(SRID=\\d+;)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]*\\(");
  private static final List<String> OTHER_NAMES =
      List.of("geometry", "geom", "the_geom", "shape", "wkt_geom");
  private static final List<List<String>> DEGREES =
      List.of(
          List.of("lon", "lat"),
          List.of("lng", "lat"),
          List.of("long", "lat"),
          List.of("longitude", "latitude"),
          List.of("x_wgs84", "y_wgs84"));
  private static final List<List<String>> GRID =
      List.of(List.of("x", "y"), List.of("easting", "northing"));

  private final String layer;
  private final Table table;
  private final Findings findings;
  private final Set<String> systems = new LinkedHashSet<>();

  private TextGeometry(String layer, Table table, Findings findings) {
    this.layer = layer;
    this.table = table;
    this.findings = findings;
  }

  /** The table with that geometry. A WKT column becomes it; lon and lat also stay as columns. */
  public static Table extract(String layer, Table table, Findings findings) {
    if (table.shapes().isPresent()) {
      return table;
    }
    TextGeometry text = new TextGeometry(layer, table, findings);
    return wktColumn(table)
        .flatMap(text::fromWkt)
        .or(() -> degreeColumns(table).flatMap(pair -> text.fromPair(pair, true)))
        .or(() -> gridColumns(table).flatMap(pair -> text.fromPair(pair, false)))
        .orElse(table);
  }

  /** The longitude and latitude columns, if the table has both. */
  public static Optional<List<Column>> degreeColumns(Table table) {
    return pair(table, DEGREES);
  }

  /** Columns called x and y can be anything, so they count only if they hold numbers alone. */
  private static Optional<List<Column>> gridColumns(Table table) {
    return pair(table, GRID)
        .filter(pair -> pair.stream().allMatch(c -> c.all(v -> Numeral.isPlain(Cells.text(v)))));
  }

  private static Optional<List<Column>> pair(Table table, List<List<String>> candidates) {
    return candidates.stream()
        .map(names -> names.stream().flatMap(name -> table.column(name).stream()).toList())
        .filter(columns -> columns.size() == 2)
        .findFirst();
  }

  private static Optional<Column> wktColumn(Table table) {
    return table
        .column(WKT_COLUMN)
        .or(
            () ->
                OTHER_NAMES.stream()
                    .flatMap(name -> table.column(name).stream())
                    .filter(
                        column -> !column.all(cell -> !WKT.matcher(cell.toString()).lookingAt()))
                    .findFirst());
  }

  private Optional<Table> fromWkt(Column column) {
    WKTReader reader = new WKTReader(FACTORY);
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
      shapes[row] = read(reader, Names.tidy(cell.toString()));
      if (shapes[row] == null) {
        fault(
            row,
            column,
            Cells.quote(cell)
                + " is not a geometry. Write WKT, as in LINESTRING (54.3 31.8, 54.5 31.9).");
      }
    }
    return withGeometry(new Shapes(column.name(), null, shapes), List.of(column));
  }

  private @Nullable Geometry read(WKTReader reader, String text) {
    String wkt = text;
    Matcher srid = text.regionMatches(true, 0, "SRID", 0, 4) ? SRID.matcher(text) : null;
    if (srid != null && srid.lookingAt()) {
      systems.add("EPSG:" + srid.group(1));
      wkt = text.substring(srid.end());
    }
    try {
      Geometry geometry = reader.read(wkt);
      if (!geometry.isEmpty() && !Double.isNaN(geometry.getCoordinate().getM())) {
        findings.warn(Place.of(layer), MEASURES_NOTE);
      }
      return isFinite(geometry) ? geometry : null;
    } catch (ParseException | RuntimeException e) {
      return null;
    }
  }

  /** Whether every x and y is a number. */
  public static boolean isFinite(Geometry geometry) {
    for (Coordinate point : geometry.getCoordinates()) {
      if (!point.isValid()) {
        return false;
      }
    }
    return true;
  }

  /** How deep the brackets of some WKT are nested; its parsers recurse as deep. */
  public static int depth(String text) {
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private Optional<Table> fromPair(List<Column> pair, boolean namedAsDegrees) {
    @Nullable Geometry[] shapes = new Geometry[table.size()];
    for (int row = 0; row < shapes.length; row++) {
      if (!Cells.isBlank(pair.get(0).get(row)) || !Cells.isBlank(pair.get(1).get(row))) {
        shapes[row] =
            FACTORY.createPoint(
                new Coordinate(ordinate(pair.get(0), row), ordinate(pair.get(1), row)));
      }
    }
    Shapes found = new Shapes(Shapes.DEFAULT_NAME, null, shapes);
    boolean degrees = namedAsDegrees && found.present().allMatch(Geodesy::fitsLonLat);
    return withGeometry(degrees ? found.in(Crs.WGS84) : found, List.of());
  }

  private double ordinate(Column column, int row) {
    Object cell = column.get(row);
    try {
      return Cells.number(cell == null ? "a blank" : cell);
    } catch (BadValue e) {
      fault(row, column, e.getMessage());
      return 0;
    }
  }

  /** The table with these shapes in place of the columns that they use up. */
  private Optional<Table> withGeometry(Shapes found, List<Column> used) {
    if (found.present().findAny().isEmpty()) {
      return Optional.empty();
    }
    List<Column> others = new ArrayList<>(table.columns());
    others.removeAll(used);
    table.column(CRS_COLUMN).ifPresent(others::remove);
    Crs crs = found.crs().or(this::statedCrs).orElse(null);
    return Optional.of(table.withColumns(others).withShapes(found.in(crs)));
  }

  private Optional<Crs> statedCrs() {
    Column column = table.column(CRS_COLUMN).orElse(null);
    for (int row = 0; column != null && row < table.size(); row++) {
      Object cell = column.get(row);
      if (cell != null && !Cells.isBlank(cell)) {
        systems.add(Cells.text(cell));
      }
    }
    if (systems.size() > 1) {
      findings.fault(
          Place.of(layer), "the rows are in different coordinate systems. Save them all in one.");
    }
    try {
      return systems.stream().findFirst().map(Crs::of);
    } catch (Refusal e) {
      findings.fault(Place.of(layer).withColumn(CRS_COLUMN), e.detail());
      return Optional.empty();
    }
  }

  private void fault(int row, Column column, String message) {
    findings.fault(new Place(layer, row, table.rowLabel(row), column.name()), message);
  }
}
