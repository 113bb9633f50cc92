// Answers which maps the list shows for an address. It touches no element.
"use strict";

/**
 * @typedef {object} MapSelection
 * @property {ListedMap[]} shown In order.
 * @property {number} found How many pass the filters, before families are folded.
 * @property {Map<string, number>[]} counts For each filter: how many maps each of its choices would leave.
 */

class MapCollection {
  /** @param {ListData} data */
  constructor(data) {
    const alphabet = new Intl.Collator(undefined, { numeric: true });
    const named = data.maps.title.map((title, index) => ({ name: title.replace(/^[^\p{L}\p{N}]+/u, ""), index }));
    named.sort((one, other) => alphabet.compare(one.name, other.name));
    // Titles that begin with a digit, or that have no letter, would fill the first page.
    const isOdd = (/** @type {{name: string}} */ { name }) => !/^\p{L}/u.test(name);
    this.maps = [...named.filter((one) => !isOdd(one)), ...named.filter(isOdd)].map(
      ({ index }) => new ListedMap(data.maps, index),
    );
    this.filters = mapFilters(data.labels);
    this.values = this.filters.map((filter) => this.maps.map(filter.valuesOf));
    this.search = new MapSearch(data.chinese);
    this.languages = navigator.languages.map((tag) => tag.split("-")[0]).concat("en");
    /** @type {Map<string, number>} */
    this.familySizes = new Map();
    for (const { family } of this.maps)
      if (family) this.familySizes.set(family, (this.familySizes.get(family) ?? 0) + 1);
  }

  /** @param {DescriptionData} descriptions */
  describe(descriptions) {
    for (const map of this.maps) map.description = descriptions[map.address] ?? "";
    this.search.prepare(this.maps);
  }

  /** @param {string | null} address */
  mapAt(address) {
    return address ? this.maps.find((map) => map.address === address) : undefined;
  }

  /**
   * @param {URLSearchParams} wanted
   * @returns {MapSelection}
   */
  select(wanted) {
    const ranks = this.search.find(this.maps, wanted.get("q") ?? "");
    const relative = this.mapAt(wanted.get("family"));
    const [wantsFamily, family] = [Boolean(wanted.get("family")), relative?.family || undefined];
    const chosen = this.filters.map(({ key }) => wanted.get(key) ?? "");
    const all = [...chosen.keys()];
    const active = all.filter((filter) => chosen[filter]);
    /** @type {MapSelection["counts"]} */
    const counts = this.filters.map(() => new Map());
    const found = this.maps.filter((map, index) => {
      if ((ranks && !ranks.has(map)) || (wantsFamily && map !== relative && map.family !== family)) return false;
      const failed = active.filter((filter) => !this.values[filter][index].includes(chosen[filter]));
      // A map that fails one filter counts only for the other choices of that filter.
      for (const filter of failed.length === 0 ? all : failed.length === 1 ? failed : []) {
        const count = counts[filter];
        for (const value of this.values[filter][index]) count.set(value, (count.get(value) ?? 0) + 1);
      }
      return failed.length === 0;
    });
    const rankOf = (/** @type {ListedMap} */ map) => ranks?.get(map) ?? 0;
    const shown = wanted.get("fold") === "no" || relative ? found : this.fold(found, rankOf);
    const { compare } = MAP_ORDERS.find(({ key }) => key === wanted.get("sort")) ?? {};
    if (compare || ranks) shown.sort(compare ?? ((one, other) => rankOf(one) - rankOf(other)));
    return { shown, found: found.length, counts };
  }

  /**
   * Leaves one map of each family: the best match, in the reader's language, on its own, and with the fewest errors.
   * @param {ListedMap[]} maps
   * @param {(map: ListedMap) => number} rankOf
   */
  fold(maps, rankOf) {
    const faultsOf = (/** @type {ListedMap} */ map) => [
      rankOf(map),
      [...this.languages, map.language].indexOf(map.language),
      Number(map.scenario > 0),
      map.errors,
      map.warnings,
    ];
    /** @type {Map<string, {map: ListedMap, faults: number[]}>} */
    const best = new Map();
    for (const map of maps) {
      if (!map.family) continue;
      const [faults, rival] = [faultsOf(map), best.get(map.family)];
      const difference = rival ? faults.map((fault, at) => fault - rival.faults[at]).find(Boolean) : -1;
      if (difference && difference < 0) best.set(map.family, { map, faults });
    }
    return maps.filter((map) => !map.family || best.get(map.family)?.map === map);
  }
}
