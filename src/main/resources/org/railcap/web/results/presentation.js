/** @file All that the page knows of single processes: their order, headlines and first tabs. */
import {
  answer,
  best,
  busiest,
  count,
  crowded,
  figure,
  highest,
  lowest,
  only,
  proof,
  shown,
  total,
  where,
} from "./figures.js";

/**
 * @typedef {Record<string, import("../data/result.js").Table | undefined>} Tables
 *
 * @typedef {object} Presentation
 * @property {(tables: Tables) => (import("./figures.js").Headline | undefined)[]} headlines
 * @property {string} [stage] the picture to open on, in place of the map
 * @property {string} [bottleneck] the column that marks bottlenecks, in place of critical
 * @property {string} [table] the table to open on, in place of the first
 */

/** The menu of analyses. */
export const GROUPS = {
  "Rate the railway as it is": [
    "BlockCapacity",
    "StationCapacity",
    "RouteCapacity",
    "TimetableCapacity",
    "NetworkCapacity",
  ],
  "Plan and optimise": [
    "LineCapacity",
    "CompareScenarios",
    "PlanUpgrades",
    "TrainFormation",
    "SkipStop",
  ],
  "Prepare data": ["BuildBlocks", "TrafficStatistics"],
};

/** @type {Presentation} */
const ANY = {
  headlines: ({ blocks, stations }) => [busiest(blocks ?? stations), crowded(blocks, "block")],
};

/** @type {Record<string, Presentation>} */
const PRESENTATIONS = {
  BlockCapacity: {
    table: "routes",
    headlines: ({ blocks }) => [
      busiest(blocks),
      lowest(blocks, "capacity", "Least freight capacity", "pairs a day"),
      lowest(blocks, "residual", "Least room to grow", "pairs a day"),
      crowded(blocks, "block"),
    ],
  },
  StationCapacity: {
    headlines: ({ stations }) => [
      busiest(stations),
      lowest(stations, "capacity", "Least capacity", "trains"),
      lowest(stations, "residual", "Least room to grow", "trains"),
      crowded(stations, "station"),
    ],
  },
  RouteCapacity: {
    table: "limits",
    headlines: ({ routes }) => {
      const weakest = best(routes, "capacity", -1)?.cells;
      return [
        lowest(routes, "capacity", "Least route capacity", "freight pairs a day"),
        figure(weakest?.limit_by, "Limited by", "", weakest?.limit_at),
        figure(
          weakest?.gain_pairs,
          "Lifting that limit adds",
          "pairs a day",
          weakest?.next_by && `Next limit: ${weakest.next_by} ${shown(weakest.next_at)}`,
        ),
        busiest(routes),
      ];
    },
  },
  TimetableCapacity: {
    headlines: ({ sections, blocks, conflicts }) => [
      highest(sections, "cons_pct", "Highest capacity consumption", "%"),
      lowest(sections, "residual", "Least room to grow", "trains"),
      crowded(blocks, "block"),
      count(conflicts, "Conflicts", "Two trains in one block at once"),
    ],
  },
  NetworkCapacity: {
    bottleneck: "binding",
    headlines: ({ summary, flows, blocks }) => [
      figure(only(summary)?.trains, "Room for", "more pairs a day", "All flows together"),
      answer(summary, "value", "Weighted total", ""),
      highest(flows, "trains", "Largest flow", "pairs a day"),
      count(where(blocks, "binding"), "Blocks that set the limit", "Marked as bottlenecks"),
    ],
  },
  LineCapacity: {
    table: "blocks",
    headlines: ({ summary, blocks }) => [
      answer(summary, "capacity", "Line capacity", "trains, both ways"),
      figure(only(summary)?.bound, "Upper bound", "trains", "No timetable has more"),
      busiest(blocks, "Busiest block"),
    ],
  },
  CompareScenarios: {
    stage: "chart",

    headlines: ({ scenarios, best: winners }) => {
      const winner = (/** @type {string[]} */ ...[index, label, unit]) => {
        const cells = winners?.rows.find((row) => row.cells.index === index)?.cells;
        return figure(cells?.scenario, label, "", `${shown(cells?.value)}${unit}`);
      };
      const base = only(scenarios);
      return [
        figure(
          base?.capacity,
          "Capacity of the base",
          "trains",
          base?.status ? proof(base) : "As given",
        ),
        winner("gain_pct", "Largest gain", "% more trains"),
        winner("train_cost", "Cheapest per added train", " for each train"),
        winner("cap_cost", "Most capacity for the cost", " trains per unit of cost"),
      ];
    },
  },
  PlanUpgrades: {
    // A good plan evens the blocks out, so that nearly all would be marked.
    bottleneck: "",
    headlines: ({ summary, upgrades }) => [
      figure(
        only(summary)?.capacity,
        "Capacity after the upgrade",
        "trains",
        "Confirmed by a timetable",
      ),
      figure(
        only(summary)?.added,
        "Added",
        "trains",
        `Over the ${shown(Number(only(summary)?.capacity) - Number(only(summary)?.added))} found without it`,
      ),
      figure(only(summary)?.cost, "Cost", "", "In the currency of the unit costs"),
      count(upgrades, "Works to build", "Marked on the map"),
    ],
  },
  TrainFormation: {
    table: "trains",
    headlines: ({ summary }) => {
      const plan = only(summary);
      return [
        figure(plan?.profit, "Profit", "", plan?.method === "profit" ? proof(plan) : ""),
        figure(
          plan?.trains,
          "Trains",
          "",
          plan?.method === "profit" ? "" : `Method ${plan?.method}: ${proof(plan).toLowerCase()}`,
        ),
        figure(plan?.carried, "Wagons carried", "", `${shown(plan?.refused)} refused`),
        figure(
          plan?.shunted,
          "Wagons reshunted",
          "",
          `${shown(plan?.unused_t)} tonnes of haulage unused`,
        ),
      ];
    },
  },
  SkipStop: {
    stage: "diagram",
    table: "pattern",
    headlines: ({ summary }) => {
      const plan = only(summary);
      const allStop = (/** @type {string} */ column) => `All-stop: ${shown(plan?.[column])}`;
      return [
        figure(plan?.left_pax, "Left on platforms", "passengers", allStop("all_left")),
        figure(plan?.travel_s, "Fleet travel time", "s", allStop("all_travel")),
        figure(plan?.wait_min, "Waiting", "passenger min", allStop("all_wait")),
        figure(plan?.skips, "Stops skipped", "", proof({ status: plan?.status ?? null })),
      ];
    },
  },
  BuildBlocks: {
    headlines: ({ blocks, stations, problems }) => [
      count(blocks, "Blocks built"),
      total(blocks, "length_km", "Length", "km"),
      count(stations, "Stations"),
      count(problems, "Problems to look at"),
    ],
  },
  TrafficStatistics: {
    headlines: ({ trains, blocks, delays }) => [
      count(trains, "Train runs", "In the records"),
      highest(blocks, "frt_pairs", "Most freight", "pairs a day"),
      lowest(blocks, "speed_kmh", "Slowest block", "km/h"),
      highest(delays, "delay_min", "Most delay from one cause", "min"),
    ],
  },
};

/** @param {string} process */
export function presentationOf(process) {
  return PRESENTATIONS[process] ?? ANY;
}
