/** @file The conversation with a WPS 1.0.0 server. */
import { PREFIX, readOffers, readProcess } from "./description.js";
import { readOutputs, writeRequest } from "./execute.js";
import { exceptionText, first } from "./xml.js";

/** @typedef {(percent: number, message: string) => void} Progress */

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 1000;
const MOST_TRIES = 8;

/** The process itself refused or failed, so asking again would not help. */
class ProcessFailure extends Error {}

export class WpsClient {
  #endpoint;

  /** @param {URL} endpoint */
  constructor(endpoint) {
    this.#endpoint = endpoint;
  }

  /** The rail processes of the server; at least one. */
  async offers() {
    const offers = readOffers(await this.#send(this.#url("GetCapabilities")));
    if (offers.length === 0) {
      throw new Error(`${this.#endpoint} offers no rail process. Install the railcap plugin.`);
    }
    return offers;
  }

  /** @param {string} name */
  async describe(name) {
    const url = this.#url("DescribeProcess", { identifier: PREFIX + name });
    return readProcess(await this.#send(url));
  }

  /**
   * Runs a process to its end. Aborting the signal dismisses the job on the server.
   * @param {import("./description.js").Process} process
   * @param {Map<string, import("./execute.js").Value>} values
   * @param {Progress} progress
   * @param {AbortSignal} signal
   */
  async execute(process, values, progress, signal) {
    const body = await writeRequest(process, values);
    signal.throwIfAborted();
    // This request is never aborted: only its answer tells which job to dismiss.
    const headers = { "Content-Type": "text/xml; charset=UTF-8" };
    const accepted = await this.#send(this.#endpoint, { method: "POST", headers, body });
    if (first(accepted, "ProcessSucceeded")) {
      return readOutputs(accepted);
    }
    // Behind a proxy the host in statusLocation may be wrong, so only the id is taken from it.
    const status = new URL(accepted.documentElement.getAttribute("statusLocation") ?? "");
    const job = { executionId: status.searchParams.get("executionId") ?? "" };
    // A job that cannot be dismissed ends at its time limit, so a failure here is of no concern.
    const dismiss = () => fetch(this.#url("Dismiss", job), { keepalive: true }).catch(() => {});
    signal.addEventListener("abort", dismiss);
    try {
      if (signal.aborted) {
        await dismiss();
      }
      return readOutputs(await this.#follow(job, progress, signal));
    } finally {
      signal.removeEventListener("abort", dismiss);
    }
  }

  /**
   * @param {Record<string, string>} job
   * @param {Progress} progress
   * @param {AbortSignal} signal
   */
  async #follow(job, progress, signal) {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(1.3 * pause, LONGEST_PAUSE_MS)) {
      await sleep(pause);
      const answer = await this.#status(job, signal);
      if (first(answer, "ProcessSucceeded")) {
        return answer;
      }
      const started = first(answer, "ProcessStarted");
      const percent = Number(started?.getAttribute("percentCompleted") ?? 0);
      progress(percent, started ? started.textContent || "Running" : "Waiting for the server");
    }
  }

  /**
   * Asks again after a broken answer: GeoServer gives one while it is writing the result.
   * @param {Record<string, string>} job
   * @param {AbortSignal} signal
   */
  async #status(job, signal) {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#send(this.#url("GetExecutionStatus", job), {
          signal,
          cache: "no-store",
        });
      } catch (error) {
        if (error instanceof ProcessFailure || signal.aborted || tries === MOST_TRIES) {
          throw error;
        }
        await sleep(tries * 2 * FIRST_PAUSE_MS);
      }
    }
  }

  /**
   * @param {string} request
   * @param {Record<string, string>} [more]
   */
  #url(request, more = {}) {
    const url = new URL(this.#endpoint);
    const parameters = { service: "WPS", version: "1.0.0", request, ...more };
    Object.entries(parameters).forEach(([key, value]) => url.searchParams.set(key, value));
    return url;
  }

  /**
   * Failures come with HTTP 200 too, so the body decides.
   * @param {URL} url
   * @param {RequestInit} [options]
   */
  async #send(url, options) {
    const response = await fetch(url, options).catch((cause) => {
      throw new Error(`${this.#endpoint} does not answer. Check that the server runs.`, { cause });
    });
    const answer = new DOMParser().parseFromString(await response.text(), "text/xml");
    const whole = !first(answer, "parsererror");
    if (whole && first(answer, "ExceptionReport")) {
      throw new (first(answer, "ProcessFailed") ? ProcessFailure : Error)(exceptionText(answer));
    }
    if (!whole || !response.ok) {
      throw new Error(`${this.#endpoint} did not answer as a WPS does (HTTP ${response.status}).`);
    }
    return answer;
  }
}

/** @param {number} milliseconds */
function sleep(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
