/** @file Results as files: GeoJSON and SVG as the server sent them, and CSV for spreadsheets. */
import { zip } from "../data/zip.js";
import { button, el } from "../dom.js";
import { ol } from "../map/ol.js";
import { kebab } from "../text.js";

/** @typedef {import("../data/result.js").Table} Table */

/** @param {Table} table */
export function geoJsonFile({ name, text }) {
  return new File([text], `${kebab(name)}.geojson`, { type: "application/geo+json" });
}

/** @param {import("../data/result.js").Picture} picture */
export function svgFile({ name, text }) {
  return new File([text], `${kebab(name)}.svg`, { type: "application/octet-stream" });
}

/**
 * With a byte-order mark, by which Excel knows UTF-8, and any geometry in a wkt column.
 * @param {Table} table
 */
export function csvFile({ name, columns, rows }) {
  const [geoJson, wkt] = [new ol.format.GeoJSON(), new ol.format.WKT()];
  const drawn = rows.some(({ geometry }) => geometry) && !columns.includes("wkt");
  const lines = rows.map(({ cells, geometry }) => [
    ...columns.map((column) => cells[column]),
    ...(drawn ? [geometry && wkt.writeGeometry(geoJson.readGeometry(geometry))] : []),
  ]);
  const header = drawn ? [...columns, "wkt"] : columns;
  const text = [header, ...lines].map((line) => `${line.map(csvCell).join(",")}\r\n`);
  return new File(["\ufeff", ...text], `${kebab(name)}.csv`, { type: "text/csv" });
}

/**
 * Saves a zip that can be given back as a bundle.
 * @param {import("../data/result.js").Result} result
 */
export async function saveAll({ process, tables, pictures }) {
  const files = [...tables.map(csvFile), ...pictures.map(svgFile)];
  save(new File([await zip(files)], `${kebab(process.name)}.zip`));
}

/**
 * @param {string} format
 * @param {() => File} make
 */
export function saveButton(format, make) {
  return button(format, () => save(make()), { ariaLabel: `Download ${format}`, className: "save" });
}

/** @param {File} file */
function save(file) {
  const href = URL.createObjectURL(file);
  el("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe in front.
 * @param {import("../data/result.js").Cell | undefined} cell
 */
function csvCell(cell) {
  const isFormula =
    typeof cell === "string" && /^[' ]*[=+\-@\t\r]/.test(cell) && isNaN(Number(cell));
  const text = isFormula ? `'${cell}` : String(cell ?? "");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
