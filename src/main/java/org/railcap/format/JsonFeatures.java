package org.railcap.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.geo.Crs;
import org.railcap.table.ColumnType;
import org.railcap.table.Names;
import org.railcap.table.Shapes;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/** Reads one layer of JSON: a GeoJSON collection or feature, an ArcGIS feature set, or rows. */
final class JsonFeatures {
  // The foreign members in which our own bundles keep what GeoJSON has no place for.
  static final String COLUMN_TYPES = "columnTypes";
  static final String GEOMETRY_COLUMN = "geometryColumn";
  static final String NOTES = "readerNotes";
  static final String LINE = "sourceLine";

  private static final JsonFactory NESTED = new JsonFactory();

  private final DataFile file;
  private final JsonParser json;
  private final TableBuilder table;
  private final Map<String, Integer> columns = new HashMap<>();
  private @Nullable Crs crs = Crs.WGS84;
  private final List<String> notes = new ArrayList<>();
  private @Nullable String geometryColumn;
  private boolean hasZ;
  private boolean hasM;
  private boolean partial;

  private JsonFeatures(DataFile file, String layer, JsonParser json) {
    this.file = file;
    this.json = json;
    this.table = new TableBuilder(layer);
  }

  /** Reads the value at which the parser stands, which may be a {@code single} feature. */
  static Table read(DataFile file, String layer, JsonParser json, boolean single)
      throws IOException {
    JsonFeatures reader = new JsonFeatures(file, layer, json);
    if (single) {
      reader.table.addRow();
      reader.feature();
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      reader.features();
    } else {
      reader.collection();
    }
    if (reader.partial) {
      throw file.refusal(
          "the ArcGIS server left features out (exceededTransferLimit). Export the whole layer.");
    }
    return reader.finish();
  }

  private Table finish() {
    String name = Objects.requireNonNullElse(geometryColumn, Shapes.DEFAULT_NAME);
    Table built = table.crs(crs).geometryName(name).build().withNotes(notes);
    return geometryColumn != null && built.shapes().isEmpty()
        ? built.withShapes(new Shapes(name, crs, new Geometry[built.size()]))
        : built;
  }

  private void collection() throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
        features();
      } else {
        collectionMember(name);
      }
    }
  }

  private void collectionMember(String name) throws IOException {
    switch (name) {
      case "crs", "spatialReference" -> crs = JsonGeometry.crs(json);
      case "exceededTransferLimit" -> partial |= json.getValueAsBoolean();
      case "hasM" -> hasM = json.getValueAsBoolean();
      case "hasZ" -> hasZ = json.getValueAsBoolean();
      case GEOMETRY_COLUMN -> geometryColumn = String.valueOf(value());
      case NOTES -> notes();
      case COLUMN_TYPES -> columnTypes();
      default -> {}
    }
    json.skipChildren();
  }

  private void columnTypes() throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      return;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      String word = String.valueOf(value());
      column(
          name,
          Arrays.stream(ColumnType.values())
              .filter(type -> type.name().equalsIgnoreCase(word))
              .findFirst()
              .orElse(ColumnType.TEXT));
    }
  }

  private void notes() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        notes.add(String.valueOf(value()));
      }
    }
  }

  private void features() throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      table.addRow();
      if (json.currentToken() != JsonToken.START_OBJECT) {
        json.skipChildren();
        throw file.refusal("feature " + table.size() + " is not an object. Give GeoJSON features.");
      }
      feature();
    }
  }

  /** A member that no feature has is a cell of a plain row. */
  private void feature() throws IOException {
    Map<String, @Nullable Object> others = new LinkedHashMap<>();
    boolean feature = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      if (featureMember(name)) {
        feature |= !name.equals("geometry");
      } else {
        others.put(name, value());
      }
    }
    if (feature || "Feature".equals(others.get("type"))) {
      table.id(others.get("id"));
      if (others.get(LINE) instanceof Integer line) {
        table.line(line);
      }
    } else {
      others.forEach((name, cell) -> table.set(column(name, ColumnType.TEXT), cell));
    }
  }

  /** Reads a member if it is one that features have. */
  private boolean featureMember(String name) throws IOException {
    boolean object = json.currentToken() == JsonToken.START_OBJECT;
    if (object && (name.equals("properties") || name.equals("attributes"))) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        int column = column(json.currentName(), ColumnType.TEXT);
        json.nextToken();
        table.set(column, value());
      }
    } else if (object && name.equals("geometry")) {
      geometry();
    } else if (object && name.equals("crs")) {
      crs = JsonGeometry.crs(json);
    } else {
      return false;
    }
    return true;
  }

  private void geometry() throws IOException {
    try {
      table.geometry(new JsonGeometry(json, hasZ || !hasM, stated -> crs = stated).read());
    } catch (IllegalArgumentException e) {
      throw file.refusal(
          "the geometry of feature "
              + table.size()
              + " is not valid. Give points, lines of two or more points, or closed rings.");
    }
  }

  private int column(String name, ColumnType type) {
    return columns.computeIfAbsent(name, key -> table.addColumn(Names.tidy(key), type));
  }

  /** A value as a cell; an object or array is kept as its JSON text. */
  private @Nullable Object value() throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_INT -> json.getNumberValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case START_ARRAY, START_OBJECT -> nested();
      default -> json.getText();
    };
  }

  private String nested() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = NESTED.createGenerator(text)) {
      copy.copyCurrentStructure(json);
    }
    return text.toString();
  }
}
