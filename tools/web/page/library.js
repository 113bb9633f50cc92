// The library, in workers. A job has a worker to itself, so a map can be opened while a folder is being checked.
"use strict";

const FAILURE = 2;
/** WebAssembly gives no memory back, so a worker that has grown beyond this is ended. */
const MOST_IDLE_MEMORY = 768 << 20;
const MOST_IDLE_WORKERS = 2;

/** The user has stopped a job, or has asked for something else. */
class Stopped extends Error {
  constructor() {
    super("You have stopped the work.");
  }
}

/**
 * @typedef {object} Outcome
 * @property {boolean} failed
 * @property {string[]} messages The errors and notes.
 */

/** @param {Uint8Array} data */
function textOf(data) {
  return new TextDecoder().decode(data);
}

class Library {
  constructor() {
    /** @type {Worker[]} */
    this.idle = [];
    this.code = this.load().catch((error) => {
      const needs = "It needs Chrome or Edge 97, Firefox 113, Safari 16.4, or a newer one.";
      throw new Error(`This browser cannot run the page. ${needs} The cause is: ${error.message}.`);
    });
  }

  async load() {
    if (typeof WebAssembly === "undefined") throw new Error("WebAssembly is turned off");
    const [compiled, script] = await Promise.all([
      inflate(embeddedText("module")).arrayBuffer().then(WebAssembly.compile),
      inflate(embeddedText("worker")).text(),
    ]);
    const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    // The security policy allows one such rule, and this one gives only one address.
    const rule = /** @type {any} */ (window).trustedTypes?.createPolicy("worker", { createScriptURL: () => address });
    return { compiled, address: /** @type {string} */ (rule?.createScriptURL("") ?? address) };
  }

  /**
   * A busy worker hears no message, so a job is stopped by ending its worker.
   * @param {Job} job
   * @param {(name: string, data: Uint8Array) => void} receive
   * @param {AbortSignal} signal
   * @returns {Promise<Outcome>}
   */
  async run(job, receive, signal) {
    const { compiled, address } = await this.code;
    if (signal.aborted) throw new Stopped();
    const worker = this.idle.pop() ?? new Worker(address);
    /** @type {Set<string>} */
    const messages = new Set();
    return new Promise((resolve, reject) => {
      const release = (/** @type {boolean} */ isReusable) => {
        worker.onmessage = worker.onerror = signal.onabort = null;
        if (isReusable && this.idle.length < MOST_IDLE_WORKERS) this.idle.push(worker);
        else worker.terminate();
      };
      const crashed = (/** @type {string} */ cause) => {
        release(false);
        messages.add(`The browser could not finish this work (${cause}). The commands of h3mkit may be able to.`);
        resolve({ failed: true, messages: [...messages] });
      };
      signal.onabort = () => {
        release(false);
        reject(new Stopped());
      };
      worker.onerror = (event) => crashed(event.message || "it did not start a worker");
      worker.onmessage = (/** @type {MessageEvent<WorkerMessage>} */ { data: message }) => {
        if (message.kind === "crash") {
          crashed(message.cause);
        } else if (message.kind === "unreadable") {
          messages.add("A file was changed or moved after you chose it. Choose it again.");
        } else if (message.kind === "end") {
          release(message.memory <= MOST_IDLE_MEMORY);
          resolve({ failed: message.code === FAILURE, messages: [...messages] });
        } else if (message.name === "error" || message.name === "note") {
          messages.add(textOf(message.data).replace(/^\/\.game\//, ""));
        } else {
          receive(message.name, message.data);
        }
      };
      worker.postMessage({ compiled, job });
    });
  }
}
