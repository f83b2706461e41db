/** @file One value as it is shown in a table or among the details. */
import { el } from "../dom.js";
import { classOf } from "../map/classes.js";
import { shown, UTILISATIONS } from "./columns.js";

/**
 * @param {import("../data/result.js").Cell | undefined} cell
 * @param {string} column
 * @param {number} decimals
 * @returns {(Node | string)[]}
 */
export function cellContent(cell, column, decimals) {
  const text = shown(cell, column, decimals);
  if (UTILISATIONS.includes(column) && typeof cell === "number") {
    const level = el("i");
    level.style.width = `${Math.min(cell, 100)}%`;
    level.style.background = classOf(cell).colour;
    return [el("span", { className: "meter" }, level), el("b", {}, text)];
  }
  if (column === "critical" && cell === true) {
    return [el("i", { className: "diamond" }), text];
  }
  return [typeof cell === "string" ? el("bdi", {}, text) : text];
}
