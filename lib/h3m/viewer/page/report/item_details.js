// What opens below the chosen item: the places of its story, the rule's advice, its suppression and its link.
"use strict";

/**
 * The texts of a rule have commands between backticks.
 * @param {string} text
 */
function withCode(text) {
  return text.split("`").map((part, index) => (index % 2 ? make("code", "", mapText(part)) : part));
}

/**
 * @param {string} label
 * @param {() => string} text
 */
function copyButton(label, text) {
  const button = makeButton(async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
    } catch {
      button.textContent = "The browser does not allow copying";
    }
  }, label);
  return button;
}

/**
 * @param {Item} item
 * @param {(tiles: Position[]) => void} lookAt
 */
function storyList(item, lookAt) {
  /** @type {(icon: Icon, name: string, where: string, tiles: Position[]) => HTMLElement} */
  const row = (icon, name, where, tiles) =>
    make(
      "li",
      "",
      makeButton(() => lookAt(tiles), iconElement(icon), make("span", "", `${name} `, make("span", "faint", where))),
    );
  const area = tilesOfArea(item.area ?? []);
  const rows = (item.related ?? []).map((one) =>
    row(STORY_ICONS[one.role], nameOfRelated(one), `(${one.at.join(", ")})`, [one.at]),
  );
  if (area.length > 0) rows.unshift(row(STORY_ICONS.area, STORY_ICONS.area.label, counted(area.length, "tile"), area));
  return rows.length > 0 ? [make("div", "", make("h2", "", "On the map"), make("ul", "story", ...rows))] : [];
}

/**
 * @param {Item} item
 * @param {Topic | undefined} rule
 * @param {string} link
 * @param {(tiles: Position[]) => void} lookAt
 */
function detailsOf(item, rule, link, lookAt) {
  const more = make("div", "more", ...storyList(item, lookAt));
  if (rule?.advice) more.append(make("div", "advice", make("h2", "", "What to do"), ...withCode(rule.advice)));
  if (rule?.summary || rule?.explanation) {
    more.append(
      make("details", "", make("summary", "", "About this rule"), ...withCode(`${rule.summary} ${rule.explanation}`)),
    );
  }
  const { suppression } = item;
  if (suppression) {
    const lead = "Add these lines to .h3mlint.toml, and write your reason:";
    const copy = copyButton("Copy the lines", () => suppression);
    more.append(
      make(
        "details",
        "suppression",
        make("summary", "", "If you mean it to be so"),
        lead,
        make("pre", "", mapText(suppression)),
        copy,
      ),
    );
  }
  more.append(Object.assign(make("a", "link", `Link to this ${rule ? "finding" : "change"}`), { href: link }));
  return more;
}
