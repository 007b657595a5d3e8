/**
 * Makes an element. Strings among its children become text, and never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  element.append(...children);
  return element;
}

/** @param {string} id @param {string} label @param {() => void} act @param {"" | "primary" | "quiet"} look */
export function button(id, label, act, look = "") {
  const element = make("button", { id, type: "button", class: look }, label);
  element.addEventListener("click", () => act());
  return element;
}

/** @param {(Node | string)[]} children */
export const row = (...children) => make("div", { class: "row" }, ...children);
/**
 * It takes the focus when its page is shown, so that a screen reader starts there.
 * @param {string} text
 */
export const heading = text => make("h1", { tabindex: -1 }, text);
/** @param {string} text */
export const prose = text => make("p", { class: "prose" }, text);

/**
 * Replaces %1, %2 and so on.
 * @param {string} text @param {(string | number)[]} values
 */
export const fill = (text, ...values) => text.replace(/%(\d)/g, (_, place) => String(values[place - 1]));

/**
 * Shows a line about the connection, or hides it.
 * @param {string} text
 */
export function showStatus(text) {
  const status = document.querySelector("#status");
  if (status && status.textContent !== text) {
    status.textContent = text;
  }
}

/** @param {number} milliseconds @returns {Promise<void>} */
export const delay = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
