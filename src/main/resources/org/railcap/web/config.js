/** @file Reads the page's own files: config.json and the samples. */

/**
 * @typedef {{url: string, attribution?: string}} BaseMap XYZ tiles
 * @typedef {{wps: URL, baseMap: BaseMap | null}} Config
 */

/** @param {string} path relative to the page */
export async function fetchOwn(path) {
  const response = await fetch(path);
  if (!response.ok) {
    throw new Error(`The file ${path} of the map is missing (HTTP ${response.status}).`);
  }
  return response;
}

/**
 * Without a configured address, the WPS is that of the server which served the page.
 * @returns {Promise<Config>}
 */
export async function loadConfig() {
  const { wps, baseMap } = await (await fetchOwn("config.json")).json();
  const geoServer = /^(.*?)\/www\//.exec(location.pathname);
  const own = geoServer ? `${geoServer[1]}/ows` : "ows";
  return { wps: new URL(wps ?? own, location.href), baseMap: baseMap ?? null };
}
