/** @file The map of a result: one pane or a few side by side, the legend and the details. */
import { button, el, fill } from "../dom.js";
import { legend } from "./legend.js";
import { Pane } from "./pane.js";
import { distantParts } from "./parts.js";

/** @typedef {import("./scene.js").Item} Item */

export class MapView {
  element;
  /** A place for controls above the map. */
  tools = el("div", { className: "row" });
  /** @type {Pane[]} */
  #panes = [];
  /** @type {Item | undefined} */
  #selected;
  #frame = el("div", { className: "panes" });
  #details = el("aside", { className: "details", ariaLabel: "Details", ariaLive: "polite" });
  #scene;
  #baseMap;
  #onClick;

  /**
   * @param {import("./scene.js").Scene} scene
   * @param {import("../config.js").BaseMap | null} baseMap
   * @param {(item: Item | undefined) => void} onClick
   */
  constructor(scene, baseMap, onClick) {
    this.#scene = scene;
    this.#baseMap = baseMap;
    this.#onClick = onClick;
    const caption = scene.scenario && el("strong", {}, `Scenario ${scene.scenario}`);
    const credit = baseMap?.attribution && el("small", {}, baseMap.attribution);
    const foot = el("footer", {}, legend(scene.items), caption, credit);
    this.element = el("div", { className: "map" }, this.#frame, this.#details, foot);
    this.element.onkeydown = ({ key }) => key !== "Escape" || onClick(undefined);
    this.#arrange(distantParts(scene), true);
  }

  /**
   * @param {Item | undefined} item
   * @param {import("../dom.js").Child[]} details
   */
  select(item, details) {
    this.#selected = item;
    this.#panes.forEach((pane) => pane.select(item));
    const properties = { className: "icon", ariaLabel: "Close the details" };
    const close = button("×", () => this.#onClick(undefined), properties);
    fill(this.#details, item ? [close, ...details] : []);
    const x = this.#panes.map((pane) => pane.screenX(item)).find((each) => each !== undefined);
    const { left, width } = this.#frame.getBoundingClientRect();
    this.#details.classList.toggle("left", (x ?? left) > left + width / 2);
  }

  redraw() {
    this.#panes.forEach((pane) => pane.redraw());
  }

  dispose() {
    this.#panes.forEach((pane) => pane.dispose());
  }

  /**
   * @param {import("./parts.js").Part[]} parts
   * @param {boolean} apart
   */
  #arrange(parts, apart) {
    this.dispose();
    const shown = apart && parts.length > 0 ? parts : [{ title: "", items: this.#scene.items }];
    this.#panes = shown.map((part) => new Pane(part, this.#scene, this.#baseMap, this.#onClick));
    this.#panes.forEach((pane) => pane.select(this.#selected));
    fill(
      this.#frame,
      this.#panes.map(({ element }) => element),
    );
    const toggle = button(apart ? "Show on one map" : "Show side by side", () => {
      this.#arrange(parts, !apart);
      this.tools.querySelector("button")?.focus();
    });
    fill(this.tools, [parts.length > 0 && toggle]);
  }
}
