/** @file Runs one task at a time, with its progress, its cancelling and its error. */
import { byId, el, fill } from "./dom.js";

/** @type {AbortController | undefined} */
let current;

/**
 * Starts a task in place of the one that is running. Earlier results stay if it fails.
 * @param {(signal: AbortSignal) => Promise<void>} task
 */
export async function perform(task) {
  current?.abort();
  const own = new AbortController();
  current = own;
  showBusy(true);
  showProgress(0, "Starting");
  byId("error").hidden = true;
  try {
    await task(own.signal);
  } catch (error) {
    if (!own.signal.aborted) {
      showError(error instanceof Error ? error.message : String(error));
    }
  } finally {
    if (current === own) {
      showBusy(false);
    }
  }
}

export function cancel() {
  current?.abort();
  showBusy(false);
}

/** @type {import("./wps/client.js").Progress} */
export function showProgress(percent, message) {
  const bar = byId("progress-bar", HTMLProgressElement);
  if (percent > 0) {
    bar.value = percent;
  } else {
    bar.removeAttribute("value");
  }
  if (byId("progress-text").textContent !== message) {
    byId("progress-text").textContent = message;
  }
}

/** @param {boolean} busy */
function showBusy(busy) {
  byId("progress").hidden = !busy;
  byId("report").ariaBusy = String(busy);
}

/** @param {string} message */
function showError(message) {
  const box = fill(byId("error"), [
    el("strong", {}, "The analysis did not run"),
    el("p", {}, message),
    !byId("result").hidden && el("small", {}, "The results below are those of the earlier run."),
  ]);
  box.hidden = false;
  box.scrollIntoView({ block: "nearest" });
}
