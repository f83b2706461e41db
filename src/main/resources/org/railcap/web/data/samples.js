/** @file The study cases that come with the map. */
import { fetchOwn } from "../config.js";

/**
 * @typedef {object} Sample
 * @property {string} process
 * @property {string} folder under samples/
 * @property {string[]} files
 * @property {Record<string, string>} literals
 * @property {string} title
 * @property {string} credit
 */

/** @returns {Promise<Sample[]>} the one that the page opens on comes first */
export async function loadSamples() {
  const { folders, samples } = await (await fetchOwn("samples.json")).json();
  return samples.map((/** @type {Sample} */ sample) => ({ ...folders[sample.folder], ...sample }));
}

/** @param {Sample} sample */
export function filesOf({ folder, files }) {
  return Promise.all(
    files.map(
      async (name) => new File([await (await fetchOwn(`samples/${folder}/${name}`)).blob()], name),
    ),
  );
}
