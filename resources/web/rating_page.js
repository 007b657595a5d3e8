import { gamepadPoller, listenToMidi, listenToWheelAndKeys, midiKnob } from "./devices.js";
import { Dial } from "./dial.js";
import { button, fill, heading, make, prose, row } from "./dom.js";
import { controlFor } from "./knob.js";
import { Player } from "./player.js";
import { drawTrace } from "./plot.js";
import { RatingLog } from "./rating_log.js";
import { mediaAddress } from "./server.js";
import texts from "./texts.js";

const hints = {
  "ranktrace": texts.hintRankTrace, "bounded": texts.hintBounded, "binary": texts.hintBinary,
  "two-dimensional": texts.hintTwoDimensional,
};

/** @param {RatingPage} page @param {Flow} flow */
export function ratingPage(page, flow) {
  const { signal } = flow;
  const log = RatingLog.begin(page);
  const last = page.history[page.history.length - 1];
  const player = new Player(mediaAddress(page.step, 0), Math.max(page.reached, last ? last[0] : 0), signal, showState);
  const dial = new Dial(page, last && [last[1], last[2]], values => record(player.time(), values));
  const control = controlFor(dial);
  const plot = make("canvas", { "aria-hidden": "true" });
  const progress = make("progress", { max: page.duration, "aria-label": texts.progress });
  const notice = make("p", { id: "notice", role: "status" });
  const play = button("play", last ? texts.resume : texts.start, toggle, "primary");

  /** @param {number} time @param {Values} values */
  function record(time, values) {
    log.add(time, values);
    page.history.push([time, values[0], values[1]]);
    control.show();
  }

  function toggle() {
    if (player.state === "paused") {
      if (page.history.length === 0) {
        record(0, dial.values);
      }
      player.play();
      control.focus.focus({ preventScroll: true });
    } else {
      player.pause("pause");
    }
  }

  /** @param {InterruptionKind} [interruption] */
  function showState(interruption) {
    const { state } = player;
    dial.setLive(state === "playing");
    if (interruption) {
      log.interrupt(player.time(), interruption);
    }
    if (state === "ended") {
      log.reach(page.duration, true);
    }
    play.textContent = state === "paused" ? texts.resume : texts.pause;
    play.disabled = state === "ended";
    play.className = state === "paused" ? "primary" : "";
    notice.textContent = { paused: texts.paused, loading: texts.loading, playing: "", ended: texts.saving }[state];
    stage.dataset.state = state;
  }

  const poll = gamepadPoller(dial, toggle);
  let lastFrame = performance.now();
  /** @param {number} now in milliseconds */
  function animate(now) {
    if (signal.aborted) {
      return;
    }
    poll();
    dial.pass(Math.min(0.25, Math.max(0, now - lastFrame) / 1000));
    lastFrame = now;
    progress.value = player.time();
    if (dial.isFlat) {
      drawTrace(plot, page, player.time());
    }
    if (player.state === "playing" && player.time() > log.unconfirmed.reached + 1) {
      log.reach(player.time());
    }
    requestAnimationFrame(animate);
  }

  const midiNote = make("span", { role: "status" });
  const useMidi = () => listenToMidi(dial, text => { midiNote.textContent = text; }, signal);
  const midi = button("midi", texts.useMidi, () => {
    midi.hidden = true;
    useMidi();
  }, "quiet");
  midi.hidden = !navigator.requestMIDIAccess || !dial.isFlat || Boolean(midiKnob.stepsOf);
  if (midiKnob.stepsOf) {
    useMidi();
  }
  listenToWheelAndKeys(dial, toggle, signal);
  addEventListener("interrupt", () => player.pause("pause"), { signal });
  control.show();
  requestAnimationFrame(animate);
  flow.follow(log.sendUntilOver(signal));

  const [first] = page.dimensions;
  const names = page.dimensions.map(dimension => dimension.name).join(" · ");
  const graph = make("div", { class: "plot" }, plot, make("small", { class: "top" }, first.high),
    make("small", { class: "bottom" }, first.low));
  const stage = make("div", { id: "stage", "data-state": "paused" }, player.video, notice);
  return [make("section", { class: "rating" },
    make("div", { class: "about" }, heading(page.practice ? fill(texts.practice, names) : names),
      ...[page.words, ...page.dimensions.map(dimension => dimension.definition)].filter(Boolean).map(prose)),
    stage, progress,
    make("div", { class: "controls" }, dial.isFlat ? graph : "", control.element),
    row(play, make("p", { class: "hint" }, hints[page.mode]), midi, midiNote))];
}
