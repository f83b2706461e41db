/** @file One OpenLayers map of some items, with a scale bar and labels. */
import { el } from "../dom.js";
import { extentOf, middle } from "./geometry.js";
import { placeLabels } from "./labels.js";
import { ol } from "./ol.js";
import { selectionStyle, styleOf } from "./styles.js";

/** @typedef {import("./scene.js").Item} Item */

/** Metres to a pixel when a single point is shown. */
const CLOSEST_FIT = 10;

export class Pane {
  element;
  #map;
  #extent;
  /** Where the view was when last fitted. Once the user moves it, resizing leaves it alone. */
  #fitted = "";
  #selection = new ol.source.Vector();

  /**
   * @param {import("./parts.js").Part} part
   * @param {import("./scene.js").Scene} scene
   * @param {import("../config.js").BaseMap | null} baseMap
   * @param {(item: Item | undefined) => void} onClick
   */
  constructor({ title, items }, scene, baseMap, onClick) {
    const target = el("div", { className: "canvas", tabIndex: 0, role: "application" });
    target.ariaLabel = `Map ${title}. Arrow keys pan, plus and minus zoom. The tables list it all.`;
    this.element = el("div", { className: "pane" }, title && el("h3", {}, title), target);
    this.#extent = extentOf(items);
    const labels = new ol.source.Vector();
    const network = networkLayer(items);
    this.#map = new ol.Map({
      target,
      // Sharp on paper too.
      pixelRatio: Math.max(devicePixelRatio, 2),
      view: new ol.View({ center: [0, 0], zoom: 2, enableRotation: false, maxZoom: 20 }),
      controls: this.#controls(),
      layers: [
        ...(baseMap ? [tiles(baseMap)] : []),
        new ol.layer.Vector({ source: this.#selection }),
        network,
        new ol.layer.Vector({ source: labels }),
      ],
    });
    const relabel = () => {
      labels.clear();
      labels.addFeatures(placeLabels(this.#map, items, scene.nodes));
    };
    this.#map.on("moveend", relabel);
    this.#map.on("change:size", () => {
      if (!this.#fitted || this.#fitted === this.#position()) {
        this.#fit();
      }
      relabel();
    });
    this.#listenToPointer(network, onClick);
  }

  /**
   * Highlights an item if it is on this pane, and brings it into view.
   * @param {Item | undefined} item
   */
  select(item) {
    this.#selection.clear();
    if (this.#holds(item)) {
      const extent = item.shape.getExtent();
      const feature = new ol.Feature(item.shape);
      feature.setStyle(selectionStyle(item));
      this.#selection.addFeature(feature);
      const view = this.#map.getView();
      if (!ol.extent.intersects(view.calculateExtent(), extent)) {
        view.setCenter(ol.extent.getCenter(extent));
      }
    }
  }

  /**
   * How far from the left of the window an item is; undefined if it is not on this pane.
   * @param {Item | undefined} item
   */
  screenX(item) {
    const pixel = this.#holds(item) && this.#map.getPixelFromCoordinate(middle(item.shape));
    return pixel ? this.element.getBoundingClientRect().left + pixel[0] : undefined;
  }

  /** Draws at once at the element's present size, as printing needs. */
  redraw() {
    this.#map.updateSize();
    this.#map.renderSync();
  }

  dispose() {
    this.#map.setTarget(undefined);
  }

  /**
   * @param {Item | undefined} item
   * @returns {item is Item}
   */
  #holds(item) {
    return item !== undefined && ol.extent.intersects(item.shape.getExtent(), this.#extent);
  }

  #fit() {
    const [width, height] = this.#map.getSize() ?? [0, 0];
    if (width > 0 && height > 0) {
      const side = Math.min(0.13 * width, 90);
      const padding = [Math.min(0.16 * height, 56), side, Math.min(0.16 * height, 56), side];
      const point = ol.extent.getSize(this.#extent).every((length) => length === 0);
      const minResolution = point ? CLOSEST_FIT : 0;
      this.#map.getView().fit(this.#extent, { size: [width, height], padding, minResolution });
      this.#fitted = this.#position();
    }
  }

  #position() {
    return String([this.#map.getView().getCenter(), this.#map.getView().getResolution()]);
  }

  #controls() {
    const whole = el("button", { type: "button", title: "Show everything" }, "⤢");
    whole.onclick = () => this.#fit();
    whole.ariaLabel = whole.title;
    return [
      new ol.control.Zoom(),
      new ol.control.Control({ element: el("div", { className: "ol-control whole" }, whole) }),
      new ol.control.ScaleLine(),
    ];
  }

  /**
   * @param {import("ol/layer/Layer.js").default} network
   * @param {(item: Item | undefined) => void} onClick
   */
  #listenToPointer(network, onClick) {
    const itemAt = (/** @type {number[]} */ pixel) => {
      const options = { hitTolerance: 4, layerFilter: (/** @type {unknown} */ l) => l === network };
      /** @type {Item[]} */
      const hits = this.#map.getFeaturesAtPixel(pixel, options).map((hit) => hit.get("item"));
      return hits.find(({ name }) => name);
    };
    this.#map.on("click", ({ pixel }) => onClick(itemAt(pixel)));
    this.#map.on("pointermove", ({ pixel, dragging }) => {
      const item = dragging ? undefined : itemAt(pixel);
      this.#map.getViewport().style.cursor = item ? "pointer" : "";
      this.#map.getViewport().title = item?.name ?? "";
    });
  }
}

/** @param {Item[]} items */
function networkLayer(items) {
  const lengths = items
    .filter(({ kind }) => kind === "line")
    .map(({ shape }) => Math.hypot(...ol.extent.getSize(shape.getExtent())))
    .sort((a, b) => a - b);
  const typical = lengths[lengths.length >> 1] ?? Infinity;
  const features = items.map((item) => new ol.Feature({ geometry: item.shape, item }));
  return new ol.layer.Vector({
    source: new ol.source.Vector({ features }),
    style: (feature, resolution) => styleOf(feature.get("item"), typical / resolution),
  });
}

/** @param {import("../config.js").BaseMap} baseMap */
function tiles({ url }) {
  return new ol.layer.Tile({ source: new ol.source.XYZ({ url }), className: "base-map" });
}
