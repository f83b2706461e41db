/** @file Reads GetCapabilities and DescribeProcess. */
import { all, childText, first } from "./xml.js";

/**
 * @typedef {object} Offer
 * @property {string} name without the namespace
 * @property {string} title
 * @property {string} about
 *
 * @typedef {object} Input
 * @property {string} name
 * @property {string} about
 * @property {"layer" | "file" | "number" | "flag" | "choice" | "text"} kind
 * @property {boolean} required
 * @property {string} fallback the default, or ""
 * @property {string[]} choices
 * @property {string} min or ""
 * @property {string} max or ""
 *
 * @typedef {{name: string, about: string, isPicture: boolean}} Output
 * @typedef {Offer & {inputs: Input[], outputs: Output[]}} Process
 */

export const PREFIX = "rail:";
export const SVG = "image/svg+xml";

/**
 * @param {Document} capabilities
 * @returns {Offer[]}
 */
export function readOffers(capabilities) {
  return all(capabilities, "Process")
    .filter((process) => childText(process, "Identifier").startsWith(PREFIX))
    .map(readOffer);
}

/**
 * @param {Document} descriptions
 * @returns {Process}
 */
export function readProcess(descriptions) {
  const process = first(descriptions, "ProcessDescription");
  return {
    ...readOffer(process),
    inputs: all(process, "Input").map(readInput),
    outputs: all(process, "Output").map((output) => ({
      name: childText(output, "Identifier"),
      about: about(output),
      isPicture: mimeTypes(output).includes(SVG),
    })),
  };
}

/** @param {Element | undefined} process */
function readOffer(process) {
  return {
    name: childText(process, "Identifier").slice(PREFIX.length),
    title: childText(process, "Title"),
    about: about(process),
  };
}

/**
 * @param {Element} input
 * @returns {Input}
 */
function readInput(input) {
  const range = first(input, "Range");
  return {
    name: childText(input, "Identifier"),
    about: about(input),
    kind: kindOf(input),
    required: input.getAttribute("minOccurs") !== "0",
    fallback: childText(first(input, "LiteralData"), "DefaultValue").replace(/\.0$/, ""),
    choices: all(input, "Value").map((value) => value.textContent ?? ""),
    min: childText(range, "MinimumValue"),
    max: childText(range, "MaximumValue"),
  };
}

/**
 * @param {Element} input
 * @returns {Input["kind"]}
 */
function kindOf(input) {
  if (first(input, "ComplexData")) {
    // A file of several tables is a zip by default; a layer never is.
    return mimeTypes(input)[0] === "application/zip" ? "file" : "layer";
  }
  const type = first(input, "DataType")?.textContent ?? "";
  if (/boolean/i.test(type)) {
    return "flag";
  }
  if (first(input, "Value")) {
    return "choice";
  }
  return /double|float|int|long/i.test(type) ? "number" : "text";
}

/** @param {Element | undefined} element */
function about(element) {
  return childText(element, "Abstract") || childText(element, "Title");
}

/** @param {Element} element */
function mimeTypes(element) {
  return all(element, "MimeType").map((type) => type.textContent ?? "");
}
