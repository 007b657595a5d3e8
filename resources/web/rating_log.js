import { delay } from "./dom.js";
import { call, Refusal } from "./server.js";
import { forget, isNewestTab, keep, recall } from "./session.js";

const mostInOneCall = 2000;

/** Keeps a trace's ratings in the browser until the server has confirmed them. */
export class RatingLog {
  /** @param {Unconfirmed} unconfirmed */
  constructor(unconfirmed) {
    this.unconfirmed = unconfirmed;
    this.confirmedReach = unconfirmed.reached;
  }

  /** @param {RatingPage} page */
  static begin(page) {
    return new RatingLog({
      step: page.step, first: page.stored, firstInterruption: page.storedInterruptions, reached: page.reached,
      finished: false, resumed: page.stored > 0, ratings: [], interruptions: [],
    });
  }

  /** Sends what an earlier visit left unconfirmed. */
  static async sendLeftovers() {
    const kept = recall("unconfirmed");
    try {
      const log = kept ? new RatingLog(JSON.parse(kept)) : undefined;
      for (let hasMore = true; log && hasMore; hasMore = log.hasNews()) {
        await log.sendOnce();
      }
    } catch (failure) {
      // The participant has been deleted, or the server will never take these. The clip goes on from what it has.
      if (!(failure instanceof Refusal)) {
        throw failure;
      }
    }
    if (isNewestTab()) {
      forget("unconfirmed");
    }
  }

  /** @param {number} time @param {Values} values */
  add(time, values) {
    this.unconfirmed.ratings.push([time, values[0], values[1], Date.now()]);
    this.reach(time);
  }

  /** @param {number} time @param {InterruptionKind} kind */
  interrupt(time, kind) {
    this.unconfirmed.interruptions.push({ time, kind });
    this.reach(time);
  }

  /**
   * Notes how far the clip has been watched.
   * @param {number} time
   */
  reach(time, isEnd = false) {
    this.unconfirmed.reached = Math.max(this.unconfirmed.reached, time);
    this.unconfirmed.finished = this.unconfirmed.finished || isEnd;
    if (isNewestTab()) {
      keep("unconfirmed", JSON.stringify(this.unconfirmed));
    }
  }

  hasNews() {
    const { ratings, interruptions, reached, finished } = this.unconfirmed;
    return isNewestTab() && (ratings.length + interruptions.length > 0 || finished || reached > this.confirmedReach);
  }

  /** Returns the next page once the step is over. @returns {Promise<Page | undefined>} */
  async sendOnce() {
    const all = this.unconfirmed;
    const ratings = all.ratings.slice(0, mostInOneCall);
    const interruptions = all.interruptions.slice(0, mostInOneCall);
    const isWhole = ratings.length === all.ratings.length && interruptions.length === all.interruptions.length;
    const batch = { ...all, ratings, interruptions, finished: all.finished && isWhole };
    const reply = await call("rate", batch);
    const isOver = "page" in reply;
    all.first += all.ratings.splice(0, isOver ? Infinity : ratings.length).length;
    all.firstInterruption += all.interruptions.splice(0, isOver ? Infinity : interruptions.length).length;
    all.finished = all.finished && !isOver;
    this.confirmedReach = isOver ? Infinity : batch.reached;
    if (!isOver) {
      this.reach(0);
    } else if (isNewestTab()) {
      forget("unconfirmed");
    }
    return isOver ? reply : undefined;
  }

  /**
   * Sends twice a second, and returns the next page. It never returns if the page is left before.
   * @param {AbortSignal} signal @returns {Promise<Page>}
   */
  async sendUntilOver(signal) {
    while (!signal.aborted) {
      const next = this.hasNews() ? await this.sendOnce() : undefined;
      if (next && !signal.aborted) {
        return next;
      }
      await delay(500);
    }
    return new Promise(() => {});
  }
}
