/** @file Writes an asynchronous Execute request, and reads the outputs of its response. */
import { PREFIX, SVG } from "./description.js";
import { all, childText, first } from "./xml.js";

/**
 * A literal, a file sent byte for byte, GeoJSON text, or features that the server fetches.
 * @typedef {{literal: string} | {file: Blob} | {geoJson: string} | {href: string}} Value
 */

/**
 * @param {import("./description.js").Process} process
 * @param {Map<string, Value>} values
 */
export async function writeRequest(process, values) {
  const inputs = await Promise.all(
    [...values].map(
      async ([name, value]) => `<wps:Input>${identifier(name)}${await data(value)}</wps:Input>`,
    ),
  );
  const outputs = process.outputs.map(
    ({ name, isPicture }) =>
      `<wps:Output mimeType="${isPicture ? SVG : "application/json"}">${identifier(name)}</wps:Output>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  ${identifier(PREFIX + process.name)}
  <wps:DataInputs>${inputs.join("")}</wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument storeExecuteResponse="true" status="true">
      ${outputs.join("")}
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>`;
}

/**
 * @param {Document} response
 * @returns {Map<string, string>} the text of each output
 */
export function readOutputs(response) {
  const outputs = all(first(response, "ProcessOutputs"), "Output");
  return new Map(outputs.map((output) => [childText(output, "Identifier"), content(output)]));
}

/** @param {Element} output */
function content(output) {
  const complex = first(output, "ComplexData");
  if (complex?.firstElementChild) {
    return new XMLSerializer().serializeToString(complex.firstElementChild);
  }
  const text = complex?.textContent ?? "";
  return complex?.getAttribute("encoding") === "base64"
    ? new TextDecoder().decode(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)))
    : text;
}

/** @param {Value} value */
async function data(value) {
  if ("href" in value) {
    return `<wps:Reference mimeType="text/xml" method="GET" xlink:href="${escape(value.href)}"/>`;
  }
  if ("literal" in value) {
    return `<wps:Data><wps:LiteralData>${escape(value.literal)}</wps:LiteralData></wps:Data>`;
  }
  // The server tells a file's format from its bytes; the mime type only says that it is binary.
  const [format, text] =
    "file" in value
      ? ['mimeType="application/zip" encoding="base64"', await base64(value.file)]
      : ['mimeType="application/json"', escape(value.geoJson)];
  return `<wps:Data><wps:ComplexData ${format}>${text}</wps:ComplexData></wps:Data>`;
}

/** @param {string} name */
function identifier(name) {
  return `<ows:Identifier>${escape(name)}</ows:Identifier>`;
}

/** @param {string} text */
function escape(text) {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
