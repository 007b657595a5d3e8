import { button, fill, heading, make, prose, row } from "./dom.js";
import { mediaAddress } from "./server.js";
import texts from "./texts.js";

const wording = {
  tension: [texts.askTension, texts.meanTension],
  arousal: [texts.askArousal, texts.meanArousal],
  valence: [texts.askValence, texts.meanValence],
};

/** The pair of which both sounds have been heard. Its further questions can be answered at once. */
let heardPair = "";

/** @param {ComparePage} page @param {Flow} flow */
export function comparePage(page, flow) {
  const { signal } = flow;
  const pair = `${page.step} ${page.pair}`;
  const shown = performance.now();
  const note = make("p", { class: "hint", role: "status" }, texts.hearBoth);
  let clicks = 0;

  const sides = ["A", "B"].map((name, index) => {
    const audio = new Audio(mediaAddress(page.step, 2 * page.pair + index));
    const element = button(`play${name}`, name, () => toggle(index));
    const side = { audio, element, plays: 0, seconds: 0, lastTime: 0 };
    element.className = "sound";
    element.setAttribute("aria-label", fill(texts.playSound, name));
    audio.addEventListener("timeupdate", () => {
      side.seconds += Math.max(0, audio.currentTime - side.lastTime);
      side.lastTime = audio.currentTime;
      element.style.setProperty("--played", String(audio.currentTime / audio.duration || 0));
    }, { signal });
    audio.addEventListener("playing", () => {
      ++side.plays;
      heardPair = sides.every(each => each.plays > 0) ? pair : heardPair;
      showState();
    }, { signal });
    audio.addEventListener("pause", showState, { signal });
    signal.addEventListener("abort", () => audio.pause());
    return side;
  });

  /** @param {number} index */
  function toggle(index) {
    const { audio } = sides[index];
    const wasPlaying = !audio.paused && !audio.error;
    ++clicks;
    sides.forEach(side => side.audio.pause());
    if (audio.error) {
      audio.load();
    }
    if (!wasPlaying) {
      audio.currentTime = sides[index].lastTime = 0;
      audio.play().catch(() => { note.textContent = audio.error ? texts.soundFailed : note.textContent; });
    }
  }

  /** @type {[Verdict, string][]} */
  const verdicts = [["a", "A"], ["b", "B"], ["both", texts.both], ["neither", texts.neither]];
  const answers = verdicts.map(([verdict, label]) => button(`answer-${verdict}`, label, () => {
    const [a, b] = sides.map(side => ({ time: side.seconds, plays: side.plays }));
    const taken = (performance.now() - shown) / 1000;
    flow.send("compare", { step: page.step, question: page.question, verdict, taken, clicks: clicks + 1, a, b });
  }));

  function showState() {
    sides.forEach(side => side.element.setAttribute("aria-pressed", String(!side.audio.paused)));
    answers.forEach(answer => { answer.disabled = heardPair !== pair; });
    note.textContent = heardPair === pair ? texts.answerKeys : texts.hearBoth;
  }

  /** @type {Record<string, HTMLButtonElement>} */
  const buttonsByKey = {
    a: sides[0].element, b: sides[1].element, 1: answers[0], 2: answers[1], 3: answers[2], 4: answers[3],
  };
  addEventListener("keydown", event => {
    const isPlain = !event.repeat && !event.ctrlKey && !event.altKey && !event.metaKey;
    if (isPlain && event.key in buttonsByKey && !document.querySelector("dialog[open]")) {
      buttonsByKey[event.key].click();
    }
  }, { signal });
  showState();
  const [question, meaning] = wording[page.dimension];
  const count = page.pairs ? fill(texts.pairOf, page.pair + 1, page.pairs) : fill(texts.pair, page.pair + 1);
  return [make("p", { class: "hint" }, count), heading(question), prose(meaning), prose(page.words),
    make("div", { class: "sounds" }, ...sides.map(side => side.element)),
    make("div", { class: "verdicts" }, ...answers), row(note)];
}
