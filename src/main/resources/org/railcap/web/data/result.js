/** @file The outputs of a run as tables and pictures. */

/**
 * @typedef {string | number | boolean | null} Cell
 * @typedef {Record<string, Cell>} Cells
 * @typedef {{cells: Cells, geometry: object | null}} Row the geometry is GeoJSON
 *
 * @typedef {object} Table
 * @property {string} name
 * @property {string} about
 * @property {string} text the GeoJSON as the server sent it
 * @property {string[]} columns
 * @property {Row[]} rows
 * @property {string | undefined} crs the coordinate system, if the GeoJSON names one
 *
 * @typedef {{name: string, about: string, text: string}} Picture
 * @typedef {{process: Process, tables: Table[], pictures: Picture[]}} Result
 * @typedef {import("../wps/description.js").Process} Process
 */

/**
 * Outputs that came back empty are left out.
 * @param {Process} process
 * @param {Map<string, string>} texts
 * @returns {Result}
 */
export function readResult(process, texts) {
  const outputs = process.outputs
    .map((output) => ({ ...output, text: texts.get(output.name) ?? "" }))
    .filter(({ text }) => text.trim());
  return {
    process,
    tables: outputs
      .filter(({ isPicture }) => !isPicture)
      .map(readTable)
      .filter(({ rows }) => rows.length > 0),
    pictures: outputs.filter(({ isPicture, text }) => isPicture && text.includes("</svg>")),
  };
}

/**
 * The rows of one output; none if it is empty.
 * @param {Result} result
 * @param {string} name
 */
export function rowsOf(result, name) {
  return result.tables.find((table) => table.name === name)?.rows ?? [];
}

/**
 * The names of the scenarios that a result compares; for most processes, none.
 * @param {Result} result
 */
export function scenariosOf(result) {
  return rowsOf(result, "scenarios").map(({ cells }) => String(cells.scenario));
}

/**
 * @param {{name: string, about: string, text: string}} output
 * @returns {Table}
 */
function readTable({ name, about, text }) {
  /** @type {{features: {properties: Cells, geometry?: object}[], crs?: {properties?: {name: string}}}} */
  const { features, crs } = JSON.parse(text, /\d{16}[,}]/.test(text) ? keepLongIds : undefined);
  const rows = features.map(({ properties, geometry }) => ({
    cells: properties ?? {},
    geometry: geometry ?? null,
  }));
  const columns = new Set(rows.flatMap(({ cells }) => Object.keys(cells)));
  return { name, about, text, columns: [...columns], rows, crs: crs?.properties?.name };
}

/**
 * Keeps as text the whole numbers that JavaScript would round.
 * @param {string} _key
 * @param {unknown} value
 * @param {{source?: string}} [context]
 */
function keepLongIds(_key, value, context) {
  return /^-?\d+$/.test(context?.source ?? "") && !Number.isSafeInteger(value)
    ? context?.source
    : value;
}
