#!/usr/bin/env python3
"""The main step of action.yml: annotations, the job summary and the HTML reports. It exits as h3mlint does."""

import json
import os
import re
import secrets
import subprocess
import sys
import tempfile
from pathlib import Path

ANNOTATIONS_OF_A_LEVEL = 10  # GitHub drops the others of a step.
BYTES_OF_A_SECTION = 480_000  # GitHub drops a summary of more than 1 MiB, and ours has two sections.
SEVERITIES = ["error", "warning", "note"]


class GitError(Exception):
    pass


def run(*command: str | Path, folder: Path | None = None) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
                          errors="replace")


def git(*arguments: str) -> bytes:
    result = subprocess.run(["git", *arguments], stdin=subprocess.DEVNULL, capture_output=True)
    if result.returncode != 0:
        raise GitError(result.stderr.decode(errors="replace"))
    return result.stdout


def log(text: str) -> None:
    """GitHub reads commands from the log, and a file can have a name that looks like one."""
    token = secrets.token_hex(16)
    print(f"::stop-commands::{token}\n{text.rstrip()}\n::{token}::")


def append_to(variable: str, text: str) -> None:
    with open(os.environ[variable], "a", encoding="utf-8") as file:
        file.write(text)


def as_markdown(text: str) -> str:
    """Text for one line or one cell of a table."""
    return re.sub(r"[!#-&*+:<>@\[-`{-~]", lambda sign: "\\" + sign[0], re.sub(r"[\x00-\x1f]+", " ", text.strip()))


def within_limit(section: str) -> str:
    data = section.encode()
    if len(data) <= BYTES_OF_A_SECTION:
        return section
    kept = data[:BYTES_OF_A_SECTION].rpartition(b"\n")[0].decode() + "\n\n"
    kept += "</details>\n\n" * (kept.count("<details") - kept.count("</details>"))
    return kept + "The rest is too long for this page. It is in the HTML report.\n"


def base_commit() -> str:
    """GitHub checks out the pull request merged into its base. That base can be newer than the one in the event."""
    header = git("cat-file", "commit", "HEAD").partition(b"\n\n")[0].decode(errors="replace")
    parents: list[str] = re.findall(r"^parent (\w+)$", header, re.MULTILINE)
    base = parents[0] if parents[1:] == [os.environ.get("HEAD_COMMIT")] else os.environ["BASE_COMMIT"]
    if run("git", "cat-file", "-e", base).returncode != 0:
        git("fetch", "--quiet", "--no-tags", "--depth=1", "origin", base)
    return base


def write_changed_maps(paths: list[str], folder: Path) -> list[str]:
    """Puts both versions of each changed map into FOLDER/before and FOLDER/after, and returns their paths."""
    base = base_commit()
    words = git("diff", "--name-status", "--no-renames", "--relative", "-z", base, "HEAD", "--",
                *("./" + os.path.relpath(path) for path in paths)).split(b"\0")
    changes = {os.fsdecode(path): status for status, path in zip(words[::2], words[1::2])
               if path.lower().endswith((b".h3m", b".h3c"))}
    for side, commit, absent in [("before", base, b"A"), ("after", "HEAD", b"D")]:
        (folder / side).mkdir()
        for path, status in changes.items():
            if status != absent:
                (folder / side / path).parent.mkdir(parents=True, exist_ok=True)
                # With the filters, a pointer of Git LFS gives its map.
                (folder / side / path).write_bytes(git("cat-file", "--filters", f"{commit}:./{path}"))
    return list(changes)


def review_changes(paths: list[str], reports: Path) -> tuple[list[str], str]:
    """The changed maps of a pull request, and their section of the summary."""
    heading = "# Changed maps\n\n"
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        try:
            changed = write_changed_maps(paths, folder)
        except GitError as error:
            return [], f"{heading}The versions could not be compared: {as_markdown(str(error))}\n"
        if not changed:
            return [], f"{heading}This pull request changes no map.\n"
        run("h3mdiff", "--format", "html", "-o", reports / "changes.html", "before", "after", folder=folder)
        review = run("h3mdiff", "--format", "markdown", "before", "after", folder=folder)
        return changed, heading + (review.stdout or as_markdown(review.stderr) or "No changes in meaning.") + "\n"


def annotate(commands: list[str], changed: list[str]) -> None:
    """Prints as many as GitHub shows, first those of the changed maps."""
    escapes = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})
    wanted = {path.translate(escapes) for path in changed}
    for level in ["error", "warning", "notice"]:
        start = f"::{level} file="
        lines = [line for line in commands if line.startswith(start)]
        lines.sort(key=lambda line: line.removeprefix(start).partition(",")[0] not in wanted)
        if len(lines) > ANNOTATIONS_OF_A_LEVEL:
            rest = len(lines) - ANNOTATIONS_OF_A_LEVEL + 1
            lines[-rest:] = [f"::{level} title=h3mlint::{rest} more are in the job summary"]
        for line in lines:
            print(line)


def findings_section(lint: subprocess.CompletedProcess[str]) -> str:
    findings = [json.loads(line) for line in lint.stdout.split("\n") if line]
    findings.sort(key=lambda finding: SEVERITIES.index(finding["severity"]))
    lines = ["# Map check", "", *(as_markdown(line) + "\n" for line in lint.stderr.splitlines())]
    if findings:
        lines += ["| Severity | Map | Place | Finding | Rule |", "|---|---|---|---|---|"]
    for finding in findings:
        place = "({x}, {y}, {z})".format(**finding["position"]) if finding.get("position") else ""
        cells = [finding["severity"], finding["path"], place, finding["message"], finding["rule"]]
        lines.append("| " + " | ".join(map(as_markdown, cells)) + " |")
    return "\n".join(lines) + "\n\n"


def main() -> int:
    paths = [line.strip() for line in os.environ.get("INPUT_PATHS", "").split("\n") if line.strip()] or ["."]
    options = [f"--{name}={value}" for name in ["fail-on", "min-severity"]
               if (value := os.environ.get("INPUT_" + name.upper().replace("-", "_")))]
    reports = Path(tempfile.mkdtemp(prefix="h3mkit-reports-", dir=os.environ["RUNNER_TEMP"]))
    append_to("GITHUB_OUTPUT", f"reports={reports}\n")

    def lint(*output: str | Path) -> subprocess.CompletedProcess[str]:
        return run("h3mlint", *options, "--format", *output, "--", *paths)

    changed, changes_section = review_changes(paths, reports) if os.environ.get("BASE_COMMIT") else ([], "")
    result = lint("jsonl")
    lint("html", "-o", reports / "findings.html")
    annotate(lint("github").stdout.split("\n"), changed)
    log(result.stderr)
    append_to("GITHUB_STEP_SUMMARY", within_limit(findings_section(result)) + "\n" + within_limit(changes_section))
    return result.returncode


if __name__ == "__main__":
    sys.exit(main())
