"""Ratings in a real browser: when they land, and that none is lost or doubled."""
import random
import unittest

from selenium.webdriver.common.keys import Keys

from harness import FRAME_RATE, InBrowser, scale, step

# Notes the number that the picture shows at each key that counts, in storage that outlives a reload.
WITNESS = """
const pen = new OffscreenCanvas(320, 120).getContext("2d", {willReadFrequently: true});
addEventListener("keydown", event => {
  if (event.key === "ArrowUp" && document.querySelector("#stage[data-state=playing]")) {
    pen.drawImage(document.querySelector("video"), 0, 0, 320, 120);
    const row = pen.getImageData(0, 30, 320, 1).data;
    let frame = 0;
    for (let bit = 0; bit < 10; ++bit) {
      frame += row[4 * (32 * bit + 16)] > 128 ? 1 << bit : 0;
    }
    sessionStorage.frames = (sessionStorage.frames || "") + " " + frame;
  }
}, true);
"""
KEEP_RATING = """setInterval(() => document.body.dispatchEvent(
  new KeyboardEvent("keydown", {key: "ArrowUp", bubbles: true})), 33)"""


class Rating(InBrowser):
    def begin(self, seconds, stalls=False):
        self.make_study(seconds)
        self.set_steps([step("trials", scale=scale("ranktrace"))])
        self.serve()
        size = next(self.study.glob("media/web-*")).stat().st_size
        self.network.held = range(size * 5 // 10, size * 7 // 10) if stalls else range(0)
        self.open()
        self.click("#agree")
        self.play()

    def play(self):
        self.click("#play")
        self.browser.execute_script(WITNESS)
        self.wait_for_state("playing")

    def rate(self, count):
        for _ in range(count):
            self.until(f"$('video').currentTime > {self.value_of('$(`video`).currentTime') + 0.07}")
            self.press(Keys.ARROW_UP)

    def seen_and_stored(self):
        self.find("main[data-page=finished]")
        seen = [int(frame) for frame in self.value_of("sessionStorage.frames").split()]
        ratings = self.exported("ratings.csv")
        self.assertEqual([float(rating["value"]) for rating in ratings], list(range(len(seen) + 1)))
        return seen, [round(float(rating["time_s"]) * FRAME_RATE) for rating in ratings[1:]]

    def test_input_lands_within_a_frame_also_after_a_pause_and_a_stall(self):
        self.begin(16, stalls=True)
        self.rate(8)
        self.press(Keys.SPACE)
        self.wait_for_state("paused")
        self.press(Keys.ARROW_UP, Keys.SPACE)
        self.wait_for_state("playing")
        self.rate(8)
        self.wait_for_state("loading")
        self.press(Keys.ARROW_UP)
        stalled_at = self.value_of("$('progress').value") * FRAME_RATE
        self.network.released.set()
        self.wait_for_state("playing")
        self.rate(8)
        seen, stored = self.seen_and_stored()
        errors = [frame - truth for frame, truth in zip(stored, seen)]
        print("Errors in frames:", errors)
        self.assertEqual(len(errors), 24)
        self.assertLess(seen[16] - stalled_at, FRAME_RATE, "the clip goes on where it stalled")
        self.assertLessEqual(max(map(abs, errors)), 1)
        self.assertEqual({row["kind"] for row in self.exported("interruptions.csv")}, {"pause", "stall"})

    def test_every_rating_is_stored_once_through_kills_cuts_and_reloads(self):
        self.begin(24)
        self.browser.execute_script(KEEP_RATING)
        chance = random.Random(1)
        for kill in range(20):
            self.network.is_cut = kill % 5 == 2
            self.until(f"$('video').currentTime > {self.value_of('$(`video`).currentTime') + chance.uniform(0, 0.8)}")
            self.kill(self.server)
            self.serve()
            self.network.is_cut = False
            if kill % 5 == 2:
                self.browser.refresh()
                self.play()
                self.browser.execute_script(KEEP_RATING)
        seen, _ = self.seen_and_stored()
        self.assertGreater(len(seen), 200)
        self.assertEqual(len(self.exported("traces.csv")), 1)

    def test_a_second_tab_takes_over_and_nobody_seeks_or_hurries(self):
        self.begin(6)
        self.rate(2)
        self.value_of("!Object.assign($('video'), {currentTime: 5.9, playbackRate: 4})")
        self.until("$('video').currentTime < 5 && $('video').playbackRate === 1")
        first = self.browser.current_window_handle
        self.browser.switch_to.new_window("tab")
        self.browser.get(self.address)
        self.play()
        self.rate(1)
        self.find("main[data-page=finished]")
        self.browser.switch_to.window(first)
        self.assertIn("another tab", self.find("main[data-page=interrupted]").text)
        self.assertEqual([float(rating["value"]) for rating in self.exported("ratings.csv")], [0, 1, 2, 3])
        self.assertIn("hidden", [row["kind"] for row in self.exported("interruptions.csv")])

    def test_a_gamepad_and_a_midi_knob_turn_the_dial(self):
        self.begin(4)
        self.browser.execute_script("""
            window.pad = {index: 0, axes: [0, 0], buttons: Array.from({length: 16}, () => ({pressed: false}))};
            navigator.getGamepads = () => { window.polled = true; return [null, pad]; };
            window.port = Object.assign(new EventTarget(), {open() { window.opened = true; }});
            navigator.requestMIDIAccess = async () => ({inputs: new Map([["knob", port]])});
            document.querySelector("#midi").click();""")
        self.until("window.polled && window.opened")
        self.browser.execute_script("pad.buttons[12].pressed = true")
        self.find("#knob[aria-valuenow='1.0']")
        # Seven messages teach it two's complement, in which 125 is -3.
        self.browser.execute_script("""for (const value of [1, 1, 2, 1, 1, 1, 127, 125, 1])
            port.dispatchEvent(new MessageEvent("midimessage", {data: [0xB0, 16, value]}));""")
        self.find("main[data-page=finished]")
        self.assertEqual([float(rating["value"]) for rating in self.exported("ratings.csv")], [0, 1, -2, -1])


if __name__ == "__main__":
    unittest.main()
