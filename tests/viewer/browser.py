"""A report page in Chromium, used through ChromeDriver as a reader would use it."""

import os
import re
import shutil
import unittest
from pathlib import Path
from typing import Any

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.support.wait import WebDriverWait

Point = tuple[float, float]
Tile = tuple[int, int, int]

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage"
).split()


def start_chromium() -> Any:
    options: Any = webdriver.ChromeOptions()
    options.binary_location = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    # Chromium does not start as root with its sandbox.
    for flag in FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else []):
        options.add_argument(flag)
    return webdriver.Chrome(service=Service(shutil.which("chromedriver") or "chromedriver"), options=options)


class PageTest(unittest.TestCase):
    """The pages lie in the current folder. A test fails if the page logs an error."""

    driver: Any

    @classmethod
    def setUpClass(cls) -> None:
        cls.driver = start_chromium()
        cls.addClassCleanup(cls.driver.quit)

    def setUp(self) -> None:
        self.use_screen(1200, 800)

    def tearDown(self) -> None:
        self.assertEqual(self.driver.get_log("browser"), [])

    def use_screen(self, width: int, height: int, phone: bool = False, theme: str = "light") -> None:
        send = self.driver.execute_cdp_cmd
        send("Emulation.setDeviceMetricsOverride", dict(width=width, height=height, deviceScaleFactor=1, mobile=phone))
        send("Emulation.setTouchEmulationEnabled", dict(enabled=phone))
        send("Emulation.setEmulatedMedia", dict(features=[dict(name="prefers-color-scheme", value=theme)]))

    def open(self, name: str, link: str = "") -> None:
        self.driver.get("about:blank")
        self.driver.get(Path(name).resolve().as_uri() + link)
        self.wait_for("main:not([hidden]), #failure:not([hidden])")

    def wait_for(self, selector: str) -> None:
        """Waits until there is such an element, and the map is drawn."""
        WebDriverWait(self.driver, 120, 0.05).until(lambda _: self.all(selector) and not self.all("[aria-busy=true]"))

    def all(self, selector: str) -> Any:
        return self.driver.find_elements("css selector", selector)

    def one(self, selector: str) -> Any:
        return self.driver.find_element("css selector", selector)

    def texts(self, selector: str) -> list[str]:
        script = "return [...document.querySelectorAll(arguments[0])].map((one) => one.textContent.trim())"
        return list(self.driver.execute_script(script, selector))

    def text(self, selector: str) -> str:
        return str(self.one(selector).text)

    def click(self, selector: str, text: str = "") -> None:
        self.all(selector)[next(at for at, own in enumerate(self.texts(selector)) if text in own)].click()
        self.wait_for("body")

    def middle(self, pane: str = "#after") -> Point:
        box = self.one(pane).rect
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def mouse(self, kind: str, at: Point, **more: object) -> None:
        self.driver.execute_cdp_cmd("Input.dispatchMouseEvent", dict(type=kind, x=at[0], y=at[1], **more))

    def drag(self, start: Point, end: Point) -> None:
        self.mouse("mousePressed", start, button="left", clickCount=1)
        self.mouse("mouseMoved", end, button="left", buttons=1)
        self.mouse("mouseReleased", end, button="left", clickCount=1)
        self.wait_for("body")

    def touch(self, start: list[Point], end: list[Point]) -> None:
        steps: dict[str, list[Point]] = dict(touchStart=start, touchMove=end, touchEnd=[])
        for kind, points in steps.items():
            fingers = [dict(x=x, y=y, id=number) for number, (x, y) in enumerate(points)]
            self.driver.execute_cdp_cmd("Input.dispatchTouchEvent", dict(type=kind, touchPoints=fingers))
        self.wait_for("body")

    def words_at(self, at: Point) -> str:
        """What the page says of the tile under the pointer."""
        self.mouse("mouseMoved", at)
        return self.texts("#pointer")[0]

    def tile_at(self, at: Point) -> Tile:
        x, y, z = re.findall(r"\d+", self.words_at(at))[:3]
        return int(x), int(y), int(z)

    def tiles_across(self, pixels: int = 300) -> int:
        """How many tiles lie on that many pixels around the middle of the map."""
        x, y = self.middle()
        return self.tile_at((x + pixels / 2, y))[0] - self.tile_at((x - pixels / 2, y))[0]

    def pixels(self, pane: str = "#after", box: tuple[float, float, int, int] | None = None) -> list[int]:
        """Red, green and blue in one number for each pixel. The box is in the coordinates of the window."""
        script = """const [canvas, box] = arguments, corner = canvas.getBoundingClientRect();
            const whole = [0, 0, canvas.width, canvas.height];
            const part = box ? [box[0] - corner.x, box[1] - corner.y, box[2], box[3]] : whole;
            const data = canvas.getContext("2d").getImageData(...part).data, colours = [];
            for (let at = 0; at < data.length; at += 4) colours.push(data[at] << 16 | data[at + 1] << 8 | data[at + 2]);
            return colours.join()"""
        return [int(word) for word in self.driver.execute_script(script, self.one(pane), box).split(",")]

    def colour_at(self, at: Point, pane: str = "#after") -> int:
        return self.pixels(pane, (at[0], at[1], 1, 1))[0]
