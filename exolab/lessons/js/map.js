// The map of the course: how far the reader has come in each chapter, and where to go on.

import { authored, element, setText } from "../../_web/dom.js";
import { progressControls } from "../../_web/keeping.js";
import { hasWorkOn, onProgress, workOn } from "../../_web/storage.js";

const TEXT = {
  begin: "Begin here",
  goOn: "Go on here",
  /** @type {(done: number, count: number) => string} */
  lesson: (done, count) => `Lesson ${done} of ${count}`,
  /** @type {(done: number, count: number) => string} */
  exercises: (done, count) => (count ? `, exercises ${done} of ${count}` : ""),
};

/** @typedef {{page: string, number: number | null, title: string, lead: string, pieces: string[], exercises: string[]}} Stop */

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
    const text = element("span", {}, ...words, element("span", {}, pointer, state));
    const link = element("a", linkTo(stop.page, inNotebook), dial, text);
    return { ...stop, dial, state, pointer, root: element("li", {}, link) };
  });
  const controls = progressControls();

  function show() {
    /** @param {string[]} names */
    const done = (names) => names.filter((name) => workOn(name).solved).length;
    const begun = stops.map(({ pieces, exercises }) => [...pieces, ...exercises].some(hasWorkOn));
    const latest = begun.lastIndexOf(true);
    const finished = latest >= 0 && done(stops[latest].pieces) === stops[latest].pieces.length;
    const here = Math.max(0, latest) + Number(finished);
    stops.forEach(({ pieces, exercises, dial, state, pointer, root }, index) => {
      const share = done([...pieces, ...exercises]) / (pieces.length + exercises.length || 1);
      dial.style.setProperty("--share", String(share));
      const lesson = TEXT.lesson(done(pieces), pieces.length);
      setText(
        state,
        begun[index] ? lesson + TEXT.exercises(done(exercises), exercises.length) : "",
      );
      setText(pointer, latest < 0 ? TEXT.begin : TEXT.goOn);
      pointer.hidden = index !== here;
      root.classList.toggle("exo-here", index === here);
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
