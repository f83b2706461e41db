package org.railcap.geo;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.fault.Refusal;

/** Moves geometry from one coordinate system to another. */
public final class Reprojection {
  private final @Nullable MathTransform transform;

  private Reprojection(@Nullable MathTransform transform) {
    this.transform = transform;
  }

  public static Reprojection between(Crs from, Crs to) {
    if (from.equals(to) || (from.isWgs84() && to.isWgs84())) {
      return new Reprojection(null);
    }
    try {
      return new Reprojection(
          CRS.findMathTransform(
              CRS.getHorizontalCRS(from.decoded()), CRS.getHorizontalCRS(to.decoded()), true));
    } catch (FactoryException | IllegalArgumentException e) {
      throw Refusal.badInput(
          "a coordinate system cannot be related to longitude and latitude. Save the layer in a"
              + " system with an EPSG code.");
    }
  }

  /** The geometry in the target system; the same object where the two systems are one. */
  public Geometry apply(Geometry geometry) {
    try {
      return transform == null ? geometry : JTS.transform(geometry, transform);
    } catch (TransformException | AssertionError e) {
      throw Refusal.badInput(
          "the point "
              + geometry.getCoordinate()
              + " lies outside its coordinate system. Check the system that the layer states.");
    }
  }
}
