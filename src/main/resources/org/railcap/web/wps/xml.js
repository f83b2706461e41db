/** @file Reads XML by local names, since servers differ in their prefixes. */

/**
 * @param {Element | Document | undefined} parent
 * @param {string} name
 */
export function all(parent, name) {
  return [...(parent?.getElementsByTagNameNS("*", name) ?? [])];
}

/**
 * @param {Element | Document | undefined} parent
 * @param {string} name
 * @returns {Element | undefined}
 */
export function first(parent, name) {
  return parent?.getElementsByTagNameNS("*", name)[0];
}

/**
 * The text of a direct child, or "".
 * @param {Element | undefined} parent
 * @param {string} name
 */
export function childText(parent, name) {
  const child = [...(parent?.children ?? [])].find((each) => each.localName === name);
  return child?.textContent?.trim() ?? "";
}

/** @type {Record<string, string>} */
const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/**
 * The message of an exception report, less the preamble and second escaping that GeoServer adds.
 * @param {Document} answer
 */
export function exceptionText(answer) {
  return all(answer, "ExceptionText")
    .map((text) => text.textContent ?? "")
    .join("\n")
    .replace(/^\s*Process failed during execution\s*/, "")
    .replace(/&(lt|gt|amp|quot|apos);/g, (_, name) => ENTITIES[name])
    .trim();
}
