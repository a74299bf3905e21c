// Which exercises are solved, with a reset.

import { button, element, setText } from "../../_web/dom.js";
import { progressControls } from "../../_web/keeping.js";
import { onProgress, workOn } from "../../_web/storage.js";
import { TEXT } from "./text.js";

/** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
function render({ model, el }) {
  /** @type {[string, {name: string, number: string, title: string}[]][]} */
  const chapters = model.get("_spec").chapters;
  const tally = element("output", { class: "exo-tally" });
  const controls = progressControls();
  const card = element("div", { class: "exo-card" }, tally);
  const chips = chapters.flatMap(([chapter, exercises]) => {
    const row = card.appendChild(
      element("div", { class: "exo-row exo-chips" }, element("span", {}, TEXT.chapter(chapter))),
    );
    return exercises.map(({ name, number, title }) => {
      const goThere = () =>
        document.querySelector(`[data-exercise="${CSS.escape(name)}"]`)?.scrollIntoView();
      return { name, number, chip: row.appendChild(button(number, goThere, { title })) };
    });
  });

  card.append(controls.root);

  function show() {
    const solved = chips.filter(({ name, number, chip }) => {
      const done = workOn(name).solved;
      chip.classList.toggle("exo-done", done);
      setText(chip, done ? `✓ ${number}` : number);
      return done;
    });
    setText(tally, TEXT.tally(solved.length, chips.length));
    controls.show();
  }
  show();
  el.append(element("div", { class: "exolab", "data-progress": "" }, card));
  return onProgress(show);
}

export default { render };
