/** @file What users do with the map. WebMapTest runs this against a server. */
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { MAP_URL, mapTest } from "./map-page.js";

const COLOURS = ["#2c7bb6", "#74add1", "#fdae61", "#f46d43", "#a50026"];
const HOSTILE = "=<img src=x onerror=alert(1)>&]]>";

/** Each block passes 24 pairs a day. The last is drawn against its direction. */
const LINE = `from_stn,to_stn,run_fwd,run_back,op_min,closed_min,frt_pairs,wkt
تهران,کرج,30,30,0,0,6,"LINESTRING (50 35, 50.2 35)"
کرج,${HOSTILE},30,30,0,0,22.5,"LINESTRING (50.2 35, 50.4 35)"
${HOSTILE},Qazvin,30,30,0,0,30,"LINESTRING (50.6 35, 50.4 35)"
`;

/** @param {import("./map-page.js").MapPage} map */
async function openOnLine(map) {
  await map.open();
  await map.give({ "my line.csv": LINE });
  await map.run();
}

mapTest("opens on the sample, analysed and coloured", async (map) => {
  await map.open();
  assert.equal((await map.texts(".figure"))[0], "97.1%");
  assert.deepEqual(await map.texts(".pane h3"), ["Yazd-Bafq", "Arak-Dorud", "Semnan-Shahrud"]);
  assert.deepEqual(await map.column("routes", "route"), await map.texts(".pane h3"));
  assert.deepEqual(await map.paints(COLOURS), COLOURS.slice(0, 4));
  assert.match((await map.texts(".legend"))[0], /under 50.*over 100.*Bottleneck/);

  await map.page.getByText("Show on one map").click();
  assert.equal(await map.page.locator(".pane").count(), 1);

  await map.page.setViewportSize({ width: 360, height: 740 });
  assert.equal(await map.page.evaluate(() => document.documentElement.scrollWidth), 360);
});

mapTest("links the map and the tables, and keeps names as text", async (map) => {
  await openOnLine(map);
  assert.deepEqual(await map.paints(COLOURS), ["#2c7bb6", "#f46d43", "#a50026"]);

  await map.clickAlong(0.42);
  assert.deepEqual(await map.texts(".details h3"), [`\u2068کرج\u2069 – ${HOSTILE}`]);
  assert.equal((await map.texts("#panel-blocks [aria-current=true] td"))[0], "کرج");
  assert.equal(await map.page.locator("#result img").count(), 0);

  await map.page.locator("#panel-blocks th[title=util_pct] button").dblclick();
  assert.deepEqual(await map.column("blocks", "util_pct"), ["125.0", "93.8", "25.0"]);
  await map.page.getByRole("searchbox").fill("qaz");
  assert.deepEqual(await map.column("blocks", "to_stn"), ["Qazvin"]);

  const csv = String((await map.download("Download CSV")).bytes);
  assert.ok(csv.startsWith("\ufefffrom_stn,") && csv.includes(`\r\nکرج,'${HOSTILE},`), csv);
  const layer = JSON.parse(String((await map.download("Download GeoJSON")).bytes));
  assert.equal(layer.features[1].properties.to_stn, HOSTILE);
});

mapTest("rates the route between two clicked stations", async (map) => {
  await openOnLine(map);
  await map.clickAlong(1);
  await map.clickAlong(1 / 3);
  await map.page.getByRole("button", { name: /Analyse the route from Qazvin/ }).click();
  await map.succeeds();
  assert.deepEqual(await map.column("routes", "route"), ["Qazvin - کرج"]);
  assert.deepEqual(await map.column("routes", "util_pct"), ["125"]);
});

mapTest("works by keyboard", async (map) => {
  const press = async (/** @type {string[]} */ ...keys) => {
    for (const key of keys) {
      await map.page.keyboard.press(key);
    }
  };
  await map.open();
  await map.page.getByLabel("From", { exact: true }).pressSequentially("Yazd");
  await press("Tab", ..."Rakhsh", "Enter");
  await map.succeeds();
  assert.deepEqual(await map.column("routes", "length_km"), ["29"]);

  await map.page.focus("#tab-routes");
  await press("ArrowLeft");
  await map.page.locator("#panel-blocks th button").last().focus();
  await press("Tab", "ArrowDown");
  assert.deepEqual(await map.texts(".details h3"), ["Yazdgerd – Rakhsh"]);
});

mapTest("sends files unchanged, and reads back its own downloads", async (map) => {
  const features = [30, 10.5].map((run, i) => ({
    type: "Feature",
    geometry: null,
    properties: { from_stn: `S${i}`, to_stn: `S${i + 1}`, length_km: 9, run_fwd: run, run_back: 9 },
  }));
  await map.open();
  await map.give({ "blocks.geojson": JSON.stringify({ type: "FeatureCollection", features }) });
  await map.run();
  assert.deepEqual(await map.column("blocks", "run_fwd"), ["30.0", "10.5"]);
  assert.match((await map.texts("#notices"))[0], /no geometry/);

  const before = await map.column("blocks", "capacity");
  const { name, bytes } = await map.download("Download all");
  await map.page.getByLabel("Remove blocks.geojson").click();
  await map.give({ [name]: bytes });
  await map.run();
  assert.deepEqual(await map.texts("#provenance"), ["block-capacity.zip"]);
  assert.deepEqual(await map.column("blocks", "capacity"), before);
});

mapTest("lets a loose file stand in for a layer of a bundle", async (map) => {
  await map.open();
  const { name, bytes } = await map.download("Download all");
  await map.give({ [name]: bytes, "routes.csv": "route,from_stn,to_stn\n007,Arak,Shazand" });
  await map.run();
  assert.deepEqual(await map.column("routes", "route"), ["007"]);
  assert.deepEqual(await map.column("routes", "length_km"), ["34"]);
});

mapTest("shows why bad data is refused, and keeps the earlier result", async (map) => {
  await map.open();
  const transfer = await map.page.evaluateHandle(
    (text) => {
      const dragged = new DataTransfer();
      dragged.items.add(new File([text], "blocks.csv"));
      return dragged;
    },
    LINE.replace(",22.5,", ",many,"),
  );
  await map.page.dispatchEvent("#report", "drop", { dataTransfer: transfer });
  await map.page.click("#run");
  assert.match(await map.error(), /blocks.*row 2.*frt_pairs[^]*earlier run/);
  assert.equal((await map.texts(".figure"))[0], "97.1%");
});

mapTest("draws a projected layer once its system is known", async (map) => {
  await map.open();
  await map.give({
    "blocks.csv": `from_stn,to_stn,length_km,run_fwd,run_back,frt_pairs,wkt
A,B,20,30,30,1,"LINESTRING (490000 3500000, 510000 3500000)"`,
  });
  await map.run();
  assert.match((await map.texts("#notices"))[0], /cannot draw blocks/);

  await map.page.getByText("Column names and encodings", { exact: true }).click();
  await map.page.fill("#input-crs", "EPSG:32640");
  await map.run();
  await map.clickAlong(0.3);
  assert.deepEqual(await map.texts(".details h3"), ["A – B"]);
  assert.match((await map.texts(".ol-scale-line"))[0], /^2 km|^2000 m/);

  await map.page.click("#reuse");
  await map.run();
  assert.match((await map.texts(".ol-scale-line"))[0], /^2 km|^2000 m/);
});

mapTest(
  "reads a published layer",
  async (map) => {
    await map.open();
    await map.page.getByText("Use a published layer").click();
    await map.page.fill("#published", process.env.RAILCAP_MAP_LAYER ?? "");
    await map.page.press("#published", "Enter");
    await map.run();
    assert.deepEqual(await map.texts("#provenance"), [process.env.RAILCAP_MAP_LAYER]);
    assert.equal((await map.texts(".figure"))[0], "97.1%");
  },
  { skip: !process.env.RAILCAP_MAP_LAYER && "no published layer is named" },
);

mapTest("loads a base map only as configured", async (map) => {
  const baseMap = { url: "tiles/{z}/{x}/{y}.png", attribution: "<b>Tiles</b>" };
  await map.page.route("**/config.json", (route) => route.fulfill({ json: { baseMap } }));
  const tile = map.page.waitForRequest(/tiles\/\d+\/\d+\/\d+\.png/);
  await map.open();
  assert.ok((await tile).url().startsWith(new URL("tiles/", MAP_URL).href));
  assert.deepEqual(await map.texts(".map footer small"), ["<b>Tiles</b>"]);
});

mapTest("prints the report on one page, without the form", async (map) => {
  await map.open();
  const pdf = (await map.page.pdf({ format: "A4" })).toString("latin1");
  assert.equal(pdf.match(/\/Type \/Page\b/g)?.length, 1);
  assert.match(pdf, /\/Subtype \/Image/);
  await map.page.emulateMedia({ media: "print" });
  assert.equal(await map.page.isVisible("#form"), false);
});

mapTest("asks again after a half-written status", async (map) => {
  const broken = ["", "<ExecuteResponse><ProcessSucceeded/><Out", "<ExceptionReport/>"];
  await map.page.route(/GetExecutionStatus/, (route) => route.fulfill({ body: broken.pop() }), {
    times: broken.length,
  });
  await map.open();
  assert.deepEqual(broken, []);
  assert.equal((await map.texts(".figure"))[0], "97.1%");
});

mapTest("shows progress, and dismisses a cancelled job", async (map) => {
  await map.open();
  await map.page.selectOption("#process", "TrainFormation");
  await map.page.locator("#progress-bar[value]").waitFor();
  const dismissal = map.page.waitForResponse(/request=Dismiss/);
  await map.page.click("#cancel");
  const status = (await dismissal).url().replace("Dismiss", "GetExecutionStatus");
  assert.match(await (await map.page.request.get(status)).text(), /dismissed/i);
  await map.succeeds();
  assert.equal((await map.texts(".figure"))[0], "97.1%");
});

mapTest("runs no script from a picture or a name in it", async (map) => {
  await map.open("TimetableCapacity");
  await map.give({
    "blocks.csv": `from_stn,to_stn,length_km,tracks\nتهران,${HOSTILE},5,2`,
    "timetable.csv": `train,station,arrive,depart\n1,تهران,8:00,8:00\n1,${HOSTILE},8:09,8:09`,
  });
  await map.run();
  const image = map.page.locator(".picture img");
  await image.evaluate((each) => /** @type {HTMLImageElement} */ (each).decode());
  assert.equal(await map.page.locator("#result svg").count(), 0);
  assert.match(String((await map.download("Download SVG")).bytes), /&lt;img src=x/);
});

mapTest("feeds a result to the next analysis", async (map) => {
  await openOnLine(map);
  await map.page.click("#reuse");
  await map.page.selectOption("#process", "RouteCapacity");
  await map.succeeds();
  await map.run();
  assert.deepEqual(await map.column("routes", "capacity"), ["24"]);
});

mapTest("shows headline figures for the sample of every process", async (map) => {
  const { samples } = JSON.parse(
    await readFile("src/main/resources/org/railcap/web/samples.json", "utf8"),
  );
  await map.open();
  assert.equal(await map.page.locator("#process option").count(), samples.length);
  for (const { process } of samples.slice(1)) {
    await map.page.selectOption("#process", process);
    await map.succeeds();
    assert.deepEqual(await map.texts("#title"), await map.texts("#process :checked"));
    const headlines = await map.texts("#headlines .card");
    assert.ok(headlines.length >= 3, `${process}: ${headlines}`);
    assert.doesNotMatch(headlines.join(), /NaN|undefined|null/, process);
    assert.ok(await map.page.isVisible("#stage"), process);
    if (process === "CompareScenarios") {
      await map.page.locator("#panel-scenarios tbody tr").last().click();
      assert.deepEqual(await map.texts(".map footer > strong"), ["Scenario S5"]);
    }
  }
});
