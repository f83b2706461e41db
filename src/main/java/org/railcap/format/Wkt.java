package org.railcap.format;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKTWriter;
import org.railcap.table.Cells;

/** Geometry as text. */
final class Wkt {
  private Wkt() {}

  /** Whether every point has a height. */
  static boolean hasZ(Geometry geometry) {
    Coordinate[] points = geometry.getCoordinates();
    for (Coordinate point : points) {
      if (!Double.isFinite(point.getZ())) {
        return false;
      }
    }
    return points.length > 0;
  }

  static @Nullable String of(@Nullable Geometry geometry) {
    if (geometry == null) {
      return null;
    }
    boolean heights = hasZ(geometry);
    // Large layers are lines, which the general writer takes several times as long over.
    if (geometry instanceof LineString && !geometry.isEmpty() && !heights) {
      return "LINESTRING (" + points(geometry.getCoordinates(), false, " ", ", ") + ")";
    }
    return new WKTWriter(heights ? 3 : 2).write(geometry);
  }

  /** The points, with one separator {@code within} each and another {@code between} them. */
  static String points(Coordinate[] points, boolean heights, String within, String between) {
    StringBuilder text = new StringBuilder();
    for (Coordinate point : points) {
      text.append(text.isEmpty() ? "" : between);
      text.append(Cells.text(point.x)).append(within).append(Cells.text(point.y));
      if (heights) {
        text.append(within).append(Cells.text(point.getZ()));
      }
    }
    return text.toString();
  }
}
