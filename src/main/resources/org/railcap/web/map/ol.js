/** @file OpenLayers' full build, which index.html loads as a global, with its types. */

/** @type {typeof import("ol/dist/ol.js").default} */
export const ol = Reflect.get(globalThis, "ol");
