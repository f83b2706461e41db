/** @file Turns the GeoJSON of a table into geometry in the map's projection. */
import { ol } from "./ol.js";

/**
 * @typedef {import("ol/geom/Geometry.js").default} Geometry
 * @typedef {import("../data/result.js").Row} Row
 */

const WGS84 = "EPSG:4326";

/**
 * The geometry of each row that has one; null if the table is in no system that the map can place.
 * @param {import("../data/result.js").Table} table
 * @returns {Map<Row, Geometry> | null}
 */
export function project(table) {
  const format = new ol.format.GeoJSON();
  const system = systemOf(table.crs);
  /** @type {Map<Row, Geometry>} */
  const shapes = new Map();
  for (const row of table.rows) {
    const shape = row.geometry && format.readGeometry(row.geometry);
    if (shape && !ol.extent.isEmpty(shape.getExtent())) {
      const degrees = ol.extent.containsExtent([-360, -90, 360, 90], shape.getExtent());
      if (!ol.proj.get(system) || (system === WGS84 && !degrees)) {
        return null;
      }
      shapes.set(row, shape.transform(system, "EPSG:3857"));
    }
  }
  return shapes;
}

/**
 * The strands of a line; none for other geometry.
 * @param {Geometry} shape
 */
export function strands(shape) {
  if (shape instanceof ol.geom.MultiLineString) {
    return shape.getLineStrings();
  }
  return shape instanceof ol.geom.LineString ? [shape] : [];
}

/**
 * The point half way along a line, or the centre of other geometry.
 * @param {Geometry} shape
 */
export function middle(shape) {
  const [longest] = strands(shape).sort((a, b) => b.getLength() - a.getLength());
  return longest?.getCoordinateAt(0.5) ?? ol.extent.getCenter(shape.getExtent());
}

/** @param {{shape: Geometry}[]} items */
export function extentOf(items) {
  return items.reduce(
    (extent, { shape }) => ol.extent.extend(extent, shape.getExtent()),
    ol.extent.createEmpty(),
  );
}

/** @param {string | undefined} name as GeoJSON gives it: urn:ogc:def:crs:EPSG::32640 */
function systemOf(name) {
  return !name || name.endsWith("CRS84") ? WGS84 : `EPSG:${/\d+$/.exec(name)?.[0]}`;
}
