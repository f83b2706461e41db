/** @file Joins the form, the server and the report, and opens on a sample. */
import { cancel, perform, showProgress } from "./activity.js";
import { loadConfig } from "./config.js";
import { readResult } from "./data/result.js";
import { loadSamples } from "./data/samples.js";
import { byId } from "./dom.js";
import { Form } from "./form/form.js";
import { Report } from "./results/report.js";
import { WpsClient } from "./wps/client.js";

/** @typedef {import("./data/samples.js").Sample} Sample */

class Page {
  /** @type {import("./wps/description.js").Process | undefined} */
  #process;
  #wps;
  #samples;
  #form;
  #report;

  /**
   * @param {WpsClient} wps
   * @param {Form} form
   * @param {Sample[]} samples
   * @param {import("./config.js").BaseMap | null} baseMap
   */
  constructor(wps, form, samples, baseMap) {
    this.#wps = wps;
    this.#samples = samples;
    this.#form = form;
    this.#report = new Report(baseMap, {
      reuse: (layers) => form.reuse(layers),
      route: (from, to) => {
        form.route.set(from, to);
        perform((signal) => this.#run(signal));
      },
    });
    this.#listen();
  }

  /**
   * Shows the form of a process, and runs its sample if one is wanted.
   * @param {string} name
   * @param {boolean} withSample
   * @param {AbortSignal} signal
   */
  async open(name, withSample, signal) {
    const process = await this.#wps.describe(name);
    signal.throwIfAborted();
    this.#process = process;
    this.#form.offer(process);
    this.#report.offerRoutesFor(process);
    history.replaceState(null, "", `#${name}`);
    if (withSample) {
      await this.#runSample(signal);
    }
  }

  #listen() {
    const processes = byId("process", HTMLSelectElement);
    const choose = (/** @type {string} */ name) =>
      perform((signal) => this.open(name, this.#form.showsSample, signal));
    processes.onchange = () => choose(processes.value);
    addEventListener("hashchange", () => {
      const name = location.hash.slice(1);
      if ([...processes.options].some(({ value }) => value === name)) {
        choose(name);
      }
    });
    const samples = byId("sample", HTMLSelectElement);
    samples.onchange = () => perform((signal) => this.#runSample(signal, samples.value));
    byId("form").onsubmit = (event) => {
      event.preventDefault();
      // The list is ahead of the form if the description was cancelled or did not come.
      if (this.#process?.name === processes.value) {
        perform((signal) => this.#run(signal));
      } else {
        choose(processes.value);
      }
    };
  }

  /**
   * @param {AbortSignal} signal
   * @param {string} [folder] by default, the first that the process has
   */
  async #runSample(signal, folder) {
    const sample = this.#samples.find(
      (each) => each.process === this.#process?.name && each.folder === (folder ?? each.folder),
    );
    if (!sample) {
      this.#form.leaveSample();
      return;
    }
    await this.#form.load(sample, signal);
    await this.#run(signal);
  }

  /** @param {AbortSignal} signal */
  async #run(signal) {
    const process = this.#process;
    if (process) {
      const { values, caption } = await this.#form.read(process);
      showProgress(0, "Sending the data");
      const texts = await this.#wps.execute(process, values, showProgress, signal);
      signal.throwIfAborted();
      this.#report.show(readResult(process, texts), caption);
      this.#form.route.suggest(this.#report.stationNames());
    }
  }
}

byId("cancel").onclick = cancel;
addEventListener("pagehide", cancel);

perform(async (signal) => {
  const [config, samples] = await Promise.all([loadConfig(), loadSamples()]);
  const wps = new WpsClient(config.wps);
  const offers = await wps.offers();
  const wanted = [location.hash.slice(1), samples[0].process];
  const name = wanted.find((each) => offers.some((offer) => offer.name === each)) ?? offers[0].name;
  await new Page(wps, new Form(offers, samples), samples, config.baseMap).open(name, true, signal);
});
