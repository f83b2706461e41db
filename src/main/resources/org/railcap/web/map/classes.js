/** @file The utilisation classes, as in the QGIS styles and the SLDs. Width backs up the colour. */

/** @typedef {{label: string, colour: string, width: number}} Class */

/** @type {(Class & {holds: (percent: number) => boolean})[]} */
export const CLASSES = [
  { label: "under 50", colour: "#2c7bb6", width: 3, holds: (percent) => percent < 50 },
  { label: "50 to 70", colour: "#74add1", width: 4.5, holds: (percent) => percent < 70 },
  { label: "70 to 85", colour: "#fdae61", width: 6, holds: (percent) => percent < 85 },
  { label: "85 to 100", colour: "#f46d43", width: 7.5, holds: (percent) => percent <= 100 },
  { label: "over 100", colour: "#a50026", width: 9, holds: () => true },
];

/** @type {Class} */
export const NO_VALUE = { label: "no value", colour: "#9e9e9e", width: 2 };

/** @param {unknown} percent */
export function classOf(percent) {
  return (typeof percent === "number" && CLASSES.find(({ holds }) => holds(percent))) || NO_VALUE;
}
