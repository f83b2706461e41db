/** @file How names and numbers are worded for people. */

const DECIMALS = [0, 1, 2].map(
  (digits) => new Intl.NumberFormat("en", { maximumFractionDigits: digits }),
);
const SMALL = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

/**
 * A number to at most so many decimals. One that is not zero never reads as zero.
 * @param {number} value
 * @param {number} [decimals]
 */
export function number(value, decimals = 1) {
  return (Math.abs(value) < 10 ** -decimals ? SMALL : DECIMALS[decimals]).format(value + 0);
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
    crs: "coordinate system",
    frt: "freight",
    gtfs: "GTFS",
    kmh: "in km/h",
    op: "operating",
    pax: "passenger",
    svc: "service",
  }),
);

/**
 * "paxPairs" as "Passenger pairs".
 * @param {string} identifier
 */
export function words(identifier) {
  const spaced = kebab(identifier)
    .split("-")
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
  return /[\u0590-\u08ff\ufb1d-\ufefc]/.test(String(name)) ? `\u2068${name}\u2069` : String(name);
}

/**
 * "Yazd – Bafq".
 * @param {unknown} from
 * @param {unknown} to
 */
export function between(from, to) {
  return `${isolate(from)} – ${isolate(to)}`;
}
