// One star's files: what is known of it, the reader's questions, and the result.

import { button, element } from "../../../_web/dom.js";
import { aside, complaintBox } from "../notes.js";
import { picture, widgetModule } from "../outputs.js";
import { Runner } from "../session.js";
import { choices, columnChoices, firstRows, numberedColumns } from "./asking.js";
import { assumptions, downloads, forget, keep, plotsButton, report } from "./result.js";
import { WORDS } from "./text.js";

const MOST_PLANETS = 8;

/**
 * @param {"rv" | "transit"} kind
 * @param {import("./files.js").Opened[]} files
 */
export function analysis(kind, files) {
  const runner = new Runner();
  const outcome = element("div", { "data-result": kind });
  /** @type {Record<string, string>} the reader's answers, by the argument that each one sets */
  const reading = {};
  const star = element("input", { type: "text", name: "star", placeholder: WORDS.starExample });
  const period = element("input", { type: "text", name: "period", inputmode: "decimal" });
  const exposure = element("input", { type: "text", name: "exposure", inputmode: "decimal" });
  const midTime = element("input", { type: "text", name: "mid_time", inputmode: "decimal" });
  const counts = Array.from({ length: MOST_PLANETS }, (_, n) => element("option", {}, `${n + 1}`));
  const planets = element("select", { name: "planets" }, ...counts);
  const known = element(
    "form",
    { class: "exo-known" },
    element("label", {}, WORDS.star[kind], star),
    element("label", {}, WORDS.period, period),
    ...(kind === "rv"
      ? [element("label", {}, WORDS.planets, planets)]
      : [
          element("label", {}, WORDS.midTime, midTime),
          element("label", {}, WORDS.exposure, exposure),
        ]),
    element("button", {}, WORDS.again),
  );
  known.addEventListener("submit", (event) => (event.preventDefault(), analyse()));

  /** @type {object} what the result on show came from, so that a new Python can repeat it */
  let asked;
  let stopBench = () => {};
  /** @type {(step: string, doing: string) => Promise<any>} */
  const ask = (step, doing) =>
    runner.run(
      { job: "own-data", step, ...asked },
      { doing, files: Object.fromEntries(files.map(({ path, content }) => [path, content])) },
    );

  async function analyse() {
    runner.stop();
    stopBench();
    known.after(runner.root);
    known.hidden = false;
    outcome.replaceChildren();
    forget(kind);
    const typed = { star: star.value, period: period.value, exposure: exposure.value };
    const given = { ...typed, mid_time: midTime.value, planets: Number(planets.value) };
    asked = { kind, files: files.map(({ path }) => path), reading: { ...reading }, ...given };
    const reply = await ask("analyse", WORDS.working);
    if (!reply) return;
    const open = reply.problem?.asks ?? [];
    known.hidden = open.length > 0; // one thing at a time
    const others = Object.keys(reply.questions).filter((name) => !open.includes(name));
    const troubled = files.find(({ name }) => reply.problem?.text.startsWith(name)) ?? files[0];
    /** @param {string[]} names */
    const questions = (names) => [
      firstRows(troubled),
      ...names.map((name) => question(name, reply.questions[name], troubled)),
    ];
    const fold = element(
      "details",
      {},
      element("summary", {}, WORDS.howRead),
      ...questions(others),
    );
    if (!reply.problem) return showResult(reply, fold);
    const words = complaintBox(reply.problem.text);
    if (open.length) words.dataset.tone = "ask";
    outcome.append(words, ...(open.length ? questions(open) : []), fold);
  }

  /** @type {(name: string, asking: {ask: string, answers: Record<string, string>}, file: import("./files.js").Opened) => HTMLElement} */
  function question(name, { ask, answers }, file) {
    /** @param {string} value */
    function choose(value) {
      if (value) reading[name] = value;
      else delete reading[name];
      analyse();
    }
    if (name === "target" && file.stars.length < 2) return element("span");
    /** @type {Record<string, [string, string][]>} */
    const fromFile = {
      target: file.stars.map((star) => [star, star]),
      detrend: numberedColumns(file),
    };
    const all = reading[name] ? { ...answers, "": WORDS.automatic } : answers;
    const offered = [...(fromFile[name] ?? []), ...Object.entries(all)];
    const made =
      name === "columns"
        ? columnChoices(file, WORDS.roles[kind], reading[name] ?? "", choose)
        : choices(ask, offered, reading[name], choose);
    made.dataset.question = name;
    return made;
  }

  /** @type {(reply: any, fold: HTMLDetailsElement) => Promise<void>} */
  async function showResult(reply, fold) {
    /** @type {(note: {text: string, asks: string[]}) => (Node | string)[]} */
    const note = ({ text, asks }) => {
      const change = () => {
        fold.open = true;
        const first = fold.querySelector(`[data-question="${asks[0]}"] button`);
        if (first instanceof HTMLElement) first.focus();
      };
      return [text, " ", asks.length ? button(WORDS.change, change) : ""];
    };
    const result = { names: files.map(({ name }) => name), reply };
    const [saving, plots, bench] = [downloads(result), element("div"), element("div")];
    const notes = assumptions(reply.notes, note);
    outcome.append(...report(reply.rows), plots, ...notes, fold, saving, bench);
    keep(kind, result);

    const drawn = await ask("draw", WORDS.drawing);
    if (!drawn) return;
    plots.append(picture(drawn));
    saving.append(plotsButton(result.names, drawn));
    keep(kind, { ...result, drawn });
    bench.append(button(WORDS.workbench, () => openBench(bench), { class: "exo-primary" }));
  }

  /** @param {HTMLElement} place */
  async function openBench(place) {
    if (runner.isBusy) return;
    place.after(runner.root); // its progress belongs where the reader is looking
    const reply = await ask("workbench", WORDS.drawing);
    if (!reply) return;
    known.after(runner.root);
    if (reply.problem) return place.replaceChildren(complaintBox(reply.problem.text));
    const { embedBench } = await widgetModule(reply.source, reply.style);
    const el = element("div");
    place.replaceChildren(
      reply.refused.length ? complaintBox(WORDS.refused(reply.refused)) : "",
      el,
    );
    stopBench = embedBench(el, reply.state, reply.views, { first: reply.first }).stop;
  }

  const names = aside(files.map(({ name }) => name).join(", "));
  const parts = [element("h2", {}, WORDS.kinds[kind]), names, known, runner.root, outcome];
  const root = element("section", { class: "exo-analysis" }, ...parts);
  root.addEventListener("exolab-removed", () => (runner.stop(), stopBench()));
  analyse();
  return root;
}
