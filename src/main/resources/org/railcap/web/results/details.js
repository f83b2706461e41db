/** @file What is said of the selected item, with the offer of a route between two stations. */
import { button, el } from "../dom.js";
import { isolate } from "../text.js";
import { cellContent } from "./cell.js";
import { decimalsOf, heading, ordered } from "./columns.js";

/** @typedef {import("../map/scene.js").Item} Item */

const IN_TITLE = ["from_stn", "to_stn", "station"];

/** @param {Item} item */
export function details({ name, row, table }) {
  const title = el("h3", {}, name);
  if (!row || !table) {
    return [title];
  }
  const pairs = ordered(table)
    .filter((column) => !IN_TITLE.includes(column) && row.cells[column] !== null)
    .flatMap((column) => [
      el("dt", { title: column }, heading(column)),
      el("dd", {}, ...cellContent(row.cells[column], column, decimalsOf(column, [row]))),
    ]);
  return [title, el("dl", { tabIndex: 0 }, ...pairs)];
}

/**
 * @param {Item} station
 * @param {Item | undefined} before what was selected just before
 * @param {(from: string, to: string) => void} onRoute
 */
export function routeOffer(station, before, onRoute) {
  if (before?.kind !== "station" || before === station) {
    return el("p", { className: "help" }, "Click another station to define a route from here.");
  }
  const text = `Analyse the route from ${isolate(before.name)} to ${isolate(station.name)}`;
  return button(text, () => onRoute(before.name, station.name), { className: "primary" });
}
