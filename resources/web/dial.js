// These are the studio's, so that a rating means the same at home as in the lab.
const stepsAcross = 50;
const stepsEachSecond = 20;

/** Turns input into values on a rating scale. */
export class Dial {
  /** @param {Scale} scale @param {Values | undefined} last @param {(values: Values) => void} onChange */
  constructor(scale, last, onChange) {
    const middle = (scale.low + scale.high) / 2;
    this.scale = scale;
    this.isFlat = scale.mode !== "two-dimensional";
    this.isBounded = scale.mode === "bounded" || !this.isFlat;
    /** @type {Values} */
    this.values = last || [this.isBounded ? middle : 0, this.isFlat ? 0 : middle];
    this.onChange = onChange;
    /** The parts of a step that have been turned but not applied. */
    this.fractions = [0, 0];
    this.deflection = 0;
    /** Input is ignored while the clip stands still. */
    this.isLive = false;
  }

  /** @param {boolean} isLive */
  setLive(isLive) {
    this.isLive = isLive;
    this.fractions = [0, 0];
    this.deflection = 0;
  }

  /** @param {Axis} wanted @param {number} steps */
  turn(wanted, steps) {
    const axis = this.isFlat ? 0 : wanted;
    const turned = (this.fractions[axis] * steps < 0 ? 0 : this.fractions[axis]) + steps;
    const whole = Math.trunc(turned + Math.sign(turned) * 1e-9);
    this.fractions[axis] = turned - whole;
    if (whole === 0 || !this.isLive) {
      return;
    }
    if (this.scale.mode === "binary") {
      this.values = [Math.sign(whole), 0];
      this.onChange(this.values);
    } else {
      const step = this.isBounded ? (this.scale.high - this.scale.low) / stepsAcross : 1;
      this.moveTo(axis === 0 ? [this.values[0] + whole * step, this.values[1]]
        : [this.values[0], this.values[1] + whole * step]);
    }
  }

  /**
   * Follows a stick or a pointer, whose position is from -1 to 1 to the right and up.
   * @param {number} x @param {number} y
   */
  lean(x, y) {
    const { low, high, mode } = this.scale;
    /** @param {number} position */
    const valueAt = position => low + (Math.round(100 * position) + 100) * (high - low) / 200;
    const before = this.deflection;
    const larger = Math.abs(x) > Math.abs(y) ? x : y;
    this.deflection = larger;
    if (this.isBounded) {
      this.moveTo(this.isFlat ? [valueAt(larger), 0] : [valueAt(x), valueAt(y)]);
    } else if (mode === "binary" && Math.abs(larger) >= 0.5 && (Math.abs(before) < 0.5 || before * larger < 0)) {
      this.turn(0, Math.sign(larger));
    }
  }

  /**
   * Lets time pass with the stick held where it is.
   * @param {number} seconds
   */
  pass(seconds) {
    if (this.scale.mode === "ranktrace" && this.deflection !== 0) {
      this.turn(0, this.deflection * stepsEachSecond * seconds);
    }
  }

  /** @param {Values} wanted */
  moveTo(wanted) {
    /** @param {number} value */
    const held = value => this.isBounded ? Math.min(this.scale.high, Math.max(this.scale.low, value)) : value;
    /** @type {Values} */
    const values = [held(wanted[0]), this.isFlat ? 0 : held(wanted[1])];
    if (this.isLive && (values[0] !== this.values[0] || values[1] !== this.values[1])) {
      this.values = values;
      this.onChange(values);
    }
  }
}
