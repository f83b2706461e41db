/** @file The few figures at the top of a report. */
import { el } from "../dom.js";
import { presentationOf } from "./presentation.js";

/** @param {import("../data/result.js").Result} result */
export function headlineCards(result) {
  return presentationOf(result.process.name)
    .headlines(Object.fromEntries(result.tables.map((table) => [table.name, table])))
    .filter((headline) => headline !== undefined)
    .map(({ label, value, unit, note, colour }) => {
      const figure = el("dd", { className: "figure" }, value, unit && el("small", {}, unit));
      const card = el("div", { className: "card" }, el("dt", {}, label), figure);
      card.append(el("dd", { className: "note", title: note }, note));
      card.style.setProperty("--class", colour ?? null);
      return card;
    });
}
