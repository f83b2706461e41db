/** @file The user's data: which input each file or published layer feeds, and how it is sent. */
import { zip } from "./zip.js";

/**
 * @typedef {object} Source
 * @property {string} label
 * @property {File[]} files one, or the parts of a shapefile; none for a published layer
 * @property {string} input the input that it feeds; "" leaves it in the bundle by its own name
 *
 * @typedef {import("../wps/description.js").Input} Input
 * @typedef {import("../wps/execute.js").Value} Value
 */

export const BUNDLE = "bundle";

const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg|qpj|qix|sbn|sbx)$/i;
const MAY_HOLD_LAYERS = /\.(gpkg|xlsx|zip|json)$/i;

/**
 * One source per file, with the parts of a shapefile together.
 * @param {File[]} files
 * @returns {Source[]}
 */
export function fromFiles(files) {
  /** @type {Map<string, File[]>} */
  const groups = new Map();
  for (const file of files) {
    const label = file.name.replace(SHAPEFILE_PART, ".shp");
    groups.set(label, [...(groups.get(label) ?? []), file]);
  }
  return [...groups].map(([label, parts]) => ({ label, files: parts, input: "" }));
}

/**
 * Finds an input for each source that has none: by its name, else the bundle if it may hold several
 * layers, else the first layer if it is the only source.
 * @param {Source[]} sources
 * @param {Input[]} inputs the layer and file inputs of the process
 */
export function assign(sources, inputs) {
  const free = () => inputs.filter(({ name }) => sources.every(({ input }) => input !== name));
  const unassigned = () =>
    sources.filter(({ input }) => !inputs.some(({ name }) => name === input));
  for (const source of unassigned()) {
    const own = looseKey(source.label.replace(/\.\w+$|^.*:/, ""));
    source.input = free().find(({ name }) => looseKey(name) === own)?.name ?? "";
  }
  for (const source of unassigned()) {
    if (MAY_HOLD_LAYERS.test(source.label) && free().some(({ name }) => name === BUNDLE)) {
      source.input = BUNDLE;
    } else if (sources.length === 1 || source.files.length === 0) {
      source.input = free().find(({ kind }) => kind === "layer")?.name ?? "";
    }
  }
}

/**
 * Files travel byte for byte in the bundle, because GeoServer's own readers change values. Beside a
 * bundle of the user's own, each goes in a zip of its own, which those readers cannot misread.
 * @param {Source[]} sources
 * @param {Input[]} inputs
 */
export async function toValues(sources, inputs) {
  /** @type {Map<string, Value>} */
  const values = new Map();
  /** @type {File[]} */
  const members = [];
  requireDistinct(sources);
  const bundleIsGiven = sources.some(({ input }) => input === BUNDLE);
  for (const { label, files, input } of sources) {
    const named = files.map((file) => (input ? renamed(file, input) : file));
    if (files.length === 0) {
      values.set(requireInput(label, input), { href: address(label) });
    } else if (inputs.some(({ name, kind }) => name === input && kind === "file")) {
      values.set(input, { file: files.length === 1 ? files[0] : await zip(files) });
    } else if (bundleIsGiven) {
      values.set(requireInput(label, input), { file: await zip(named) });
    } else {
      members.push(...named);
    }
  }
  return members.length > 0 ? values.set(BUNDLE, { file: await zip(members) }) : values;
}

/** @param {Source[]} sources */
function requireDistinct(sources) {
  for (const source of sources) {
    const twin = sources.find((other) => other !== source && other.input === source.input);
    if (source.input && twin) {
      throw new Error(`${source.label} and ${twin.label} both give ${source.input}. Remove one.`);
    }
  }
}

/**
 * @param {string} label
 * @param {string} input
 */
function requireInput(label, input) {
  if (!input) {
    throw new Error(`Say which layer ${label} is, or remove it.`);
  }
  return input;
}

/**
 * GeoServer answers the host name "geoserver" from within, with the layer's true types.
 * @param {string} published a layer name or a URL
 */
function address(published) {
  const query = { service: "WFS", version: "1.0.0", request: "GetFeature", typeName: published };
  return /^https?:\/\//i.test(published)
    ? published
    : `http://geoserver/wfs?${new URLSearchParams(query)}`;
}

/**
 * @param {File} file
 * @param {string} stem
 */
function renamed(file, stem) {
  return new File([file], stem + (/\.\w+$/.exec(file.name)?.[0] ?? ".csv"));
}

/** @param {string} name */
function looseKey(name) {
  return name.toLowerCase().replace(/[-_ .]/g, "");
}
