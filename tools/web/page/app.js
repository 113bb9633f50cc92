// Decides what to do with the user's files, and gives the result to the viewer.
"use strict";

/** A table that grows is drawn again after this time. */
const TABLE_REFRESH_MS = 400;

class App {
  constructor() {
    this.activity = new Activity(new Library());
    this.options = new Options(() => this.again());
    /** @type {Subject | undefined} */
    this.subject = undefined;
    /** @type {"lint" | "diff"} */
    this.call = "lint";
    /** @type {Viewer | undefined} */
    this.viewer = undefined;
    /** Ends the job that makes the report. */
    this.stopper = new AbortController();
    this.samples = new Choice("sample-choice", (index) => this.activity.attempt(() => this.openSample(index)));
    this.calls = new Choice("calls", (index) => {
      this.call = index === 0 ? "diff" : "lint";
      this.again(true);
    });
    byId("looks", HTMLElement).after(byId("real-look", HTMLElement));
    byId("list", HTMLElement).after(byId("offers", HTMLElement));
    this.listenToInputs();
    this.listenToButtons();
  }

  listenToInputs() {
    /** @type {(take: (inputs: Input[]) => Promise<void>) => TakeInputs} */
    const taking = (take) => (inputs) =>
      this.activity.attempt(async () => {
        clearNotices();
        if ((await inputs).length === 0) throw new Error("There is no file in what you chose.");
        await take(await inputs);
      });
    const open = taking((inputs) => this.open(inputs));
    const compare = taking((inputs) => this.open([...(this.subject?.inputs ?? []), ...inputs]));
    listenToDrops(open, compare);
    for (const id of ["files", "folder"]) listenToChooser(id, open);
    for (const id of ["other-file", "other-folder"]) listenToChooser(id, compare);
    listenToChooser(
      "game",
      taking((inputs) => this.openGame(inputs)),
    );
  }

  listenToButtons() {
    /** @type {(id: string, action: () => Promise<void>) => void} */
    const button = (id, action) => {
      byId(id, HTMLElement).onclick = () => this.activity.attempt(action);
    };
    button("home", async () => this.showStart());
    button("try-samples", () => this.openSample(0));
    button("swap", async () => {
      const { inputs, configuration } = this.openSubject();
      this.subject = new Subject([...inputs].reverse(), configuration, this.options);
      await this.again(true);
    });
    button("download-page", () => downloadReport(this.activity, this.openSubject(), this.call, "html"));
    button("download-text", () => downloadReport(this.activity, this.openSubject(), this.call, "text"));
    button("download-fixed", () => this.fix(this.options.gameplayFixes.checked));
    button("show-licences", async () => {
      byId("licences", HTMLElement).textContent = await inflate(embeddedText("licences")).text();
    });
  }

  /** Starts the first worker, so that it is ready before the user is. */
  async start() {
    const pieces = await this.activity.collect("Starting.", this.options.job("choices", [], [], {}));
    this.options.offer(JSON.parse(pieces.text("choices")));
    performance.mark("ready");
  }

  openSubject() {
    if (!this.subject) throw new Stopped();
    return this.subject;
  }

  /** @param {Input[]} given */
  async open(given, sample = -1) {
    // The Data folder is only the game. The folder above it also has maps.
    const games = given.filter((input) => hasFile(input, /(^|\/)h3sprite\.lod$/i));
    const isOnlyGame = (/** @type {Input} */ input) => games.includes(input) && !hasFile(input, MAP_NAME);
    const configuration = given.find(({ path }) => path === CONFIGURATION_NAME);
    let inputs = given.filter((input) => input !== configuration && !isOnlyGame(input));
    if (inputs.length === 0 && games.length > 0) return this.openGame(games);
    if (inputs.length === 0) throw new Error(`Choose ${CONFIGURATION_NAME} together with your maps.`);
    if (games.length > 0) await this.activity.attempt(() => this.options.useGame(games, this.activity));
    if (inputs.length <= 2) inputs = (await Promise.all(inputs.map(copied))).sort(olderFirst);

    this.samples.set(sample);
    byId("sample-bar", HTMLElement).hidden = sample < 0;
    this.subject = new Subject(inputs, configuration, this.options);
    this.call = inputs.length === 2 ? "diff" : "lint";
    await this.makeReport(true, true);
  }

  /** @param {number} index */
  async openSample(index) {
    clearNotices();
    const { broken, versions, many } = await sampleInputs();
    await this.open([broken, versions, many][index], index);
  }

  /** @param {Input[]} inputs */
  async openGame(inputs) {
    await this.options.useGame(inputs, this.activity);
    if (!this.subject) return showNotice("plain", "The page has the pictures of your game. Now choose a map.");
    // Only changes come with their maps.
    if (!this.shownFindings()) return this.makeReport(false);
    await this.viewer?.drawAgain();
  }

  /** @param {boolean} [isAnother] It is not just the same report with other options. */
  again(isAnother = false) {
    clearNotices();
    return this.activity.attempt(() => this.makeReport(isAnother));
  }

  /**
   * @param {boolean} isAnother
   * @param {boolean} [isGuess] The user has not asked for the comparison. Two files may be no versions of one map.
   */
  async makeReport(isAnother, isGuess = false) {
    const subject = this.openSubject();
    this.stopper.abort();
    const stopper = (this.stopper = new AbortController());
    if (isAnother) this.hideReport();
    this.showControls();
    try {
      if (this.call === "lint") await this.showFindings(subject, stopper);
      else await this.showChanges(subject, stopper);
    } catch (error) {
      if (stopper !== this.stopper) return;
      if (error instanceof Stopped) {
        const rest = byId("viewer", HTMLElement).hidden ? "" : " The report is not complete.";
        showNotice(
          "plain",
          `${error.message}${rest} `,
          makeButton(() => this.again(), "Start again"),
        );
      } else if (isGuess && this.call === "diff") {
        this.call = "lint";
        await this.makeReport(true);
      } else {
        if (subject.inputs.length === 2) this.hideReport();
        else this.showStart();
        throw error;
      }
    }
  }

  /**
   * @param {Subject} subject
   * @param {AbortController} stopper
   */
  async showChanges(subject, stopper) {
    const pieces = await this.activity.collect(
      "Comparing the two versions.",
      subject.report("diff", "viewer"),
      stopper,
    );
    const source = await blockSource((name) => decodeBlock(pieces.text(name)));
    if (stopper === this.stopper) await this.present(source);
  }

  /**
   * @param {Subject} subject
   * @param {AbortController} stopper
   */
  async showFindings(subject, stopper) {
    const findings = new Findings(subject, this.activity);
    const { entries } = findings.report;
    const refresh = () => (this.viewer?.source === findings ? this.viewer.reportHasGrown() : this.present(findings));
    // One entry may stay the only one, and then there is no table. A new row would swallow a click that has begun.
    const timer = setInterval(() => {
      if (entries.length > 1 && !document.querySelector("#overview :active")) this.activity.attempt(refresh);
    }, TABLE_REFRESH_MS);
    try {
      const job = subject.report("lint", "viewer");
      const { messages } = await this.activity.run("Checking.", job, findings.receive.bind(findings), stopper);
      if (entries.length === 0) throw new Error(messages.join("\n") || "Your configuration leaves no map to check.");
      showProblems(messages);
      if (subject.config) showNotice("plain", "The check follows your file ", mapText(subject.config), ".");
    } finally {
      clearInterval(timer);
      if (entries.length > 0 && stopper === this.stopper) await refresh();
    }
  }

  /** @param {ReportSource} source */
  async present(source) {
    if (this.viewer) this.viewer.setSource(source);
    else this.viewer = Object.assign(new Viewer(source), { onShow: () => this.showOffers() });
    await this.viewer.followLink();
  }

  hideReport() {
    this.viewer?.close();
    history.replaceState(null, "", "#");
    this.showOffers();
  }

  showStart() {
    this.stopper.abort();
    this.stopper = new AbortController();
    this.subject = undefined;
    byId("sample-bar", HTMLElement).hidden = true;
    clearNotices();
    this.hideReport();
    this.showControls();
  }

  shownFindings() {
    return this.viewer?.source instanceof Findings ? this.viewer.source : undefined;
  }

  /** @param {boolean} changesPlay */
  async fix(changesPlay) {
    const findings = this.shownFindings();
    const map = findings?.fixable(this.viewer?.entry);
    if (findings && map) await downloadFixed(this.activity, findings.subject, map, changesPlay);
  }

  /** Shows the buttons that fit what is open. */
  showControls() {
    const inputs = this.subject?.inputs ?? [];
    const show = (/** @type {string} */ id, /** @type {boolean} */ isShown) =>
      (byId(id, HTMLElement).hidden = !isShown);
    show("start", inputs.length === 0);
    show("top", inputs.length > 0);
    show("compare-file", inputs.length === 1 && !inputs[0].isFolder);
    show("compare-folder", inputs.length === 1 && inputs[0].isFolder);
    show("drop-compare", inputs.length === 1);
    show("pair-bar", inputs.length === 2);
    show("versions", this.call === "diff");
    show("lint-options", this.call === "lint");
    show("fixes", this.call === "lint");
    this.calls.set(this.call === "diff" ? 0 : 1);
    inputs.slice(0, 2).forEach((input, index) => {
      // Two versions often have one name.
      const time = inputs[0].path === inputs[1]?.path ? `, ${new Date(timeOf(input)).toLocaleString()}` : "";
      byId(["old-name", "new-name"][index], HTMLElement).textContent = input.path + time;
    });
    byId("open-name", HTMLElement).textContent = inputs[0]?.path ?? "";
    document.title = this.subject ? `${this.subject.title} · h3mkit` : "h3mkit";
  }

  /** Shows the viewer if it has a report, and says below the findings what else the page can do for the map. */
  showOffers() {
    byId("viewer", HTMLElement).hidden = !this.viewer?.report.entries.length;
    const findings = this.shownFindings();
    const entry = this.viewer?.entry;
    const canFix = findings?.fixable(entry) !== undefined;
    byId("download-fixed", HTMLButtonElement).disabled = !canFix;
    byId("fix-hint", HTMLElement).hidden = canFix;
    byId("offers", HTMLElement).replaceChildren();
    const piece = entry && findings?.pieces[findings.report.entries.indexOf(entry)];
    if (!piece) return;
    /** @type {(count: number, words: string, label: string, action: () => Promise<void>) => void} */
    const offer = (count, words, label, action) => {
      const button = makeButton(() => this.activity.attempt(action), label);
      if (count > 0) byId("offers", HTMLElement).append(make("li", "", make("span", "", words), button));
    };
    const { hiddenNotes, fixable, fixableWithGameplay } = piece;
    offer(
      fixable,
      `h3mkit can fix ${counted(fixable, "finding")}. The map will play the same.`,
      "Download the fixed map",
      () => this.fix(false),
    );
    offer(
      fixableWithGameplay,
      `h3mkit can fix ${counted(fixableWithGameplay, "finding")} with a change to the play.`,
      "Download with all fixes",
      () => this.fix(true),
    );
    offer(hiddenNotes, `This map has ${counted(hiddenNotes, "note")} on smaller things.`, "Show notes", async () =>
      this.options.notes.click(),
    );
  }
}

/** @type {App} */
let app;

addEventListener("DOMContentLoaded", () => {
  setUpTheme();
  setUpMenus();
  app = new App();
  app.activity.attempt(() => app.start());
});
