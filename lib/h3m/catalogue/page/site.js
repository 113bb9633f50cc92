// What all pages of a catalogue share. The scripts in data/ start the list or the viewer.
"use strict";

const THEME_KEY = "h3mkit-catalogue-theme";
const LIST_ADDRESS_KEY = "h3mkit-catalogue-list";

/**
 * A browser may refuse storage. The catalogue then remembers nothing.
 * @template T
 * @param {() => T} use
 */
function tryStorage(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @type {Intl.DisplayNames | undefined} */
let languageNames;

/** @param {string} tag Such as "ru". */
function languageName(tag) {
  try {
    languageNames ??= new Intl.DisplayNames("en", { type: "language" });
    return languageNames.of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** @param {unknown} error */
function showSiteFailure(error) {
  const textContent = `This page cannot be shown: ${error instanceof Error ? error.message : error}.`;
  Object.assign(byId("failure", HTMLElement), { hidden: false, textContent });
}

/** The theme that the reader has chosen holds on every page. */
function setUpSiteTheme() {
  const { dataset } = document.documentElement;
  const button = byId("theme", HTMLButtonElement);
  setUpTheme();
  const restore = () => {
    const chosen = tryStorage(() => localStorage.getItem(THEME_KEY));
    if (chosen && chosen !== dataset.theme) button.click();
  };
  restore();
  addEventListener("pageshow", restore);
  button.addEventListener("click", () => tryStorage(() => localStorage.setItem(THEME_KEY, dataset.theme ?? "")));
}

/** The link leads to the list as the reader left it. */
function linkBackToList() {
  const href = `../index.html${tryStorage(() => sessionStorage.getItem(LIST_ADDRESS_KEY)) ?? ""}`;
  Object.assign(byId("back", HTMLAnchorElement), { href, hidden: false });
}

function setUpSitePage() {
  setUpSiteTheme();
  if (!document.body.classList.contains("list-page")) linkBackToList();
  for (const element of document.querySelectorAll(".language"))
    element.textContent = languageName(element.textContent ?? "");
  for (const element of document.querySelectorAll("#campaign-findings span"))
    element.replaceChildren(...withMapText(element.textContent ?? ""));
  for (const cell of document.querySelectorAll(".colour")) {
    const flag = make("span", "flag");
    flag.style.background = PLAYERS.find(([name]) => name === cell.textContent)?.[1] ?? "";
    cell.prepend(flag);
  }
}

// Before the first paint, so that a dark page does not flash white.
document.documentElement.dataset.theme =
  tryStorage(() => localStorage.getItem(THEME_KEY)) ??
  (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");

// This comes before the scripts in data/ run.
document.addEventListener("readystatechange", setUpSitePage, { once: true });

addEventListener(
  "error",
  ({ target }) => {
    if (target instanceof HTMLScriptElement) showSiteFailure(`${target.src.replace(/.*\/|\?.*/g, "")} did not load`);
  },
  { capture: true },
);
