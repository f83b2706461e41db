/** @file The key to what a scene shows. */
import { el } from "../dom.js";
import { words } from "../text.js";
import { CLASSES, classOf, NO_VALUE } from "./classes.js";
import { isRated } from "./styles.js";

/** @param {import("./scene.js").Item[]} items */
export function legend(items) {
  const rated = items.filter(isRated);
  const blanks = rated.some(({ row }) => classOf(row?.cells.util_pct) === NO_VALUE);
  const classes = rated.length > 0 ? [...CLASSES, ...(blanks ? [NO_VALUE] : [])] : [];
  const onLines = rated.some(({ kind }) => kind === "line");
  const marks = new Set(items.filter(({ kind }) => kind === "mark").map(({ table }) => table));
  return el(
    "ul",
    { className: "legend", ariaLabel: "Legend" },
    classes.length > 0 && el("li", {}, el("strong", {}, "Utilisation, %")),
    ...classes.map(({ label, colour, width }) => {
      const swatch = el("i", { className: "swatch" });
      const [across, down] = onLines ? [24, width] : [2 * width + 3, 2 * width + 3];
      Object.assign(swatch.style, {
        background: colour,
        width: `${across}px`,
        height: `${down}px`,
      });
      return el("li", {}, swatch, label);
    }),
    items.some(({ critical }) => critical) && entry("diamond", "Bottleneck"),
    entry("dot", "Station"),
    ...[...marks].map((table) => entry("triangle", words(table?.name ?? ""))),
  );
}

/**
 * @param {string} symbol
 * @param {string} text
 */
function entry(symbol, text) {
  return el("li", {}, el("i", { className: symbol }), text);
}
