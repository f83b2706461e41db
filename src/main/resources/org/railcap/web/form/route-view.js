/** @file The two stations that define a route, for processes that take one. */
import { byId, fill } from "../dom.js";
import { between } from "../text.js";

/** @typedef {import("../wps/description.js").Process} Process */

/** @param {Process} process */
export function takesRoute({ inputs }) {
  return inputs.some(({ name }) => name === "routes" || name === "from");
}

export class RouteView {
  #from = byId("route-from", HTMLInputElement);
  #to = byId("route-to", HTMLInputElement);

  /** @param {Process} process */
  offer(process) {
    byId("route").hidden = !takesRoute(process);
    this.set("", "");
  }

  /** @param {string[]} stations */
  suggest(stations) {
    fill(
      byId("stations"),
      stations.map((name) => new Option(name)),
    );
  }

  /**
   * @param {string} from
   * @param {string} to
   */
  set(from, to) {
    this.#from.value = from;
    this.#to.value = to;
  }

  /** The route in words, or "". */
  summary() {
    const [from, to] = this.#ends();
    return from || to ? `route ${between(from, to)}` : "";
  }

  /**
   * The literals from and to if the process has them, else a routes layer of one row.
   * @param {Process} process
   * @returns {[string, import("../wps/execute.js").Value][]}
   */
  values(process) {
    const [from, to] = this.#ends();
    if (!from && !to) {
      return [];
    }
    if (!from || !to) {
      throw new Error("The route needs two stations. Name both, or neither.");
    }
    if (process.inputs.some(({ name }) => name === "from")) {
      return [
        ["from", { literal: from }],
        ["to", { literal: to }],
      ];
    }
    // Every value is text, which GeoServer's GeoJSON reader leaves alone.
    const properties = { route: `${from} - ${to}`, from_stn: from, to_stn: to };
    const features = [{ type: "Feature", geometry: null, properties }];
    return [["routes", { geoJson: JSON.stringify({ type: "FeatureCollection", features }) }]];
  }

  #ends() {
    return [this.#from.value.trim(), this.#to.value.trim()];
  }
}
