// Shows the page that the server says is due.
import { comparePage } from "./compare_page.js";
import { button, fill, heading, make, prose, row, showStatus } from "./dom.js";
import { headphonesPage } from "./headphones_page.js";
import { questionnairePage } from "./questionnaire_page.js";
import { RatingLog } from "./rating_log.js";
import { ratingPage } from "./rating_page.js";
import { call, Refusal } from "./server.js";
import { claim, isNewestTab } from "./session.js";
import { consentPage, eraseByCode, lastPage, namePage, readingPage } from "./text_pages.js";
import texts from "./texts.js";

const [header, main] = [document.getElementsByTagName("header")[0], document.getElementsByTagName("main")[0]];
let leaving = new AbortController();

/** @type {Record<string, string>} */
const refusals = {
  noId: texts.noId, again: texts.again, closed: texts.closed, full: texts.full, unknownCode: texts.unknownCode,
};

/** @param {string} name @param {(flow: Flow) => HTMLElement[]} build */
function replacePage(name, build) {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  let isSending = false;
  /** @type {Flow} */
  const flow = {
    signal,
    follow: coming => coming.then(page => signal.aborted ? undefined : show(page))
      .catch(failure => showFailure(failure)),
    async send(action, fields) {
      if (!isSending) {
        isSending = true;
        main.setAttribute("aria-busy", "true");
        await flow.follow(call(action, fields));
      }
    },
  };
  header.replaceChildren();
  main.replaceChildren(...build(flow));
  main.dataset.page = name;
  main.removeAttribute("aria-busy");
  scrollTo(0, 0);
  main.getElementsByTagName("h1")[0].focus();
}

/** @param {string} title @param {string} words */
function showDeadEnd(title, words) {
  const again = button("reload", texts.goOnHere, () => location.reload(), "primary");
  replacePage("interrupted", () => [heading(title), prose(words), row(again)]);
}

/** @param {unknown} failure */
function showFailure(failure) {
  const reason = failure instanceof Refusal ? failure.message : "";
  if (reason in refusals) {
    replacePage("refused", flow => [heading(refusals[reason]), eraseByCode(flow, reason === "unknownCode")]);
  } else {
    showDeadEnd(texts.failed, texts.failedWords);
  }
}

/** Asks whether they want to stop, and what is to become of their data. */
function askToStop() {
  /** @param {"stop" | "erase"} action */
  const end = action => {
    dialog.close();
    replacePage("stopping", flow => {
      const saved = action === "stop" ? RatingLog.sendLeftovers() : Promise.resolve();
      flow.follow(saved.then(() => call(action)));
      return [heading(texts.saving)];
    });
  };
  /** @type {HTMLDialogElement} */
  const dialog = make("dialog", { "aria-label": texts.stopTitle }, make("h2", {}, texts.stopTitle),
    prose(texts.stopWords), row(button("goOn", texts.resume, () => dialog.close(), "primary"),
      button("stopAndKeep", texts.stopAndKeep, () => end("stop")),
      button("stopAndErase", texts.stopAndErase, () => end("erase"))));
  dialog.addEventListener("close", () => dialog.remove());
  dispatchEvent(new Event("interrupt"));
  document.body.append(dialog);
  dialog.showModal();
}

/** @param {Page} page @param {Flow} flow */
function partsOf(page, flow) {
  switch (page.page) {
    case "consent": return consentPage(page, flow);
    case "name": return namePage(flow);
    case "headphones": return headphonesPage(flow);
    case "instructions": case "break": return readingPage(page, flow);
    case "questionnaire": return questionnairePage(page, flow);
    case "rating": return ratingPage(page, flow);
    case "compare": return comparePage(page, flow);
    default: return lastPage(page, flow);
  }
}

/** @param {Page} page */
function show(page) {
  if (!isNewestTab()) {
    return;
  }
  document.title = page.title;
  replacePage(page.page, flow => partsOf(page, flow));
  if (page.code && page.page !== "finished" && page.page !== "stopped") {
    const place = "step" in page && page.steps ? fill(texts.stepOf, page.step + 1, page.steps) : "";
    header.append(make("span", { class: "title" }, page.title), make("span", {}, place),
      make("span", {}, fill(texts.codeIs, page.code)), button("stop", texts.stop, askToStop, "quiet"));
  }
}

try {
  claim(() => {
    showStatus("");
    showDeadEnd(texts.otherTab, texts.otherTabWords);
  });
  RatingLog.sendLeftovers().then(() => call("open")).then(show).catch(showFailure);
} catch (failure) {
  showDeadEnd(texts.failed, texts.noStorage);
}
