"""Prints how many milliseconds the list of a catalogue takes in Chromium. The argument is its folder.

Each time ends when the next frame is drawn, and is the median of five. `cpu_of_open_ms` is the CPU time of the page's
thread, which other programs on the machine do not change.
"""

import statistics
import sys
from collections import defaultdict
from pathlib import Path

from browser import start_chromium

AFTER_FRAME = "new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now() - start))))"
ACTIONS = {
    "filter_ms": "const one = document.querySelector('[name=players]'); one.value = 2; one.onchange()",
    "clear_ms": "document.getElementById('clear').click()",
    "next_page_ms": "document.getElementById('next').click()",
    "search_ms": """const words = document.getElementById('words');
        words.value = 'ka mo'; words.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))""",
}


def main() -> None:
    address = (Path(sys.argv[1]) / "index.html").resolve().as_uri()
    times: dict[str, list[float]] = defaultdict(list)
    driver = start_chromium()
    try:
        driver.set_window_size(1400, 1000)
        for _ in range(5):
            for name, link in ("open_with_search_ms", "#q=ka"), ("open_ms", ""):
                driver.get("about:blank")
                driver.execute_cdp_cmd("Performance.enable", dict(timeDomain="threadTicks"))
                driver.get(address + link)
                times[name].append(driver.execute_script(f"const start = 0; return {AFTER_FRAME}"))
                metrics = driver.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
                times[f"cpu_of_{name}"] += [1000 * one["value"] for one in metrics if one["name"] == "TaskDuration"]
                driver.execute_cdp_cmd("Performance.disable", {})
                if not driver.find_elements("css selector", ".card"):
                    sys.exit("the list is empty")
            # A reader looks at the list first.
            driver.execute_script("return new Promise((done) => setTimeout(done, 1500))")
            for name, action in ACTIONS.items():
                script = f"const start = performance.now(); {action}; return {AFTER_FRAME}"
                times[name].append(driver.execute_script(script))
    finally:
        driver.quit()
    for name, values in times.items():
        print(name, round(statistics.median(values)))


if __name__ == "__main__":
    main()
