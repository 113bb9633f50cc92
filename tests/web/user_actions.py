"""What a user does with the web page. page_test.cpp makes the files, and runs one class at a time."""

import csv
import functools
import gzip
import http.server
import os
import shutil
import threading
import unittest
from pathlib import Path

from drop_page import DropPageTest, run

BROKEN = "samples/two-rivers-broken.h3m"
SAMPLES = Path("samples")


class OneMap(DropPageTest):
    def test_the_start_offers_samples(self) -> None:
        self.assertIn("No map leaves your device", self.text("#start"))
        self.assertEqual(self.one("html").get_attribute("lang"), "en")
        self.click("#try-samples")
        self.expect_report_of("h3mlint", "two-rivers-broken.h3m", folder=SAMPLES)
        self.click("#sample-choice button", "Two versions")
        self.expect_report_of("h3mdiff", "two-rivers.h3m", "two-rivers-v2.h3m", folder=SAMPLES)
        self.click("#sample-choice button", "A folder")
        self.expect_report_of("h3mlint", "samples")
        self.click("#home")
        self.assertTrue(self.one("#start").is_displayed())
        self.assertFalse(self.one("#overview").is_displayed())
        self.click("#show-licences")
        self.assertIn("libarchive", self.text("#licences"))

    def test_a_server_gets_one_request(self) -> None:
        page, requests = Path(os.environ["H3MKIT_PAGE"]), []

        class Handler(http.server.SimpleHTTPRequestHandler):
            def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
                requests.append(self.path)

        handler = functools.partial(Handler, directory=str(page.parent))
        with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            self.driver.get(f"http://127.0.0.1:{server.server_port}/{page.name}")
            self.drop("samples")
            server.shutdown()
        self.expect_report_of("h3mlint", "samples")
        self.assertEqual(requests, [f"/{page.name}"])
        self.assertLess(page.stat().st_size, 3_000_000)

    def test_facts_picture_and_findings(self) -> None:
        self.choose(BROKEN)
        rows = [line.split(maxsplit=1) for line in run("h3m", "info", BROKEN).stdout.decode().splitlines()[1:]]
        self.assertEqual(self.texts("#map-facts > *")[: 2 * len(rows)], [word for row in rows for word in row])
        self.assertGreater(len(set(self.pixels())), 20)
        self.click(".item")
        self.assertIn("What to do", self.text(".more"))

    def test_options(self) -> None:
        self.choose("junk.h3m")
        usual = self.expect_report_of("h3mlint", "junk.h3m")
        self.click("#offers button", "Show notes")
        self.assertNotEqual(self.expect_report_of("h3mlint", "--min-severity", "note", "junk.h3m"), usual)
        self.set_option("target", "hd")
        self.set_option("encoding", "windows-1251")
        command = ["h3mlint", "--min-severity", "note", "--target", "hd", "--encoding", "windows-1251", "junk.h3m"]
        self.expect_report_of(*command)
        self.assertEqual(self.text("#title"), "Две реки")
        report = run(*command, "--format", "html").stdout
        self.assertEqual(self.download("#download-page"), ("junk-findings.html", report))
        self.assertIn(run(*command).stdout, self.download("#download-text")[1])
        self.set_option("encoding", "windows-1252")
        self.assertEqual(self.text("#title"), "Äâå ðåêè")

    def test_fixes(self) -> None:
        def fixed(*flags: str) -> tuple[str, bytes]:
            shutil.copy("junk.h3m", "copy.h3m")
            run("h3mlint", "--fix", *flags, "copy.h3m")
            return "junk-fixed.h3m", Path("copy.h3m").read_bytes()

        self.choose("junk.h3m")
        self.assertEqual(self.download("#download-fixed"), fixed())
        self.assertIn("These findings are fixed", self.text("#notices"))
        self.assertEqual(self.download("#offers button", "all fixes"), fixed("--fix-gameplay"))
        self.assertNotEqual(fixed(), fixed("--fix-gameplay"))
        self.choose("samples/river-saga.h3c")
        self.open_menu("download")
        self.click("#download-fixed")
        self.assertIn("nothing that h3mkit can fix", self.text("#notices"))

    def test_the_look_of_the_game(self) -> None:
        self.choose("grass.h3m")
        self.assertNotEqual(self.colour_at(self.middle()), 0xC80000)
        self.choose("samples", chooser="game")
        self.assertIn('"samples" has no pictures of the game', self.text("#notices"))
        self.choose("Data", chooser="game")
        self.assertEqual(self.colour_at(self.middle()), 0xC80000)
        self.open(os.environ["H3MKIT_PAGE"])
        self.drop("Data")
        self.assertIn("Now choose a map", self.text("#notices"))
        self.choose("grass.h3m", BROKEN)
        self.assertGreater((self.pixels("#before") + self.pixels("#after")).count(0xC80000), 10_000)

    def test_a_phone(self) -> None:
        self.use_screen(340, 640, phone=True)
        self.choose(BROKEN)
        for menu in ["open", "options", "download"]:
            self.open_menu(menu)
            self.assertGreaterEqual(self.one(f"#{menu}-menu > div").rect["x"], 0)
            self.assertEqual(self.driver.execute_script("return document.documentElement.scrollWidth"), 340)


class TwoVersions(DropPageTest):
    def test_the_older_file_is_old_until_it_is_swapped(self) -> None:
        names = ["two-rivers-v2.h3m", "two-rivers.h3m"]
        os.utime(SAMPLES / names[0], (1e9, 1e9))
        self.choose(SAMPLES / names[1], SAMPLES / names[0])
        self.expect_report_of("h3mdiff", *names, folder=SAMPLES)
        self.click("#swap")
        names.reverse()
        self.expect_report_of("h3mdiff", *names, folder=SAMPLES)
        report = run("h3mdiff", "--format", "html", *names, folder=SAMPLES).stdout
        self.assertEqual(self.download("#download-page"), ("two-rivers-v2-changes.html", report))
        self.click("#calls button", "Findings")
        self.expect_report_of("h3mlint", *names, folder=SAMPLES)

    def test_a_map_is_saved_again_and_compared(self) -> None:
        for version, sample in [("old", "two-rivers.h3m"), ("new", "two-rivers-v2.h3m")]:
            Path(version).mkdir()
            shutil.copy(SAMPLES / sample, f"{version}/a.h3m")
        shutil.copy("old/a.h3m", "a.h3m")
        os.utime("a.h3m", (1e9, 1e9))
        self.drop("a.h3m")
        shutil.copy("new/a.h3m", "a.h3m")
        self.drop("a.h3m", at=(900, 400))
        self.expect_report_of("h3mdiff", "old/a.h3m", "new/a.h3m")

    def test_files_that_are_no_versions_are_checked(self) -> None:
        Path("text.h3m").write_text("This is no map.")
        self.choose("text.h3m", BROKEN)
        self.assertEqual(len(self.all("#rows tr")), 2)
        self.click("#calls button", "Changes")
        self.assertIn(self.text("#notices p"), run("h3mdiff", "text.h3m", BROKEN).stderr.decode())


class ManyMaps(DropPageTest):
    def test_a_folder_with_archives(self) -> None:
        self.drop("packs")
        entries = self.expect_report_of("h3mlint", "packs")
        self.assertEqual(len(entries), 6)
        for entry in entries:
            self.click("#rows a", entry["path"])
            self.wait_for("#entry:not([hidden])")
            self.assertEqual(self.texts("#map-facts dd")[0], entry["name"])
            self.click("#back")
            self.wait_for("#overview:not([hidden])")

    def test_a_configuration_in_the_folder(self) -> None:
        shutil.copytree(SAMPLES, "own")
        Path("own/.h3mlint.toml").write_text('[rules]\nhero-duplicate = "off"\n')
        self.choose("own")
        self.expect_report_of("h3mlint", "--config", "own/.h3mlint.toml", "own")
        self.assertNotIn("hero-duplicate", self.text("#rows"))
        Path("own/.h3mlint.toml").write_text('exclude = ["*"]\n')
        self.choose("own")
        self.assertIn("leaves no map to check", self.text("#notices"))

    def test_the_table_fills_and_the_work_can_be_stopped(self) -> None:
        def wait_until(condition: str) -> None:
            script = f"const look = () => {condition} ? arguments[0]() : setTimeout(look, 20); look()"
            self.driver.execute_async_script(script)

        self.choose("long.tar", wait=False)
        wait_until("rows.children.length > 1")
        self.assertTrue(0 < self.one("#progress").get_property("value") < 1)
        self.driver.execute_script("rows.firstChild.click()")
        wait_until("!entry.hidden")
        self.click("#stop")
        self.assertIn("The report is not complete", self.text("#notices"))
        self.assertLess(self.driver.execute_script("return app.viewer.report.entries.length"), 5000)
        self.choose(BROKEN)
        self.assertEqual(self.text("#title"), "Two Rivers")

    def test_a_file_changes_after_the_check(self) -> None:
        shutil.copytree(SAMPLES, "edited")
        self.choose("edited")
        os.utime("edited/two-rivers-broken.h3m", (1e9, 1e9))
        self.click("#rows a", "broken")
        self.wait_for("#failure:not([hidden])")
        self.assertIn("Choose it again", self.text("#failure"))


class BadFiles(DropPageTest):
    def test_each_has_the_message_of_the_command(self) -> None:
        sound = Path(BROKEN).read_bytes()
        files = {"cut.h3m": sound[:500], "empty.h3m": b"", "a.txt": b"Text", "cut.zip": b"PK\3\4" + sound, "-": b""}
        files["bomb.h3m"] = gzip.compress(gzip.decompress(sound) + bytes(257 << 20), 1)
        for name, content in files.items():
            Path(name).write_bytes(content)
        for name, size in [("huge.h3m", 300 << 20), ("vast.h3m", 5 << 30)]:
            Path(name).write_bytes(sound)
            os.truncate(name, size)
        for name in [*files, "huge.h3m", "vast.h3m"]:
            with self.subTest(name):
                self.choose(name)
                (entry,) = self.expect_report_of("h3mlint", "./-" if name == "-" else name)
                self.assertIn(entry["error"][1:], self.text("#list"))
        os.truncate("huge.h3m", 3 << 30)
        self.choose("huge.h3m")
        self.assertIn("too large for a browser", self.text("#list"))
        self.choose(BROKEN)
        self.assertEqual(self.text("#title"), "Two Rivers")

    def test_a_folder_without_maps(self) -> None:
        Path("letters").mkdir()
        Path("letters/a.txt").write_text("Text")
        self.choose("letters")
        self.assertEqual(self.text("#notices p"), "no maps found in letters")
        self.assertTrue(self.one("#start").is_displayed())

    def test_scripts_nested_to_the_limit(self) -> None:
        self.choose("deep1")
        self.open_menu("options")
        self.click("#notes")
        entries = self.expect_report_of("h3mlint", "--min-severity", "note", "deep1")
        self.assertEqual([entry["error"] for entry in entries], ["", "", ""])
        self.choose("deep2", chooser="other-folder")
        self.assertEqual(len(self.expect_report_of("h3mdiff", "deep1", "deep2")), 3)

    def test_text_stays_text_and_is_not_translated(self) -> None:
        name, markup = "<img src=x>&amp;.h3m", "</script><img src=x onerror=alert(1)>"
        self.choose(name)
        self.assertEqual(self.texts("#title[translate=no], #subtitle [translate=no], dd [translate=no]"),
                         [markup, name, markup, markup])
        os.utime(BROKEN, (1e9, 1e9))
        self.choose(BROKEN, chooser="other-file")
        self.assertEqual(self.texts("#new-name[translate=no]"), [name])
        self.assertIn(markup, "".join(self.texts("#list [translate=no]")))
        self.assertEqual(self.all("img"), [])


class Corpus(DropPageTest):
    corpus = Path(os.environ["H3M_CORPUS"]).resolve()

    def test_findings(self) -> None:
        self.choose(BROKEN)
        self.open_menu("options")
        self.click("#notes")
        self.choose(self.corpus)
        command = ["h3mlint", "--no-config", "--min-severity", "note", self.corpus.name]
        entries = self.expect_report_of(*command, folder=self.corpus.parent)
        self.assertGreater(len(entries), 600)

    def test_changes(self) -> None:
        with open(self.corpus / "pairs.tsv", encoding="utf-8") as table:
            pairs = list(csv.DictReader(table, delimiter="\t"))
        self.assertGreater(len(pairs), 0)
        for pair in pairs:
            names = [f"v{number}{Path(pair[side]).suffix}" for number, side in enumerate(["old", "new"])]
            for name, side in zip(names, ["old", "new"]):
                shutil.copyfile(self.corpus / pair[side], name)
            with self.subTest(pair["new"]):
                self.choose(*names)
                self.expect_report_of("h3mdiff", *names)


if __name__ == "__main__":
    unittest.main()
