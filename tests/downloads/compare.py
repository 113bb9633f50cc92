#!/usr/bin/env python3
"""Unpacks a download in a temporary folder, and checks that it gives the output of the native build."""

import argparse
import difflib
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from inputs import DEEP_FOLDER, write_inputs

RULES = Path(__file__).resolve().parents[2] / "rules/sql"
EVERY_RULE = "--select all --min-severity note"
COUNT_MAPS = "h3mindex query --db индекс.db 'select count(*) from maps'"

# Each command has its exit code before it, so that two builds cannot agree by failing alike.
COMMANDS = [
    (0, "h3m --version"),
    (1, f"h3mlint {EVERY_RULE} samples Имена damaged.h3m"),
    (1, "h3mlint --rules sql --format sarif samples"),
    (1, "h3mlint --format jsonl packs"),
    (1, "h3mlint --format html -o out/отчёт.html Имена/地图"),
    (1, "h3mlint deep"),
    (1, f"h3mlint '{DEEP_FOLDER}/深.h3m'"),
    (1, "h3mlint 'Имена/*/*.h3m'"),
    (2, "h3mlint missing.h3m"),
    (0, "h3m info 'packs/cp866.zip!/Карты/Две реки.h3m' 'packs/utf8.zip!/Łódź.h3m' 'packs/cp950.zip!/成功的英雄.h3m'"),
    (0, "h3m extract packs/gbk.zip -o out/解压"),
    (0, "h3mroundtrip --exact samples"),
    (1, "h3mdiff samples/two-rivers.h3m Имена/Łódź.h3m"),
    (1, "h3mdiff --format html -o out/diff.html samples/two-rivers.h3m samples/two-rivers-v2.h3m"),
    (0, "h3m dump samples/river-saga.h3c -o out/战役.json"),
    (0, "h3m build out/战役.json -o out/战役.h3c"),
    (0, "h3m dump samples/two-rivers.h3m -o out/战役.json"),
    (0, f"h3m build out/战役.json -o 'out/{DEEP_FOLDER}/новая.h3m'"),
    (0, "h3m minimap Имена/Café.h3m -o out/minimap.png"),
    (0, "h3m merge samples/two-rivers.h3m samples/two-rivers-v2.h3m samples/two-rivers.h3m -o out/merged.h3m"),
    (0, "h3m strings export samples/river-saga.h3c"),
    (0, "h3m reach samples/two-rivers.h3m"),
    (0, "h3mindex update --db индекс.db samples Имена packs deep"),
    (0, "h3mindex query --db индекс.db 'select path, name, objects, water from maps order by path'"),
    (0, "h3mindex search --db индекс.db river"),
    (0, "h3mindex dupes --db индекс.db"),
    # A crash at the end of a thread comes and goes.
    *[(1, "h3mlint -j 4 many")] * 12,
]

CORPUS_COMMANDS = [
    (1, f"h3mlint -j 4 {EVERY_RULE} --format jsonl corpus"),
    (1, "h3mroundtrip -j 4 --exact corpus"),
    (1, "h3m info -j 4 corpus"),
    (1, "h3mindex update -j 4 --db corpus.db corpus"),
    (0, "h3mindex query --db corpus.db --format csv 'select path, name, description, encoding, encoding_confidence, "
        "water, errors, warnings from maps order by path'"),
    (0, "h3mindex search --db corpus.db дракон"),
    (0, "h3mindex dupes --db corpus.db"),
    (1, "h3mdiff -j 4 corpus/maps/roe corpus/maps/ab"),
]

# What a Windows user types, and the native command that means the same.
WINDOWS_COMMANDS = [
    (0, r"h3m info 'packs\utf8.zip!\Карты\Две реки.h3m'", "h3m info 'packs/utf8.zip!/Карты/Две реки.h3m'"),
    (1, r"h3mlint 'Имена\*\*.h3m'", "h3mlint 'Имена/*/*.h3m'"),
    (0, "h3m dump samples/two-rivers.h3m -o NUL", "h3m dump samples/two-rivers.h3m -o /dev/null"),
    (0, "h3mindex update --db индекс.db имена SAMPLES/Two-Rivers.h3m",
        "h3mindex update --db индекс.db Имена samples/two-rivers.h3m"),
    (0, COUNT_MAPS, COUNT_MAPS),
]


@dataclass
class Build:
    """The commands of one build, and the folder in which they run."""
    programs: Path
    folder: Path
    launcher: list[str] = field(default_factory=list)
    ending: str = ""
    environment: dict[str, str] = field(default_factory=dict)

    def run(self, command: str) -> subprocess.CompletedProcess[bytes]:
        name, *arguments = shlex.split(command)
        return subprocess.run([*self.launcher, self.programs / (name + self.ending), *arguments], cwd=self.folder,
                              env=os.environ | self.environment, stdin=subprocess.DEVNULL, capture_output=True,
                              timeout=1800)

    def written_files(self) -> dict[Path, bytes]:
        out = self.folder / "out"
        return {path.relative_to(out): path.read_bytes() for path in out.rglob("*") if path.is_file()}


def use_glibc(download: Build, glibc: Path) -> None:
    """Names the loader of that glibc in each program. Called by hand, the loader of 2.17 loads a PIE wrongly."""
    usual = b"/lib64/ld-linux-x86-64.so.2"
    (download.folder.parent / "loader").symlink_to(glibc / "ld-linux-x86-64.so.2")
    download.environment["LD_LIBRARY_PATH"] = str(glibc)
    for program in download.programs.glob("h3m*"):
        program.write_bytes(program.read_bytes().replace(usual, b"../loader".ljust(len(usual), b"\0"), 1))


def difference(native: bytes, download: bytes) -> str:
    lines = difflib.unified_diff(native.decode(errors="replace").splitlines(True),
                                 download.decode(errors="replace").splitlines(True), "native", "download", n=0)
    return "".join(line[:300] for line in list(lines)[:20])


def problems(native: Build, download: Build, commands: list[tuple[int, str, str]]) -> Iterator[str]:
    """One text for each check. It is empty if the check passes."""
    for code, command, native_command in commands:
        expected, got = native.run(native_command), download.run(command)
        problem = difference(expected.stdout, got.stdout) + difference(expected.stderr, got.stderr)
        if not expected.returncode == got.returncode == code:
            problem += f"exit codes {expected.returncode} and {got.returncode}, not {code}\n{got.stderr[-300:]!r}"
        elif not problem and (expected.stdout, expected.stderr) != (got.stdout, got.stderr):
            problem = "the bytes differ"
        yield problem and f"{command}\n{problem}"
    expected_files, files = native.written_files(), download.written_files()
    for path in sorted(expected_files.keys() | files.keys()):
        yield "" if expected_files.get(path) == files.get(path) else f"the written file {path} differs"


def drop_problem(download: Build, name: str, dropped: list[str]) -> str:
    """Starts a command in a window of its own, as Explorer does. The "browser" is a command that copies the page."""
    def in_wine(path: Path) -> str:
        return "Z:" + str(path).replace("/", "\\")

    page = download.folder.parent / f"{name}.html"
    environment = os.environ | download.environment
    browser = rf'C:\windows\system32\cmd.exe /c copy "%1" "{in_wine(page)}"'
    for key, value in [(r"HKCR\.html", "copied"), (r"HKCR\copied\shell\open\command", browser)]:
        subprocess.run(["wine", "reg", "add", key, "/ve", "/d", value, "/f"], env=environment, check=True,
                       capture_output=True)
    paths = [in_wine(download.folder / path) for path in dropped]
    subprocess.run(["wine", "start", "/wait", in_wine(download.programs / f"{name}.exe"), *paths], env=environment,
                   stdin=subprocess.DEVNULL, capture_output=True, timeout=120)
    expected = download.run(shlex.join([name, "--format", "html", *paths])).stdout
    if not expected or not page.exists() or page.read_bytes() != expected:
        return f"dropping {dropped} on {name}.exe does not open its report"
    return ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("native", type=Path, help="the folder of the native commands")
    parser.add_argument("download", type=Path, help="a .zip, which runs under Wine, or a .tar.gz")
    parser.add_argument("--glibc", type=Path, help="run the Linux download with the glibc in this folder")
    parser.add_argument("--corpus", type=Path, help="compare on the corpus too")
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as temporary:
        top = Path(temporary)
        shutil.unpack_archive(arguments.download, top / "Мои программы")
        (programs,) = (top / "Мои программы").iterdir()
        native = Build(arguments.native.resolve(), top / "native")
        download = Build(programs, top / "download", environment={"LC_ALL": "C"})
        write_inputs(native.folder)
        shutil.copytree(RULES, native.folder / "sql")
        (native.folder / "out" / DEEP_FOLDER).mkdir(parents=True)
        if arguments.corpus:
            shutil.copytree(arguments.corpus, native.folder / "corpus", copy_function=shutil.copyfile)
        shutil.copytree(native.folder, download.folder)

        commands = [(code, line, line) for code, line in COMMANDS + (CORPUS_COMMANDS if arguments.corpus else [])]
        is_windows = arguments.download.suffix == ".zip"
        if is_windows:
            download.launcher, download.ending, download.environment = ["wine"], ".exe", {"LC_ALL": "C.UTF-8"}
            commands += WINDOWS_COMMANDS
        elif arguments.glibc:
            use_glibc(download, arguments.glibc.resolve())
        results = list(problems(native, download, commands))
        if is_windows:
            results.append(drop_problem(download, "h3mlint", ["Имена"]))
            results.append(drop_problem(download, "h3mdiff", ["samples/two-rivers.h3m", "Имена/Łódź.h3m"]))

    failures = [result for result in results if result]
    print(*failures, f"download: {len(results) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
