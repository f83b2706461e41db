/** @file A table that can be sorted and searched, and whose rows can be selected. */
import { button, el, fill } from "../dom.js";
import { number } from "../text.js";
import { cellContent } from "./cell.js";
import { decimalsOf, heading, ordered } from "./columns.js";
import { csvFile, geoJsonFile, saveButton } from "./downloads.js";

/** @typedef {import("../data/result.js").Row} Row */

const PAGE = 200;
const COLLATOR = new Intl.Collator(undefined, { numeric: true });

export class TableView {
  element;
  #search = el("input", {
    type: "search",
    placeholder: "Find",
    ariaLabel: "Find rows",
    dir: "auto",
  });
  #table;
  #columns;
  /** For each column of numbers. */
  #decimals;
  #onSelect;
  #head = el("tr");
  #body = el("tbody");
  #foot = el("p", { className: "pages" });
  #scroller;
  #order = { column: "", sign: 1 };
  #page = 0;
  /** @type {Row | undefined} */
  #selected;
  /** @type {Map<Row, HTMLElement>} the rows of the open page */
  #lines = new Map();

  /**
   * @param {import("../data/result.js").Table} table
   * @param {(row: Row) => void} onSelect
   */
  constructor(table, onSelect) {
    this.#table = table;
    this.#columns = ordered(table);
    const numeric = table.columns.filter((name) =>
      table.rows.some(({ cells }) => typeof cells[name] === "number"),
    );
    this.#decimals = new Map(numeric.map((name) => [name, decimalsOf(name, table.rows)]));
    this.#onSelect = onSelect;
    this.#search.oninput = () => this.#turnTo(0);
    fill(
      this.#head,
      this.#columns.map((column) => this.#header(column)),
    );
    const grid = el("table", { ariaLabel: table.name }, el("thead", {}, this.#head), this.#body);
    this.#scroller = el("div", { className: "scroller" }, grid);
    const about = el("p", { className: "help" }, table.about);
    const csv = saveButton("CSV", () => csvFile(table));
    const geoJson = saveButton("GeoJSON", () => geoJsonFile(table));
    const tools = el("div", { className: "row tools" }, this.#search, csv, geoJson);
    const header = el("header", {}, about, tools);
    this.element = el("div", { className: "table" }, header, this.#scroller, this.#foot);
    this.#turnTo(0);
  }

  /**
   * Marks a row, if it is one of this table's, and scrolls the table to it.
   * @param {Row | undefined} row
   */
  select(row) {
    this.#selected = row;
    if (row && !this.#lines.has(row) && this.#table.rows.includes(row)) {
      this.#search.value = "";
      this.#turnTo(Math.floor(this.#rows().indexOf(row) / PAGE));
    }
    this.#lines.forEach((line, own) => (line.ariaCurrent = String(own === row)));
    const line = row && this.#lines.get(row);
    const { scrollTop, clientHeight } = this.#scroller;
    const top = line ? line.offsetTop - this.#head.offsetHeight : scrollTop;
    if (top < scrollTop || top > scrollTop + clientHeight - 2 * this.#head.offsetHeight) {
      this.#scroller.scrollTop = top;
    }
  }

  /** @param {string} column */
  #header(column) {
    const sort = button(heading(column), () => {
      this.#order = { column, sign: this.#order.column === column ? -this.#order.sign : 1 };
      [...this.#head.children].forEach((other) => (other.ariaSort = null));
      cell.ariaSort = this.#order.sign > 0 ? "ascending" : "descending";
      this.#turnTo(0);
    });
    const cell = el("th", { scope: "col", title: column, className: this.#kind(column) }, sort);
    return cell;
  }

  /** The rows that match the search, in order, with blanks last. */
  #rows() {
    const wanted = this.#search.value.trim().toLowerCase();
    const rows = this.#table.rows.filter(
      ({ cells }) => !wanted || Object.values(cells).join("\n").toLowerCase().includes(wanted),
    );
    const { column, sign } = this.#order;
    return rows.sort(({ cells: { [column]: a = null } }, { cells: { [column]: b = null } }) => {
      if (a === null || b === null) {
        return Number(a === null) - Number(b === null);
      }
      const numbers = typeof a === "number" && typeof b === "number";
      return sign * (numbers ? a - b : COLLATOR.compare(String(a), String(b)));
    });
  }

  /** @param {number} page */
  #turnTo(page) {
    const rows = this.#rows();
    const [start, end] = [page * PAGE, Math.min((page + 1) * PAGE, rows.length)];
    this.#page = page;
    this.#lines = new Map(rows.slice(start, end).map((row) => [row, this.#line(row)]));
    fill(this.#body, [...this.#lines.values()]);
    this.#scroller.scrollTop = 0;
    const range = `Rows ${number(start + 1)} to ${number(end)} of ${number(rows.length)}`;
    const pager = [
      range,
      this.#turner("Previous", -1, start > 0),
      this.#turner("Next", 1, end < rows.length),
    ];
    fill(this.#foot, rows.length > PAGE ? pager : [rows.length === 0 && "No row matches."]);
  }

  /**
   * @param {string} text
   * @param {number} step
   * @param {boolean} possible
   */
  #turner(text, step, possible) {
    const turn = () => {
      this.#turnTo(this.#page + step);
      this.#body.querySelector("tr")?.focus();
    };
    return button(text, turn, { disabled: !possible });
  }

  /** @param {Row} row */
  #line(row) {
    const cells = this.#columns.map((column) =>
      el(
        "td",
        { className: this.#kind(column) },
        ...cellContent(row.cells[column], column, this.#decimals.get(column) ?? 0),
      ),
    );
    const line = el("tr", { tabIndex: 0, onclick: () => this.#onSelect(row) }, ...cells);
    line.ariaCurrent = String(row === this.#selected);
    line.onkeydown = (event) => {
      const { previousElementSibling: ArrowUp, nextElementSibling: ArrowDown } = line;
      const target = { ArrowUp, ArrowDown, Enter: line, " ": line }[event.key];
      if (target instanceof HTMLElement) {
        event.preventDefault();
        target.focus();
        target.click();
      }
    };
    return line;
  }

  /** @param {string} column */
  #kind(column) {
    return this.#decimals.has(column) ? "number" : column === "message" ? "prose" : "";
  }
}
