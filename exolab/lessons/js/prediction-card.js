// A prediction that needs no simulator.

import {
  authored,
  bringIntoSight,
  element,
  kicker,
  setText,
  stepButton,
  uniqueId,
} from "../../_web/dom.js";
import { GUESS_TEXT, optionList, replyTo } from "../../_web/guessing.js";
import { tr } from "../../_web/language.js";
import { keepInNotebook, onProgress, saveWork, workOn } from "../../_web/storage.js";
import { veilAfter } from "../../_web/veil.js";

const TEXT = { again: tr("Ask me again"), yours: tr("your guess"), truth: tr("✓ what happens") };
const SKIPPED = "-1";

/** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
function render({ model, el }) {
  keepInNotebook(model);
  /** @type {import("../../_web/guessing.js").Guess & {name: string, veils: number}} */
  const guess = model.get("_spec");
  const { name } = guess;
  const question = authored("p", kicker(GUESS_TEXT.label) + guess.question, { id: uniqueId() });
  const options = optionList(name, guess, question.id);
  const output = element("output", { class: "exo-feedback", "aria-live": "polite" });

  /** @param {string} entry */
  function record(entry) {
    const work = workOn(name);
    const solved = work.solved || Number(entry || SKIPPED) >= 0;
    saveWork(name, { ...work, entries: { 0: entry }, solved });
    if (entry) bringIntoSight(output);
  }
  function lockIn() {
    if (shown) record("");
    else if (options.chosen() < 0) setText(commit, GUESS_TEXT.chooseFirst);
    else record(String(options.chosen()));
  }
  const commit = stepButton("", lockIn, { class: "exo-lock" });
  const skip = stepButton(GUESS_TEXT.skip, () => {
    record(SKIPPED);
    commit.focus({ preventScroll: true });
  });
  options.root.addEventListener("change", () => setText(commit, GUESS_TEXT.commit));
  const row = element("div", { class: "exo-row" }, commit, skip);
  const card = element("div", { class: "exo-card" }, question, options.root, row, output);
  const identity = { class: "exolab exo-prediction", "data-predict": name, role: "group" };
  const root = element("div", { ...identity, "aria-labelledby": question.id }, card);

  const tellVeil = veilAfter(el, guess.veils);
  /** @type {string | undefined} */
  let shown;
  function show() {
    const entry = workOn(name).entries[0] ?? "";
    if (entry === shown) return;
    shown = entry;
    const chosen = entry && guess.options[Number(entry)] ? Number(entry) : -1;
    options.radios.forEach((radio, index) => {
      Object.assign(radio, { checked: index === chosen, disabled: Boolean(entry) });
      const isTrue = Boolean(entry) && !guess.options[index].reply;
      options.labels[index].dataset.tag = isTrue ? TEXT.truth : index === chosen ? TEXT.yours : "";
      options.labels[index].classList.toggle("exo-true", isTrue);
    });
    output.innerHTML = entry ? replyTo(guess, chosen) : "";
    setText(commit, entry ? TEXT.again : GUESS_TEXT.commit);
    commit.classList.toggle("exo-primary", !entry);
    skip.classList.toggle("exo-unseen", Boolean(entry));
    root.dataset.state = entry ? "made" : "open";
    tellVeil(Boolean(entry));
  }
  show();
  el.append(root);
  return onProgress(show);
}

export default { render };
