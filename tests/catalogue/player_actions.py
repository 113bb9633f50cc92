"""What a player does with a catalogue. browser_test.cpp makes it, in the folder "site"."""

import threading
import unittest
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlparse

from browser import PageTest
from selenium.webdriver.support.wait import WebDriverWait

TAB, ENTER = "\ue004", "\ue007"
MARKUP = "<img src=x onerror=alert(1)>&amp;\"'"
SEALED_AREA = 0xFF5AD1
ALL = "79 maps in 78 families"


class Host(SimpleHTTPRequestHandler):
    """A host that says that all its text is in a Russian code page."""

    def guess_type(self, path: Any) -> str:
        return super().guess_type(path) + "; charset=windows-1251"

    def log_message(self, format: str, *args: Any) -> None:
        pass


class Catalogue(PageTest):
    def open_list(self, link: str = "") -> None:
        self.open("site/index.html", link)

    def open_map(self, words: str) -> None:
        self.open_list(f"#q={words}")
        self.one(".card a").click()
        self.wait_for("#entry:not([hidden]) ~ #info #list li")

    def titles(self) -> list[str]:
        return self.texts(".card h3")

    def link(self) -> str:
        return unquote(urlparse(self.driver.current_url).fragment)

    def pick(self, name: str, value: str) -> None:
        self.one(f"select[name={name}] [value='{value}']").click()

    def press(self, keys: str) -> None:
        self.driver.switch_to.active_element.send_keys(keys)

    def until_count_is(self, words: str) -> None:
        WebDriverWait(self.driver, 60, 0.05).until(lambda _: self.texts("#count") == [words])

    def facts(self) -> dict[str, str]:
        return dict(zip(self.texts("#facts dt"), self.texts("#facts dd")))

    def script(self, expression: str) -> Any:
        return self.driver.execute_script(f"return {expression}")

    def test_the_list_shows_minimaps_a_page_at_a_time(self) -> None:
        self.open_list()
        self.assertEqual(self.text("h1"), "Maps <b>& more")
        self.assertEqual(self.text("#count"), ALL)
        self.assertEqual(len(self.titles()), 60)
        self.assertEqual(self.titles()[2:5], ["Plain 1", "Plain 2", "Plain 3"])
        WebDriverWait(self.driver, 60, 0.05).until(lambda _: self.one("img.minimap").get_property("naturalWidth") == 36)
        self.click("#next")
        self.assertEqual((self.link(), len(self.titles()), self.script("scrollY")), ("page=2", 18, 0))
        self.assertFalse(self.one("#next").is_enabled())

    def test_each_filter_leaves_the_right_maps(self) -> None:
        for name, value, titles in [
            ("size", "72", ["Winter"]),
            ("levels", "2", ["Winter"]),
            ("players", "3", ["Winter"]),
            ("humans", "3", ["Winter"]),
            ("format", "AB", ["Winter"]),
            ("victory", "flag mines", ["Winter"]),
            ("language", "ru", ["Зелёный остров"]),
            ("health", "broken", ["Two Rivers"]),
            ("campaign", "yes", ["Saga begins", "Saga ends"]),
        ]:
            with self.subTest(name):
                self.open_list("#fold=no")
                self.pick(name, value)
                self.assertEqual(self.titles(), titles)
                self.assertTrue(self.text(f"select[name={name}] :checked").endswith(f"({len(titles)})"))

    def test_health_tells_errors_from_warnings(self) -> None:
        self.open_list("#q=gone&health=playable")
        choices = self.texts("select[name=health] option")
        self.assertEqual(choices, ["Any", "No findings (0)", "No errors (1)", "With errors (0)"])
        self.assertEqual(self.texts(".health"), ["1 warning"])

    def test_the_address_holds_the_choices_and_back_undoes_them(self) -> None:
        self.open_list()
        self.pick("size", "36")
        self.one("#words").send_keys("plain")
        self.until_count_is("70 maps")
        self.one("#words").send_keys(" 70")
        self.until_count_is("1 map")
        self.assertEqual(self.link(), "size=36&q=plain+70")
        self.driver.back()
        self.until_count_is("78 maps in 77 families")
        self.assertEqual(self.one("#words").get_property("value"), "")
        self.driver.back()
        self.until_count_is(ALL)
        self.open_list("#size=36&q=plain+70")
        self.assertEqual(self.titles(), ["Plain 70"])
        self.assertEqual(self.text("select[name=size] :checked"), "S (1)")

    def test_both_ways_back_from_a_map_lead_to_the_list_as_it_was(self) -> None:
        self.open_list("#size=36")
        self.all(".card a")[40].click()
        self.wait_for("#back:not([hidden])")
        self.driver.back()
        WebDriverWait(self.driver, 60, 0.05).until(lambda _: self.script("scrollY") > 1000)
        self.driver.forward()
        self.wait_for("#back:not([hidden])")
        self.click("#back")
        self.until_count_is("78 maps in 77 families")

    def test_an_odd_address_does_no_harm(self) -> None:
        self.open_list("#page=99&sort=constructor")
        self.assertEqual(len(self.titles()), 18)
        self.open_list("#language=<b>&size=__proto__&page=-1&family=x&q=%")
        self.assertEqual(self.text("select[name=language] :checked"), "<b> (0)")
        self.assertTrue(self.one("#nothing").is_displayed())
        self.click("#clear")
        self.assertEqual(self.text("#count"), ALL)

    def test_the_search_reads_names_and_descriptions_in_any_spelling(self) -> None:
        for words, titles in [
            ("ЗЕЛЕНЫЙ", ["Зелёный остров"]),
            ("король зима", ["Зелёный остров"]),
            ("龙之战", ["龍之戰"]),
            ("winter", ["Winter", "Green Island"]),
            ('"old king"', ["Green Island"]),
            ('"king old"', []),
            ("large.h3m", ["Winter"]),
        ]:
            with self.subTest(words):
                self.open_list(f"#q={words}")
                self.assertEqual(self.titles(), titles)

    def test_the_order_can_be_chosen(self) -> None:
        self.open_list()
        self.script("scrollTo(0, 2000)")
        self.click("#order option", "Largest first")
        self.assertEqual(self.script("scrollY"), 0)
        self.assertEqual((self.link(), self.titles()[0]), ("sort=largest", "Winter"))

    def test_a_family_is_one_card_that_opens(self) -> None:
        self.open_list("#language=ru")
        self.assertEqual(self.titles(), ["Зелёный остров"])
        self.open_list("#page=2")
        self.assertNotIn("Зелёный остров", self.titles())
        self.open_list()
        self.assertIn("Green Island", self.titles())
        self.click(".family", "2 versions")
        self.assertEqual(self.titles(), ["Green Island", "Зелёный остров"])
        self.assertEqual(self.text("#count"), "2 maps in the family of Green Island")
        self.click("#clear")
        self.click("#fold-families")
        self.assertEqual(self.text("#count"), "79 maps")

    def test_the_keyboard_alone_leads_to_a_map(self) -> None:
        self.open_list()
        self.one("body").send_keys("/")
        self.press("two riv" + ENTER)
        self.press(TAB)
        self.press(ENTER)
        self.wait_for("#findings .item")
        self.assertEqual(self.text("#title"), "Two Rivers")

    def test_a_page_has_the_map_and_explains_its_findings(self) -> None:
        self.open_map("two rivers")
        self.assertEqual(self.facts()["Size"], "S (36 × 36), no underground")
        self.assertEqual(self.facts()["Victory"], "Capture town")
        self.assertEqual(self.texts("#players .colour"), ["Red", "Blue"])
        self.assertNotIn(SEALED_AREA, self.pixels())
        self.click(".item", "reach Town Highford")
        self.assertIn(SEALED_AREA, self.pixels())
        self.assertEqual(self.all(".suppression"), [])
        self.driver.refresh()
        self.wait_for(".item[aria-current=true]")
        self.assertTrue(self.one("#back").is_displayed())

    def test_a_page_links_to_relatives_and_campaigns(self) -> None:
        self.open_map("green island")
        self.assertEqual(self.facts()["Language"], "English")
        self.assertIn("In another language", self.text("#relatives"))
        self.click("#family")
        self.until_count_is("2 maps in the family of Green Island")
        self.open_map("saga ends")
        self.click("#campaign a")
        self.wait_for("#scenarios")
        self.assertEqual(self.titles(), ["Saga begins", "Saga ends"])

    def test_a_map_whose_file_is_gone_has_its_findings(self) -> None:
        self.open_map("gone")
        self.assertFalse(self.one("#maps").is_displayed())
        self.assertIn("Two-Way Monolith", self.text(".item"))
        self.assertEqual(self.all("#download"), [])

    def test_map_text_stays_text_and_is_not_translated(self) -> None:
        translated = """[...document.querySelectorAll("title, body *")].filter((element) => element.translate &&
            !element.closest("noscript") &&
            [...element.childNodes].some((node) => node.nodeType === 3 && node.data.includes("onerror"))).length"""
        self.open_list("#q=alert")
        self.assertEqual(self.titles(), ["</script>" + MARKUP])
        self.assertEqual(self.texts(".description"), ["<!--" + MARKUP])
        self.assertEqual((self.all("img[src=x]"), self.script(translated)), ([], 0))
        self.open_map("alert")
        self.assertEqual(self.text("#title"), "</script>" + MARKUP)
        self.assertEqual(self.text("#description"), "<!--" + MARKUP)
        self.assertEqual(self.facts()["File"], MARKUP + " #%41.h3m")
        self.assertEqual((self.all("img[src=x]"), self.script(translated)), ([], 0))
        download = Path(unquote(urlparse(self.one("#download").get_property("href")).path))
        self.assertEqual(download.read_bytes(), Path(f"secret-shelf/{MARKUP} #%41.h3m").read_bytes())

    def test_the_policy_refuses_markup_and_connections(self) -> None:
        self.open_list()
        with self.assertRaisesRegex(Exception, "TrustedHTML"):
            self.script("document.body.innerHTML = '<b>'")
        self.assertEqual(self.script("fetch('data:,a').then(() => 'sent', () => 'refused')"), "refused")
        self.assertIn("Content Security Policy", str(self.driver.get_log("browser")))

    def test_a_page_says_which_file_it_lacks(self) -> None:
        Path("site/partial.html").write_bytes(Path("site/index.html").read_bytes().replace(b"list.js", b"lost.js"))
        self.open("site/partial.html")
        self.assertEqual(self.text("#failure"), "This page cannot be shown: lost.js did not load.")
        self.assertIn("ERR_FILE_NOT_FOUND", str(self.driver.get_log("browser")))

    def test_all_fits_a_phone(self) -> None:
        self.use_screen(360, 740, phone=True)
        self.open_list()
        self.assertLess(self.one(".card").rect["y"], 240)
        self.click("#filters summary")
        self.pick("health", "broken")
        self.assertEqual(self.text("#filters summary"), "Filters and order (1)")
        self.assertEqual(self.script("document.documentElement.scrollWidth"), 360)
        self.open_map("alert")
        self.assertEqual(self.script("document.documentElement.scrollWidth"), 360)
        self.open_map("two rivers")
        self.click(".item", "Monolith")
        self.assertEqual(self.script("document.getElementById('entry').getBoundingClientRect().top"), 0)
        self.assertGreater(self.one("#after").rect["height"], 250)

    def test_the_chosen_theme_holds_on_every_page(self) -> None:
        self.open_list()
        self.addCleanup(self.script, "localStorage.clear()")
        self.click("#theme")
        self.open_map("winter")
        self.assertEqual(self.text("#theme"), "Light theme")

    def test_the_facts_of_a_map_need_no_script(self) -> None:
        self.open_map("two rivers")
        self.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", dict(value=True))
        self.addCleanup(self.driver.execute_cdp_cmd, "Emulation.setScriptExecutionDisabled", dict(value=False))
        self.driver.refresh()
        self.assertEqual(self.text("#info h1"), "Two Rivers")
        self.assertIn("Capture town", self.text("#facts"))

    def test_it_works_in_any_folder_of_a_host_and_asks_no_other(self) -> None:
        server = ThreadingHTTPServer(("127.0.0.1", 0), Host)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        root = f"http://127.0.0.1:{server.server_port}/site/"
        requests = "performance.getEntriesByType('resource').map(({ name }) => name)"
        self.driver.get(root + "#language=ru")
        self.assertEqual(self.titles(), ["Зелёный остров"])
        asked = self.script(requests)
        self.click(".card a")
        self.wait_for("#findings #list li")
        self.assertEqual(self.text("#title"), "Зелёный остров")
        asked += self.script(requests)
        self.assertGreaterEqual(len(asked), 7)
        self.assertEqual([address for address in asked if not address.startswith(root)], [])


if __name__ == "__main__":
    unittest.main()
