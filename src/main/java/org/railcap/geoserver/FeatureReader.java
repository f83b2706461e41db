package org.railcap.geoserver;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.table.Column;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/** Reads a feature collection into a table, in one pass, since a published layer is lazy. */
final class FeatureReader {
  private static final AffineTransformation SWAP_AXES = new AffineTransformation(0, 1, 0, 1, 0, 0);
  private static final Pattern NUMBERED_ID = Pattern.compile("(.*?)(\\d{1,18})");

  /** The name that GeoServer's GeoJSON reader gives to what it reads. */
  private static final String FROM_GEOJSON = "features";

  private FeatureReader() {}

  static Table read(String name, SimpleFeatureCollection features) {
    SimpleFeatureType schema = features.getSchema();
    TableBuilder table = new TableBuilder(name);
    if (schema == null) {
      return table.build();
    }
    GeometryDescriptor geometry = schema.getGeometryDescriptor();
    List<String> attributes = new ArrayList<>();
    for (AttributeDescriptor attribute : schema.getAttributeDescriptors()) {
      if (!attribute.equals(geometry)) {
        attributes.add(attribute.getLocalName());
        table.addColumn(
            attribute.getLocalName().replace("\uFEFF", ""), type(attribute.getType().getBinding()));
      }
    }
    CoordinateReferenceSystem system = schema.getCoordinateReferenceSystem();
    boolean swap = system != null && CRS.getAxisOrder(system) == CRS.AxisOrder.NORTH_EAST;
    if (geometry != null) {
      table.geometryName(geometry.getLocalName());
      table.crs(system == null ? null : swap ? eastFirst(name, system) : Crs.of(system));
    }
    try (SimpleFeatureIterator rows = features.features()) {
      while (rows.hasNext()) {
        SimpleFeature feature = rows.next();
        table.addRow().id(feature.getID());
        for (int i = 0; i < attributes.size(); i++) {
          table.set(i, cell(feature.getAttribute(attributes.get(i))));
        }
        if (feature.getDefaultGeometry() instanceof Geometry shape) {
          table.geometry(swap ? SWAP_AXES.transform(shape) : shape);
        }
      }
    }
    Table read = withoutGmlExtras(inIdOrder(table.build()));
    return FROM_GEOJSON.equals(schema.getTypeName()) ? read.markedRetyped() : read;
  }

  /** GeoServer puts two properties that every GML feature may have in front, given or not. */
  private static Table withoutGmlExtras(Table table) {
    List<Column> columns = table.columns();
    if (Collections.indexOfSubList(table.columnNames(), List.of("description", "name")) != 0) {
      return table;
    }
    Stream<Column> given = columns.stream().limit(2).filter(column -> !column.all(cell -> false));
    return table.withColumns(Stream.concat(given, columns.stream().skip(2)).toList());
  }

  private static Crs eastFirst(String layer, CoordinateReferenceSystem system) {
    int code = Crs.declaredCode(system);
    if (code == 0) {
      throw Refusal.badInput(
          layer
              + ": the coordinate system has north first and no EPSG code. Publish the layer in one"
              + " with a code.");
    }
    return Crs.epsg(code);
  }

  /** GeoServer sorts the rows of GML by id as text, 1, 10, 2; this undoes exactly that. */
  private static Table inIdOrder(Table table) {
    long[] numbers = new long[table.size()];
    String previous = "";
    String prefix = null;
    for (int row = 0; row < numbers.length; row++) {
      String id = String.valueOf(table.id(row));
      Matcher parts = NUMBERED_ID.matcher(id);
      if (id.compareTo(previous) < 0
          || !parts.matches()
          || (prefix != null && !prefix.equals(parts.group(1)))) {
        return table;
      }
      previous = id;
      prefix = parts.group(1);
      numbers[row] = Long.parseLong(parts.group(2));
    }
    return table.pick(
        IntStream.range(0, numbers.length)
            .boxed()
            .sorted(Comparator.comparingLong(row -> numbers[row]))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private static ColumnType type(Class<?> binding) {
    if (List.of(Integer.class, Long.class, Short.class, Byte.class).contains(binding)) {
      return ColumnType.INTEGER;
    }
    if (Number.class.isAssignableFrom(binding)) {
      return ColumnType.DECIMAL;
    }
    return binding == Boolean.class ? ColumnType.BOOLEAN : ColumnType.TEXT;
  }

  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    boolean instant =
        value instanceof Date
            && !(value instanceof java.sql.Date || value instanceof java.sql.Time);
    return instant && value instanceof Date date ? date.toInstant() : value;
  }
}
