/** @file Tracks which parts of a view are taken, on a coarse grid of pixels. */

const CELL = 3;

/** Where a label may go from its point, best first: right or left, below or above. */
const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, 1],
  [1, 1],
  [-1, -1],
];

export class Space {
  #columns;
  #rows;
  #taken;

  /** @param {number[]} size */
  constructor([width, height]) {
    this.#columns = Math.floor(width / CELL);
    this.#rows = Math.floor(height / CELL);
    this.#taken = new Uint8Array(this.#columns * this.#rows);
  }

  /**
   * @param {number[]} from
   * @param {number[]} to
   */
  blockLine([x0, y0], [x1, y1]) {
    const steps = Math.min(1000, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / CELL) + 1);
    for (let i = 0; i <= steps; i++) {
      this.blockAround(x0 + ((x1 - x0) * i) / steps, y0 + ((y1 - y0) * i) / steps, 1.5);
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   */
  blockAround(x, y, radius) {
    this.blockBox(x, y, 2 * radius, 2 * radius);
  }

  /**
   * @param {number} x of the centre
   * @param {number} y
   * @param {number} width
   * @param {number} height
   */
  blockBox(x, y, width, height) {
    this.#cells(x, y, width, height)?.forEach((cell) => (this.#taken[cell] = 1));
  }

  /**
   * Takes the best free place beside a point, and returns how far its centre is from the point. A
   * place that is as near to a rival point is passed over, since the label would mislead.
   * @param {number[]} point
   * @param {number[]} size of the label
   * @param {number} gap
   * @param {number[][]} rivals
   */
  claim([x, y], [width, height], gap, rivals) {
    for (const reach of [gap, gap + CELL]) {
      for (const [across, down] of SIDES) {
        const corner = across && down;
        const dx = across * (width / 2 + (corner ? 0 : reach + 1));
        const dy = down * (height / 2 + (corner ? reach - 2 : reach));
        const away = (/** @type {number[]} */ [px, py]) =>
          Math.hypot(
            Math.max(0, Math.abs(px - x - dx) - width / 2),
            Math.max(0, Math.abs(py - y - dy) - height / 2),
          );
        const cells = this.#cells(x + dx, y + dy, width + 2, height - 4);
        const free = cells?.every((cell) => !this.#taken[cell]);
        const clear = away([x, y]) + (corner ? 3 * CELL : CELL);
        if (free && rivals.every((rival) => away(rival) > clear)) {
          this.blockBox(x + dx, y + dy, width + 2, height + 2);
          return [dx, dy];
        }
      }
    }
    return null;
  }

  /**
   * The cells under a box with this centre; null if it leaves the view.
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   */
  #cells(x, y, width, height) {
    const edges = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
    const [left, right, top, bottom] = edges.map((edge) => Math.floor(edge / CELL));
    if (left < 0 || top < 0 || right >= this.#columns || bottom >= this.#rows) {
      return null;
    }
    const cells = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        cells.push(row * this.#columns + column);
      }
    }
    return cells;
  }
}
