// The table of all maps of a report.
"use strict";

const ROWS_ON_A_PAGE = 100;

/**
 * @typedef {object} Column
 * @property {string} title
 * @property {string} className
 * @property {(entry: Entry) => Node | string} cell
 * @property {(one: Entry, other: Entry) => number} compare The order after the first click.
 * @property {boolean} [largestFirst]
 */

/**
 * "SoD, 72 × 72".
 * @param {Entry} entry
 */
function formatOf({ edition, size }) {
  return [edition, size > 0 ? `${size} × ${size}` : ""].filter(Boolean).join(", ");
}

class Overview {
  /**
   * @param {Report} report
   * @param {Map<Entry, string>} names For links.
   */
  constructor(report, names) {
    this.report = report;
    this.names = names;
    this.search = byId("map-search", HTMLInputElement);
    this.topics = byId("map-topics", HTMLSelectElement);
    this.pager = new Pager("map-pager", ROWS_ON_A_PAGE, () => this.showRows());
    /** @type {Column[]} */
    this.columns = [];
    /** The title of a column. Without one, the worst map is first. */
    this.sortedBy = "";
    this.isReversed = false;
    this.search.value = this.topics.value = "";
    this.search.oninput = this.topics.onchange = () => this.showFirstRows();
    this.update();
  }

  /** Shows the entries that the report has now. The order, the filters and the page stay. */
  update() {
    const { scrollTop } = byId("overview", HTMLElement);
    this.columns = this.makeColumns();
    const headings = this.columns.map((column) =>
      make(
        "th",
        column.className,
        makeButton(() => this.sortBy(column), column.title),
      ),
    );
    byId("columns", HTMLElement).replaceChildren(...headings);
    this.fillTopics();
    this.showRows();
    byId("overview", HTMLElement).scrollTop = scrollTop;
  }

  /** @returns {Column[]} */
  makeColumns() {
    const alphabet = new Intl.Collator(undefined, { numeric: true });
    const topicsOf = (/** @type {Entry} */ entry) => Object.keys(entry.topics);
    const kindsInUse = this.report.kinds.filter((kind) => this.report.entries.some((entry) => entry.kinds[kind]));
    return [
      {
        title: "map",
        className: "",
        cell: (entry) => this.mapCell(entry),
        compare: (one, other) => alphabet.compare(one.path, other.path),
      },
      {
        title: "format",
        className: "format",
        cell: formatOf,
        compare: (one, other) => alphabet.compare(formatOf(one), formatOf(other)),
      },
      ...kindsInUse.map(
        /** @returns {Column} */
        (kind) => ({
          title: kind in MARKS ? `${kind}s` : kind,
          className: "number",
          cell: ({ kinds }) => (kinds[kind] ? make("span", "", `${counted(kinds[kind])} `, ...iconOfKind(kind)) : ""),
          compare: (one, other) => (other.kinds[kind] ?? 0) - (one.kinds[kind] ?? 0),
          largestFirst: true,
        }),
      ),
      {
        title: this.report.subject === "finding" ? "rules" : "topics",
        className: "topics",
        cell: (entry) => {
          const names = topicsOf(entry).sort((one, other) => entry.topics[other] - entry.topics[one]);
          const rest = names.length > 3 ? ` and ${names.length - 3} more` : "";
          return entry.error || names.slice(0, 3).join(", ") + rest || `no ${this.report.subject}s`;
        },
        compare: (one, other) => topicsOf(other).length - topicsOf(one).length,
        largestFirst: true,
      },
    ];
  }

  /** @param {Entry} entry */
  mapCell(entry) {
    const link = Object.assign(make("a", "", entry.path), { href: linkTo(this.names.get(entry) ?? "") });
    const picture = entry.thumbnail ? Object.assign(make("img"), { src: entry.thumbnail, alt: "" }) : make("span");
    picture.className = "thumbnail";
    return make("div", "map-cell", picture, mapText(link, make("div", "faint", entry.name)));
  }

  fillTopics() {
    /** @type {Map<string, {items: number, maps: number}>} */
    const totals = new Map();
    for (const [topic, count] of this.report.entries.flatMap((entry) => Object.entries(entry.topics))) {
      const { items, maps } = totals.get(topic) ?? { items: 0, maps: 0 };
      totals.set(topic, { items: items + count, maps: maps + 1 });
    }
    const chosen = this.topics.value;
    this.topics.replaceChildren(new Option(this.report.subject === "finding" ? "All rules" : "All topics", ""));
    for (const [topic, { items, maps }] of [...totals].sort((one, other) => other[1].items - one[1].items)) {
      this.topics.append(
        new Option(`${topic}: ${counted(items, this.report.subject)} in ${counted(maps, "map")}`, topic),
      );
    }
    this.topics.value = chosen;
  }

  /** @param {Column} column */
  sortBy(column) {
    this.isReversed = column.title === this.sortedBy && !this.isReversed;
    this.sortedBy = column.title;
    this.showFirstRows();
  }

  /**
   * A file that cannot be read counts as one item of the worst kind.
   * @param {Entry} one
   * @param {Entry} other
   */
  worstFirst(one, other) {
    for (const kind of this.report.kinds) {
      const count = (/** @type {Entry} */ entry) =>
        entry.kinds[kind] ?? Number(kind === this.report.kinds[0] && entry.error !== "");
      if (count(one) !== count(other)) return count(other) - count(one);
    }
    return 0;
  }

  showFirstRows() {
    this.pager.page = 0;
    this.showRows();
  }

  showRows() {
    const [wanted, topic] = [this.search.value.toLowerCase(), this.topics.value];
    const sorted = this.columns.find(({ title }) => title === this.sortedBy);
    const direction = this.isReversed === Boolean(sorted?.largestFirst) ? "ascending" : "descending";
    [...byId("columns", HTMLElement).children].forEach((heading, index) =>
      heading.setAttribute("aria-sort", this.columns[index] === sorted ? direction : "none"),
    );
    const entries = this.report.entries
      .filter((entry) => topic === "" || entry.topics[topic] > 0)
      .filter((entry) => `${entry.path}\n${entry.name}\n${formatOf(entry)}`.toLowerCase().includes(wanted))
      .sort(
        (one, other) => (this.isReversed ? -1 : 1) * (sorted?.compare(one, other) ?? 0) || this.worstFirst(one, other),
      );
    const rows = this.pager.cut(entries).map((entry) => {
      const row = make("tr", "", ...this.columns.map((column) => make("td", column.className, column.cell(entry))));
      row.onclick = ({ target }) => target instanceof HTMLAnchorElement || row.querySelector("a")?.click();
      return row;
    });
    byId("rows", HTMLElement).replaceChildren(
      ...(rows.length > 0 ? rows : [make("tr", "", make("td", "faint", "No map to show."))]),
    );
    const summary = byId("topic-summary", HTMLElement);
    summary.textContent = this.report.topics.find(({ name }) => name === topic)?.summary ?? "";
    summary.hidden = summary.textContent === "";
    byId("overview", HTMLElement).scrollTop = 0;
  }
}

/**
 * A severity has a mark. A kind of change has none.
 * @param {string} kind
 */
function iconOfKind(kind) {
  return kind in MARKS ? [iconElement(MARKS[/** @type {MarkName} */ (kind)])] : [];
}
