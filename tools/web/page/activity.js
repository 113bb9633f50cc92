// The strips below the top bar: the progress of the jobs with a button to stop, and what the page has to say.
"use strict";

/** A job that is done sooner shows no progress. */
const PROGRESS_AFTER_MS = 300;

/**
 * @typedef {object} Task
 * @property {string} words
 * @property {AbortController} stopper
 * @property {boolean} isSlow
 * @property {{share: number, files: number}} [progress]
 */

class Activity {
  /** @param {Library} library */
  constructor(library) {
    this.library = library;
    /** @type {Task[]} */
    this.tasks = [];
    this.waits = 0;
    byId("stop", HTMLElement).onclick = () => this.shownTask()?.stopper.abort();
  }

  /**
   * Does what the user has asked for. The page counts as busy meanwhile, and a failure becomes a notice.
   * @param {() => Promise<void>} action
   */
  async attempt(action) {
    document.body.setAttribute("aria-busy", String(++this.waits > 0));
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Stopped)) showProblems([error instanceof Error ? error.message : String(error)]);
    } finally {
      document.body.setAttribute("aria-busy", String(--this.waits > 0));
    }
  }

  /**
   * @param {string} words A whole sentence on what the job does.
   * @param {Job} job
   * @param {(name: string, data: Uint8Array) => void} receive
   */
  async run(words, job, receive, stopper = new AbortController()) {
    /** @type {Task} */
    const task = { words, stopper, isSlow: false };
    this.tasks.push(task);
    const timer = setTimeout(() => {
      task.isSlow = true;
      this.show();
    }, PROGRESS_AFTER_MS);
    /** @type {typeof receive} */
    const follow = (name, data) => {
      if (name !== "progress") return receive(name, data);
      task.progress = JSON.parse(textOf(data));
      this.show();
    };
    try {
      return await this.library.run(job, follow, stopper.signal);
    } finally {
      clearTimeout(timer);
      this.tasks = this.tasks.filter((other) => other !== task);
      this.show();
    }
  }

  /**
   * As `run`, and keeps all pieces. A job that fails is an error.
   * @param {string} words
   * @param {Job} job
   * @param {AbortController} [stopper]
   */
  async collect(words, job, stopper) {
    const pieces = new Pieces();
    const { failed, messages } = await this.run(words, job, (name, data) => pieces.add(name, data), stopper);
    if (failed) throw new Error(messages.join("\n"));
    pieces.messages = messages;
    return pieces;
  }

  shownTask() {
    return this.tasks.find(({ isSlow }) => isSlow);
  }

  show() {
    const task = this.shownTask();
    byId("activity", HTMLElement).hidden = !task;
    if (!task) return;
    const bar = byId("progress", HTMLProgressElement);
    if (task.progress) bar.value = task.progress.share;
    else bar.removeAttribute("value");
    const files = task.progress?.files ?? 0;
    byId("doing", HTMLElement).textContent = task.words + (files > 1 ? ` ${counted(files)} files are done.` : "");
  }
}

/** What a job has sent, by the names of its pieces. */
class Pieces {
  constructor() {
    /** @type {Map<string, Uint8Array[]>} */
    this.parts = new Map();
    /** @type {string[]} */
    this.messages = [];
  }

  /**
   * @param {string} name
   * @param {Uint8Array} data
   */
  add(name, data) {
    if (!this.parts.has(name)) this.parts.set(name, []);
    this.bytes(name).push(data);
  }

  /** @param {string} name */
  bytes(name) {
    return this.parts.get(name) ?? [];
  }

  /** @param {string} name */
  text(name) {
    return this.bytes(name).map(textOf).join("");
  }
}

/**
 * Adds a notice, which stays until the user closes it or opens something else.
 * @param {"problem" | "plain"} kind
 * @param {(Node | string)[]} content
 */
function showNotice(kind, ...content) {
  const notice = make("div", `strip notice ${kind}`, make("div", "words", ...content));
  notice.append(makeButton(() => notice.remove(), "Close"));
  byId("notices", HTMLElement).append(notice);
}

/** @param {string[]} messages */
function showProblems(messages) {
  if (messages.length > 0) showNotice("problem", ...messages.map((message) => make("p", "", ...withMapText(message))));
}

function clearNotices() {
  byId("notices", HTMLElement).replaceChildren();
}
