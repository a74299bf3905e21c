// A worked example, and its twin, in which the reader fills in one step after another.

import { isBare, judge, toneOf } from "../../_answers/judging.js";
import { translatedUnit } from "../../_answers/units.js";
import {
  authored,
  bringIntoSight,
  element,
  loadMathsFont,
  stepButton,
  uniqueId,
} from "../../_web/dom.js";
import { tr } from "../../_web/language.js";
import { keepInNotebook, onProgress, saveWork, workOn } from "../../_web/storage.js";
import { veilAfter } from "../../_web/veil.js";

const TEXT = {
  check: tr("Check"),
  show: tr("Show this step"),
  right: tr("Right."),
  again: tr("Do it again"),
};

/**
 * What Python sends (see ../_cards.py). Its texts are HTML.
 * @typedef {{say: string, working: string, target: import("../../_answers/judging.js").Target}} Line
 * @typedef {{name: string, title: string, example: string, question: string, moral: string, lines: Line[], veils: number}} Spec
 */

/**
 * The unit stands beside the box, so a bare number is in that unit. Another unit may be typed.
 * @type {(typed: string, line: Line) => {verdict: string, message: string}}
 */
function judged(typed, { target }) {
  return judge(isBare(typed, target) ? `${typed} ${target.unit}` : typed, target);
}

/** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
function render({ model, el }) {
  keepInNotebook(model);
  const spec = /** @type {Spec} */ (model.get("_spec"));
  loadMathsFont(model.get("_font"));

  /** @type {(index: number, entry: string, passed: boolean) => void} */
  function record(index, entry, passed) {
    const work = workOn(spec.name);
    const right = passed ? [...new Set([...work.right, index])] : work.right;
    const solved = work.solved || right.length === spec.lines.length;
    saveWork(spec.name, { ...work, entries: { ...work.entries, [index]: entry }, right, solved });
  }
  const steps = spec.lines.map((line, index) =>
    step(line, (entry, passed, byKeyboard) => {
      record(index, entry, passed);
      if (passed && byKeyboard) steps[index + 1]?.box.focus();
    }),
  );
  const again = stepButton(TEXT.again, () => {
    saveWork(spec.name, { ...workOn(spec.name), entries: {}, right: [], solved: true });
    steps[0].box.focus();
  });
  const ending = element("div", {}, authored("p", spec.moral), element("p", {}, again));
  const twin = authored("div", spec.question, { class: "exo-twin" });
  twin.append(element("ol", { class: "exo-lines" }, ...steps.map(({ root }) => root)), ending);
  const halves = [...(spec.example ? [authored("div", spec.example)] : []), twin];
  const card = authored("div", spec.title, { class: "exo-card" });
  card.append(element("div", { class: "exo-halves" }, ...halves));
  const tellVeil = veilAfter(el, spec.veils);

  function show() {
    const { entries, right } = workOn(spec.name);
    const next = steps.findIndex((_, index) => !right.includes(index));
    steps.forEach((each, index) =>
      each.show(entries[index] ?? "", right.includes(index), next < 0 || index <= next),
    );
    ending.hidden = next >= 0;
    tellVeil(next < 0);
  }
  show();
  const label = card.querySelector("strong")?.textContent ?? "";
  const identity = { class: "exolab exo-pencil", "data-pencil": spec.name, role: "group" };
  el.append(element("div", { ...identity, "aria-label": label }, card));
  return onProgress(show);
}

/**
 * @param {Line} line
 * @param {(entry: string, passed: boolean, byKeyboard: boolean) => void} report
 */
function step(line, report) {
  const say = authored("span", line.say, { id: uniqueId() });
  const box = element("input", {
    type: "text",
    "aria-labelledby": say.id,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const output = element("output", { class: "exo-feedback", "aria-live": "polite" });
  /** @param {boolean} byKeyboard */
  function check(byKeyboard) {
    const { verdict, message } = judged(box.value, line);
    output.textContent = message;
    output.classList.remove("exo-stale");
    Object.assign(output.dataset, { verdict, tone: toneOf(verdict) });
    report(box.value.slice(0, 200), verdict === "right", byKeyboard);
    bringIntoSight(output);
  }
  function giveAway() {
    report(box.value.slice(0, 200), true, false);
    bringIntoSight(output);
  }
  box.addEventListener("keydown", ({ key }) => key === "Enter" && !box.readOnly && check(true));
  box.addEventListener("input", () => output.classList.add("exo-stale"));
  const buttons = [
    stepButton(TEXT.check, () => check(false), { class: "exo-primary" }),
    stepButton(TEXT.show, giveAway, { class: "exo-reveal" }),
  ];
  const unit = element("span", {}, translatedUnit(line.target.unit));
  const entry = element(
    "div",
    {},
    element("div", { class: "exo-row" }, box, unit, ...buttons),
    output,
  );
  const root = element("li", {}, say, entry);

  let last = "";
  return {
    root,
    box,
    /** @type {(typed: string, passed: boolean, reached: boolean) => void} */
    show(typed, passed, reached) {
      entry.hidden = !reached;
      root.classList.toggle("exo-later", !reached);
      if (last === JSON.stringify([typed, passed])) return; // or it would undo what is being typed
      last = JSON.stringify([typed, passed]);
      Object.assign(box, { value: typed, readOnly: passed });
      for (const each of buttons) each.classList.toggle("exo-unseen", passed);
      if (!passed && (!typed || output.querySelector(".exo-working"))) output.replaceChildren();
      if (!passed) return;
      const right = judged(typed, line).verdict === "right";
      Object.assign(output.dataset, {
        verdict: right ? "right" : "shown",
        tone: right ? "right" : "ask",
      });
      output.classList.remove("exo-stale");
      output.replaceChildren(
        right ? TEXT.right : "",
        authored("span", line.working, { class: "exo-working" }),
      );
    },
  };
}

export default { render };
