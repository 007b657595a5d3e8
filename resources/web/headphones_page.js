// The test of Woods, Siegel, Traer and McDermott (2017). A tone in opposite phase in the two channels cancels
// itself between loudspeakers, and is then taken for the softest.
import { button, fill, heading, make, prose, row } from "./dom.js";
import texts from "./texts.js";

const trialCount = 6;
const passMark = 5;
const hertz = 200;
/** The gains of the left and right channel: a plain tone, one in opposite phase, and one 6 dB softer. */
const tones = [[1, 1], [1, -1], [0.5, 0.5]];
const softest = 2;
/** Each order of the three tones is heard once. */
const orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/**
 * Plays each tone for a second, with half a second between them.
 * @param {AudioContext} context @param {number[]} order
 */
function playTones(context, order) {
  const rate = context.sampleRate;
  const buffer = context.createBuffer(2, Math.ceil((1.5 * order.length - 0.5) * rate), rate);
  order.forEach((tone, place) => tones[tone].forEach((gain, channel) => {
    const samples = buffer.getChannelData(channel).subarray(Math.floor(1.5 * place * rate));
    for (let index = 0; index < rate; ++index) {
      const ramp = Math.sin(Math.PI / 2 * Math.min(1, 10 * index / rate, 10 - 10 * index / rate)) ** 2;
      samples[index] = 0.2 * gain * ramp * Math.sin(2 * Math.PI * hertz * index / rate);
    }
  }));
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  context.resume();
  source.start();
  return source;
}

/** @param {Flow} flow */
export function headphonesPage(flow) {
  const context = new AudioContext();
  const left = orders.slice();
  const body = make("div");
  let correct = 0;
  flow.signal.addEventListener("abort", () => context.close());

  function ask() {
    if (left.length === 0) {
      flow.send("headphones", { ticks: [correct >= passMark] });
      return;
    }
    const [order] = left.splice(Math.floor(Math.random() * left.length), 1);
    const answers = order.map((tone, place) => button(`tone${place + 1}`, String(place + 1), () => {
      correct += tone === softest ? 1 : 0;
      answers.forEach(answer => { answer.disabled = true; });
      ask();
    }));
    const question = make("p", { class: "prose", tabindex: -1 },
      fill(texts.whichSoftest, trialCount - left.length, trialCount));
    answers.forEach(answer => { answer.disabled = true; });
    playTones(context, order).addEventListener("ended", () => answers.forEach(answer => { answer.disabled = false; }));
    body.replaceChildren(question, make("div", { class: "verdicts" }, ...answers));
    question.focus();
  }

  body.append(prose(texts.setVolume), row(button("testTone", texts.playTone, () => playTones(context, [0])),
    button("next", texts.next, ask, "primary")));
  const skip = button("skip", texts.noHeadphones, () => flow.send("headphones", { ticks: [false] }), "quiet");
  return [heading(texts.soundCheck), body, row(skip)];
}
