// The control on the screen, for a mouse, a finger or a screen reader.
import { button, make } from "./dom.js";
import texts from "./texts.js";

/** @typedef {import("./dial.js").Dial} Dial */

/**
 * Calls `move` with the pointer's place, from -1 to 1 to the right and up, while it is held down.
 * @param {HTMLElement} area @param {(x: number, y: number, isFirst: boolean) => void} move
 */
function followPointer(area, move) {
  /** @param {PointerEvent} event */
  const report = event => {
    const box = area.getBoundingClientRect();
    const [x, y] = [(event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height];
    move(2 * x - 1, 1 - 2 * y, event.type === "pointerdown");
  };
  area.addEventListener("pointerdown", event => {
    area.setPointerCapture(event.pointerId);
    report(event);
  });
  area.addEventListener("pointermove", event => area.hasPointerCapture(event.pointerId) && report(event));
}

/** @param {Dial} dial */
function roundKnob(dial) {
  const radiansEachStep = Math.PI / 18;
  const { dimensions, low, high } = dial.scale;
  const knob = make("div", {
    id: "knob", tabindex: 0, role: dial.isBounded ? "slider" : "spinbutton", "aria-label": dimensions[0].name,
    "aria-valuemin": dial.isBounded && low, "aria-valuemax": dial.isBounded && high,
  }, make("span"));
  let lastAngle = 0;
  followPointer(knob, (x, y, isFirst) => {
    const angle = Math.atan2(x, y);
    // Near the middle, a small movement would be a large turn.
    if (!isFirst && Math.hypot(x, y) > 0.2) {
      dial.turn(0, Math.atan2(Math.sin(angle - lastAngle), Math.cos(angle - lastAngle)) / radiansEachStep);
    }
    lastAngle = angle;
  });
  const [less, more] = [button("less", "−", () => dial.turn(0, -1)), button("more", "+", () => dial.turn(0, 1))];
  less.setAttribute("aria-label", texts.less);
  more.setAttribute("aria-label", texts.more);
  const show = () => {
    const steps = dial.isBounded ? 30 * ((dial.values[0] - low) / (high - low) - 0.5) : dial.values[0];
    knob.style.setProperty("--angle", `${steps * radiansEachStep}rad`);
    knob.setAttribute("aria-valuenow", dial.values[0].toFixed(1));
  };
  return { element: make("div", { class: "knob" }, less, knob, more), focus: knob, show };
}

/** @param {Dial} dial */
function squarePad(dial) {
  const { dimensions: [across, up], low, high } = dial.scale;
  const ends = { left: across.low, right: across.high || across.name, bottom: up.low, top: up.high || up.name };
  const pad = make("div", { id: "pad", tabindex: 0, role: "application" }, make("span"),
    ...Object.entries(ends).map(([side, label]) => make("small", { class: side }, label)));
  followPointer(pad, (x, y) => dial.lean(x, y));
  const show = () => {
    pad.style.setProperty("--x", String((dial.values[0] - low) / (high - low)));
    pad.style.setProperty("--y", String((dial.values[1] - low) / (high - low)));
    pad.setAttribute("aria-label",
      [across, up].map((dimension, axis) => `${dimension.name} ${dial.values[axis].toFixed(1)}`).join(", "));
  };
  return { element: pad, focus: pad, show };
}

/**
 * `show` must be called when the dial has changed.
 * @param {Dial} dial
 */
export const controlFor = dial => dial.isFlat ? roundKnob(dial) : squarePad(dial);
