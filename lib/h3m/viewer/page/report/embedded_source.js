// Starts the viewer on the data in this page. A host with other data replaces this file alone.
"use strict";

async function showEmbeddedReport() {
  setUpTheme();
  await new Viewer(await blockSource(readBlock)).followLink();
}

addEventListener("DOMContentLoaded", () => showEmbeddedReport().catch(showFailure));
