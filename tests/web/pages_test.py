"""Every page, in a real browser. With FRISSON_SCREENSHOTS, a picture of each goes into that folder."""
import os
import unittest

from selenium.webdriver import ActionChains
from selenium.webdriver.common.actions.wheel_input import ScrollOrigin
from selenium.webdriver.common.keys import Keys

from harness import InBrowser, ffmpeg, question, scale, step

MARKUP = "<img src=x onerror=document.title='hacked'>"
MODES = ["ranktrace", "bounded", "binary", "two-dimensional"]


class Pages(InBrowser):
    def look_at(self, page, name=""):
        self.find(f"main[data-page={page}]")
        self.assertTrue(self.value_of("document.documentElement.scrollWidth <= innerWidth && !$('img')"), page)
        self.assertTrue(self.value_of("""Array.from(document.querySelectorAll('button, input, textarea'))
            .every(one => one.textContent || one.labels.length || one.hasAttribute('aria-labelledby'))"""), page)
        if folder := os.environ.get("FRISSON_SCREENSHOTS"):
            self.browser.save_screenshot(f"{folder}/{self.value_of('innerWidth')}-{page}{name}.png")

    def rate_with_each_device(self):
        for place, mode in enumerate(MODES):
            self.until(f"$('header').innerText.includes('{place + 4} ')")
            self.click("#play")
            self.wait_for_state("playing")
            actions = ActionChains(self.browser, duration=0)
            if mode == "ranktrace":  # A quarter of a turn is nine steps.
                actions.move_to_element_with_offset(self.find("#knob"), -2, -40).click_and_hold()
                actions.move_by_offset(42, 42).release().perform()
            elif mode == "bounded":
                actions.scroll_from_origin(ScrollOrigin.from_element(self.find("#stage")), 0, -120).perform()
            elif mode == "binary":
                self.click("#less")
            else:
                self.press(Keys.ARROW_LEFT, Keys.ARROW_UP, Keys.ARROW_UP)
            self.look_at("rating", "-" + mode)

    def go_through(self, size, language):
        self.make_study(3)
        for pitch in 300, 500:
            ffmpeg(f"-f lavfi -i sine={pitch}:d=1", self.study / f"media/{pitch}.wav")
        self.set_steps([
            step("consent", f"We study how **tense** games feel.\n\n- No name is stored\n- {MARKUP}",
                 formatted=True, statements=["I am 18 or over"]),
            step("instructions", "Watch each clip, and rate it as it plays.\n" + MARKUP),
            step("questionnaire", questions=[
                question("likert", "I like horror games", ["Not at all", "Very much"]),
                question("slider", "How tired are you?", ["Awake", "Exhausted"], required=False),
                question("number", "Days a week that you play"), question("choice", "You play on", ["PC", "Console"]),
                question("multiple-choice", "You have played", ["Amnesia", "Soma"]), question("text", MARKUP)]),
            step("trials", scale=scale(MODES[0])),
            *[step("rate", clip=self.clip, scale=scale(mode)) for mode in MODES[1:]],
            step("break", "Rest your hand.", length_s=2),
            step("compare", sounds=["media/300.wav", "media/500.wav"], dimensions=["tension", "valence"],
                 plain_pairs=1, treated_pairs=0)], title="Cellars", language=language)
        self.sql("INSERT INTO online VALUES ('', 0, 'prolific', 'C0DE', 'https://example.org/done?id={id}')")
        self.serve()
        self.open("?PROLIFIC_PID=ann", size)
        self.look_at("consent")
        sizes = self.value_of("performance.getEntries().map(one => one.transferSize || 0)")
        print("Bytes of the first page:", sum(sizes))
        self.assertLess(sum(sizes), 150_000)
        self.assertEqual(self.value_of("[document.documentElement.lang, $('#agree').disabled]"), [language, True])
        self.press(Keys.TAB, Keys.SPACE, Keys.TAB, Keys.ENTER)
        self.look_at("headphones")
        self.click("#next")
        self.find("#tone1")
        self.look_at("headphones", "-tones")
        self.click("#skip")
        self.look_at("instructions")
        self.click("#next")
        self.find("form")
        self.click("#next")
        self.assertEqual(self.value_of("document.querySelectorAll('.fault:not(:empty)').length"), 5)
        self.assertEqual(self.value_of("$('[type=range]').value"), "4")
        for box in "[name=question0][value='6']", "[value=PC]", "[value=Amnesia]", "[value=Soma]":
            self.click(box)
        self.find("[name=question2]").send_keys("3")
        self.find("textarea").send_keys(MARKUP)
        self.browser.execute_script("scrollTo(0, 0)")
        self.look_at("questionnaire")
        self.click("#next")
        self.rate_with_each_device()
        self.look_at("break")
        self.click("#next")
        for side in "AB":
            self.click(f"#play{side}")
            self.until(f"$('#play{side}').style.getPropertyValue('--played') > 0")
        self.look_at("compare")
        asked = self.value_of("$('h1').textContent")
        self.click("#answer-b")
        self.until(f"$('h1').textContent !== '{asked}'")
        self.press("4")
        self.look_at("finished")
        self.assertEqual(self.find("#completionCode").text, "C0DE")
        self.assertEqual(self.find("#return").get_attribute("href"), "https://example.org/done?id=ann")

        self.assertEqual([row["answer"] for row in self.exported("questionnaire.csv")],
                         ["6", "", "3", "PC", "Amnesia\nSoma", MARKUP])
        last = {row["mode"]: (row["value"], row["value_2"]) for row in self.exported("ratings.csv")}
        self.assertEqual(last, {"ranktrace": ("9", ""), "bounded": ("4", ""), "binary": ("-1", ""),
                                "two-dimensional": ("-4", "8")})

    def test_a_laptop_shows_every_page(self):
        self.go_through((1366, 680), "en")

    def test_a_phone_shows_every_page(self):
        self.go_through((375, 667), "de")

    def test_somebody_stops_and_later_erases_their_data_with_their_code(self):
        self.make_study(3)
        self.set_steps([step("trials", scale=scale("bounded"))])
        self.serve()
        self.open(size=(375, 667))
        self.click("#agree")
        self.click("#play")
        self.wait_for_state("playing")
        self.click("#more")
        self.click("#stop")
        self.look_at("rating", "-stop")
        self.click("#stopAndKeep")
        self.look_at("stopped")
        code = self.find("#ownCode").text
        self.assertEqual([row["value"] for row in self.exported("ratings.csv")], ["0", "4"])
        self.click("#anew")
        self.find("main[data-page=consent]")
        self.click("#eraseByCode")
        self.find("#code").send_keys("NOBODY", Keys.ENTER)
        self.look_at("refused")
        self.find("#code").send_keys(code.lower(), Keys.ENTER)
        self.look_at("erased")
        self.assertEqual(self.sql("SELECT * FROM ratings") + self.sql("SELECT * FROM sessions"), [])
        self.assertNotIn(code.encode(), (self.study / "study.sqlite").read_bytes())


if __name__ == "__main__":
    unittest.main()
