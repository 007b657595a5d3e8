// Connects the wheel, the keys, gamepads and MIDI knobs to a dial.
import texts from "./texts.js";

/** @typedef {import("./dial.js").Dial} Dial */

/** @type {Record<string, [Axis, number]>} */
const turnsByKey = { ArrowUp: [1, 1], ArrowDown: [1, -1], ArrowRight: [0, 1], ArrowLeft: [0, -1] };
/**
 * The buttons of a standard gamepad's cross.
 * @type {Record<number, [Axis, number]>}
 */
const turnsByButton = { 12: [1, 1], 13: [1, -1], 14: [0, -1], 15: [0, 1] };

/** @param {Dial} dial @param {() => void} toggle @param {AbortSignal} signal */
export function listenToWheelAndKeys(dial, toggle, signal) {
  addEventListener("wheel", event => {
    if (!dial.isLive || event.ctrlKey) {
      return;
    }
    event.preventDefault();
    // wheelDelta is 120 for a notch, however far the system scrolls for it.
    const [right, up] = [-(event.wheelDeltaX || -event.deltaX) / 120, (event.wheelDeltaY || -event.deltaY) / 120];
    if (Math.abs(right) > Math.abs(up)) {
      dial.turn(0, right);
    } else {
      dial.turn(event.shiftKey ? 0 : 1, up);
    }
  }, { passive: false, signal });
  addEventListener("keydown", event => {
    if (event.key in turnsByKey && dial.isLive) {
      event.preventDefault();
      dial.turn(...turnsByKey[event.key]);
    } else if (event.key === " " && !(event.target instanceof HTMLButtonElement) && !event.repeat) {
      event.preventDefault();
      toggle();
    }
  }, { signal });
}

/**
 * Returns a function to call on each animation frame.
 * @param {Dial} dial @param {() => void} toggle
 */
export function gamepadPoller(dial, toggle) {
  const deadZone = 0.15;
  /** @type {Map<number, {stick: number[], pressed: boolean[]}>} */
  const states = new Map();
  return () => {
    for (const pad of navigator.getGamepads ? navigator.getGamepads() : []) {
      if (!pad) {
        continue;
      }
      const stick = [pad.axes[0] || 0, -pad.axes[1] || 0]
        .map(position => Math.sign(position) * Math.max(0, Math.abs(position) - deadZone) / (1 - deadZone));
      const pressed = pad.buttons.map(button => button.pressed);
      const before = states.get(pad.index) || { stick, pressed };
      states.set(pad.index, { stick, pressed });
      if (stick.some((position, axis) => position !== 0 || before.stick[axis] !== 0)) {
        dial.lean(stick[0], stick[1]);
      }
      pressed.forEach((isDown, index) => {
        if (isDown && !before.pressed[index] && index === 0) {
          toggle();
        } else if (isDown && !before.pressed[index] && index in turnsByButton) {
          dial.turn(...turnsByButton[index]);
        }
      });
    }
  };
}

/** Learns how a MIDI knob encodes its turns, from a turn to the right and one to the left. */
class MidiKnob {
  constructor() {
    /** @type {number[]} */
    this.rightward = [];
    this.controller = -1;
    /** @type {((value: number) => number) | undefined} */
    this.stepsOf = undefined;
  }

  /**
   * Returns what to tell the participant.
   * @param {number} controller @param {number} value
   */
  learn(controller, value) {
    const enough = 6;
    const seen = controller === this.controller ? this.rightward : [];
    this.controller = controller;
    this.rightward = seen;
    if (seen.length < enough) {
      seen.push(value);
    }
    if (seen.length < enough) {
      return texts.midiRight;
    }
    if (seen.every((later, index) => index === 0 || later > seen[index - 1])) { // It sends its position.
      let last = value;
      this.stepsOf = position => {
        const steps = (position - last) * 50 / 127;
        last = position;
        return steps;
      };
    } else if (seen[0] > 64 && value < 64) {
      this.stepsOf = code => code - 64;
    } else if (seen[0] < 64 && value > 64) {
      this.stepsOf = value > 96 ? code => code < 64 ? code : code - 128 : code => code < 64 ? code : 64 - code;
    }
    return this.stepsOf ? texts.midiReady : texts.midiLeft;
  }
}

/** It is kept from one clip to the next. */
export const midiKnob = new MidiKnob();

/** @param {Dial} dial @param {(text: string) => void} tell @param {AbortSignal} signal */
export async function listenToMidi(dial, tell, signal) {
  const access = navigator.requestMIDIAccess && await navigator.requestMIDIAccess().catch(() => undefined);
  const inputs = access ? Array.from(access.inputs.values()) : [];
  tell(inputs.length === 0 ? texts.midiNone : midiKnob.stepsOf ? texts.midiReady : texts.midiRight);
  for (const input of inputs) {
    input.addEventListener("midimessage", event => {
      const [status, number, value] = /** @type {MessageEvent<Uint8Array>} */ (event).data;
      const controller = (status % 16) * 128 + number;
      if (status >> 4 === 0xB && !midiKnob.stepsOf) {
        tell(midiKnob.learn(controller, value));
      } else if (status >> 4 === 0xB && midiKnob.stepsOf && controller === midiKnob.controller) {
        dial.turn(0, midiKnob.stepsOf(value));
      }
    }, { signal });
    input.open();
  }
}
