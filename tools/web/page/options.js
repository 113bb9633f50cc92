// The user's options, and the jobs that carry them.
"use strict";

/** @type {Record<string, string>} */
const LANGUAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Polish, Czech, Hungarian",
  "windows-1251": "Russian, Ukrainian",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1257": "Baltic",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  "utf-8": "Unicode",
};

class Options {
  /** @param {() => void} onChange */
  constructor(onChange) {
    this.target = byId("target", HTMLSelectElement);
    this.encoding = byId("encoding", HTMLSelectElement);
    this.notes = byId("notes", HTMLInputElement);
    this.gameplayFixes = byId("gameplay-fixes", HTMLInputElement);
    this.target.onchange = this.encoding.onchange = this.notes.onchange = onChange;
    /** @type {NonNullable<Job["game"]>} */
    this.game = { number: 0, files: [] };
    this.gamesTried = 0;
  }

  /** @param {{target: Record<string, string>, encoding: string[]}} choices */
  offer({ target, encoding }) {
    for (const [word, title] of Object.entries(target)) this.target.append(new Option(title, word));
    for (const label of encoding)
      this.encoding.append(new Option(label in LANGUAGES ? `${LANGUAGES[label]} (${label})` : label, label));
  }

  /**
   * Takes the inputs as the game, if the library finds sprites in them.
   * @param {Input[]} inputs
   * @param {Activity} activity
   */
  async useGame(inputs, activity) {
    const game = { number: ++this.gamesTried, files: inputs.flatMap(({ files }) => files) };
    /** @type {Job} */
    const job = { call: "choices", paths: [], files: [], options: {}, game };
    const { failed, messages } = await activity.run("Reading the game.", job, () => {});
    if (failed && messages[0].includes("no sprites found"))
      throw new Error(
        `"${inputs[0].path}" has no pictures of the game. Choose the folder Data, which has H3sprite.lod.`,
      );
    if (failed) throw new Error(messages.join("\n"));
    showProblems(messages);
    this.game = game;
    byId("game-name", HTMLElement).replaceChildren("The pictures come from ", mapText(inputs[0].path), ".");
    byId("real-look", HTMLElement).hidden = true;
  }

  /**
   * @param {Job["call"]} call
   * @param {string[]} paths
   * @param {Placed[]} files
   * @param {Record<string, string>} own The options of this job alone.
   * @returns {Job}
   */
  job(call, paths, files, own) {
    const options = {
      format: "",
      config: "",
      "count-hidden": "",
      "fix-gameplay": "",
      "min-severity": this.notes.checked ? "note" : "",
      target: this.target.value,
      encoding: this.encoding.value,
      ...own,
    };
    const draws = own.format === "html" || (own.format === "viewer" && call !== "lint");
    return { call, paths, files, options, game: draws ? this.game : undefined };
  }
}
