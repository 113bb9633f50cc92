// Shows a report, and keeps the address of the page in step with what is shown.
"use strict";

class Viewer {
  /** @param {ReportSource} source */
  constructor(source) {
    this.source = source;
    this.report = source.report;
    this.names = new UniqueNames();
    /** @type {Map<Entry, string>} */
    this.entryNames = new Map();
    /** @type {Map<Item, string>} */
    this.itemNames = new Map();
    /** @type {Entry | undefined} */
    this.entry = undefined;
    this.visits = 0;
    /** @type {Overview | undefined} */
    this.overview = undefined;
    /** @type {(entry: Entry | undefined) => void} For a host: an entry is shown, or else the table. */
    this.onShow = () => {};
    /** @type {MapView} */
    this.map = new MapView((item) => this.choose(item, Boolean(item?.area || item?.related || item?.from)));
    /** @type {ItemList} */
    this.list = new ItemList(this.report, {
      filtered: (items) => this.map.update({ items }),
      clicked: (item) => this.choose(item, true),
      detailsOf: (item) => {
        const rule = this.report.topics.find(({ name }) => name === item.topic);
        return detailsOf(item, rule, this.linkTo(item), (tiles) => this.map.lookAt(tiles));
      },
    });
    addEventListener("hashchange", () => this.followLink().catch(showFailure));
    addEventListener("keydown", ({ key }) => key === "Escape" && this.entry && this.choose(undefined, false));
    this.setSource(source);
  }

  /**
   * Takes another report. `followLink` then shows it.
   * @param {ReportSource} source
   */
  setSource(source) {
    this.source = source;
    this.report = this.list.report = source.report;
    this.names = new UniqueNames();
    this.entryNames = new Map(this.report.entries.map((entry) => [entry, this.names.take(entry.path)]));
    this.entry = undefined;
    this.visits++;
    this.overview = this.report.entries.length === 1 ? undefined : new Overview(this.report, this.entryNames);
  }

  /** Shows nothing more, not even what it is waiting for, until it gets another report. */
  close() {
    this.setSource({ ...this.source, report: { ...this.report, entries: [] } });
  }

  /** For a source whose maps have changed. */
  drawAgain() {
    this.entry = undefined;
    return this.followLink();
  }

  /** For a table whose report has gained entries at its end, or items. */
  async reportHasGrown() {
    const added = this.report.entries.slice(this.entryNames.size);
    for (const entry of added) this.entryNames.set(entry, this.names.take(entry.path));
    this.overview?.update();
    if (!this.entry) this.showPart(undefined);
    const wanted = new URLSearchParams(location.hash.slice(1)).get("map");
    if (added.some((entry) => this.entryNames.get(entry) === wanted)) await this.followLink();
  }

  /** @param {Item | undefined} item */
  linkTo(item) {
    return linkTo((this.entry && this.entryNames.get(this.entry)) ?? "", item && this.itemNames.get(item));
  }

  /** Shows what the address names. A map that the report lacks gives the table. */
  async followLink() {
    const link = new URLSearchParams(location.hash.slice(1));
    const { entries } = this.report;
    const index = this.overview ? entries.findIndex((entry) => this.entryNames.get(entry) === link.get("map")) : 0;
    const visit = ++this.visits;
    byId("failure", HTMLElement).hidden = true;
    if (index < 0) return this.showPart(undefined);
    if (entries[index] !== this.entry) {
      const { source } = this;
      const [items, pictures, facts] = await Promise.all([
        source.items(index),
        this.picturesOf(index),
        source.facts?.(index),
      ]);
      if (visit !== this.visits) return;
      showFacts(facts ?? []);
      this.showEntry(entries[index], items, pictures);
    }
    const named = [...this.itemNames].find(([, name]) => name === link.get("item"));
    this.choose(named?.[0], true);
  }

  /** @param {number} entry */
  picturesOf(entry) {
    const { source } = this;
    const load = async (/** @type {number} */ side) => {
      const schematic = new Schematic(new MapModel(await source.map(entry, side)));
      const { art } = schematic.model.data;
      return new MapPicture(
        schematic,
        art && new GameLook(schematic, art, await loadSprites(art, await source.sprites())),
      );
    };
    return Promise.all(this.report.entries[entry].maps.map((exists, side) => (exists ? load(side) : undefined)));
  }

  /** @param {Entry | undefined} entry Without one: the table. */
  showPart(entry) {
    this.entry = entry;
    byId("overview", HTMLElement).hidden = entry !== undefined;
    byId("entry", HTMLElement).hidden = entry === undefined;
    byId("back", HTMLElement).hidden = !entry || !this.overview;
    const title = entry ? entry.name || entry.path : this.report.title;
    const parts = [
      entry && entry.path !== title ? mapText(entry.path) : "",
      entry ? formatOf(entry) : "",
      entry && this.overview ? "" : this.report.summary,
    ].filter(Boolean);
    byId("title", HTMLElement).textContent = title;
    const subtitle = byId("subtitle", HTMLElement);
    subtitle.replaceChildren(...parts.flatMap((part) => [" · ", part]).slice(1));
    subtitle.title = subtitle.textContent ?? "";
    this.onShow(entry);
  }

  /**
   * @param {Entry} entry
   * @param {Item[]} items
   * @param {(MapPicture | undefined)[]} pictures
   */
  showEntry(entry, items, pictures) {
    // The topic and the place name an item, so that its link also works in a later report on the same map.
    const names = new UniqueNames();
    const nameOf = (/** @type {Item} */ { topic, places }) =>
      topic.toLowerCase().replace(/ /g, "-") + (places[0] ? `@${places[0]}` : "");
    this.itemNames = new Map(
      items.flatMap((item) => [item, ...(item.members ?? [])]).map((item) => [item, names.take(nameOf(item))]),
    );
    this.showPart(entry);
    this.map.showMaps(pictures, entry.shift);
    this.list.show(entry, items, this.overview?.topics.value ?? "");
    const places = items.flatMap((item) =>
      item.old ? item.places.map((at) => shifted(at, entry.shift)) : item.places,
    );
    if (places.length > 0 && places.every((at) => at[2] === 1) && !this.map.levels.element.hidden)
      this.map.showLevel(1);
  }

  /**
   * @param {Item | undefined} item
   * @param {boolean} moveView
   */
  choose(item, moveView) {
    this.list.choose(item);
    this.map.update({ chosen: item });
    if (item && moveView) this.map.lookAtItem(item);
    history.replaceState(null, "", item || this.overview ? this.linkTo(item) : "#");
  }
}

/** @param {Fact[]} facts */
function showFacts(facts) {
  byId("about", HTMLElement).hidden = facts.length === 0;
  byId("map-facts", HTMLElement).replaceChildren(
    ...facts.flatMap(({ heading, text, own }) => [make("dt", "", heading), make("dd", "", own ? mapText(text) : text)]),
  );
}

/** @param {unknown} error */
function showFailure(error) {
  const textContent = `This report cannot be shown: ${error instanceof Error ? error.message : error}`;
  Object.assign(byId("failure", HTMLElement), { hidden: false, textContent });
}

/** The theme follows the system until the reader chooses one. */
function setUpTheme() {
  const button = byId("theme", HTMLButtonElement);
  const system = matchMedia("(prefers-color-scheme: dark)");
  const set = (/** @type {boolean} */ isDark) => {
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
    button.textContent = isDark ? "Light theme" : "Dark theme";
  };
  system.onchange = () => set(system.matches);
  button.onclick = () => {
    system.onchange = null;
    set(document.documentElement.dataset.theme !== "dark");
  };
  set(system.matches);
}
