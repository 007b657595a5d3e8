import { fill, heading, make, prose, row } from "./dom.js";
import texts from "./texts.js";

/** @typedef {{control: HTMLElement, answer: () => string}} Field */

/** @param {Question} question @param {string} name @returns {Field} */
function choices(question, name) {
  const isLikert = question.type === "likert";
  const type = question.type === "multiple-choice" ? "checkbox" : "radio";
  const boxes = question.labels.map((label, index) =>
    make("input", { type, name, value: isLikert ? question.low + index : label }));
  const labels = boxes.map((box, index) => make("label", {}, box, make("span", {}, box.value),
    isLikert && question.labels[index] !== box.value ? make("small", {}, question.labels[index]) : ""));
  return {
    control: make("div", { class: isLikert ? "likert" : "choices" }, ...labels),
    answer: () => boxes.filter(box => box.checked).map(box => box.value).join("\n"),
  };
}

/**
 * It has no answer until it is moved, so that its middle is not taken for one.
 * @param {Question} question @param {string} name @returns {Field}
 */
function slider(question, name) {
  const { low, high, labels } = question;
  const range = make("input", {
    type: "range", name, class: "unset", min: low, max: high, step: (high - low) / 100, "aria-labelledby": name,
  });
  range.valueAsNumber = (low + high) / 2;
  for (const type of ["input", "pointerup"]) {
    range.addEventListener(type, () => range.classList.remove("unset"));
  }
  const ends = row(make("small", {}, labels[0] || String(low)), make("small", {}, labels[1] || String(high)));
  return {
    control: make("div", { class: "slider" }, range, ends),
    answer: () => range.classList.contains("unset") ? "" : range.value,
  };
}

/** @param {Question} question @param {string} name @returns {Field} */
function typed(question, name) {
  // The server takes 20,000 bytes, and a character has up to three for each of its UTF-16 units.
  const control = question.type === "text" ? make("textarea", { name, rows: 3, maxlength: 6000 })
    : make("input", { name, type: "number", step: "any", min: question.low, max: question.high });
  control.setAttribute("aria-labelledby", name);
  return { control, answer: () => control.value.trim() };
}

/**
 * Returns what is wrong with the answer, or an empty string.
 * @param {Question} question @param {Field} field
 */
function faultOf(question, { control, answer }) {
  if (control instanceof HTMLInputElement && !control.validity.valid) {
    return fill(texts.giveNumber, question.low, question.high);
  }
  return question.required && answer() === "" ? texts.required : "";
}

const makers = { "likert": choices, "choice": choices, "multiple-choice": choices, slider, number: typed, text: typed };

/** @param {QuestionnairePage} page @param {Flow} flow */
export function questionnairePage(page, flow) {
  const items = page.questions.map((question, index) => {
    const name = `question${index}`;
    const field = makers[question.type](question, name);
    const fault = make("p", { class: "fault", role: "alert" });
    const legend = make("legend", { id: name }, question.text,
      question.required ? "" : make("small", {}, ` ${texts.optional}`));
    const element = make("fieldset", { tabindex: -1 }, legend, field.control, fault);
    element.addEventListener("input", () => { fault.textContent = ""; });
    return { question, field, fault, element };
  });
  const form = make("form", { novalidate: true, autocomplete: "off" }, ...items.map(item => item.element),
    row(make("button", { id: "next", class: "primary" }, texts.next)));
  form.addEventListener("submit", event => {
    event.preventDefault();
    items.forEach(item => { item.fault.textContent = faultOf(item.question, item.field); });
    const faulty = items.find(item => item.fault.textContent);
    if (faulty) {
      faulty.element.focus();
    } else {
      flow.send("next", { step: page.step, answers: items.map(item => item.field.answer()) });
    }
  });
  return [heading(texts.questions), prose(page.words), form];
}
