/** @file What a reader must know before trusting the page: warnings, and layers not drawn. */
import { rowsOf } from "../data/result.js";
import { button, el } from "../dom.js";
import { plural } from "../text.js";

/**
 * @param {import("../data/result.js").Result} result
 * @param {import("../map/scene.js").Scene} scene
 * @param {() => void} openWarnings
 */
export function notices(result, { undrawable, items }, openWarnings) {
  const said = [];
  const warnings = rowsOf(result, "warnings");
  if (warnings.length > 0) {
    const link = button(plural(warnings.length, "warning"), openWarnings, { className: "link" });
    said.push(el("span", { className: "warning" }, link, String(warnings[0].cells.message)));
  }
  if (undrawable.length > 0) {
    const text =
      `The map cannot draw ${undrawable.join(", ")}: it does not know the coordinate system.` +
      " If your files state none, give its EPSG code under Column names and encodings." +
      " The figures in the tables stand.";
    said.push(el("span", {}, text));
  } else if (items.length === 0 && result.pictures.length === 0) {
    said.push(el("span", {}, "These results have no geometry, so there is no map."));
  }
  return said;
}
