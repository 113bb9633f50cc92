"""page_benchmark.py COMMANDS PAGE MAP...: how large the web page is, and how soon it is ready and shows each map."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "viewer"))
from browser import start_chromium

RUNS = 5

READY = """const look = () => {
      const [mark] = performance.getEntriesByName("ready");
      mark ? arguments[0](mark.startTime / 1000) : setTimeout(look, 20);
    };
    look();"""

# From the choice of the file to the first frame with its findings, and to the one in which the map has all its details.
TIME_NEXT_CHOICE = """window.seconds = new Promise((resolve) => addEventListener("change", async ({ timeStamp }) => {
      const secondsUntilNo = async (busy) => {
        while (document.querySelector(busy)) await new Promise(requestAnimationFrame);
        await new Promise((done) => setTimeout(done));
        return (performance.now() - timeStamp) / 1000;
      };
      resolve([await secondsUntilNo("body[aria-busy=true]"), await secondsUntilNo("[aria-busy=true]")]);
    }))"""


def command_seconds(commands: Path, path: str) -> float:
    start = time.perf_counter()
    subprocess.run([commands / "h3mlint", "-j1", "--format", "html", path], capture_output=True, check=False)
    return time.perf_counter() - start


def page_seconds(page: Path, path: str) -> tuple[float, float, float]:
    """A new browser has compiled nothing yet."""
    driver = start_chromium()
    try:
        driver.get(page.resolve().as_uri())
        ready = driver.execute_async_script(READY)
        driver.execute_script(TIME_NEXT_CHOICE)
        driver.find_element("id", "folder" if Path(path).is_dir() else "files").send_keys(str(Path(path).resolve()))
        driver.set_script_timeout(600)
        shown, drawn = driver.execute_async_script("seconds.then(arguments[0])")
        if not driver.find_element("id", "title").text:
            sys.exit(f"{path}: {driver.find_element('id', 'notices').text}")
        return ready, shown, drawn
    finally:
        driver.quit()


def main(commands: Path, page: Path, paths: list[str]) -> None:
    print(f"size: {page.stat().st_size / 1e6:.2f} MB (aim: under 3)")
    for path in paths:
        runs = [page_seconds(page, path) for _ in range(RUNS)]
        ready, shown, drawn = (statistics.median(run[part] for run in runs) for part in range(3))
        native = statistics.median(command_seconds(commands, path) for _ in range(RUNS))
        print(f"{path}: ready in {ready:.2f} s (aim: 1); findings in {shown:.2f} s (aim for one map: 2), "
              f"{shown / native:.1f} times h3mlint -j1 --format html; all drawn in {drawn:.2f} s")


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit("usage: ./run benchmark page build/dist/h3mkit.html MAP...")
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
