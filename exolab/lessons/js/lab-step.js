// One step of a lab. It starts from the reader's earlier results, and takes one or more new ones.

import { authored, button, element, kicker, setText, uniqueId } from "../../_web/dom.js";
import { onProgress, saveWork, workOn } from "../../_web/storage.js";
import { embedBench } from "../../simulators/fold_and_fit/embedding.js";
import { resultBoxes } from "./lab-results.js";
import { LAB_TEXT } from "./lab-text.js";
import { allWorkedOut, showValues, foundBefore, savedObject, workedOut } from "./lab-values.js";
import { massRadiusDiagram } from "./mass-radius.js";
import { mysteryStar } from "./mystery.js";

/** @typedef {import("./lab-values.js").Found} Found */
/** @typedef {Record<string, import("./lab-values.js").Tree>} Formulas */
/**
 * What Python sends (see LabStep in ../_pieces.py). `uses` names the earlier results that it needs.
 * @typedef {object} Spec
 * @property {string} name
 * @property {string} ask
 * @property {string} hint
 * @property {string} explain
 * @property {{state: Found, views: import("../../simulators/fold_and_fit/embedding.js").View[]} | null} bench
 * @property {import("./lab-results.js").Result[]} results
 * @property {[import("./lab-values.js").Tree, string][]} needs
 * @property {Formulas} carry
 * @property {Formulas} solution
 * @property {Formulas} keep
 * @property {Formulas} typical
 * @property {Formulas} diagram
 * @property {string[]} uses
 * @property {string[]} press
 * @property {"" | "velocities" | "light_curve"} mystery
 * @property {boolean} asksName
 * @property {"" | "something" | "nothing"} verdict
 * @property {string} colours
 */

const SAVE_DELAY_MS = 400;

/** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
function render({ model, el }) {
  const spec = /** @type {Spec} */ (model.get("_spec"));
  let earlier = foundBefore(model.get("_lab"), spec.name);
  /** What this step rests on. If that changes, the step is open again, with what was typed. */
  let basis = "";
  /** @param {Record<string, string>} changes */
  function save(changes) {
    const work = workOn(spec.name);
    const entries = { ...work.entries, ...changes };
    saveWork(spec.name, { ...work, entries, solved: work.solved || entries.outcome === "done" });
  }

  const task = authored("p", kicker(LAB_TEXT.task) + spec.ask, {
    class: "exo-lab-task",
  });
  const holder = element("div");
  /** @type {ReturnType<typeof embedBench> | undefined} */
  let bench;
  /** @type {Found} */
  let state = {};
  let saveTimer = 0;
  /** @type {import("../../simulators/kit/controls.js").ControlSpec[]} */
  const controls = model.get("_controls")?.controls ?? [];
  const settings = () =>
    JSON.stringify({
      basis,
      ...Object.fromEntries(controls.map(({ name }) => [name, state[name]])),
    });

  /** @param {Found} changes */
  function setUpBench(changes) {
    if (!spec.bench) return;
    bench?.stop();
    const data = spec.mystery ? mysteryStar(earlier.observer)[spec.mystery] : model.get("_data");
    // Steps may share their data. A copy lets each keep its own searches and shuffles.
    state = {
      ...spec.bench.state,
      _spec: model.get("_controls"),
      _data: Array.isArray(data) ? data : { ...data },
    };
    Object.assign(state, allWorkedOut(spec.carry, earlier.values));
    for (const { name, kind, low, high } of controls) {
      const fits =
        typeof changes[name] === typeof state[name] &&
        (kind !== "slider" || (changes[name] >= low && changes[name] <= high));
      if (fits && (kind !== "list" || Array.isArray(changes[name]))) state[name] = changes[name];
    }
    let last = settings();
    function changed() {
      clearTimeout(saveTimer);
      saveTimer = setTimeout(
        () => last === settings() || save({ bench: (last = settings()) }),
        SAVE_DELAY_MS,
      );
    }
    const views = spec.bench.views.map((view) =>
      spec.mystery ? { ...view, ranges: { ...view.ranges, ...data.ranges } } : view,
    );
    bench = embedBench(holder, state, views, { task, changed });
  }

  const output = element("output", { class: "exo-feedback", "aria-live": "polite" });
  /** @type {(tone: string, ...content: (Node | string)[]) => void} */
  function say(tone, ...content) {
    output.dataset.tone = tone;
    output.replaceChildren(...content);
  }
  /** @type {(outcome: "done" | "shown", values: Found, found: Found) => void} */
  function finish(outcome, values, found) {
    const all = { ...found, ...allWorkedOut(spec.keep, { ...values, ...found }) };
    const own = /** @type {Record<string, string>} */ (
      spec.asksName ? { name: nameBox.value } : {}
    );
    save({
      ...boxes.typed(),
      ...own,
      outcome,
      basis,
      values: JSON.stringify(all),
      bench: settings(),
    });
  }
  function check() {
    if (spec.asksName) {
      const named = nameBox.value.trim();
      return named ? finish("done", {}, mysteryStar(named).truth) : say("ask", LAB_TEXT.nameFirst);
    }
    save(boxes.typed());
    if (spec.verdict === "nothing") return say("wrong", LAB_TEXT.isNothing);
    /** @type {Found} */
    const values = { ...earlier.values, ...bench?.measures() };
    const { found, tone = "", message = "" } = boxes.check(values);
    const unmet = spec.needs.find(([condition]) => !workedOut(condition, { ...values, ...found }));
    // A named slip says more than a task that is not yet done, and that says more than "wrong".
    const named = spec.results.some(({ slips }) =>
      slips.some(([, words]) => message.endsWith(words)),
    );
    if (unmet && !named) say("ask", unmet[1]);
    else if (found) finish("done", values, found);
    else say(tone, message);
  }
  function showMe() {
    setUpBench(allWorkedOut(spec.solution, earlier.values));
    for (const tool of spec.press)
      holder.querySelector(`[data-tool="${tool}"]`)?.dispatchEvent(new Event("click"));
    /** @type {Found} */
    const measured = bench?.measures() ?? {};
    // What takes a while to count is not there yet.
    const pending = Object.entries(allWorkedOut(spec.typical, earlier.values)).filter(
      ([name]) => !measured[name],
    );
    const values = { ...earlier.values, ...measured, ...Object.fromEntries(pending) };
    finish("shown", values, boxes.reveal(values));
  }

  const boxes = resultBoxes(spec.verdict === "nothing" ? [] : spec.results, check);
  const decoy = resultBoxes(spec.verdict === "nothing" ? spec.results : [], check);
  const nameBox = element("input", {
    type: "text",
    id: uniqueId(),
    maxlength: 80,
    autocomplete: "off",
  });
  nameBox.addEventListener("keydown", ({ key }) => key === "Enter" && !nameBox.readOnly && check());
  const nameRow = element(
    "div",
    { class: "exo-result" },
    element("label", { for: nameBox.id }, LAB_TEXT.name),
    nameBox,
  );
  const go = spec.asksName ? LAB_TEXT.start : spec.verdict ? LAB_TEXT.commit : LAB_TEXT.check;
  const primary = button(go, () =>
    root.dataset.state === "open" ? check() : save({ outcome: "" }),
  );
  const empty = button(LAB_TEXT.nothing, () =>
    spec.verdict === "nothing" ? finish("done", {}, {}) : say("wrong", LAB_TEXT.isSomething),
  );
  const hint = authored("span", spec.hint);
  const help = button(LAB_TEXT.hint, () => {
    if (help.textContent === LAB_TEXT.showMe) return showMe();
    say("ask", hint);
    setText(help, LAB_TEXT.showMe);
  });
  empty.hidden = !spec.verdict;
  help.hidden = spec.asksName;
  const working = spec.results
    .filter(({ work }) => work)
    .map(
      ({ work, name }) =>
        `<span class="exo-working">${work} = <b data-answer="${name}"></b></span>`,
    );
  const explanation = authored("span", working.join("") + spec.explain);
  const diagram = "mass" in spec.diagram ? massRadiusDiagram(model.get("_data")) : null;
  const note = element("p", { class: "exo-aside" });
  const form = element(
    "div",
    {},
    ...(spec.asksName ? [nameRow] : []),
    ...boxes.roots,
    ...decoy.roots,
  );
  form.append(element("div", { class: "exo-row" }, primary, empty, help), output);
  const card = element("div", { class: "exo-card" }, ...(spec.bench ? [] : [task]), form, note);
  const identity = { class: "exo-lab", "data-lab-step": spec.name };
  const root = el.appendChild(
    element("div", identity, holder, element("div", { class: "exolab" }, card)),
  );
  if (diagram) note.before(diagram.root);
  Object.assign(root, { picture: () => (diagram ?? bench)?.picture(spec.colours) });

  let shown = "";
  function show() {
    earlier = foundBefore(model.get("_lab"), spec.name);
    const { entries } = workOn(spec.name);
    const ready = spec.uses.every((name) => name in earlier.values);
    const now = JSON.stringify([
      spec.mystery && earlier.observer,
      ...spec.uses.map((x) => earlier.values[x]),
    ]);
    if (now !== basis) {
      [basis, shown] = [now, ""];
      const saved = savedObject(entries.bench);
      if (ready) setUpBench(saved.basis === basis ? saved : {});
    }
    const stage = !ready ? "waiting" : (entries.basis === basis && entries.outcome) || "open";
    if (stage === shown) return;
    shown = root.dataset.state = stage;
    const over = stage === "done" || stage === "shown";
    const values = { ...earlier.values, ...(over ? savedObject(entries.values) : {}) };
    root.toggleAttribute("data-gate", !over && !spec.verdict);
    holder.hidden = form.hidden = !ready;
    boxes.show(entries, over);
    Object.assign(nameBox, { value: entries.name ?? "", readOnly: over });
    for (const part of [task, hint, explanation, form]) showValues(part, values);
    for (const { name, target } of spec.results) {
      const typed = entries[`typed ${name}`] ?? "";
      explanation
        .querySelector(`[data-answer="${name}"]`)
        ?.replaceChildren(/[\d.]$/.test(typed) ? `${typed} ${target.unit}` : typed);
    }
    say(stage === "done" ? "right" : "ask", ...(over ? [explanation] : []));
    setText(primary, over ? LAB_TEXT.again : go);
    primary.classList.toggle("exo-primary", !over);
    setText(help, spec.hint ? LAB_TEXT.hint : LAB_TEXT.showMe);
    for (const each of [help, empty]) each.classList.toggle("exo-unseen", over);
    setText(note, !ready ? LAB_TEXT.waiting : root.hasAttribute("data-gate") ? LAB_TEXT.gated : "");
    diagram?.show(over ? allWorkedOut(spec.diagram, values) : null);
  }
  show();
  const stopWatching = onProgress(show);
  return () => [stopWatching, bench?.stop, diagram?.stop].forEach((stop) => stop?.());
}

export default { render };
