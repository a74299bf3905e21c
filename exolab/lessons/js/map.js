// The map of the course: how far the reader has come in each chapter, and where to go on.

import { authored, element, setText } from "../../_web/dom.js";
import { progressControls } from "../../_web/keeping.js";
import { tr } from "../../_web/language.js";
import { hasWorkOn, isSolved, latestWork, onProgress, workOn } from "../../_web/storage.js";

const TEXT = {
  begin: tr("Begin here"),
  goOn: tr("Go on here"),
  /** @param {Record<"done" | "tasks" | "solved" | "exercises", number>} counts */
  state: (counts) =>
    counts.exercises
      ? tr("Done: tasks {done} of {tasks}, exercises {solved} of {exercises}", counts)
      : tr("Done: tasks {done} of {tasks}", counts),
};

/** @typedef {{page: string, number: number | null, title: string, lead: string, pieces: Task[], exercises: import("../../_web/keeping.js").Tracked[]}} Stop */
/** @typedef {{name: string, parts: number[]}} Task */

/** @param {Task[]} tasks a lab's step that is being done again is among them */
const toDo = (tasks) =>
  tasks.filter(({ name, parts }) => !isSolved(name, parts) || workOn(name).entries.outcome === "");

/** @param {Task[]} tasks the first that is left, from where the reader last worked */
function nextOf(tasks) {
  const places = latestWork().map((name) => tasks.findIndex((task) => task.name === name));
  return toDo(tasks.slice(places.find((place) => place >= 0)))[0] ?? toDo(tasks)[0];
}

/**
 * The chapter of the latest success, or the next one with a lesson left to do. A hint or a wrong
 * try elsewhere does not move it. When all the lessons are done, it is the exercises' turn.
 * @param {Stop[]} stops
 */
function whereNext(stops) {
  const names = latestWork();
  const successes = names.filter((name) => workOn(name).solved || workOn(name).right.length);
  /** @param {string} wanted */
  const placeOf = (wanted) =>
    stops.findIndex((stop) => [...stop.pieces, ...stop.exercises].some((x) => x.name === wanted));
  const places = [...successes, ...names.reverse()].map(placeOf);
  const latest = places.find((place) => place >= 0) ?? 0;
  const inTurn = [...stops.slice(latest), ...stops.slice(0, latest)];
  const next = inTurn.find((x) => toDo(x.pieces).length);
  return next ? stops.indexOf(next) : stops.findIndex((x) => toDo(x.exercises).length);
}

/** @type {(page: string, inNotebook: boolean) => Record<string, string>} */
function linkTo(page, inNotebook) {
  if (!inNotebook) return { href: `${page}.html` };
  const folder = decodeURIComponent(location.pathname.match(/\/tree\/(.*\/)?/)?.[1] ?? "");
  return {
    href: `${page}.ipynb`,
    "data-commandlinker-command": "docmanager:open",
    "data-commandlinker-args": JSON.stringify({ path: `${folder}${page}.ipynb` }),
  };
}

/** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
function render({ model, el }) {
  const inNotebook = !el.classList.contains("exolab-live") || Boolean(el.closest(".exolab-saved"));
  const stops = /** @type {Stop[]} */ (model.get("_spec").stops).map((stop) => {
    const dial = element("span", { class: "exo-dial" }, String(stop.number ?? "•"));
    const [state, pointer] = [element("small"), element("span", { class: "exo-kicker" })];
    const words = [authored("strong", stop.title), authored("span", stop.lead)];
    const text = element("span", {}, ...words, element("span", {}, pointer, " ", state));
    const link = element("a", linkTo(stop.page, inNotebook), dial, text);
    const exercises = stop.exercises.filter(({ review }) => !review);
    return {
      ...stop,
      exercises,
      all: stop.exercises,
      dial,
      state,
      pointer,
      link,
      root: element("li", {}, link),
    };
  });
  const controls = progressControls(stops.flatMap(({ all }) => all));

  function show() {
    /** @param {Task[]} tasks */
    const done = (tasks) => tasks.length - toDo(tasks).length;
    const begun = stops.map((x) =>
      [...x.pieces, ...x.exercises].some(({ name }) => hasWorkOn(name)),
    );
    const here = whereNext(stops);
    stops.forEach(({ page, pieces, exercises, dial, state, pointer, link, root }, index) => {
      const tasks = [...pieces, ...exercises];
      dial.style.setProperty("--share", String(done(tasks) / (tasks.length || 1)));
      const words = TEXT.state({
        done: done(pieces),
        tasks: pieces.length,
        solved: done(exercises),
        exercises: exercises.length,
      });
      setText(state, begun[index] ? words : "");
      setText(pointer, begun.includes(true) ? TEXT.goOn : TEXT.begin);
      pointer.hidden = index !== here;
      root.classList.toggle("exo-here", index === here);
      // A chapter that is under way opens at the next thing that is left: see book.js.
      const next = begun[index] && nextOf(tasks);
      if (!inNotebook)
        link.href = `${page}.html${next ? `#task=${encodeURIComponent(next.name)}` : ""}`;
    });
    controls.show();
  }
  show();
  const list = element("ol", {}, ...stops.map(({ root }) => root));
  const card = element("div", { class: "exo-card" }, list, controls.root);
  el.append(element("div", { class: "exolab exo-map", "data-map": "" }, card));
  return onProgress(show);
}

export default { render };
