/** @file Ways of finding a headline figure in a result. Each gives undefined if it is not there. */
import { classOf } from "../map/classes.js";
import { isolate, number, plural } from "../text.js";
import { nameOf, UTILISATIONS } from "./columns.js";

/**
 * @typedef {import("../data/result.js").Cell | undefined} Cell
 * @typedef {import("../data/result.js").Table | undefined} Table
 * @typedef {{label: string, value: string, unit: string, note: string, colour?: string}} Headline
 * @typedef {(table: Table, column: string, label: string, unit: string) => Headline | undefined} Finder
 */

/** From here on there is little room left. It is where the fourth class starts. */
const BUSY_PERCENT = 85;

/**
 * @param {Cell} value
 * @param {string} label
 * @param {string} unit
 * @param {Cell} [note]
 * @returns {Headline | undefined}
 */
export function figure(value, label, unit, note) {
  return value === null || value === undefined
    ? undefined
    : { label, value: shown(value), unit, note: shown(note) };
}

/** @param {Cell} cell */
export function shown(cell) {
  return typeof cell === "number" ? number(cell) : isolate(cell ?? "");
}

/** @type {Finder} */
export const highest = (table, column, label, unit) => extreme(table, column, 1, label, unit);

/** @type {Finder} */
export const lowest = (table, column, label, unit) => extreme(table, column, -1, label, unit);

/** @type {Finder} */
export const total = (table, column, label, unit) =>
  table &&
  figure(
    numbers(table, column).reduce((a, b) => a + b, 0),
    label,
    unit,
  );

/**
 * What an optimiser found, with how good it is known to be.
 * @type {Finder}
 */
export const answer = (table, column, label, unit) =>
  figure(only(table)?.[column], label, unit, proof(only(table)));

/**
 * @param {Table} table
 * @param {string} [label]
 */
export function busiest(table, label = "Highest utilisation") {
  return highest(table, "util_pct", label, "%");
}

/**
 * How many rows are at or near their capacity.
 * @param {Table} table
 * @param {string} noun
 */
export function crowded(table, noun) {
  const percents = numbers(table, "util_pct");
  const over = percents.filter((percent) => percent > 100).length;
  return figure(
    percents.length > 0 ? percents.filter((percent) => percent >= BUSY_PERCENT).length : null,
    `At ${BUSY_PERCENT}% or more`,
    `of ${plural(percents.length, noun)}`,
    over > 0 ? `${number(over)} over capacity` : "None is over capacity",
  );
}

/**
 * @param {Table} table
 * @param {string} label
 * @param {string} [note]
 */
export function count(table, label, note) {
  return figure(table?.rows.length ?? 0, label, "", note);
}

/**
 * Whether an optimiser's answer is proved best, or how far from the best it may be.
 * @param {import("../data/result.js").Cells | undefined} cells
 */
export function proof({ status, bound } = {}) {
  const limit = typeof bound === "number" ? `; bound ${shown(bound)}` : "";
  return status === "optimal" ? "Proved optimal" : `Not proved optimal${limit}`;
}

/**
 * The cells of the first row, as of a summary.
 * @param {Table} table
 */
export function only(table) {
  return table?.rows[0].cells;
}

/**
 * The rows in which a flag is set.
 * @param {Table} table
 * @param {string} flag
 */
export function where(table, flag) {
  return table && { ...table, rows: table.rows.filter(({ cells }) => cells[flag] === true) };
}

/**
 * The first row with the highest or lowest number in a column.
 * @param {Table} table
 * @param {string} column
 * @param {1 | -1} sign 1 for the highest
 */
export function best(table, column, sign) {
  return (table?.rows ?? [])
    .filter(({ cells }) => typeof cells[column] === "number")
    .sort((a, b) => sign * (Number(b.cells[column]) - Number(a.cells[column])))
    .at(0);
}

/**
 * @param {Table} table
 * @param {string} column
 * @param {1 | -1} sign
 * @param {string} label
 * @param {string} unit
 */
function extreme(table, column, sign, label, unit) {
  const row = best(table, column, sign);
  const found = table && row && figure(row.cells[column], label, unit, nameOf(row, table));
  return found && UTILISATIONS.includes(column)
    ? { ...found, colour: classOf(row.cells[column]).colour }
    : found;
}

/**
 * @param {Table} table
 * @param {string} column
 */
function numbers(table, column) {
  return (table?.rows ?? []).map(({ cells }) => cells[column]).filter((v) => typeof v === "number");
}
