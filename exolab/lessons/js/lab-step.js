// One step of a lab. It starts from the reader's earlier results, and takes one or more new ones.

import {
  authored,
  bringIntoSight,
  element,
  kicker,
  setText,
  stepButton,
  uniqueId,
} from "../../_web/dom.js";
import { keepInNotebook, onProgress, saveWork, workOn } from "../../_web/storage.js";
import { labBench } from "./lab-bench.js";
import { resultBoxes } from "./lab-results.js";
import { workedOut } from "../../_answers/trees.js";
import { translatedUnit } from "../../_answers/units.js";
import { LAB_TEXT } from "./lab-text.js";
import {
  allWorkedOut,
  basisOf,
  foundBefore,
  savedObject,
  showValues,
  stands,
} from "./lab-values.js";
import { decisionBox, wayBackTo } from "./lab-ways.js";
import { massRadiusDiagram } from "./mass-radius.js";
import { mysteryStar } from "./mystery.js";

/** @typedef {import("./lab-values.js").Found} Found */
/** @typedef {import("./lab-values.js").Tree} Tree */
/** @typedef {Record<string, Tree>} Formulas */
/**
 * What Python sends (see LabStep in ../_pieces.py).
 * @typedef {object} Spec
 * @property {string} name
 * @property {string} ask
 * @property {string} facts
 * @property {string} hint
 * @property {string} explain
 * @property {{state: Found, views: import("../../simulators/fold_and_fit/embedding.js").View[]} | null} bench
 * @property {import("./lab-results.js").Result[]} results
 * @property {[condition: Tree, words: string, revisit?: string][]} needs
 * @property {[condition: Tree, html: string][]} remarks
 * @property {import("./lab-ways.js").Decision | null} decide
 * @property {Formulas} carry
 * @property {Formulas} solution
 * @property {Formulas} keep
 * @property {Formulas} typical
 * @property {Formulas} diagram
 * @property {Record<string, string>} uses each value that it needs, and the step that gives it
 * @property {string[]} press
 * @property {"" | "velocities" | "light_curve"} mystery
 * @property {boolean} asksName
 * @property {"" | "something" | "nothing"} verdict
 * @property {string} colours
 */

/** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
function render({ model, el }) {
  keepInNotebook(model);
  const spec = /** @type {Spec} */ (model.get("_spec"));
  let earlier = foundBefore(model.get("_lab"), spec.name);
  /** What this step rests on. If that changes, the step is open again, with what was typed. */
  let basis = "";
  let [stage, hinted, warned] = ["", false, false];
  const isOver = () => stage === "done" || stage === "shown";
  /** @param {Record<string, string>} changes */
  function save(changes) {
    const work = workOn(spec.name);
    const entries = { ...work.entries, ...changes };
    saveWork(spec.name, { ...work, entries, solved: work.solved || entries.outcome === "done" });
  }

  const task = authored("p", kicker(LAB_TEXT.task) + spec.ask, { class: "exo-lab-task" });
  const benchEntry = () => ({ bench: JSON.stringify({ basis, ...bench.settings() }) });
  // A finished bench can still be explored, but it is what was accepted that stays saved.
  const bench = labBench(model, task, () => {
    if (stage !== "open") return;
    save(benchEntry());
    output.classList.toggle("exo-stale", !hinted); // its complaint may no longer hold
  });
  let benchBasis = "";
  function restoreBench() {
    const saved = savedObject(workOn(spec.name).entries.bench);
    const holds = stands(saved.basis, earlier);
    if (holds && basis === benchBasis && !bench.differsFrom(saved)) return;
    benchBasis = basis;
    bench.setUp(earlier, holds ? saved : {});
  }

  const output = element("output", { class: "exo-feedback", "aria-live": "polite" });
  /** @type {(tone: string, ...content: (Node | string)[]) => void} */
  function say(tone, ...content) {
    output.dataset.tone = tone;
    output.classList.remove("exo-stale");
    output.replaceChildren(...content);
  }
  /** @type {(action: () => void) => () => void} with its reply on the screen */
  const answered = (action) => () => {
    action();
    bringIntoSight(output.firstChild ? output : decision);
  };
  /** @type {(outcome: "done" | "shown", values: Found, found: Found) => void} */
  function finish(outcome, values, found) {
    const all = { ...found, ...allWorkedOut(spec.keep, { ...values, ...found }) };
    const own = spec.asksName && { name: nameBox.value };
    save({
      ...boxes.typed(),
      ...own,
      ...benchEntry(),
      outcome,
      basis,
      values: JSON.stringify(all),
    });
  }
  /** @param {number} [chosen] an option of the decision, which comes when the numbers are right */
  function check(chosen) {
    if (spec.asksName) {
      const named = nameBox.value.trim();
      return named ? finish("done", {}, mysteryStar(named).truth) : say("ask", LAB_TEXT.nameFirst);
    }
    save(boxes.typed());
    decision.hidden = true;
    if (spec.verdict) {
      const unreadable = boxes.unreadable();
      if (unreadable) return say("ask", unreadable);
      save({ claim: "something" });
      if (spec.verdict === "nothing") return finish("shown", {}, {});
    }
    /** @type {Found} */
    const values = { ...earlier.values, ...bench.measures() };
    const { found, tone = "", message = "", isSlip } = boxes.check(values);
    const unmet = spec.needs.find(([condition]) => !workedOut(condition, { ...values, ...found }));
    // A named slip says more than a task that is not yet done, and that says more than "wrong".
    if (unmet && !isSlip) return say("ask", unmet[1], unmet[2] ? wayBackTo(unmet[2]) : "");
    if (!found) return say(tone, message);
    const option = spec.decide?.options[chosen ?? -1];
    if (option) primary.focus({ preventScroll: true });
    if (!spec.decide || option?.reply === "") return finish("done", values, found);
    decision.hidden = false;
    // Or a screen reader would say nothing, and the keyboard would lose its place.
    const place = decision.querySelector(`[value="${chosen}"]`) ?? decision;
    /** @type {HTMLElement} */ (place).focus({ preventScroll: true });
    showValues(decision, { ...values, ...found });
    say("wrong", ...(option ? [authored("span", option.reply)] : []));
    showValues(output, { ...values, ...found });
  }
  function showMe() {
    bench.setUp(earlier, allWorkedOut(spec.solution, earlier.values));
    spec.press.forEach(bench.press);
    const measured = bench.measures();
    // What takes a while to count is not there yet.
    const pending = Object.entries(allWorkedOut(spec.typical, earlier.values)).filter(
      ([name]) => !measured[name],
    );
    const values = { ...earlier.values, ...measured, ...Object.fromEntries(pending) };
    finish("shown", values, spec.verdict === "nothing" ? {} : boxes.reveal(values));
  }
  function claimNothing() {
    if (!warned) return ((warned = true), say("ask", LAB_TEXT.isFinal));
    save({ claim: "nothing" });
    if (spec.verdict === "nothing") finish("done", {}, {});
    else showMe();
  }
  function help() {
    if (hinted || !spec.hint) return showMe();
    hinted = true;
    say("ask", hint);
    setText(helper, LAB_TEXT.showMe);
  }
  function startOver() {
    bench.setUp(earlier);
    save(benchEntry());
    decision.hidden = true;
    say("ask");
  }

  const submit = answered(() => check());
  const boxes = resultBoxes(spec.results, submit);
  const decision = decisionBox(spec.name, spec.decide, (option) => answered(() => check(option))());
  const nameBox = element("input", {
    type: "text",
    id: uniqueId(),
    maxlength: 80,
    autocomplete: "off",
  });
  nameBox.addEventListener("keydown", ({ key }) => key === "Enter" && !isOver() && submit());
  const nameLabel = element("label", { for: nameBox.id }, LAB_TEXT.name);
  const go = spec.asksName ? LAB_TEXT.start : spec.verdict ? LAB_TEXT.commit : LAB_TEXT.check;
  const primary = stepButton(go, () => (isOver() ? save({ outcome: "", claim: "" }) : submit()));
  const empty = stepButton(LAB_TEXT.nothing, answered(claimNothing));
  const hint = authored("span", spec.hint);
  const helper = stepButton(LAB_TEXT.hint, answered(help));
  const afresh = stepButton(LAB_TEXT.startOver, startOver, { class: "exo-quiet" });
  [empty.hidden, helper.hidden, afresh.hidden] = [!spec.verdict, spec.asksName, !spec.bench];
  const diagram = "mass" in spec.diagram ? massRadiusDiagram(model.get("_data")) : null;
  const note = element("p", { class: "exo-aside" });
  const form = element(
    "div",
    {},
    spec.facts && authored("p", spec.facts, { class: "exo-facts" }),
    spec.asksName ? element("div", { class: "exo-result" }, nameLabel, nameBox) : "",
    ...boxes.roots,
    element("div", { class: "exo-row" }, primary, empty, helper, afresh),
    decision,
    output,
  );
  const card = element("div", { class: "exo-card" }, spec.bench ? "" : task, form, note);
  const identity = { class: "exo-lab", "data-lab-step": spec.name };
  const root = el.appendChild(
    element("div", identity, bench.root, element("div", { class: "exolab" }, card)),
  );
  if (diagram) note.before(diagram.root);
  /** For the report, which shows what was accepted. */
  function picture() {
    if (diagram) return diagram.picture(spec.colours);
    if (isOver()) restoreBench();
    return bench.picture();
  }
  /** @param {string} name for the projector */
  const present = (name) => (spec.asksName ? ((nameBox.value ||= name), check()) : showMe());
  Object.assign(root, { picture, showMe: present });

  let drawn = "";
  function show() {
    earlier = foundBefore(model.get("_lab"), spec.name);
    const { entries } = workOn(spec.name);
    const missing = Object.keys(spec.uses).find((name) => !(name in earlier.values));
    const outcome = stands(entries.basis, earlier) && entries.outcome;
    basis = basisOf(Object.keys(spec.uses), Boolean(spec.mystery), earlier);
    const before = drawn;
    stage = root.dataset.state = missing ? "waiting" : outcome || "open";
    drawn = JSON.stringify([basis, stage, isOver() && entries.values]);
    empty.classList.toggle("exo-unseen", isOver() || Boolean(entries.claim));
    if (drawn === before) return;
    if (!missing) restoreBench();

    const values = { ...earlier.values, ...(isOver() ? savedObject(entries.values) : {}) };
    root.toggleAttribute("data-gate", !isOver() && !spec.verdict);
    bench.root.hidden = form.hidden = Boolean(missing);
    boxes.show(entries, isOver(), spec.verdict !== "nothing");
    Object.assign(nameBox, { value: entries.name ?? "", readOnly: isOver() });
    say(
      stage === "done" ? "right" : "ask",
      ...(isOver() ? [explanation(spec, entries, values)] : []),
    );
    for (const part of [task, hint, form]) showValues(part, values);
    [hinted, warned, decision.hidden] = [false, false, true];
    primary.classList.toggle("exo-unseen", isOver() && isMistaken(spec, entries));
    setText(primary, isOver() ? LAB_TEXT.again : go);
    primary.classList.toggle("exo-primary", !isOver());
    setText(helper, spec.hint ? LAB_TEXT.hint : LAB_TEXT.showMe);
    for (const each of [helper, afresh]) each.classList.toggle("exo-unseen", isOver());
    if (missing) note.replaceChildren(LAB_TEXT.waiting, wayBackTo(spec.uses[missing]));
    else setText(note, isOver() ? "" : whyOpen(spec, entries));
    diagram?.show(isOver() ? allWorkedOut(spec.diagram, values) : null);
  }
  show();
  const stopWatching = onProgress(show);
  return () => [stopWatching, bench.stop, diagram?.stop].forEach((stop) => stop?.());
}

/** @type {(spec: Spec, entries: Record<string, string>) => boolean} */
const isMistaken = ({ verdict }, { claim }) => Boolean(verdict && claim && claim !== verdict);

/** @type {(spec: Spec, entries: Record<string, string>) => string} */
function whyOpen({ verdict }, { outcome, values }) {
  if (verdict) return LAB_TEXT.oneClaim;
  return outcome ? LAB_TEXT.lapsed : values ? LAB_TEXT.redoing : LAB_TEXT.gated;
}

/** @type {(spec: Spec, entries: Record<string, string>, values: Found) => HTMLElement} */
function explanation(spec, entries, values) {
  const { results, explain, remarks, verdict } = spec;
  const workings = results
    .filter(({ work }) => work)
    .map(({ work, name, target }) => {
      const typed = entries[`typed ${name}`] ?? "";
      const line = authored("span", `${work} = `, { class: "exo-working" });
      line.append(
        element("b", {}, /[\d.]$/.test(typed) ? `${typed} ${translatedUnit(target.unit)}` : typed),
      );
      return line;
    });
  const apt = remarks.filter(([condition]) => workedOut(condition, values)).map(([, html]) => html);
  const correction =
    verdict && isMistaken(spec, entries) ? element("b", {}, `${LAB_TEXT.inTruth[verdict]} `) : "";
  return element(
    "span",
    {},
    correction,
    ...workings,
    authored("span", [explain, ...apt].join(" ")),
  );
}

export default { render };
