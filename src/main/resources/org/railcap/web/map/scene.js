/** @file Decides what a result puts on the map, and ties each thing drawn to its row. */
import { nameOf, stationsOf } from "../results/columns.js";
import { middle, project, strands } from "./geometry.js";
import { ol } from "./ol.js";
import { locateStations } from "./stations.js";

/**
 * @typedef {import("../data/result.js").Row} Row
 * @typedef {import("../data/result.js").Table} Table
 * @typedef {import("./geometry.js").Geometry} Geometry
 *
 * @typedef {object} Item something on the map
 * @property {"line" | "station" | "mark"} kind
 * @property {string} name
 * @property {Geometry} shape
 * @property {string[]} stations the one that it is, or the two that it joins
 * @property {boolean} [critical] whether it is a bottleneck
 * @property {Row} [row] absent for a station that is known only from its blocks
 * @property {Table} [table]
 */

/** Outputs whose rows are places to look at. Each gets a marker, even if it is a line. */
const MARKED = ["problems", "conflicts", "upgrades"];

export class Scene {
  /** @type {string[]} names of the tables whose geometry cannot be placed */
  undrawable = [];
  /** @type {Item[]} */
  items;
  /** @type {Map<string, import("./stations.js").Node>} */
  nodes;
  /** @type {Map<Row, Item>} also those that show only when selected, such as routes */
  #byRow = new Map();

  /**
   * @param {Table[]} tables
   * @param {string} [flag] the column that marks bottlenecks
   * @param {string} [scenario] the one to draw, where the tables hold several
   */
  constructor(tables, flag = "critical", scenario) {
    this.scenario = scenario;
    const all = tables
      .flatMap((table) => this.#read(table, flag))
      .filter(({ row }) => !scenario || (row?.cells.scenario ?? scenario) === scenario);
    const lines = all.filter(({ kind }) => kind === "line");
    const base = (lines.find(({ table }) => table?.name === "blocks") ?? lines[0])?.table;
    const blocks = lines.filter(({ table }) => table === base);
    const points = all.filter(({ kind }) => kind !== "line");
    const stations = points.filter(({ kind }) => kind === "station");
    const drawn = blocks.length > 0 ? blocks : lineThrough(stations);
    this.nodes = locateStations(drawn);
    this.items = [...drawn, ...this.#impliedStations(stations), ...points];
  }

  /**
   * What stands for a row on the map: its own geometry, else the station or block that it names.
   * @param {Row} row
   */
  itemFor(row) {
    const named = stationsOf(row.cells).join(" - ") || row.cells.limit_at;
    const isNamed = (/** @type {Item} */ { kind, stations }) =>
      kind !== "mark" && [stations, stations.toReversed()].some((way) => way.join(" - ") === named);
    return this.#byRow.get(row) ?? (named ? this.items.find(isNamed) : undefined);
  }

  /**
   * @param {Table} table
   * @param {string} flag
   */
  #read(table, flag) {
    const shapes = project(table);
    if (!shapes) {
      this.undrawable.push(table.name);
    }
    return [...(shapes ?? [])].map(([row, shape]) => {
      const point = table.name === "stations" ? "station" : "mark";
      const isLine = point === "mark" && !MARKED.includes(table.name) && strands(shape).length > 0;
      /** @type {Item} */
      const item = {
        kind: isLine ? "line" : point,
        name: nameOf(row, table),
        shape: isLine ? shape : new ol.geom.Point(middle(shape)),
        stations: stationsOf(row.cells),
        critical: row.cells[flag] === true,
        row,
        table,
      };
      this.#byRow.set(row, item);
      return item;
    });
  }

  /**
   * @param {Item[]} given
   * @returns {Item[]}
   */
  #impliedStations(given) {
    const known = new Set(given.map(({ name }) => name));
    return [...this.nodes]
      .filter(([name]) => !known.has(name))
      .map(([name, { at }]) => ({
        kind: "station",
        name,
        shape: new ol.geom.Point(at),
        stations: [name],
      }));
  }
}

/**
 * Straight links between stations that have an order but no blocks, as on a metro line.
 * @param {Item[]} stations
 * @returns {Item[]}
 */
function lineThrough(stations) {
  const seq = (/** @type {Item} */ { row }) => Number(row?.cells.seq ?? NaN);
  const ordered = stations.filter((each) => !isNaN(seq(each))).sort((a, b) => seq(a) - seq(b));
  return ordered.slice(1).map((to, i) => ({
    kind: "line",
    name: "",
    shape: new ol.geom.LineString([middle(ordered[i].shape), middle(to.shape)]),
    stations: [ordered[i].name, to.name],
  }));
}
