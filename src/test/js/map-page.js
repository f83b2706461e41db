/** @file Drives the map in Chromium, and fails a test whose page misbehaves behind the scenes. */
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

/** What GeoServer sends by default with everything but its www folder; here it is enforced. */
const POLICY =
  "base-uri 'self'; form-action 'self'; default-src 'none'; child-src 'self'; connect-src 'self';" +
  " font-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; script-src 'self'";

export const MAP_URL = process.env.RAILCAP_MAP_URL ?? "";

const browser = await chromium.launch({
  executablePath: process.env.RAILCAP_CHROMIUM,
  args: ["--disable-gpu"],
});
after(() => browser.close());

/**
 * A test on a fresh page. It also fails on a script error, a breach of the policy, a dialog, or a
 * request to another server.
 * @param {string} name
 * @param {(map: MapPage) => Promise<void>} body
 * @param {import("node:test").TestOptions} [options]
 */
export function mapTest(name, body, options = {}) {
  test(name, { timeout: 240_000, ...options }, async () => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(90_000);
    /** @type {string[]} */
    const problems = [];
    page.on("pageerror", (error) => problems.push(String(error.stack)));
    page.on("dialog", (dialog) => problems.push(dialog.message()));
    page.on("console", (line) => /Security Policy/.test(line.text()) && problems.push(line.text()));
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(MAP_URL).origin) {
        problems.push(request.url());
      }
    });
    await page.route(MAP_URL, async (route) => {
      const headers = { "Content-Type": "text/html", "Content-Security-Policy": POLICY };
      await route.fulfill({ response: await route.fetch(), headers });
    });
    try {
      await body(new MapPage(page));
      assert.deepEqual(problems, []);
    } finally {
      await page.close();
    }
  });
}

export class MapPage {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** @param {string} [process] */
  async open(process) {
    await this.page.goto(process ? `${MAP_URL}#${process}` : MAP_URL);
    await this.succeeds();
  }

  /** @param {Record<string, string | Buffer>} files by name */
  async give(files) {
    await this.page.setInputFiles(
      "#files",
      Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: "application/octet-stream",
        buffer: Buffer.from(content),
      })),
    );
  }

  async run() {
    await this.page.click("#run");
    await this.succeeds();
  }

  /** Waits for the run to end, and returns its error or "". */
  async error() {
    await this.page.locator("#report[aria-busy=false]").waitFor({ state: "attached" });
    return (await this.page.locator("#error:visible").allInnerTexts()).join("");
  }

  async succeeds() {
    assert.equal(await this.error(), "");
  }

  /** @param {string} selector */
  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  /**
   * A column of a table as it is shown.
   * @param {string} table
   * @param {string} name
   */
  async column(table, name) {
    const index = await this.page
      .locator(`#panel-${table} th[title=${name}]`)
      .evaluate((cell) => /** @type {HTMLTableCellElement} */ (cell).cellIndex);
    return this.texts(`#panel-${table} td:nth-child(${index + 1})`);
  }

  /**
   * Clicks on a line that runs from west to east across the map.
   * @param {number} share of the way along it
   */
  async clickAlong(share) {
    const box = await this.page.locator(".canvas").boundingBox();
    assert.ok(box);
    const margin = 90;
    const x = box.x + margin + share * (box.width - 2 * margin);
    await this.page.mouse.click(x, box.y + box.height / 2);
  }

  /**
   * Which of some colours the map is painted in.
   * @param {string[]} colours as #rrggbb
   */
  paints(colours) {
    return this.page.evaluate((wanted) => {
      const seen = new Set();
      for (const canvas of document.querySelectorAll("canvas")) {
        const image = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
        new Uint32Array(image?.data.buffer ?? new ArrayBuffer(0)).forEach((abgr) => seen.add(abgr));
      }
      const abgr = (/** @type {string} */ hex) => hex.replace(/#(..)(..)(..)/, "0xff$3$2$1");
      return wanted.filter((colour) => seen.has(Number(abgr(colour))));
    }, colours);
  }

  /** @param {string} name of the button */
  async download(name) {
    const started = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name }).click();
    const download = await started;
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}
