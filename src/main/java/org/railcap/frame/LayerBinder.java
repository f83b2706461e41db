package org.railcap.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railcap.geo.Crs;
import org.railcap.geo.Geodesy;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.ColumnType;
import org.railcap.table.Field;
import org.railcap.table.Findings;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Place;
import org.railcap.table.Shapes;
import org.railcap.table.Spellings;
import org.railcap.table.Table;
import org.railcap.table.TextGeometry;

/** Turns a table into the layer that a process declares: finds its columns, geometry and system. */
final class LayerBinder {
  private final FieldMap fields;
  private final Optional<Crs> statedCrs;
  private final Findings findings;
  private final Spellings spellings;

  LayerBinder(FieldMap fields, Optional<Crs> statedCrs, Findings findings, Spellings spellings) {
    this.fields = fields;
    this.statedCrs = statedCrs;
    this.findings = findings;
    this.spellings = spellings;
  }

  /** The layer; empty if it lacks a needed column, which is recorded as a fault. */
  Optional<Layer> bind(LayerInput input, Table given) {
    String name = input.name();
    given.notes().forEach(note -> findings.warn(Place.of(name), note));
    Table table = withCrs(name, withGeometry(name, given));
    Layer layer = new Layer(name, table, findings, spellings);
    List<String> spare = new ArrayList<>(table.columnNames());
    for (Field<?> field : input.fields()) {
      Optional<Column> column = fields.column(name, field, table);
      if (column.isPresent()) {
        spare.remove(column.get().name());
        layer.bind(field, column.get(), input.needed().contains(field));
        checkTwins(layer, field, column.get());
        warnIfRetyped(layer, field, column.get());
      }
    }
    input.optional().stream()
        .filter(field -> !layer.has(field))
        .forEach(f -> warnOfNearMiss(layer, f, spare));
    List<Field<?>> missing = input.needed().stream().filter(field -> !layer.has(field)).toList();
    for (Field<?> field : missing) {
      findings.fault(
          Place.of(name).withColumn(field.name()),
          "there is no such column. "
              + candidates(field, spare)
              + "Add it, or name yours in the fields input, as in "
              + field.name()
              + "=YOUR_NAME.");
    }
    return missing.isEmpty() ? Optional.of(layer) : Optional.empty();
  }

  /** A sentence on the columns that may be meant as a field, ending in a space; or nothing. */
  private static String candidates(Field<?> field, List<String> spare) {
    String near = Names.suggestion(field.name(), spare);
    return near.isEmpty() && !spare.isEmpty()
        ? "The columns not read are " + Cells.quote(String.join(", ", spare)) + ". "
        : near;
  }

  /** Geometry from the columns that {@code fields} names for it, else from the usual ones. */
  private Table withGeometry(String layer, Table table) {
    List<Column> mapped =
        FieldMap.GEOMETRY.stream()
            .flatMap(
                name ->
                    fields.mapped(layer, name, table).map(column -> column.named(name)).stream())
            .toList();
    if (mapped.isEmpty()) {
      return TextGeometry.extract(layer, table, findings);
    }
    List<Column> columns = new ArrayList<>(mapped);
    table.column(TextGeometry.CRS_COLUMN).ifPresent(columns::add);
    Table coordinates = table.withColumns(columns).withShapes(null);
    return table.withShapes(
        TextGeometry.extract(layer, coordinates, findings).shapes().orElse(null));
  }

  /** Degrees are taken as WGS 84; a layer that claims WGS 84 and cannot be has stated nothing. */
  private Table withCrs(String layer, Table table) {
    if (table.shapes().isEmpty()) {
      return table;
    }
    Shapes shapes = table.shapes().get();
    boolean degrees = shapes.present().allMatch(Geodesy::fitsLonLat);
    Optional<Crs> crs =
        shapes
            .crs()
            .filter(own -> degrees || !own.isWgs84())
            .or(() -> statedCrs)
            .or(() -> degrees ? Optional.of(Crs.WGS84) : Optional.empty());
    if (degrees
        && shapes.crs().isEmpty()
        && statedCrs.filter(stated -> !stated.isWgs84()).isPresent()) {
      findings.warn(
          Place.of(layer),
          "The coordinates could be degrees, but are read in the system of the crs input. If they"
              + " are degrees, add a column wkt_crs that says EPSG:4326.");
    }
    return table.withShapes(shapes.in(crs.orElse(null)));
  }

  private void checkTwins(Layer layer, Field<?> field, Column column) {
    String key = Names.looseKey(column.name());
    List<String> names = layer.table().columnNames();
    List<String> twins = names.stream().filter(name -> Names.looseKey(name).equals(key)).toList();
    if (twins.size() > 1) {
      layer.warn(
          field,
          "Several columns have this name ("
              + String.join(", ", twins)
              + "); "
              + column.name()
              + " is the one read. Use the fields input to choose another.");
    }
  }

  private void warnOfNearMiss(Layer layer, Field<?> field, List<String> spare) {
    Names.nearest(field.name(), spare, field.name().length() > 4 ? 1 : 0)
        .ifPresent(
            near ->
                layer.warn(
                    field,
                    "The column "
                        + Cells.quote(near)
                        + " is not read. If it is meant as "
                        + field.name()
                        + ", rename it or pass the fields input "
                        + field.name()
                        + "="
                        + Cells.quote(near)
                        + "."));
  }

  /** GeoServer's GeoJSON reader cuts 2.5 to 2, turns blanks to 0, or blanks a whole column. */
  private void warnIfRetyped(Layer layer, Field<?> field, Column column) {
    if (!layer.retyped() || field.kind().type() == ColumnType.TEXT) {
      return;
    }
    boolean cut = column.type() == ColumnType.INTEGER && field.kind().type() == ColumnType.DECIMAL;
    boolean blanked = column.all(cell -> false);
    boolean zeroed = !column.all(cell -> !(cell instanceof Number n && n.doubleValue() == 0));
    if (cut || blanked || zeroed) {
      layer.warn(
          field,
          "GeoServer types a GeoJSON column by its first row, so "
              + (cut
                  ? "fractions may have been cut off"
                  : blanked ? "values may have been lost" : "blanks may have become 0")
              + " here. Send the layer in the bundle input, by WFS reference, or with its numbers"
              + " as strings.");
    }
  }
}
