// The files that the page makes for the user.
"use strict";

const MOST_LISTED_FIXES = 20;

/**
 * @param {string} name
 * @param {Uint8Array[]} parts
 */
function download(name, parts) {
  const href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  Object.assign(make("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * "isles" and ".h3m" for "Maps/isles.h3m".
 * @param {string} path
 */
function stemAndEnding(path) {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const dot = name.search(/(?!^)(\.h3[mc])?\.\w{1,4}$/i);
  return dot < 0 ? [name, ""] : [name.slice(0, dot), name.slice(dot)];
}

/**
 * @param {Activity} activity
 * @param {Subject} subject
 * @param {"lint" | "diff"} call
 * @param {"html" | "text"} format
 */
async function downloadReport(activity, subject, call, format) {
  const pieces = await activity.collect("Writing the report.", subject.report(call, format));
  const { paths } = subject;
  const stem = call === "lint" && paths.length > 1 ? "maps" : stemAndEnding(paths[paths.length - 1])[0];
  const name = `${stem}-${call === "lint" ? "findings" : "changes"}`;
  if (format === "html") return download(`${name}.html`, pieces.bytes("output"));
  // Without the summary, the report on a sound map would be an empty file.
  download(`${name}.txt`, [...pieces.bytes("output"), new TextEncoder().encode(`${pieces.text("summary")}\n`)]);
}

/**
 * @param {Activity} activity
 * @param {Subject} subject
 * @param {{path: string, file: string}} map
 * @param {boolean} changesPlay
 */
async function downloadFixed(activity, subject, map, changesPlay) {
  const job = subject.onOneMap("fix", map, { "min-severity": "", "fix-gameplay": `${changesPlay}` });
  const pieces = await activity.collect("Fixing the map.", job);
  clearNotices();
  if (pieces.bytes("output").length === 0) {
    const which = changesPlay ? "" : " without a change to the play";
    return showNotice("plain", `This map has nothing that h3mkit can fix${which}. Nothing was downloaded.`);
  }
  const [stem, ending] = stemAndEnding(pieces.text("path"));
  const name = `${stem}-fixed${ending}`;
  download(name, pieces.bytes("output"));
  const repaired = pieces.text("repaired").trim().split("\n");
  const lines = repaired
    .slice(0, MOST_LISTED_FIXES)
    .map((line) => make("li", "", ...withMapText(JSON.parse(line).message)));
  if (repaired.length > lines.length)
    lines.push(make("li", "", `There are ${counted(repaired.length - lines.length)} more.`));
  showNotice(
    "plain",
    make("p", "", "Your download is ", mapText(name), ". Your own file is unchanged. These findings are fixed:"),
    make("ul", "", ...lines),
  );
}
