"""What a reader does with a report. viewer_test.cpp makes the pages, and runs one class at a time."""

import subprocess
import unittest
from pathlib import Path

from browser import PageTest, Point

# The colours of page/map/icons.js.
ERROR, WARNING, MOVE, AREA, BARRIER, KEY = 0xD92632, 0xFFC226, 0x4FD2FF, 0xFF5AD1, 0xFF8A3D, 0x5EF0B0
LEFT, DOWN, ENTER, ESCAPE = "\ue012", "\ue015", "\ue007", "\ue00c"
CLOSE_UP = 32
CHOSEN = ".item[aria-current=true]"


def moved(at: Point, x: float, y: float) -> Point:
    return at[0] + x, at[1] + y


class Findings(PageTest):
    """The broken sample, which is 36 tiles wide."""

    def point_of(self, x: int, y: int) -> Point:
        """Where a tile lies while the whole map is in view."""
        box = self.one("#after").rect
        scale = (min(box["width"], box["height"]) - 24) / 36
        return moved(self.middle(), (x - 17.5) * scale, (y - 17.5) * scale)

    def test_the_pointer_names_what_is_under_it(self) -> None:
        self.open("broken.html")
        self.assertEqual(self.words_at(self.point_of(17, 9)), "(17, 9, 0) Border Gate (green) · Grass")
        self.assertIn("(16, 3, 0) Town Highford", self.words_at(self.point_of(16, 3)))
        self.assertIn("Hero Orrin, Red", self.words_at(self.point_of(6, 18)))

    def test_the_mouse_zooms_at_the_pointer_and_pans(self) -> None:
        self.open("broken.html")
        gate, whole = self.point_of(17, 9), self.tiles_across()
        self.mouse("mouseWheel", gate, deltaX=0, deltaY=-300)
        self.wait_for("body")
        self.assertAlmostEqual(self.tiles_across(), whole / 2, delta=1)
        self.assertEqual(self.tile_at(gate), (17, 9, 0))
        self.drag(gate, moved(gate, 120, 200))
        self.assertEqual(self.tile_at(moved(gate, 120, 200)), (17, 9, 0))
        self.assertEqual(self.all(CHOSEN), [])
        self.click("#zoom-fit")
        self.assertEqual(self.tiles_across(), whole)
        self.click("#zoom-in")
        self.assertLess(self.tiles_across(), whole - 2)

    def test_the_keys_zoom_pan_and_choose(self) -> None:
        self.open("broken.html")
        whole = self.tiles_across()
        self.one("#after").send_keys("++", LEFT * 4)
        self.assertLess(self.tiles_across(), whole / 2 + 1)
        self.assertLess(self.tile_at(self.middle())[0], 14)
        self.one("#after").send_keys("0")
        self.assertEqual(self.tiles_across(), whole)
        self.one(".item").send_keys(ENTER, DOWN)
        self.assertTrue(self.text(CHOSEN).startswith(self.texts(".item > div > :first-child")[1]))
        self.one("#after").send_keys(ESCAPE)
        self.assertEqual(self.all(CHOSEN), [])

    def test_fingers_pinch_pan_and_tap_on_a_phone(self) -> None:
        self.use_screen(380, 760, phone=True)
        self.open("broken.html")
        self.assertEqual(self.driver.execute_script("return document.documentElement.scrollWidth"), 380)
        self.assertGreater(self.one("#after").rect["height"], 200)
        town, middle, whole = self.point_of(17, 4), self.middle(), self.tiles_across(120)
        self.touch([town], [middle])
        self.assertEqual(self.tile_at(middle), (17, 4, 0))
        self.touch([moved(middle, -20, 0), moved(middle, 20, 0)], [moved(middle, -60, 0), moved(middle, 60, 0)])
        self.assertAlmostEqual(self.tiles_across(120), whole / 3, delta=1.5)
        self.touch([middle], [middle])
        self.assertIn("Town Highford", self.text(CHOSEN))

    def test_a_finding_shows_its_story_and_its_advice(self) -> None:
        self.open("broken.html")
        self.assertFalse({AREA, BARRIER, KEY} & set(self.pixels()))
        self.click(".item", "reach Town Highford")
        self.assertLessEqual({AREA, BARRIER, KEY, ERROR}, set(self.pixels()))
        area, *places = self.texts(".story li")
        self.assertRegex(area, r"^Sealed area \d\d tiles$")
        gate, tent = "Barrier: Border Gate (green) (17, 9, 0)", "Key: Keymaster's Tent (green) (20, 6, 0)"
        self.assertEqual(places, [gate, tent])
        self.assertIn("Open the way", self.text(".advice"))
        self.click(".story button", "Key")
        self.assertEqual(self.tile_at(self.middle())[0], 20)
        self.click("#marks")
        self.assertFalse({AREA, BARRIER, KEY} & set(self.pixels()))

    def test_the_pasted_lines_suppress_the_finding(self) -> None:
        self.open("broken.html")
        self.click(".item", "Monolith")
        self.click(".suppression summary")
        Path("pasted.toml").write_text("version = 1\n" + self.text(".suppression pre"), encoding="utf-8")
        run = subprocess.run(["h3mlint", "--config", "pasted.toml", "maps"], capture_output=True, text=True)
        self.assertNotIn("teleport-unpaired", run.stdout)
        self.assertIn("1 suppressed", run.stderr)

    def test_a_link_opens_its_finding(self) -> None:
        self.open("broken.html")
        self.click(".item", "Monolith")
        link = self.one(".link").get_attribute("href")
        self.assertEqual(link, self.driver.current_url)
        self.assertTrue(link.endswith("&item=teleport-unpaired@1,30,0"), link)
        self.open("broken.html", link[link.index("#") :])
        self.assertIn("Monolith", self.text(CHOSEN))
        self.assertAlmostEqual(self.tiles_across(), 300 / CLOSE_UP, delta=1)

    def test_filters_take_marks_off_the_map(self) -> None:
        self.open("broken.html")
        self.assertIn(ERROR, self.pixels())
        self.click("input[name=error]")
        self.assertEqual(self.texts(".heading"), ["Warning · hero-duplicate", "Warning · teleport-unpaired"])
        self.assertEqual({ERROR, WARNING} & set(self.pixels()), {WARNING})

    def test_the_theme_follows_the_system_until_it_is_chosen(self) -> None:
        self.use_screen(1200, 800, theme="dark")
        self.open("broken.html")
        self.assertEqual(self.one("body").value_of_css_property("background-color"), "rgba(23, 26, 32, 1)")
        self.click("#theme")
        self.assertEqual(self.one("body").value_of_css_property("background-color"), "rgba(255, 255, 255, 1)")

    def test_a_file_that_is_cut_short_says_so(self) -> None:
        page = Path("broken.html").read_text(encoding="utf-8")
        Path("short.html").write_text(page[: page.index('id="data-map')], encoding="utf-8")
        self.open("short.html")
        self.assertIn("the end of the file is missing", self.text("#failure"))


class Changes(PageTest):
    def test_ten_thousand_changes_fold_page_and_filter(self) -> None:
        self.open("crowded.html")
        self.assertEqual(self.texts("#summary li")[0], "Changed: 10,000 monsters")
        self.assertEqual(len(self.all(".item")), 2)
        self.click("#fold")
        self.assertEqual(len(self.all(".item")), 250)
        self.click("#item-pager button", "Next")
        self.assertEqual(self.text("#item-pager output"), "251 to 500 of 10,001")
        self.click("input[name=gameplay]")
        self.click(".item")
        self.assertIn('Sign (50, 60, 1): message "{{data}}" -> "</script><img src=x>"', self.text(CHOSEN))
        self.assertEqual(self.all("#list img, #list script"), [])
        self.assertEqual(self.text("#levels [aria-pressed=true]"), "Underground")
        self.assertEqual(self.tile_at(self.middle()), (50, 60, 1))
        self.one("#after").send_keys(ESCAPE, ENTER)
        self.assertIn("Sign", self.text(CHOSEN))
        self.one("#after").send_keys("u")
        self.assertEqual(self.tile_at(self.middle()), (50, 60, 0))

    def test_marks_cluster_and_a_click_parts_them(self) -> None:
        self.open("crowded.html")
        marks = self.pixels().count(WARNING) / 60  # A mark has at least that many pixels of its colour.
        self.assertTrue(10 < marks < 300, marks)
        whole, box = self.tiles_across(), self.one("#after").rect
        first = self.pixels().index(WARNING)
        mark = (box["x"] + first % round(box["width"]), box["y"] + first // round(box["width"]) + 8)
        self.drag(mark, mark)
        self.assertEqual(self.all(CHOSEN), [])
        self.assertLess(self.tiles_across(60), whole / 15)

    def test_a_link_opens_one_member_of_a_fold(self) -> None:
        self.open("crowded.html", "#item=monsters@40,70,0")
        self.assertIn("(40, 70, 0): count 5 -> 6", self.text(CHOSEN))

    def test_a_move_has_an_arrow_and_both_versions_show_the_same_place(self) -> None:
        """The new map is larger, with the old one at (10, 20). The mine went six tiles to the right."""
        self.open("shifted.html")
        self.click(".item", "Gold Mine")
        for pane, step, words in (("#before", -3, "(12, 12, 0) Gold Mine"), ("#after", 3, "(28, 32, 0) Gold Mine")):
            self.assertIn(words, self.words_at(moved(self.middle(pane), step * CLOSE_UP, 0)))
            self.assertEqual(self.colour_at(self.middle(pane), pane), MOVE)
        self.click("#sides button", "Old")
        self.assertFalse(self.one("#after").is_displayed())
        self.assertEqual(self.tile_at(self.middle("#before")), (15, 12, 0))
        self.click("#sides button", "New")
        self.assertEqual(self.tile_at(self.middle()), (25, 32, 0))

    def test_equal_maps_say_so(self) -> None:
        self.open("equal.html")
        self.assertEqual(self.text("#list"), "No changes.")

    def test_the_game_look_has_terrain_shadows_bodies_and_flags(self) -> None:
        """The grass is 200 red. The mine's four tiles are a shadow and a flag, above a body that is 50 red."""
        self.open("game.html")
        self.click(".item", "Gold Mine")
        self.click("#marks")
        for pane, flag in (("#before", 0xFF0000), ("#after", 0x3152FF)):
            steps = ((2, 0), (-1, -1), (0, -1), (0, 0))
            colours = [self.colour_at(moved(self.middle(pane), x * CLOSE_UP, y * CLOSE_UP), pane) for x, y in steps]
            self.assertEqual(colours, [200 << 16, 100 << 16, flag, 50 << 16])
        self.click("#looks button", "Schematic")
        self.assertNotIn(200 << 16, self.pixels())
        self.open("game-lint.html")
        self.assertIn(200 << 16, self.pixels())


class ManyMaps(PageTest):
    """A thousand maps. 500.h3m has errors, every tenth has a warning, and 7.h3m cannot be read."""

    def paths(self) -> list[str]:
        return self.texts("#rows a")

    def test_the_table_sorts_and_filters_with_the_worst_first(self) -> None:
        self.open("many.html")
        self.assertEqual(self.paths()[:2], ["maps/500.h3m", "maps/7.h3m"])
        self.assertEqual(self.text("#map-pager output"), "1 to 100 of 1,000")
        self.click("th button", "map")
        self.assertEqual(self.paths()[8:11], ["maps/8.h3m", "maps/9.h3m", "maps/10.h3m"])
        self.click("th button", "map")
        self.click("#map-pager button", "Next")
        self.assertEqual(self.paths()[0], "maps/899.h3m")
        self.click("#map-topics option", "teleport-unpaired: 100 findings in 100 maps")
        self.one("#map-search").send_keys("maps/99")
        self.assertEqual(self.paths(), ["maps/990.h3m"])

    def test_a_row_opens_its_map_and_back_returns(self) -> None:
        self.open("many.html")
        self.one("#map-search").send_keys("/500")
        self.click("#rows td.format")
        self.wait_for("#entry:not([hidden])")
        self.assertEqual(self.text("#title"), "Two Rivers")
        self.driver.back()
        self.wait_for("#overview:not([hidden])")
        self.assertEqual(self.paths(), ["maps/500.h3m"])

    def test_a_file_without_a_map_has_its_list(self) -> None:
        self.open("many.html", "#map=maps/7.h3m")
        self.assertEqual(self.texts(".heading"), ["Error · format-unknown"])
        self.assertFalse(self.one("#maps").is_displayed())

    def test_names_stay_text_and_no_other_script_runs(self) -> None:
        markup = "<img src=x onerror=alert(1)>&amp;#"
        self.open("markup.html")
        self.assertIn(f"odd/{markup} +%41.h3m", self.paths())
        self.click("#rows a", markup)
        self.wait_for("#entry:not([hidden])")
        self.assertEqual(self.text("#title"), f"</script><!--{markup}")
        self.assertEqual(self.all("img[src=x]"), [])
        page = Path("markup.html").read_text(encoding="utf-8")
        Path("added.html").write_text(page + "<script>document.title = 'ran'</script>", encoding="utf-8")
        self.open("added.html")
        self.assertEqual(self.driver.title, "h3mlint report")
        self.assertIn("Content Security Policy", self.driver.get_log("browser")[0]["message"])

    def test_the_table_fits_a_phone(self) -> None:
        self.use_screen(380, 760, phone=True)
        self.open("many.html")
        self.assertLessEqual(self.one("table").rect["width"], 380)


if __name__ == "__main__":
    unittest.main()
