// The findings or changes of one map, with their filters.
"use strict";

const ITEMS_ON_A_PAGE = 250;

/** @param {Item[]} items */
function countOf(items) {
  return items.reduce((sum, item) => sum + item.count, 0);
}

/**
 * @param {Line} line
 * @param {(role: string) => boolean} isMapText
 */
function lineElement(line, isMapText) {
  const spans = line.map(([role, text]) =>
    make("span", role, ...(isMapText(role) ? [mapText(text)] : withMapText(text))),
  );
  return make("div", "", ...spans);
}

/**
 * @typedef {object} ListListener
 * @property {(items: Item[]) => void} filtered
 * @property {(item: Item | undefined) => void} clicked
 * @property {(item: Item) => HTMLElement} detailsOf
 */

class ItemList {
  /**
   * @param {Report} report
   * @param {ListListener} listener
   */
  constructor(report, listener) {
    this.report = report;
    this.listener = listener;
    this.search = byId("search", HTMLInputElement);
    this.fold = byId("fold", HTMLInputElement);
    this.automatic = byId("automatic", HTMLInputElement);
    this.topics = byId("topics", HTMLSelectElement);
    this.pager = new Pager("item-pager", ITEMS_ON_A_PAGE, () => this.showPage());
    /** @type {Item[]} */
    this.items = [];
    /** @type {Item[]} What passes the filters. */
    this.shown = [];
    /** @type {Map<Item, HTMLElement>} */
    this.rows = new Map();
    /** @type {Set<string>} */
    this.hiddenKinds = new Set();
    /** @type {Item | undefined} */
    this.chosen = undefined;
    this.error = "";
    this.search.oninput = this.fold.onchange = this.automatic.onchange = this.topics.onchange = () => this.filter();
  }

  /**
   * @param {Entry} entry
   * @param {Item[]} items
   * @param {string} topic The one to start with, if the entry has it.
   */
  show(entry, items, topic) {
    Object.assign(this, { items, error: entry.error, chosen: undefined });
    const summary = byId("summary", HTMLElement);
    summary.replaceChildren(...entry.summary.map((line) => make("li", "", line)));
    summary.hidden = entry.summary.length === 0;
    byId("kinds", HTMLElement).replaceChildren(
      ...this.report.kinds.filter((kind) => entry.kinds[kind]).map((kind) => this.kindBox(kind, entry.kinds[kind])),
    );
    this.topics.replaceChildren(new Option(this.report.subject === "finding" ? "All rules" : "All topics", ""));
    for (const name of new Set(items.map((item) => item.topic))) {
      this.topics.append(new Option(`${name} (${counted(entry.topics[name])})`, name));
    }
    byId("fold-label", HTMLElement).hidden = !items.some((item) => item.members);
    const automatic = countOf(items.filter((item) => item.automatic));
    const label = byId("automatic-label", HTMLElement);
    label.hidden = automatic === 0;
    label.lastElementChild?.replaceChildren(`by the editor ${counted(automatic)}`);
    // What the editor did by itself starts out hidden, unless there is nothing else.
    this.automatic.checked = automatic === countOf(items);
    this.clearFilters();
    if (entry.topics[topic]) this.topics.value = topic;
    this.filter();
  }

  /**
   * @param {string} kind
   * @param {number} count
   */
  kindBox(kind, count) {
    const box = Object.assign(make("input"), { type: "checkbox", name: kind });
    box.onchange = () => {
      this.hiddenKinds[box.checked ? "delete" : "add"](kind);
      this.filter();
    };
    return make(
      "label",
      "",
      box,
      " ",
      ...iconOfKind(kind),
      ` ${kind in MARKS ? counted(count, kind) : `${kind} ${counted(count)}`}`,
    );
  }

  clearFilters() {
    this.search.value = this.topics.value = "";
    this.hiddenKinds.clear();
    for (const box of byId("kinds", HTMLElement).querySelectorAll("input")) box.checked = true;
  }

  filter() {
    const wanted = this.search.value.toLowerCase();
    const matches = (/** @type {Line} */ line) =>
      line
        .map(([, text]) => text)
        .join("")
        .toLowerCase()
        .includes(wanted);
    // A word may be in one member of a fold, and not in its line.
    this.shown = this.items
      .filter((item) => !this.hiddenKinds.has(item.kind) && (this.automatic.checked || !item.automatic))
      .filter((item) => this.topics.value === "" || item.topic === this.topics.value)
      .flatMap((item) => ((wanted || !this.fold.checked) && item.members) || [item])
      .filter((item) => !wanted || matches(item.line) || item.details.some(matches));
    this.pager.page = 0;
    this.showPage();
    this.listener.filtered(this.shown);
    if (this.chosen && !this.shown.includes(this.chosen)) this.listener.clicked(undefined);
  }

  showPage() {
    const list = byId("list", HTMLElement);
    const items = this.pager.cut(this.shown);
    this.rows = new Map(items.map((item) => [item, this.rowOf(item)]));
    list.replaceChildren();
    let heading = "";
    for (const [item, row] of this.rows) {
      const own = `${item.kind[0].toUpperCase()}${item.kind.slice(1)} · ${item.topic}`;
      if (own !== heading) list.append(make("li", "heading", (heading = own)));
      list.append(row);
    }
    const nothing = `No ${this.report.subject}s${this.items.length > 0 ? " pass the filters" : ""}.`;
    if (items.length === 0) list.append(make("li", "faint", this.error || nothing));
    this.markChosen(true);
    byId("scroller", HTMLElement).scrollTop = 0;
  }

  /** @param {Item} item */
  rowOf(item) {
    const details = make("div", item.code ? "details code" : "details");
    for (const line of item.details) details.append(lineElement(line, () => this.report.subject === "change"));
    const line = lineElement(item.line, (role) => item.kind === "text" && (role === "before" || role === "after"));
    const row = make("li", "item", iconElement(MARKS[item.mark]), make("div", "", line, details));
    row.tabIndex = 0;
    row.onclick = ({ target }) => {
      const isInDetails = target instanceof Element && target.closest(".more");
      if (!isInDetails && !String(getSelection())) this.listener.clicked(item);
    };
    row.onkeydown = (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
      if (step === undefined || event.target !== row) return;
      event.preventDefault();
      const next = this.shown[this.shown.indexOf(item) + step] ?? item;
      this.listener.clicked(next);
      this.rows.get(next)?.focus({ preventScroll: true });
    };
    return row;
  }

  /** @param {boolean} isChosen */
  markChosen(isChosen) {
    const row = this.chosen && this.rows.get(this.chosen);
    if (!this.chosen || !row) return;
    row.setAttribute("aria-current", String(isChosen));
    row.querySelector(".more")?.remove();
    if (isChosen) row.lastElementChild?.append(this.listener.detailsOf(this.chosen));
  }

  /**
   * A link may name an item that the filters hide. They are cleared then.
   * @param {Item | undefined} item
   */
  choose(item) {
    this.markChosen(false);
    this.chosen = item;
    if (!item) return;
    if (!this.shown.includes(item)) {
      this.clearFilters();
      this.automatic.checked ||= Boolean(item.automatic);
      this.fold.checked = this.items.includes(item);
      this.filter();
    }
    if (!this.rows.has(item)) {
      this.pager.page = Math.floor(this.shown.indexOf(item) / ITEMS_ON_A_PAGE);
      this.showPage();
    }
    this.markChosen(true);
    this.rows.get(item)?.scrollIntoView({ block: "nearest" });
    this.rows.get(item)?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }
}
