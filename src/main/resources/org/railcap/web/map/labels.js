/** @file Places station names beside the line, where they cover neither it nor each other. */
import { isolate, number } from "../text.js";
import { middle, strands } from "./geometry.js";
import { ol } from "./ol.js";
import { Space } from "./space.js";
import { INK, radiusOf } from "./styles.js";

/**
 * @typedef {import("./scene.js").Item} Item
 * @typedef {import("ol/Map.js").default} OlMap
 * @typedef {{text: string, at: number[], gap: number, strong: boolean, needed: boolean}} Label
 */

const LINE_HEIGHT = 13.5;
const LARGE_RADIUS = 9;
const MOST_LABELS = 150;
const SQUARE = 48;

const ruler = document.createElement("canvas").getContext("2d");

/**
 * The labels that fit the present view. Busy stations, ends of lines and junctions come first.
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
  blockFurniture(space, map.getTargetElement());
  const labels = thinned(wanted(visible, nodes), pixel);
  const points = labels.map(({ at }) => pixel(at));
  return labels.flatMap((label, i) => {
    const rivals = points.filter((_, other) => other !== i);
    const place = (/** @type {Label} */ form, /** @type {number[][]} */ avoided) => {
      const offset = space.claim(points[i], size(form), form.gap, avoided);
      return offset && feature(form, offset);
    };
    const twoLines = { ...label, text: label.text.replace(/^([ -~]+) /, "$1\n") };
    // A needed label is worth having even beside a rival.
    return (
      place(label, rivals) ?? place(twoLines, rivals) ?? ((label.needed && place(label, [])) || [])
    );
  });
}

/**
 * Keeps labels off the title and the scale bar, whose width varies with the zoom.
 * @param {Space} space
 * @param {HTMLElement} target
 */
function blockFurniture(space, target) {
  space.blockBox(90, target.clientHeight - 20, 160, 24);
  const title = target.parentElement?.querySelector("h3");
  if (title) {
    const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = title;
    space.blockBox(x + width / 2, y + height / 2, width, height);
  }
}

/**
 * @param {Item[]} items
 * @param {import("./scene.js").Scene["nodes"]} nodes
 * @returns {Label[]}
 */
function wanted(items, nodes) {
  const bottlenecks = items.filter(({ critical }) => critical);
  const near = new Set(bottlenecks.flatMap(({ stations }) => stations));
  const arms = (/** @type {Item} */ { name }) => nodes.get(name)?.neighbours.length ?? 1;
  const rank = (/** @type {Item} */ item) =>
    (arms(item) !== 2 ? 2 : near.has(item.name) ? 1 : 0) + radiusOf(item);
  const figures = bottlenecks.flatMap(({ kind, row, shape }) => {
    const percent = row?.cells.util_pct;
    return kind === "line" && typeof percent === "number"
      ? [{ text: `${number(percent)}%`, at: middle(shape), gap: 14, strong: true, needed: true }]
      : [];
  });
  const names = items
    .filter(({ kind }) => kind === "station")
    .sort((a, b) => rank(b) - rank(a))
    .map((item) => ({
      text: isolate(item.name),
      at: middle(item.shape),
      gap: radiusOf(item) + 6,
      strong: arms(item) === 1 || item.critical === true,
      needed: arms(item) === 1 || near.has(item.name) || radiusOf(item) > LARGE_RADIUS,
    }));
  // Blocks that tie need their figure only once.
  return [...new Map(figures.map((label) => [label.text, label])).values(), ...names];
}

/**
 * Of too many labels, the first in each square of a grid, so that they cover the whole view.
 * @param {Label[]} labels
 * @param {(coordinate: number[]) => number[]} pixel
 */
function thinned(labels, pixel) {
  /** @type {Map<string, Label>} */
  const squares = new Map();
  for (const label of labels) {
    const square = String(pixel(label.at).map((each) => Math.floor(each / SQUARE)));
    squares.set(square, squares.get(square) ?? label);
  }
  return labels.length > MOST_LABELS ? [...squares.values()] : labels;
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
  if (item.critical) {
    space.blockAround(x, item.kind === "line" ? y : y - radiusOf(item) - 9, 7);
  }
}

/** @param {Label} label */
function font({ strong }) {
  return `${strong ? "600 12.5px" : "11.5px"} system-ui, sans-serif`;
}

/** @param {Label} label */
function size(label) {
  const pen = ruler && Object.assign(ruler, { font: font(label) });
  const widths = label.text.split("\n").map((line) => pen?.measureText(line).width ?? 0);
  return [Math.max(...widths), LINE_HEIGHT * widths.length];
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
