/** @file How names and numbers are worded for people. */

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc]/;
const DECIMALS = [0, 1, 2].map(
  (digits) =>
    new Intl.NumberFormat("en", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);
const SMALL = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

/**
 * A rounded number. One that is not zero never reads as zero.
 * @param {number} value
 * @param {number} [decimals] by default one, or two below 1, unless the number is whole or large
 */
export function number(value, decimals = decimalsFor([value], Math.abs(value) < 1 ? 2 : 1)) {
  const tiny = value !== 0 && Math.abs(value) < 10 ** -decimals / 2;
  return (tiny ? SMALL : DECIMALS[decimals]).format(value + 0);
}

/**
 * The decimals that line some numbers up in a column: fewer where they are whole or large.
 * @param {number[]} values
 * @param {number} most
 */
export function decimalsFor(values, most) {
  const exact = (/** @type {number} */ decimals) =>
    values.every((value) => Math.abs(value) >= 1000 || Number(value.toFixed(decimals)) === value);
  return [0, 1].find((decimals) => decimals < most && exact(decimals)) ?? most;
}

/**
 * "1 block", "2 blocks".
 * @param {number} count
 * @param {string} noun
 */
export function plural(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

const SPELLED_OUT = new Map(
  Object.entries({
    cap: "capacity",
    crit: "critical",
    crs: "coordinate system",
    frt: "freight",
    fwd: "forward",
    gtfs: "GTFS",
    kmh: "in km/h",
    obs: "observed",
    op: "operating",
    pax: "passenger",
    stn: "station",
    svc: "service",
  }),
);

/**
 * "paxPairs" or "pax_pairs" as "Passenger pairs".
 * @param {string} identifier
 */
export function words(identifier) {
  const spaced = kebab(identifier)
    .split(/[-_]/)
    .map((word) => SPELLED_OUT.get(word) ?? word)
    .join(" ");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/**
 * "switchGroups" as "switch-groups", as the command line names files.
 * @param {string} identifier
 */
export function kebab(identifier) {
  return identifier.replace(/([a-z])([A-Z])/g, "$1-$2").toLowerCase();
}

/**
 * Keeps a right-to-left name from reordering the words round it.
 * @param {unknown} name
 */
export function isolate(name) {
  return RIGHT_TO_LEFT.test(String(name)) ? `\u2068${name}\u2069` : String(name);
}

/**
 * "Yazd – Bafq". Two right-to-left names read from the right.
 * @param {unknown} from
 * @param {unknown} to
 */
export function between(from, to) {
  const both = [from, to].every((name) => RIGHT_TO_LEFT.test(String(name)));
  return both ? isolate(`${from} – ${to}`) : `${isolate(from)} – ${isolate(to)}`;
}
