/** @file A row of tabs over their panels, worked by mouse or arrow keys. */
import { button, el, fill } from "../dom.js";
import { number } from "../text.js";

/**
 * @typedef {object} Tab
 * @property {string} name unique on the page
 * @property {string} label
 * @property {HTMLElement} panel
 * @property {number} [count]
 * @property {Node} [tools] shown at the end of the row while the tab is open
 */

export class Tabs {
  #tabs;
  #buttons;
  #tools = el("div", { className: "tools" });

  /**
   * @param {HTMLElement} parent hidden if there are no tabs
   * @param {Tab[]} tabs
   * @param {string | undefined} name the tab to open; by default the first
   */
  constructor(parent, tabs, name) {
    this.#tabs = tabs;
    this.#buttons = tabs.map((tab, index) => this.#button(tab, index));
    const list = el("div", { role: "tablist" }, ...this.#buttons);
    const bar = el("div", { className: "bar" }, list, this.#tools);
    fill(parent, [bar, ...tabs.map(({ panel }) => panel)]).hidden = tabs.length === 0;
    this.open(tabs.some((tab) => tab.name === name) ? name : tabs[0]?.name);
  }

  /** @param {string | undefined} name */
  open(name) {
    this.#tabs.forEach((tab, index) => {
      const isOpen = tab.name === name;
      tab.panel.classList.toggle("closed", !isOpen);
      this.#buttons[index].ariaSelected = String(isOpen);
      this.#buttons[index].tabIndex = isOpen ? 0 : -1;
      if (isOpen) {
        fill(this.#tools, [tab.tools]);
      }
    });
  }

  /**
   * @param {Tab} tab
   * @param {number} index
   */
  #button({ name, label, count, panel }, index) {
    const tab = button(label, () => this.open(name), { role: "tab", id: `tab-${name}` });
    tab.append(count === undefined ? "" : el("span", { className: "count" }, number(count)));
    Object.assign(panel, { role: "tabpanel", id: `panel-${name}` });
    panel.dataset.label = label;
    panel.setAttribute("aria-labelledby", tab.id);
    tab.setAttribute("aria-controls", panel.id);
    tab.onkeydown = (event) => {
      const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (to !== undefined) {
        event.preventDefault();
        const next = this.#buttons.at(to % this.#buttons.length);
        next?.focus();
        next?.click();
      }
    };
    return tab;
  }
}
