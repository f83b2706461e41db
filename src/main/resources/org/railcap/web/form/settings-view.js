/** @file Fields for the literal inputs of a process, built from its description. */
import { byId, el, fill } from "../dom.js";
import { words } from "../text.js";

/** @typedef {import("../wps/description.js").Input} Input */

/** Inputs that say how to read the user's files. They stand with the data and outlive a process. */
const READING = ["fields", "crs", "encoding", "decimalMark"];

/** The page asks for every output, and the route has fields of its own. */
const ELSEWHERE = ["result", "from", "to"];

export class SettingsView {
  /** @type {Map<string, HTMLInputElement | HTMLSelectElement>} */
  #controls = new Map();

  /** @param {import("../wps/description.js").Process} process */
  offer(process) {
    const kept = [...this.values()].filter(([name]) => READING.includes(name));
    const literals = process.inputs.filter(
      ({ name, kind }) => kind !== "layer" && kind !== "file" && !ELSEWHERE.includes(name),
    );
    this.#controls.clear();
    const reading = literals.filter(({ name }) => READING.includes(name));
    const own = literals.filter(({ name }) => !READING.includes(name));
    const field = (/** @type {Input} */ input) => this.#field(input);
    fill(byId("reading"), reading.map(field));
    fill(byId("settings"), [own.length > 0 && el("h2", {}, "Settings"), ...own.map(field)]);
    this.set(Object.fromEntries(kept));
  }

  /** @param {Record<string, string>} values the other fields are cleared */
  set(values) {
    this.#controls.forEach((control, name) => (control.value = values[name] ?? ""));
  }

  /** The fields that are filled in. The server applies its defaults to the others. */
  values() {
    const filled = [...this.#controls].filter(([, control]) => control.value.trim());
    return new Map(filled.map(([name, control]) => [name, control.value.trim()]));
  }

  /** @param {Input} input */
  #field(input) {
    const control = input.kind === "flag" || input.kind === "choice" ? list(input) : box(input);
    const help = el("p", { className: "help", id: `about-${input.name}` }, input.about);
    control.id = `input-${input.name}`;
    control.required = input.required && !input.fallback;
    control.setAttribute("aria-describedby", help.id);
    this.#controls.set(input.name, control);
    const label = el("label", { htmlFor: control.id }, words(input.name));
    return el("div", { className: `field ${input.kind}` }, label, control, help);
  }
}

/** @param {Input} input */
function list({ kind, choices, fallback }) {
  const values = kind === "flag" ? ["true", "false"] : choices;
  const text = (/** @type {string} */ value) =>
    kind === "flag" && value ? (value === "true" ? "yes" : "no") : value;
  const others = values.filter((value) => value !== fallback);
  return el(
    "select",
    {},
    new Option(text(fallback), ""),
    ...others.map((value) => new Option(text(value), value)),
  );
}

/** @param {Input} input */
function box({ kind, fallback, min, max }) {
  const type = kind === "number" ? { type: "number", step: "any", min, max } : { dir: "auto" };
  return el("input", { placeholder: fallback, ...type });
}
