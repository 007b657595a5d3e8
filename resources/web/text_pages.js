// The pages that are mostly read.
import { button, fill, heading, make, prose, row } from "./dom.js";
import { outsideId, startAnew } from "./session.js";
import texts from "./texts.js";

/** @param {string} id @param {string} label @param {string} action @param {(text: string) => void} submit */
function oneLineForm(id, label, action, submit) {
  const input = make("input", { id, type: "text", required: true, maxlength: 30, autocomplete: "off" });
  const form = make("form", {}, make("label", { for: id }, label),
    row(input, make("button", { id: "submit", class: "primary" }, action)));
  form.addEventListener("submit", event => {
    event.preventDefault();
    if (input.value.trim()) {
      submit(input.value.trim());
    }
  });
  return form;
}

/** @param {Flow} flow */
export function eraseByCode(flow, isOpen = false) {
  return make("details", { open: isOpen }, make("summary", { id: "eraseByCode" }, texts.eraseEarlier),
    oneLineForm("code", texts.yourCode, texts.erase, code => flow.send("erase", { code })));
}

/** @param {ConsentPage} page @param {Flow} flow */
export function consentPage(page, flow) {
  const words = make("div", { class: page.html ? "" : "prose" }, page.words);
  if (page.html) { // The server made it from the researcher's Markdown, with any HTML in that escaped.
    words.innerHTML = page.html;
    words.querySelectorAll("a").forEach(link => Object.assign(link, { target: "_blank", rel: "noreferrer" }));
  }
  const boxes = page.statements.map(() => make("input", { type: "checkbox" }));
  const agree = button("agree", page.asksConsent ? texts.agree : texts.start,
    () => flow.send("join", { ticks: boxes.map(box => box.checked) }), "primary");
  const labels = boxes.map((box, index) => make("label", {}, box, make("span", {}, page.statements[index])));
  const statements = make("div", { class: "choices" }, ...labels);
  const update = () => { agree.disabled = !boxes.every(box => box.checked); };
  statements.addEventListener("change", update);
  update();
  const body = make("div", {}, words, statements);
  const decline = button("decline", texts.decline, () => body.replaceChildren(prose(texts.declined)));
  body.append(row(agree, page.asksConsent ? decline : ""));
  return [heading(page.title), body, eraseByCode(flow)];
}

/** @param {Flow} flow */
export const namePage = flow => [heading(texts.teachTitle), prose(texts.teachWords),
  oneLineForm("name", texts.yourName, texts.start, name => flow.send("join", { outsideId: name }))];

/** @param {InstructionsPage | BreakPage} page @param {Flow} flow */
export function readingPage(page, flow) {
  const next = button("next", texts.next, () => flow.send("next", { step: page.step }), "primary");
  const left = make("span", { class: "hint", role: "timer" });
  if (page.page === "break") {
    const end = performance.now() + 1000 * page.seconds;
    const count = () => {
      const seconds = Math.ceil((end - performance.now()) / 1000);
      next.disabled = seconds > 0;
      left.textContent = seconds > 0 ? fill(texts.secondsLeft, seconds) : "";
    };
    const timer = setInterval(count, 200);
    flow.signal.addEventListener("abort", () => clearInterval(timer));
    count();
  }
  return [heading(page.page === "break" ? texts.takeBreak : texts.instructions), prose(page.words), row(next, left)];
}

/** @param {string} id @param {string} label @param {string} code */
const codeBox = (id, label, code) => make("p", { class: "code" }, label, make("strong", { id }, code));

/** @param {FinishedPage | PlainPage} page @param {Flow} flow */
export function lastPage(page, flow) {
  const title = page.page === "erased" ? texts.erased : page.page === "stopped" ? texts.stopped : texts.thanks;
  /** @type {HTMLElement[]} */
  const parts = [heading(title)];
  if (page.page === "finished") {
    parts.push(prose(page.words));
    if (page.completionCode) {
      parts.push(codeBox("completionCode", texts.completionCode, page.completionCode));
    }
    if (page.returnAddress) {
      parts.push(row(make("a", { id: "return", class: "primary", href: page.returnAddress }, texts.goBack)));
    }
  }
  if (page.code) {
    parts.push(codeBox("ownCode", texts.keepCode, page.code));
  }
  parts.push(row(outsideId ? "" : button("anew", texts.nextParticipant, startAnew, "quiet")));
  return page.code ? [...parts, eraseByCode(flow)] : parts;
}
