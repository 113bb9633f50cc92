// The page of one map: the viewer, with its list of findings among the facts.
"use strict";

/** @param {MapPageData} data */
function showMap({ report, items, map }) {
  const info = byId("info", HTMLElement);
  const [entry] = report.entries;
  entry.name = entry.path = info.dataset.title ?? "";
  byId("title", HTMLElement).lang = info.dataset.language ?? "";
  const findings = byId("findings", HTMLElement);
  findings.append(make("h2", "", "Findings"), byId("items", HTMLElement));
  findings.classList.toggle("few", items.length < 8);
  if (map === undefined) {
    document.body.classList.add("without-map");
    info.prepend(make("p", "faint", "The catalogue has no picture of this map."));
  }
  const viewer = new Viewer({
    report,
    items: async () => items,
    map: () => decodeBlock(map ?? ""),
    sprites: async () => ({}),
  });
  // The viewer hides the link whenever it shows a map, because its report has no table to go back to.
  viewer.onShow = linkBackToList;
  viewer.followLink().catch(showSiteFailure);
}
