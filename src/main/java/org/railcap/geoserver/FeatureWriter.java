package org.railcap.geoserver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.railcap.geo.Crs;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.Shapes;
import org.railcap.table.Table;

/** Writes a table as a feature collection that each of GeoServer's encoders can take. */
final class FeatureWriter {
  private static final String NAMESPACE = "urn:railcap";
  private static final Pattern XML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_.-]*");

  private final String name;
  private final Table table;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final SimpleFeatureType schema;

  FeatureWriter(String name, Table table) {
    this.name = name;
    this.table = table.typed();
    this.schema = schema();
  }

  /** What had to be changed. */
  List<String> notes() {
    return notes;
  }

  SimpleFeatureCollection features() {
    List<Column> columns = table.columns();
    boolean ownIds = hasLegalIds();
    List<SimpleFeature> features = new ArrayList<>(table.size());
    for (int row = 0; row < table.size(); row++) {
      Object[] values = new Object[schema.getAttributeCount()];
      for (int i = 0; i < values.length; i++) {
        values[i] = i < columns.size() ? columns.get(i).get(row) : table.geometry(row);
        if (values[i] instanceof Integer small && schema.getType(i).getBinding() == Long.class) {
          values[i] = small.longValue();
        }
      }
      String id = ownIds ? String.valueOf(table.id(row)) : name + "." + (row + 1);
      features.add(new SimpleFeatureImpl(values, schema, new FeatureIdImpl(id), false));
    }
    return new ListFeatureCollection(schema, features);
  }

  private SimpleFeatureType schema() {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName(name);
    type.setNamespaceURI(NAMESPACE);
    table.columns().forEach(column -> type.add(legal(column.name()), binding(column)));
    // Last, because the CSV encoder writes no cell for a null geometry.
    table
        .shapes()
        .ifPresent(
            shapes -> {
              type.setCRS(shapes.crs().map(Crs::decoded).orElse(null));
              type.add(
                  unique(
                      XML_NAME.matcher(shapes.name()).matches()
                          ? shapes.name()
                          : Shapes.DEFAULT_NAME),
                  shapes.type());
            });
    return type.buildFeatureType();
  }

  private String legal(String column) {
    String legal = column.replaceAll("[^\\p{L}\\p{Nd}_.-]", "_");
    legal = unique(XML_NAME.matcher(legal).matches() ? legal : "_" + legal);
    if (!legal.equals(column)) {
      notes.add(
          "The column "
              + Cells.quote(column)
              + " is returned as "
              + legal
              + ", a name that GML allows.");
    }
    return legal;
  }

  private String unique(String wanted) {
    String free = wanted;
    for (int n = 2; !taken.add(free); n++) {
      free = wanted + "_" + n;
    }
    return free;
  }

  /** Ids that GeoTools made up start with fid-, and would differ from run to run. */
  private boolean hasLegalIds() {
    Set<Object> seen = new HashSet<>();
    return IntStream.range(0, table.size())
        .allMatch(
            row ->
                table.id(row) instanceof String id
                    && XML_NAME.matcher(id).matches()
                    && !id.startsWith("fid-")
                    && seen.add(id));
  }

  private static Class<?> binding(Column column) {
    return switch (column.type()) {
      case INTEGER -> column.needsLong() ? Long.class : Integer.class;
      case DECIMAL -> Double.class;
      case BOOLEAN -> Boolean.class;
      case TEXT, UNTYPED -> String.class;
    };
  }
}
