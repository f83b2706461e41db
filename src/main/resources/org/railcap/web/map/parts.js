/** @file Finds the few far-apart pieces of a network that read better side by side. */
import { between, isolate } from "../text.js";
import { extentOf } from "./geometry.js";
import { ol } from "./ol.js";

/**
 * @typedef {import("./scene.js").Item} Item
 * @typedef {{title: string, items: Item[]}} Part
 */

const MOST_PARTS = 4;

/** On one map, the largest part would span less than this share of it. */
const SMALL = 0.4;

/**
 * @param {import("./scene.js").Scene} scene
 * @returns {Part[]} none if one map serves better
 */
export function distantParts({ items, nodes }) {
  const groups = connected(nodes).map((names) => ({
    ends: [...names].filter((name) => nodes.get(name)?.neighbours.length === 1),
    items: items.filter(({ stations }) => names.has(stations[0])),
  }));
  const suits =
    groups.length > 1 &&
    groups.length <= MOST_PARTS &&
    groups.reduce((sum, group) => sum + group.items.length, 0) === items.length &&
    groups.every((group) => span(group.items) < SMALL * span(items));
  return suits ? groups.map((group, i) => ({ title: title(group, i), items: group.items })) : [];
}

/**
 * The stations of each connected part; it stops once there are too many parts.
 * @param {import("./scene.js").Scene["nodes"]} nodes
 */
function connected(nodes) {
  /** @type {Set<string>[]} */
  const parts = [];
  for (const start of nodes.keys()) {
    if (parts.length <= MOST_PARTS && !parts.some((part) => part.has(start))) {
      const part = new Set([start]);
      part.forEach((name) => nodes.get(name)?.neighbours.forEach((next) => part.add(next)));
      parts.push(part);
    }
  }
  return parts;
}

/** @param {Item[]} items */
function span(items) {
  return Math.hypot(...ol.extent.getSize(extentOf(items)));
}

/**
 * @param {{ends: string[], items: Item[]}} group
 * @param {number} index
 */
function title({ ends, items }, index) {
  const lines = items.filter(({ kind }) => kind === "line");
  const [route, ...others] = new Set(lines.map(({ row }) => row?.cells.route));
  if (route && others.length === 0) {
    return isolate(route);
  }
  return ends.length === 2 ? between(ends[0], ends[1]) : `Part ${index + 1}`;
}
