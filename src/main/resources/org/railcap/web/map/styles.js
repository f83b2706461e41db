/** @file How lines, stations, bottlenecks and the selection are drawn. */
import { classOf } from "./classes.js";
import { middle } from "./geometry.js";
import { ol } from "./ol.js";

/** @typedef {import("./scene.js").Item} Item */

export const INK = "#1b2733";

/** Lines of a layer that has no utilisation at all. */
const UNRATED = { colour: "#56697c", width: 3 };

/** With less room than the first, symbols shrink; with less than the second, plain stations go. */
const [ROOMY, CRAMPED] = [22, 11];

/** @type {Map<string, import("ol/style/Style.js").default[]>} shared by all items that look alike */
const made = new Map();

const { Circle, Fill, RegularShape, Stroke, Style, Text } = ol.style;

/** @param {Item} item */
export function isRated({ table }) {
  return table?.columns.includes("util_pct") ?? false;
}

/**
 * @param {Item} item
 * @param {number} room pixels that a typical line takes; symbols shrink where that is little
 */
export function styleOf(item, room) {
  const scale = Math.min(1, Math.max(0.4, Math.round((10 * room) / ROOMY) / 10));
  if (room < CRAMPED && item.kind === "station" && !isRated(item) && !item.critical) {
    return [];
  }
  const look = isRated(item) ? classOf(item.row?.cells.util_pct).label : "";
  const key = [item.kind, look, item.critical, scale].join();
  const styles = made.get(key) ?? [
    ...{ line, station, mark }[item.kind](item, scale),
    ...(item.critical ? [bottleneck(item, scale)] : []),
  ];
  made.set(key, styles);
  return styles;
}

/** @param {Item} item */
export function selectionStyle({ kind }) {
  const color = "rgb(255 221 51 / 0.75)";
  return kind === "line"
    ? new Style({ stroke: new Stroke({ color, width: 20 }) })
    : new Style({ image: new Circle({ radius: 17, fill: new Fill({ color }) }) });
}

/**
 * The radius of a station's symbol in pixels.
 * @param {Item} item
 */
export function radiusOf(item) {
  return isRated(item) ? classOf(item.row?.cells.util_pct).width + 2.5 : 3.5;
}

/**
 * @param {Item} item
 * @param {number} scale
 */
function line(item, scale) {
  const { colour, width } = isRated(item) ? classOf(item.row?.cells.util_pct) : UNRATED;
  const drawn = width * Math.max(scale, 0.6);
  return [
    new Style({ stroke: new Stroke({ color: "#fff", width: drawn + 2.5 }), zIndex: 0 }),
    new Style({ stroke: new Stroke({ color: colour, width: drawn }), zIndex: width }),
  ];
}

/**
 * @param {Item} item
 * @param {number} scale
 */
function station(item, scale) {
  const color = isRated(item) ? classOf(item.row?.cells.util_pct).colour : "#fff";
  const image = new Circle({
    radius: radiusOf(item) * scale,
    fill: new Fill({ color }),
    stroke: new Stroke({ color: INK, width: 1.4 * scale }),
  });
  return [new Style({ image, zIndex: 10 + radiusOf(item) })];
}

function mark() {
  const image = new RegularShape({
    points: 3,
    radius: 9,
    fill: new Fill({ color: "#762a83" }),
    stroke: new Stroke({ color: "#fff", width: 1.5 }),
  });
  return [new Style({ image, zIndex: 30 })];
}

/**
 * A diamond on the middle of a line, or just above a station.
 * @param {Item} item
 * @param {number} scale
 */
function bottleneck(item, scale) {
  const size = Math.max(scale, 0.6);
  const lift = item.kind === "line" ? 0 : radiusOf(item) * scale + 9 * size;
  return new Style({
    geometry: (feature) => new ol.geom.Point(middle(feature.get("item").shape)),
    image: new RegularShape({
      points: 4,
      radius: 10 * size,
      displacement: [0, lift],
      fill: new Fill({ color: INK }),
      stroke: new Stroke({ color: "#fff", width: 1.5 }),
    }),
    text: new Text({
      text: "!",
      font: `bold ${11 * size}px sans-serif`,
      offsetY: 1 - lift,
      fill: new Fill({ color: "#fff" }),
    }),
    zIndex: 40,
  });
}
