/** @file The result of a run: headline figures, map, pictures and tables, with one selection. */
import { scenariosOf } from "../data/result.js";
import { byId, el, fill } from "../dom.js";
import { takesRoute } from "../form/route-view.js";
import { MapView } from "../map/map-view.js";
import { Scene } from "../map/scene.js";
import { words } from "../text.js";
import { details, routeOffer } from "./details.js";
import { geoJsonFile, saveAll } from "./downloads.js";
import { headlineCards } from "./headlines.js";
import { notices } from "./notices.js";
import { pictureTab } from "./picture-view.js";
import { presentationOf } from "./presentation.js";
import { TableView } from "./table-view.js";
import { Tabs } from "./tabs.js";

/**
 * @typedef {import("../data/result.js").Result} Result
 * @typedef {import("../map/scene.js").Item} Item
 * @typedef {{reuse: (layers: File[]) => void, route: (from: string, to: string) => void}} Actions
 */

export class Report {
  #baseMap;
  #actions;
  #offersRoutes = false;
  #scene = new Scene([]);
  /** @type {MapView | undefined} */
  #map;
  /** @type {Tabs | undefined} */
  #stage;
  /** @type {Tabs | undefined} */
  #tableTabs;
  /** @type {TableView[]} */
  #tables = [];
  /** @type {Item | undefined} */
  #selected;

  /**
   * @param {import("../config.js").BaseMap | null} baseMap
   * @param {Actions} actions
   */
  constructor(baseMap, actions) {
    this.#baseMap = baseMap;
    this.#actions = actions;
    byId("print").onclick = () => print();
    // A canvas does not follow the paper's size, so the map is drawn at that size beforehand.
    for (const type of ["beforeprint", "afterprint"]) {
      addEventListener(type, () => {
        document.body.classList.toggle("printing", type === "beforeprint");
        this.#map?.redraw();
      });
    }
  }

  /** @param {import("../wps/description.js").Process} process the one that the form shows */
  offerRoutesFor(process) {
    this.#offersRoutes = takesRoute(process);
  }

  /**
   * @param {Result} result
   * @param {{provenance: string[], credit: string}} caption
   */
  show(result, { provenance, credit }) {
    document.title = `${result.process.title} · railcap`;
    byId("result").hidden = false;
    byId("title").textContent = result.process.title;
    byId("provenance").textContent = provenance.join(" · ");
    byId("credit").textContent = credit;
    byId("download-all").onclick = () => saveAll(result);
    fill(byId("headlines"), headlineCards(result));
    const [scenario] = scenariosOf(result);
    this.#showStage(result, scenario, presentationOf(result.process.name).stage);
    this.#showTables(result);
    this.#offerReuse(result);
    const said = notices(result, this.#scene, () => {
      this.#tableTabs?.open("warnings");
      byId("tab-warnings").focus();
    });
    fill(byId("notices"), said).hidden = said.length === 0;
  }

  stationNames() {
    return this.#scene.items.filter(({ kind }) => kind === "station").map(({ name }) => name);
  }

  /**
   * @param {Result} result
   * @param {string | undefined} scenario
   * @param {string | undefined} tab the one to open
   */
  #showStage(result, scenario, tab) {
    this.#selected = undefined;
    this.#scene = new Scene(
      result.tables,
      presentationOf(result.process.name).bottleneck,
      scenario,
    );
    this.#map?.dispose();
    this.#map = undefined;
    const tabs = result.pictures.map(pictureTab);
    if (this.#scene.items.length > 0) {
      this.#map = new MapView(this.#scene, this.#baseMap, (item) => this.#pick(item));
      const chooser = scenario && this.#scenarioList(result, scenario);
      const tools = el("div", { className: "row" }, chooser, this.#map.tools);
      tabs.unshift({ name: "map", label: "Map", panel: this.#map.element, tools });
    }
    this.#stage = new Tabs(byId("stage"), tabs, tab);
    this.#map?.redraw();
  }

  /**
   * @param {Result} result
   * @param {string} shown
   */
  #scenarioList(result, shown) {
    const options = scenariosOf(result).map(
      (name) => new Option(name, name, false, name === shown),
    );
    const list = el("select", { id: "scenario" }, ...options);
    list.onchange = () => {
      this.#showStage(result, list.value, "map");
      byId("scenario").focus();
    };
    return el("label", { className: "row" }, "Scenario", list);
  }

  /** @param {Result} result */
  #showTables(result) {
    this.#tables = [];
    const tabs = result.tables.map((table) => {
      const view = new TableView(table, (row) => this.#reveal(result, row));
      this.#tables.push(view);
      const { name, rows } = table;
      return { name, label: words(name), count: rows.length, panel: view.element };
    });
    this.#tableTabs = new Tabs(byId("tables"), tabs, presentationOf(result.process.name).table);
  }

  /** @param {Result} result */
  #offerReuse(result) {
    const layers = result.tables.filter(({ name }) => name === "blocks" || name === "stations");
    byId("reuse").hidden = layers.length === 0 || scenariosOf(result).length > 0;
    byId("reuse").onclick = () => this.#actions.reuse(layers.map(geoJsonFile));
  }

  /**
   * @param {Result} result
   * @param {import("../data/result.js").Row} row clicked in a table
   */
  #reveal(result, row) {
    const { scenario } = row.cells;
    if (this.#map && this.#scene.scenario && scenario && scenario !== this.#scene.scenario) {
      this.#showStage(result, String(scenario), "map");
    }
    const item = this.#scene.itemFor(row);
    if (item) {
      this.#stage?.open("map");
      this.#map?.redraw();
    }
    this.#select(item, row);
  }

  /** @param {Item | undefined} item clicked on the map */
  #pick(item) {
    if (item?.table) {
      this.#tableTabs?.open(item.table.name);
    }
    this.#select(item, item?.row);
  }

  /**
   * @param {Item | undefined} item
   * @param {import("../data/result.js").Row | undefined} row
   */
  #select(item, row) {
    const offer =
      this.#offersRoutes &&
      item?.kind === "station" &&
      routeOffer(item, this.#selected, this.#actions.route);
    this.#selected = item;
    this.#map?.select(item, item ? [...details(item), offer] : []);
    this.#tables.forEach((view) => view.select(row));
  }
}
