// The files that are open, and the jobs on them.
"use strict";

class Subject {
  /**
   * @param {Input[]} inputs For a comparison, the old and the new version.
   * @param {Input | undefined} configuration
   * @param {Options} options
   */
  constructor(inputs, configuration, options) {
    this.inputs = inputs;
    this.configuration = configuration;
    this.options = options;
    const placed = keptApart(inputs);
    this.paths = placed.map(({ path }) => path);
    this.files = [...placed, ...(configuration ? [configuration] : [])].flatMap(({ files }) => files);
    this.title = inputs.length <= 2 ? this.paths.join(", ") : `${this.paths.slice(0, 2).join(", ")}, …`;
    const inFolder = inputs.length === 1 ? `${this.paths[0]}/${CONFIGURATION_NAME}` : "";
    this.config = configuration?.path ?? this.files.find(({ path }) => path === inFolder)?.path ?? "";
  }

  /**
   * @param {"lint" | "diff"} call
   * @param {string} format
   */
  report(call, format) {
    if (call === "diff") return this.options.job(call, this.paths, this.files, { format });
    // As in h3mlint, only an author who checks one file is told of the notes. To look for them takes time.
    const countsNotes = format === "viewer" && this.paths.length === 1 && MAP_NAME.test(this.paths[0]);
    return this.options.job(call, this.paths, this.files, {
      format,
      config: this.config,
      "count-hidden": `${countsNotes}`,
    });
  }

  /**
   * @param {"view" | "fix"} call
   * @param {{path: string, file: string}} map
   * @param {Record<string, string>} own
   */
  onOneMap(call, { path, file }, own) {
    // To give a worker thousands of files takes longer than the job. A configuration may name any of them.
    const files = this.config ? this.files : this.files.filter((placed) => placed.path === file.replace(/^\.\//, ""));
    return this.options.job(call, [path], files, { config: this.config, ...own });
  }
}
