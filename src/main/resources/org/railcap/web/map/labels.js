/** @file Places station names beside the line, where they cover neither it nor each other. */
import { isolate, number } from "../text.js";
import { middle, strands } from "./geometry.js";
import { ol } from "./ol.js";
import { Space } from "./space.js";
import { INK, isCritical, radiusOf } from "./styles.js";

/**
 * @typedef {import("./scene.js").Item} Item
 * @typedef {import("ol/Map.js").default} OlMap
 * @typedef {{text: string, at: number[], gap: number, strong: boolean}} Label
 */

const MOST_LABELS = 250;

const ruler = document.createElement("canvas").getContext("2d");

/**
 * The labels that fit the present view. Ends of lines and bottlenecks are served first.
 * @param {OlMap} map
 * @param {Item[]} items
 * @param {import("./scene.js").Scene["nodes"]} nodes
 */
export function placeLabels(map, items, nodes) {
  const extent = map.getView().calculateExtent(map.getSize());
  const resolution = map.getView().getResolution() ?? 1;
  const pixel = (/** @type {number[]} */ [x, y]) => [
    (x - extent[0]) / resolution,
    (extent[3] - y) / resolution,
  ];
  const visible = items.filter(({ shape }) => ol.extent.intersects(extent, shape.getExtent()));
  const space = new Space(map.getSize() ?? [0, 0]);
  visible.forEach((item) => block(space, item, pixel));
  const labels = wanted(visible, nodes);
  return labels.flatMap((label) => {
    // A strong label is worth having even in a crowd.
    const others = labels.filter((other) => other !== label).map(({ at }) => pixel(at));
    const claim = (/** @type {number[][]} */ rivals) =>
      space.claim(pixel(label.at), width(label), label.gap, rivals);
    const offset = claim(others) ?? (label.strong && claim([]));
    return offset ? [feature(label, offset)] : [];
  });
}

/**
 * @param {Item[]} items
 * @param {import("./scene.js").Scene["nodes"]} nodes
 * @returns {Label[]}
 */
function wanted(items, nodes) {
  const bottlenecks = items.filter(isCritical);
  const near = new Set(bottlenecks.flatMap(({ stations }) => stations));
  const arms = (/** @type {Item} */ { name }) => nodes.get(name)?.neighbours.length ?? 1;
  const rank = (/** @type {Item} */ item) => (arms(item) !== 2 ? 2 : near.has(item.name) ? 1 : 0);
  const figures = bottlenecks.flatMap(({ kind, row, shape }) => {
    const percent = row?.cells.util_pct;
    return kind === "line" && typeof percent === "number"
      ? [{ text: `${number(percent)}%`, at: middle(shape), gap: 14, strong: true }]
      : [];
  });
  const names = items
    .filter(({ kind }) => kind === "station")
    .sort((a, b) => rank(b) - rank(a))
    .map((item) => ({
      text: isolate(item.name),
      at: middle(item.shape),
      gap: radiusOf(item) + 6,
      strong: arms(item) === 1,
    }));
  return [...figures.slice(0, MOST_LABELS / 10), ...names].slice(0, MOST_LABELS);
}

/**
 * @param {Space} space
 * @param {Item} item
 * @param {(coordinate: number[]) => number[]} pixel
 */
function block(space, item, pixel) {
  for (const line of strands(item.shape)) {
    line.forEachSegment((from, to) => space.blockLine(pixel(from), pixel(to)));
  }
  const [x, y] = pixel(middle(item.shape));
  if (item.kind !== "line") {
    space.blockAround(x, y, radiusOf(item));
  }
  if (isCritical(item)) {
    space.blockAround(x, item.kind === "line" ? y : y - radiusOf(item) - 9, 7);
  }
}

/** @param {Label} label */
function font({ strong }) {
  return `${strong ? "600 12.5px" : "11.5px"} system-ui, sans-serif`;
}

/** @param {Label} label */
function width(label) {
  return ruler ? Object.assign(ruler, { font: font(label) }).measureText(label.text).width : 0;
}

/**
 * @param {Label} label
 * @param {number[]} offset
 */
function feature(label, [offsetX, offsetY]) {
  const text = new ol.style.Text({
    text: label.text,
    font: font(label),
    offsetX,
    offsetY: offsetY + 1,
    fill: new ol.style.Fill({ color: label.strong ? INK : "#41505f" }),
    stroke: new ol.style.Stroke({ color: "#fff", width: 3 }),
  });
  const drawn = new ol.Feature(new ol.geom.Point(label.at));
  drawn.setStyle(new ol.style.Style({ text }));
  return drawn;
}
