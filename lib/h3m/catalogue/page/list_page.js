// The list of all maps. Its address holds all that the reader has chosen, so a link and Back bring it back.
"use strict";

const CARDS_ON_A_PAGE = 60;

/** Browsers limit how often a page may change its address. */
const TYPING_PAUSE_MS = 120;

class ListPage {
  /** @param {ListData} data */
  constructor(data) {
    this.labels = data.labels;
    this.collection = new MapCollection(data);
    this.hasDescriptions = false;
    this.isTyping = false;
    this.typingTimer = 0;
    /** @type {Map<ListedMap, HTMLElement>} */
    this.cards = new Map();
    this.words = byId("words", HTMLInputElement);
    this.order = byId("order", HTMLSelectElement);
    this.fold = byId("fold-families", HTMLInputElement);
    this.pageNumber = byId("page-number", HTMLSelectElement);
    this.controls = this.collection.filters.map((filter, index) => {
      const values = [...new Set(this.collection.values[index].flat())];
      return new FilterControl(filter, values, (value) => this.change({ [filter.key]: value }));
    });
    byId("filter-controls", HTMLElement).append(...this.controls.map(({ element }) => element));
    this.order.append(...MAP_ORDERS.map(({ key, label }) => new Option(label, key)));
    this.listen();
    byId("catalogue", HTMLElement).hidden = false;
    this.show();
  }

  get wanted() {
    return new URLSearchParams(location.hash.slice(1));
  }

  listen() {
    this.words.oninput = () => {
      clearTimeout(this.typingTimer);
      this.typingTimer = setTimeout(() => this.change({ q: this.words.value }, true), TYPING_PAUSE_MS);
    };
    // Enter leaves the field, which puts the keyboard of a phone away.
    this.words.onkeydown = (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      this.change({ q: this.words.value }, true);
      this.showResults();
    };
    this.order.onchange = () => this.change({ sort: this.order.value });
    this.fold.onchange = () => this.change({ fold: this.fold.checked ? "" : "no" });
    const turnTo = (/** @type {number} */ page) => {
      this.change({ page: page > 1 ? `${page}` : "" });
      this.showResults();
    };
    this.pageNumber.onchange = () => turnTo(Number(this.pageNumber.value));
    byId("previous", HTMLElement).onclick = () => turnTo(Number(this.pageNumber.value) - 1);
    byId("next", HTMLElement).onclick = () => turnTo(Number(this.pageNumber.value) + 1);
    byId("skip", HTMLElement).onclick = () => this.showResults();
    byId("clear", HTMLElement).onclick = () => {
      const keys = ["q", "family", ...this.controls.map(({ filter }) => filter.key)];
      this.change(Object.fromEntries(keys.map((key) => [key, ""])));
      this.showResults();
    };
    const wide = matchMedia("(min-width: 761px)");
    (wide.onchange = () => (byId("filters", HTMLDetailsElement).open = wide.matches))();
    addEventListener("popstate", () => {
      clearTimeout(this.typingTimer);
      this.isTyping = false;
      this.show();
    });
    addEventListener("pageshow", () => this.rememberAddress());
    addEventListener("keydown", (event) => {
      if (event.key !== "/" || event.target === this.words || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.words.focus();
      this.words.select();
    });
  }

  /**
   * @param {Record<string, string>} changes An empty value takes its key out of the address.
   * @param {boolean} isTyped All that is typed in one go is one step for Back.
   */
  change(changes, isTyped = false) {
    clearTimeout(this.typingTimer);
    const { wanted } = this;
    for (const [key, value] of Object.entries({ q: this.words.value, page: "", ...changes }))
      value ? wanted.set(key, value) : wanted.delete(key);
    this.go(wanted, isTyped);
  }

  /** @param {URLSearchParams} wanted */
  go(wanted, isTyped = false) {
    if (`${wanted}` === `${this.wanted}`) return;
    const address = Object.assign(new URL(location.href), { hash: `${wanted}` });
    history[isTyped && this.isTyping ? "replaceState" : "pushState"](null, "", address);
    this.isTyping = isTyped;
    this.show();
    // On a wide screen the filters stay in view, however far down the list is.
    if (byId("found", HTMLElement).getBoundingClientRect().top < 0) scrollTo(0, 0);
  }

  rememberAddress() {
    tryStorage(() => sessionStorage.setItem(LIST_ADDRESS_KEY, location.hash));
  }

  /** The next Tab goes to the first map. */
  showResults() {
    byId("results", HTMLElement).focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  show() {
    const { wanted } = this;
    const { shown, found, counts } = this.collection.select(wanted);
    const query = wanted.get("q") ?? "";
    if (this.words.value !== query) this.words.value = query;
    this.order.selectedIndex = Math.max(0, MAP_ORDERS.findIndex(({ key }) => key === wanted.get("sort")));
    this.order.options[0].text = query ? "Best match" : MAP_ORDERS[0].label;
    this.fold.disabled = Boolean(wanted.get("family"));
    this.fold.checked = wanted.get("fold") !== "no" && !this.fold.disabled;
    this.controls.forEach((control, index) => control.show(wanted.get(control.filter.key) ?? "", counts[index]));
    const active = this.controls.filter(({ select }) => select.value).length;
    byId("filter-count", HTMLElement).textContent = active > 0 ? ` (${active})` : "";
    byId("clear", HTMLElement).hidden = !active && !query && !wanted.get("family");
    this.showCount(found, shown.length, query !== "" && !this.hasDescriptions);
    this.showCards(this.pageOf(shown, Number(wanted.get("page"))));
    this.rememberAddress();
  }

  /**
   * @param {number} found
   * @param {number} shown
   * @param {boolean} isIncomplete
   */
  showCount(found, shown, isIncomplete) {
    const relative = this.collection.mapAt(this.wanted.get("family"));
    byId("count", HTMLElement).replaceChildren(
      counted(found, "map"),
      ...(relative ? [" in the family of ", relative.verbatim("span", relative.title)] : []),
      shown < found ? ` in ${counted(shown)} ${shown === 1 ? "family" : "families"}` : "",
      isIncomplete ? ", by name only" : "",
    );
    byId("nothing", HTMLElement).hidden = found > 0 || isIncomplete || this.collection.maps.length === 0;
  }

  /**
   * @param {ListedMap[]} maps
   * @param {number} wanted From 1. It may be anything.
   */
  pageOf(maps, wanted) {
    const pages = Math.max(1, Math.ceil(maps.length / CARDS_ON_A_PAGE));
    const page = Math.min(Math.max(1, Math.floor(wanted) || 1), pages);
    if (this.pageNumber.length !== pages)
      this.pageNumber.replaceChildren(...Array.from({ length: pages }, (_, at) => new Option(`${at + 1}`)));
    this.pageNumber.selectedIndex = page - 1;
    byId("pages", HTMLElement).hidden = pages === 1;
    byId("page-count", HTMLElement).textContent = counted(pages);
    byId("previous", HTMLButtonElement).disabled = page === 1;
    byId("next", HTMLButtonElement).disabled = page === pages;
    return maps.slice((page - 1) * CARDS_ON_A_PAGE, page * CARDS_ON_A_PAGE);
  }

  /** @param {ListedMap[]} maps */
  showCards(maps) {
    const showsFamily = Boolean(this.wanted.get("family"));
    /** @type {(map: ListedMap) => HTMLElement[]} Versions often differ only in the name of their file. */
    const lastWords = (map) => (showsFamily ? [map.verbatim("span", map.file, "file faint")] : this.familyLink(map));
    this.cards = new Map(maps.map((map) => [map, map.card(this.labels, lastWords(map))]));
    byId("cards", HTMLElement).replaceChildren(...this.cards.values());
  }

  /** @param {ListedMap} map */
  familyLink(map) {
    const size = this.collection.familySizes.get(map.family) ?? 1;
    if (size === 1) return [];
    const link = Object.assign(make("a", "family", counted(size, "version")), { href: `#family=${map.address}` });
    link.onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.go(new URLSearchParams({ family: map.address }));
      this.showResults();
    };
    return [link];
  }

  /** @param {DescriptionData} descriptions */
  describe(descriptions) {
    this.collection.describe(descriptions);
    this.hasDescriptions = true;
    if (this.words.value !== (this.wanted.get("q") ?? "")) return this.change({}, true);
    if (this.words.value) return this.show();
    // The cards stay, because one of them may have the focus.
    for (const [map, card] of this.cards) card.querySelector(".description")?.replaceChildren(map.description);
  }
}

/** @type {ListPage | undefined} */
let listPage;

/** @param {ListData} data */
function showList(data) {
  listPage = new ListPage(data);
}

/** @param {DescriptionData} descriptions */
function addDescriptions(descriptions) {
  listPage?.describe(descriptions);
}
