import { delay, showStatus } from "./dom.js";
import { base, outsideId, token } from "./session.js";
import texts from "./texts.js";

export class Refusal extends Error {
  /** @param {number} status @param {string} reason */
  constructor(status, reason) {
    super(reason);
    this.status = status;
  }
}

/**
 * Returns nothing if the call should be made again.
 * @param {Action} action @param {object} fields
 */
async function attempt(action, fields) {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), 20000);
  try {
    const body = JSON.stringify({ token: token(), outsideId, sent: Date.now(), ...fields });
    const response = await fetch(`${base}/api/${action}`, { method: "POST", body, signal: timeout.signal });
    // A proxy or a hotel's login page answers with something other than JSON, which throws.
    return response.status === 429 || response.status >= 500
      ? undefined : { status: response.status, reply: await response.json() };
  } catch (failure) {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Calls the server until it answers, which is safe as a repeated call changes nothing more. Throws Refusal.
 * @param {Action} action @param {object} fields @returns {Promise<Page>}
 */
export async function call(action, fields = {}) {
  for (let failures = 0; ; ++failures) {
    const answer = await attempt(action, fields);
    showStatus(!answer && failures >= 2 ? texts.offline : "");
    if (answer && answer.status === 200) {
      return answer.reply;
    }
    if (answer) {
      throw new Refusal(answer.status, answer.reply.refused);
    }
    await delay(Math.min(3000, 200 * 2 ** failures) * (0.5 + Math.random()));
  }
}

/**
 * The address of a step's clip, or of one of its sounds.
 * @param {number} step @param {number} item
 */
export const mediaAddress = (step, item) => `${base}/media/${token()}/${step}/${item}`;
