// @ts-check
// Appended to a review page by page_test.cpp: uses it as a reader would, and leaves what it saw in the document.
"use strict";

addEventListener("load", () =>
  setTimeout(() => {
    /** @param {string} selector */
    const one = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
    const rows = () => [...document.querySelectorAll("#list li[data-op]")];
    const picture = () => /** @type {HTMLCanvasElement} */ (one("#after")).toDataURL();
    /** @type {Record<string, unknown>} */
    const seen = { summary: one("#summary li").textContent, folded: rows().length };
    one("#fold").click();
    seen.rows = rows().length;
    seen.range = one("#range").textContent;

    const whole = picture();
    one("#zoom-in").click();
    seen.zooms = picture() !== whole;
    one("#zoom-fit").click();
    seen.fits = picture() === whole;
    one("#marks").click();
    seen.marks = picture() !== whole;

    one("#next").click();
    seen.next = one("#range").textContent;
    one("input[name=gameplay]").click();
    seen.filtered = rows().length;
    seen.text = rows()[0].textContent;
    seen.elements = document.querySelectorAll("#list img, #list script").length;

    one("#list li[data-op]").click();
    seen.place = one("#pointer").textContent;
    seen.level = one("#levels [aria-pressed=true]").textContent;
    document.body.textContent = Object.entries(seen)
      .map(([name, value]) => `${name}=${value};`)
      .join("");
  }, 200),
);
