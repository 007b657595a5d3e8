// Who this browser is to the server, and what it keeps between visits.

/** The path of the link, which ends in its secret key. */
export const base = location.pathname;

const query = new URLSearchParams(location.search);
/** The recruiter's id of the participant, or an empty string. */
export const outsideId = ["PROLIFIC_PID", "workerId", "survey_code", "id"].map(name => query.get(name)).find(Boolean)
  || "";

/** @typedef {"token" | "tab" | "unconfirmed"} Kept */
/** @param {Kept} name */
const keyOf = name => JSON.stringify([base, outsideId, name]);
/** @param {Kept} name */
export const recall = name => localStorage.getItem(keyOf(name)) || "";
/** @param {Kept} name @param {string} value */
export const keep = (name, value) => localStorage.setItem(keyOf(name), value);
/** @param {Kept} name */
export const forget = name => localStorage.removeItem(keyOf(name));

function newSecret() {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), byte => byte.toString(16).padStart(2, "0")).join("");
}

const tab = newSecret();
let ownToken = "";

export const token = () => ownToken;
/** Only the newest tab may store and send anything. */
export const isNewestTab = () => recall("tab") === tab;

/**
 * Takes the session over from any other tab. Throws if the browser stores nothing.
 * @param {() => void} onLost
 */
export function claim(onLost) {
  ownToken = recall("token") || newSecret();
  keep("token", ownToken);
  keep("tab", tab);
  addEventListener("storage", event => {
    if (event.key === keyOf("tab") && !isNewestTab()) {
      onLost();
    }
  });
}

/** Lets somebody else take part in this browser. */
export function startAnew() {
  forget("token");
  forget("unconfirmed");
  location.reload();
}
