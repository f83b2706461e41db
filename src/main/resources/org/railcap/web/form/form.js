/** @file The form as a whole: a process, its data and its settings. */
import { filesOf } from "../data/samples.js";
import { byId, el, fill } from "../dom.js";
import { GROUPS } from "../results/presentation.js";
import { isolate, words } from "../text.js";
import { RouteView } from "./route-view.js";
import { SettingsView } from "./settings-view.js";
import { SourcesView } from "./sources-view.js";

/**
 * @typedef {import("../data/samples.js").Sample} Sample
 * @typedef {import("../wps/description.js").Process} Process
 */

/** A first look at an optimiser should not take its default half minute. */
const SAMPLE_SECONDS = "5";

export class Form {
  route = new RouteView();
  #settings = new SettingsView();
  #sources = new SourcesView(() => this.leaveSample());
  #processList = byId("process", HTMLSelectElement);
  #sampleList = byId("sample", HTMLSelectElement);
  #samples;
  /** @type {Sample | undefined} */
  #sample;

  /**
   * @param {import("../wps/description.js").Offer[]} offers
   * @param {Sample[]} samples
   */
  constructor(offers, samples) {
    this.#samples = samples;
    fill(this.#processList, groupedOptions(offers));
    byId("unfold").onclick = () => unfold(byId("unfold").ariaExpanded !== "true");
    byId("form").addEventListener("invalid", () => unfold(true), true);
    byId("run", HTMLButtonElement).disabled = false;
  }

  /** Whether the data is a sample, rather than the user's own. */
  get showsSample() {
    return this.#sample !== undefined;
  }

  /** @param {Process} process */
  offer(process) {
    this.#processList.value = process.name;
    byId("about").textContent = process.about;
    const own = this.#samples.filter((sample) => sample.process === process.name);
    const options = own.map(({ title, folder }) => new Option(`Sample: ${title}`, folder));
    fill(this.#sampleList, [...options, new Option("My own data", "", true, true)]);
    [this.#sources, this.#settings, this.route].forEach((view) => view.offer(process));
  }

  /**
   * @param {Sample} sample
   * @param {AbortSignal} signal
   */
  async load(sample, signal) {
    const files = await filesOf(sample);
    signal.throwIfAborted();
    this.#sample = sample;
    this.#sampleList.value = sample.folder;
    this.#sources.replace(files);
    this.#settings.set({ timeLimit: SAMPLE_SECONDS, ...sample.literals });
    this.route.set(sample.literals.from ?? "", sample.literals.to ?? "");
  }

  /** Takes the sample and its settings away, so that they never mix with the user's data. */
  leaveSample() {
    if (this.#sample) {
      this.#sources.replace([]);
      this.#settings.set({});
      this.route.set("", "");
    }
    this.#sample = undefined;
    this.#sampleList.value = "";
  }

  /** @param {File[]} layers results that become the input of the next run */
  reuse(layers) {
    this.#sample = undefined;
    this.#sampleList.value = "";
    this.#sources.override(layers);
    unfold(true);
    this.#processList.focus();
  }

  /**
   * What to send, and the same in words for the head of the report.
   * @param {Process} process
   */
  async read(process) {
    const literals = [...this.#settings.values()];
    const provenance = [
      this.#sample ? `Sample: ${this.#sample.title}` : this.#sources.summary(),
      this.route.summary(),
      ...literals.map(([name, value]) => `${words(name).toLowerCase()} ${isolate(value)}`),
    ].filter(Boolean);
    const credit = this.#sample?.credit ?? "";
    const values = new Map([...(await this.#sources.values()), ...this.route.values(process)]);
    literals.forEach(([name, literal]) => values.set(name, { literal }));
    return { values, caption: { provenance, credit } };
  }
}

/**
 * Shows or hides the data and settings, which narrow screens fold away.
 * @param {boolean} open
 */
function unfold(open) {
  byId("unfold").ariaExpanded = String(open);
}

/** @param {import("../wps/description.js").Offer[]} offers */
function groupedOptions(offers) {
  const grouped = Object.values(GROUPS).flat();
  const others = offers.map(({ name }) => name).filter((name) => !grouped.includes(name));
  return Object.entries({ ...GROUPS, Other: others }).map(([label, names]) => {
    const options = names
      .flatMap((name) => offers.filter((offer) => offer.name === name))
      .map(({ title, name }) => new Option(title, name));
    return options.length > 0 && el("optgroup", { label }, ...options);
  });
}
