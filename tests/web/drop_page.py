"""The web page in Chromium, with the commands beside it. The files lie in the current folder."""

import base64
import json
import os
import re
import subprocess
import tempfile
import zlib
from pathlib import Path
from typing import Any

from browser import PageTest
from selenium.webdriver.support.wait import WebDriverWait

READ_REPORT = """const [withMaps, done] = arguments, { source } = app.viewer;
    const read = async (entry, index) => ({
      ...entry,
      items: await source.items(index),
      maps: withMaps ? await Promise.all(entry.maps.map((exists, side) => exists && source.map(index, side))) : null,
    });
    Promise.all(source.report.entries.map(read)).then((entries) => done(JSON.stringify(entries)));"""


def run(*command: str, folder: Path = Path()) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(command, cwd=folder, capture_output=True, check=False)


def entries_in(report: bytes, with_maps: bool) -> list[Any]:
    """What READ_REPORT gives, for the HTML report of a command."""
    blocks = {
        name.decode(): json.loads(text if kind == b"json" else zlib.decompress(base64.b64decode(text)))
        for kind, name, text in re.findall(rb'<script type="application/(\w+)" id="data-([^"]+)">([^<]*)<', report)
        if with_maps or not name.startswith(b"map-")
    }
    entries: list[Any] = blocks["report"]["entries"]
    for index, entry in enumerate(entries):
        maps = [blocks.get(f"map-{index}-{side}", False) for side in range(len(entry["maps"]))]
        entry.update(items=blocks[f"items-{index}"], maps=maps if with_maps else None)
    return entries


class DropPageTest(PageTest):
    def setUp(self) -> None:
        super().setUp()
        self.driver.set_script_timeout(300)
        self.open(os.environ["H3MKIT_PAGE"])

    def wait_until_done(self) -> None:
        WebDriverWait(self.driver, 900, 0.05).until(lambda _: not self.all("[aria-busy=true]"))

    def choose(self, *paths: str | Path, chooser: str = "", wait: bool = True) -> None:
        chooser = chooser or ("folder" if Path(paths[0]).is_dir() else "files")
        self.driver.execute_script("window.isChosen = false; onchange = () => (isChosen = true)")
        self.one(f"input#{chooser}").send_keys("\n".join(str(Path(path).resolve()) for path in paths))
        WebDriverWait(self.driver, 120, 0.02).until(lambda _: self.driver.execute_script("return isChosen"))
        if wait:
            self.wait_until_done()

    def drop(self, *paths: str, at: tuple[int, int] = (300, 400)) -> None:
        data = dict(items=[], files=[str(Path(path).resolve()) for path in paths], dragOperationsMask=1)
        for kind in ["dragEnter", "dragOver", "dragOver", "drop"]:
            self.driver.execute_cdp_cmd("Input.dispatchDragEvent", dict(type=kind, x=at[0], y=at[1], data=data))
        self.wait_for("#drop-cover[hidden]")

    def open_menu(self, name: str) -> None:
        if not self.all(f"#{name}-menu[open]"):
            self.click(f"#{name}-menu > summary")

    def set_option(self, name: str, value: str) -> None:
        self.open_menu("options")
        self.one(f'#{name} [value="{value}"]').click()
        self.wait_until_done()
        self.click("#options-menu > summary")

    def download(self, button: str, text: str = "") -> tuple[str, bytes]:
        """The name and the content of the file."""
        with tempfile.TemporaryDirectory() as folder:
            self.driver.execute_cdp_cmd("Browser.setDownloadBehavior", dict(behavior="allow", downloadPath=folder))
            if button.startswith("#download"):
                self.open_menu("download")
            self.click(button, text)
            wait = WebDriverWait(self.driver, 120, 0.05)
            endings = (".html", ".txt", ".h3m", ".h3c")
            wait.until(lambda _: [path.suffix in endings for path in Path(folder).iterdir()] == [True])
            (path,) = Path(folder).iterdir()
            return path.name, path.read_bytes()

    def expect_report_of(self, *command: str, folder: Path = Path()) -> list[Any]:
        """The page has the entries and the items of the command, and for changes the maps too."""
        with_maps = command[0] == "h3mdiff"
        expected = entries_in(run(*command, "--format", "html", folder=folder).stdout, with_maps)
        shown = json.loads(self.driver.execute_async_script(READ_REPORT, with_maps))
        self.assertEqual([entry["path"] for entry in shown], [entry["path"] for entry in expected])
        for own, other in zip(shown, expected):
            # One item at a time, since unittest takes minutes to show how two long lists differ.
            for own_item, other_item in zip(own["items"], other["items"]):
                self.assertEqual(own_item, other_item, own["path"])
            self.assertEqual([name for name in other if own[name] != other[name]], [], own["path"])
        return expected
