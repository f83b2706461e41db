/** @file The list of the user's files and published layers, and the ways of adding to it. */
import { assign, BUNDLE, fromFiles, toValues } from "../data/sources.js";
import { button, byId, el, fill } from "../dom.js";
import { isolate, words } from "../text.js";

/** @typedef {import("../data/sources.js").Source} Source */

export class SourcesView {
  /** @type {Source[]} */
  #sources = [];
  /** @type {import("../wps/description.js").Input[]} */
  #inputs = [];
  #onOwnData;

  /** @param {() => void} onOwnData called just before data of the user's own is added */
  constructor(onOwnData) {
    this.#onOwnData = onOwnData;
    this.#listenForFiles();
    this.#listenForPublished();
  }

  /** @param {import("../wps/description.js").Process} process */
  offer(process) {
    this.#inputs = process.inputs.filter(({ kind }) => kind === "layer" || kind === "file");
    const expected = this.#inputs.filter(({ name }) => name !== BUNDLE);
    fill(
      byId("expected"),
      expected.flatMap(({ name, about }) => [el("dt", {}, name), el("dd", {}, about)]),
    );
    this.#update();
  }

  /** @param {File[]} files */
  replace(files) {
    this.#sources = fromFiles(files);
    this.#update();
  }

  /**
   * Adds layers in place of those that fed the inputs of the same names.
   * @param {File[]} files named after their layers
   */
  override(files) {
    const names = files.map(({ name }) => name.replace(/\.\w+$/, ""));
    this.#sources = this.#sources.filter(({ input }) => !names.includes(input));
    this.#add(fromFiles(files));
  }

  values() {
    if (this.#sources.length === 0) {
      throw new Error("There is no data yet. Pick a sample, choose files or name a layer.");
    }
    return toValues(this.#sources, this.#inputs);
  }

  summary() {
    return this.#sources.map(({ label }) => isolate(label)).join(", ");
  }

  #listenForFiles() {
    const chooser = byId("files", HTMLInputElement);
    const take = (/** @type {FileList | null | undefined} */ files) => {
      if (files?.length) {
        this.#onOwnData();
        this.#add(fromFiles([...files]));
      }
    };
    chooser.onchange = () => {
      take(chooser.files);
      chooser.value = "";
    };
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      document.addEventListener(type, (event) => {
        if (event.dataTransfer?.types.includes("Files")) {
          event.preventDefault();
          byId("drop").classList.toggle("over", type === "dragover");
          take(type === "drop" ? event.dataTransfer.files : null);
        }
      });
    }
  }

  #listenForPublished() {
    const field = byId("published", HTMLInputElement);
    const take = () => {
      if (field.value.trim()) {
        this.#onOwnData();
        this.#add([{ label: field.value.trim(), files: [], input: "" }]);
        field.value = "";
      }
    };
    byId("add-published").onclick = take;
    field.onkeydown = (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        take();
      }
    };
  }

  /** @param {Source[]} added each replaces an earlier one of the same name */
  #add(added) {
    const kept = this.#sources.filter((old) => added.every(({ label }) => label !== old.label));
    this.#sources = [...kept, ...added];
    this.#update();
  }

  #update() {
    assign(this.#sources, this.#inputs);
    fill(
      byId("sources"),
      this.#sources.map((source) => this.#item(source)),
    );
  }

  /** @param {Source} source */
  #item(source) {
    const inputs = this.#inputs.filter(({ kind }) => kind === "layer" || source.files.length > 0);
    const role = el(
      "select",
      { ariaLabel: `Use ${source.label} as`, onchange: () => (source.input = role.value) },
      new Option("By its name", ""),
      ...inputs.map(({ name }) => new Option(name === BUNDLE ? "All layers" : words(name), name)),
    );
    role.value = source.input;
    const remove = () => {
      this.#sources = this.#sources.filter((other) => other !== source);
      this.#update();
      byId("files").focus();
    };
    return el(
      "li",
      {},
      el("bdi", { title: source.label }, source.label),
      role,
      button("×", remove, { className: "icon", ariaLabel: `Remove ${source.label}` }),
    );
  }
}
