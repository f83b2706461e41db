/** @file Finds where stations stand from the blocks that meet at them. */
import { strands } from "./geometry.js";

/**
 * @typedef {import("./scene.js").Item} Item
 * @typedef {{at: number[], neighbours: string[]}} Node
 * @typedef {{ends: number[][], other: string}} Arm a block seen from one of its stations
 */

/**
 * A block may be drawn against its direction, so a station goes where its blocks meet, and one at
 * the end of a line goes opposite its neighbour.
 * @param {Item[]} blocks
 * @returns {Map<string, Node>}
 */
export function locateStations(blocks) {
  const arms = armsOf(blocks);
  /** @type {Map<string, Node>} */
  const nodes = new Map();
  for (const [name, own] of arms) {
    const [{ ends, other }] = own;
    const next = own.find((arm) => arm.other !== other);
    const gap = (/** @type {number[]} */ end) =>
      Math.min(...(next?.ends ?? []).map((each) => distance(each, end)));
    const neighbours = [...new Set(own.map((arm) => arm.other))];
    nodes.set(name, { at: gap(ends[1]) < gap(ends[0]) ? ends[1] : ends[0], neighbours });
  }
  for (const [name, [{ ends, other }]] of arms) {
    const [node, neighbour] = [nodes.get(name), nodes.get(other)];
    if (node?.neighbours.length === 1 && neighbour) {
      const reversed = distance(ends[0], neighbour.at) < distance(ends[1], neighbour.at);
      node.at = ends[reversed ? 1 : 0];
    }
  }
  return nodes;
}

/** @param {Item[]} blocks */
function armsOf(blocks) {
  /** @type {Map<string, Arm[]>} */
  const arms = new Map();
  for (const { shape, stations } of blocks) {
    const lines = strands(shape);
    if (lines.length > 0 && stations.length === 2) {
      const ends = [lines[0].getFirstCoordinate(), lines[lines.length - 1].getLastCoordinate()];
      stations.forEach((name, i) => {
        const arm = { ends: [ends[i], ends[1 - i]], other: stations[1 - i] };
        arms.set(name, [...(arms.get(name) ?? []), arm]);
      });
    }
  }
  return arms;
}

/**
 * @param {number[]} a
 * @param {number[]} b
 */
function distance(a, b) {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
