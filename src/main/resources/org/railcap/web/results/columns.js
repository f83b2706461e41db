/** @file How columns are headed, ordered and shown. */
import { between, decimalsFor, number, words } from "../text.js";

/**
 * @typedef {import("../data/result.js").Cell} Cell
 * @typedef {import("../data/result.js").Table} Table
 */

const HEADINGS = new Map(
  Object.entries({
    from_stn: "From",
    to_stn: "To",
    util_pct: "Utilisation, %",
    critical: "Bottleneck",
    cons_pct: "Consumption, %",
    occ_pct: "Occupancy, %",
    left_pax: "Left on platforms",
    limit_by: "Limited by",
    limit_at: "Limited at",
    cap_total: "Total capacity",
    cap_fwd: "Forward capacity",
    cap_back: "Back capacity",
    cap_cost: "Capacity per cost",
    rank_gain: "Rank by gain",
    rank_train: "Rank by train cost",
    rank_cap: "Rank by capacity per cost",
  }),
);

/** @type {Record<string, string>} */
const UNITS = { pct: "%", km: "km", kmh: "km/h", m: "m", min: "min", s: "s", t: "t" };

/** Results that readers look for first. */
const LEADING = [
  "from_stn",
  "to_stn",
  "util_pct",
  "cons_pct",
  "capacity",
  "residual",
  "critical",
  "crit_block",
  "limit_by",
  "limit_at",
];

/** Shares of capacity in use, which are coloured by class. */
export const UTILISATIONS = ["util_pct", "cons_pct"];

/** Numbers that name or place a row, and so are neither rounded nor grouped. */
const VERBATIM = /^(.*_)?(f?id|objectid|code|year|lon|lat|x|y)$/i;

/**
 * "speed_kmh" as "Speed, km/h".
 * @param {string} column
 */
export function heading(column) {
  if (!/^[a-z]+(_[a-z0-9]+)*$/.test(column)) {
    return column;
  }
  const [, stem, unit] = /^(.+)_(pct|kmh?|min|[mst])$/.exec(column) ?? [];
  return HEADINGS.get(column) ?? (unit ? `${words(stem)}, ${UNITS[unit]}` : words(column));
}

/**
 * The names that open a table, then the leading results, then the other columns as they came.
 * Columns that are blank throughout go last.
 * @param {Table} table
 */
export function ordered({ columns, rows }) {
  const isName = (/** @type {string} */ column) =>
    column !== "via" && typeof rows[0].cells[column] === "string";
  const firstOther = columns.findIndex((column) => !isName(column));
  const names = columns.slice(0, firstOther < 0 ? undefined : firstOther);
  const leading = LEADING.filter((column) => columns.includes(column));
  const filled = new Set(
    columns.filter((column) => rows.some(({ cells }) => cells[column] !== null)),
  );
  const wanted = [...names, ...leading, ...columns].filter((column) => filled.has(column));
  return [...new Set([...wanted, ...columns])];
}

/**
 * The decimals to show in a column.
 * @param {string} column
 * @param {import("../data/result.js").Row[]} rows
 */
export function decimalsOf(column, rows) {
  const values = rows.map(({ cells }) => cells[column]).filter((cell) => typeof cell === "number");
  const coarse = column.endsWith("_pct") || values.some((value) => Math.abs(value) >= 100);
  return decimalsFor(values, coarse ? 1 : 2);
}

/**
 * @param {Cell | undefined} cell
 * @param {string} column
 * @param {number} decimals
 */
export function shown(cell, column, decimals) {
  if (typeof cell === "number") {
    return VERBATIM.test(column) ? String(cell) : number(cell, decimals);
  }
  if (typeof cell === "boolean") {
    return cell ? "yes" : "no";
  }
  return typeof cell === "object" && cell !== null ? JSON.stringify(cell) : (cell ?? "");
}

/**
 * The two stations that a row runs between, the one that it is about, or none.
 * @param {import("../data/result.js").Cells} cells
 */
export function stationsOf({ from_stn, to_stn, station }) {
  const given = (/** @type {Cell[]} */ names) => names.every((name) => (name ?? "") !== "");
  return ([[from_stn, to_stn], [station]].find(given) ?? []).map(String);
}

/**
 * What a person would call a row.
 * @param {import("../data/result.js").Row} row
 * @param {Table} table
 */
export function nameOf({ cells }, table) {
  const [from, to] = stationsOf(cells);
  // A row of routes is called by its route, one of flows by its flow, and so on.
  const own = cells[table.name.replace(/s$/, "")];
  if (typeof own === "string" && table.name !== "blocks" && table.name !== "sections") {
    return own;
  }
  return to ? between(from, to) : (from ?? String(cells[table.columns[0]] ?? table.name));
}
