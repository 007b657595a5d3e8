import { make } from "./dom.js";

/** @typedef {"paused" | "loading" | "playing" | "ended"} PlayerState */

/** Plays a clip forwards at its own speed, and knows the time of the frame on screen. */
export class Player {
  /**
   * @param {string} address @param {number} start in seconds @param {AbortSignal} signal
   * @param {(interruption?: InterruptionKind) => void} onState
   */
  constructor(address, start, signal, onState) {
    const video = make("video", { playsinline: true, preload: "auto", disablepictureinpicture: true, src: address });
    this.video = video;
    this.onState = onState;
    /** @type {PlayerState} */
    this.state = "paused";
    this.frameTime = start;
    /** The clip's clock at the last check, how many checks it has stood still for, and whether it ran before. */
    this.clock = { time: start, stillChecks: 0, hasRun: false };
    /** Whether checkClock() has paused the clip until there is more of it. */
    this.isHeld = false;
    const checks = setInterval(() => this.checkClock(), 100);
    /** @param {keyof HTMLVideoElementEventMap} type @param {(event: Event) => void} act */
    const on = (type, act) => video.addEventListener(type, act, { signal });
    on("loadedmetadata", () => this.goBack());
    on("seeking", () => Math.abs(video.currentTime - this.frameTime) > 0.01 && this.goBack());
    on("seeked", () => this.state === "loading" && !video.paused && video.readyState > 2 && this.enter("playing"));
    on("ratechange", () => video.playbackRate !== 1 && (video.playbackRate = 1));
    on("contextmenu", event => event.preventDefault());
    on("playing", () => this.state === "paused" ? video.pause() : this.enter("playing"));
    on("waiting", () => this.state === "playing" && this.enter("loading", "stall"));
    on("pause", () => video.paused && !video.ended && !video.error && !this.isHeld && this.pause("pause"));
    on("ended", () => this.enter("ended"));
    on("error", () => {
      if (this.state === "playing") {
        this.enter("loading", "stall");
      }
      setTimeout(() => signal.aborted || this.reload(), 1000);
    });
    document.addEventListener("visibilitychange", () => document.hidden && this.pause("hidden"), { signal });
    signal.addEventListener("abort", () => {
      clearInterval(checks);
      video.removeAttribute("src");
      video.load();
    });
    this.watchFrames(signal);
  }

  /** The time of the frame on screen, in seconds. It never goes back. */
  time() {
    const { video } = this;
    if (this.state === "playing" && !video.seeking && !(video.requestVideoFrameCallback && video.videoWidth > 0)) {
      this.frameTime = Math.max(this.frameTime, video.currentTime);
    }
    return this.frameTime;
  }

  /** @param {AbortSignal} signal */
  watchFrames(signal) {
    if (this.video.requestVideoFrameCallback && !signal.aborted) {
      this.video.requestVideoFrameCallback((_, frame) => {
        this.frameTime = this.video.seeking ? this.frameTime : Math.max(this.frameTime, frame.mediaTime);
        this.watchFrames(signal);
      });
    }
  }

  /** Firefox reports no stall in a silent clip. It freezes, and then skips all that it missed. */
  checkClock() {
    const { video, clock } = this;
    const isStill = video.currentTime === clock.time;
    this.clock = {
      time: video.currentTime, stillChecks: isStill ? clock.stillChecks + 1 : 0, hasRun: clock.hasRun || !isStill,
    };
    // A sound device can take a second to start.
    if (this.state === "playing" && this.clock.stillChecks >= (clock.hasRun ? 3 : 20)) {
      this.isHeld = true;
      video.pause();
      this.enter("loading", "stall");
    } else if (this.isHeld && (this.hasSecondAhead() || this.clock.stillChecks > 100)) {
      this.goBack();
      this.play();
    }
  }

  hasSecondAhead() {
    const { buffered, duration } = this.video;
    const wanted = Math.min(this.frameTime + 1, duration - 0.05);
    return Array.from({ length: buffered.length }, (_, index) => [buffered.start(index), buffered.end(index)])
      .some(([start, end]) => start <= this.frameTime && end >= wanted);
  }

  /** Seeks to just inside the last frame that was shown, as rounding could otherwise give the one before. */
  goBack() {
    if (this.frameTime > 0 || this.video.currentTime > 0) {
      this.video.currentTime = this.frameTime + 0.001;
    }
  }

  reload() {
    this.video.load();
    if (this.state === "loading") {
      this.play();
    }
  }

  play() {
    this.isHeld = false;
    this.enter("loading");
    // Any other failure is also an "error" event.
    this.video.play().catch(failure => failure.name === "NotAllowedError" && this.enter("paused"));
  }

  /** @param {InterruptionKind} why */
  pause(why) {
    if (this.state === "playing" || this.state === "loading") {
      this.isHeld = false;
      this.video.pause();
      this.enter("paused", why);
    }
  }

  /** @param {PlayerState} state @param {InterruptionKind} [interruption] */
  enter(state, interruption) {
    this.state = state;
    this.clock = { time: this.video.currentTime, stillChecks: 0, hasRun: false };
    this.onState(interruption);
  }
}
