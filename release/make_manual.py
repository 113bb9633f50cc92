#!/usr/bin/env python3
"""make_manual.py FOLDER: writes the manual into a download as web pages. Windows has no program for Markdown."""

import html
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
:root {{ color-scheme: light dark }}
body {{ font: 16px/1.5 system-ui, sans-serif; max-width: 56rem; margin: 1rem auto; padding: 0 1rem }}
pre, code {{ background: #8882; border-radius: 4px }}
pre {{ padding: .75rem; overflow-x: auto }}
pre code {{ background: none }}
table {{ border-collapse: collapse }}
td, th {{ border: 1px solid #8886; padding: .3rem .6rem; text-align: left; vertical-align: top }}
img {{ max-width: 100% }}
</style>
<nav><a href="{top}docs/start.html">First steps</a> · <a href="{top}README.html#manual">All pages</a></nav>
{body}
</html>
"""

FIRST_PAGE = """<!doctype html>
<meta charset="utf-8"><meta http-equiv="refresh" content="0; url=manual/docs/start.html">
<title>h3mkit</title><a href="manual/docs/start.html">First steps</a>
"""


def text_of(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def with_anchors(body: str) -> str:
    """Gives each heading the id that GitHub gives it, so that links to sections work."""
    uses: Counter[str] = Counter()

    def anchored(heading: re.Match[str]) -> str:
        name = re.sub(r"[^\w -]", "", text_of(heading[2]).lower()).replace(" ", "-")
        uses[name] += 1
        ending = f"-{uses[name] - 1}" if uses[name] > 1 else ""
        return f'<h{heading[1]} id="{name}{ending}">{heading[2]}</h{heading[1]}>'

    return re.sub(r"<h([1-6])>(.*?)</h\1>", anchored, body)


def with_local_links(body: str, page: Path, pages: list[Path]) -> str:
    """A link to a page leads to its HTML. A link to the source code, which the download lacks, becomes text."""
    def changed(link: re.Match[str]) -> str:
        path, mark, section = link[1].partition("#")
        if not path or "://" in path:
            return link[0]
        if (page.parent / path).resolve() not in pages:
            return link[2]
        return f'<a href="{path.removesuffix(".md")}.html{mark}{section}">{link[2]}</a>'

    return re.sub(r'<a href="([^"]*)">(.*?)</a>', changed, body, flags=re.DOTALL)


def main(folder: Path) -> None:
    manual = folder / "manual"
    shutil.copytree(ROOT / "docs", manual / "docs", ignore=shutil.ignore_patterns("*.md"))
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    for page in pages:
        body = subprocess.check_output(["cmark-gfm", "--unsafe", "--extension", "table", page], encoding="utf-8")
        path = page.relative_to(ROOT).with_suffix(".html")
        text = PAGE.format(title=html.escape(text_of(body.partition("\n")[0])), top="../" * (len(path.parts) - 1),
                           body=with_local_links(with_anchors(body), page, pages))
        (manual / path).write_text(text, encoding="utf-8")
    (folder / "Start here.html").write_text(FIRST_PAGE, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
