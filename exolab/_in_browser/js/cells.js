// Gives each code cell of a chapter Run, Edit and Reset.

import { button, element } from "../../_web/dom.js";
import { fold } from "./notes.js";
import { saveWork, workOn } from "../../_web/storage.js";
import { codeEditor, resetButton } from "./editor.js";
import { Output } from "./outputs.js";
import { Runner } from "./session.js";
import { TEXT } from "./text.js";

/**
 * An edit is kept under its cell's own code, so it stays with that cell when others are added.
 * @param {string} code
 */
function fingerprint(code) {
  let hash = 0;
  for (let n = 0; n < code.length; n++) hash = (Math.imul(hash, 31) + code.charCodeAt(n)) | 0;
  return (hash >>> 0).toString(36);
}

/** @param {string} page */
export function makeCellsRunnable(page) {
  const name = `code:${page}`;
  const cells = [...document.querySelectorAll("article .cell > .cell_input")].map(runnable);
  const figures = [...document.querySelectorAll("article .cell.tag_remove-input")].map(redrawable);
  /** @param {number} place see ../inside/jobs.py */
  const at = (place) => (place < 0 ? figures[-1 - place] : cells[place]);

  /** @type {(input: Element, index: number) => {key: string, code: () => string, begin: () => void, output: Output, root: HTMLElement}} */
  function runnable(input, index) {
    const cell = /** @type {HTMLElement} */ (input.parentElement);
    const original = (input.querySelector("pre")?.textContent ?? "").trimEnd();
    const key = fingerprint(original);
    const [runner, output] = [new Runner(), new Output()];
    const editor = codeEditor(changed, () => run(index, runner));
    const reset = resetButton(editor, original, changed);
    const edit = button(TEXT.edit, () => (showEditor(), editor.box.focus()));

    function showEditor() {
      cell.dataset.editing = "";
      edit.hidden = true;
    }
    function changed() {
      const { [key]: before, ...others } = workOn(name).entries;
      const entries =
        editor.box.value === original ? others : { ...others, [key]: editor.box.value };
      if (entries[key] !== before) saveWork(name, { ...workOn(name), entries });
      cell.dataset.changed = cell.dataset.stale = ""; // what is on show came from other code
      reset.show();
    }

    const saved = workOn(name).entries[key];
    editor.set(saved ?? original);
    if (saved !== undefined) (showEditor(), changed());
    if (cell.classList.contains("tag_task")) showEditor();
    reset.show();
    const start = button(TEXT.run, () => run(index, runner), { "data-run": "" });
    const row = element("div", { class: "exo-row" }, start, edit, reset.root);
    input.append(element("div", { class: "exolab exo-python" }, editor.root, row, runner.root));
    const below = { class: "exolab exo-python", "data-stale-note": TEXT.stale };
    input.after(element("div", below, output.root));
    return {
      key,
      output,
      root: cell,
      code: () => editor.box.value,
      begin() {
        cell.dataset.ran = "";
        delete cell.dataset.stale;
        output.clear();
      },
    };
  }

  /** @type {(index: number, runner: Runner) => Promise<void>} */
  async function run(index, runner) {
    const own = cells[index];
    const sources = cells.map(({ code }) => code());
    const redraw = "changed" in own.root.dataset;
    /** @param {any} message */
    const hear = (message) =>
      steadily(own.root, () =>
        message.kind === "begin" ? at(message.cell).begin() : at(message.cell).output.add(message),
      );
    const result = await runner.run({ job: "cell", page, sources, cell: index, redraw }, { hear });
    if (!result) return;
    const failed = result.mistake && result.cell !== null && at(result.cell);
    if (result.cell < 0) failed.output.warn(TEXT.noFigure(result.mistake.message));
    else if (failed) steadily(own.root, () => failed.output.explain(result.mistake));
    if (result.mistake && failed !== own && !(result.cell < 0 || result.cell > index)) {
      own.begin();
      const go = () => failed.root.scrollIntoView({ block: "center" });
      if (failed) own.output.warn(TEXT.earlierCell, " ", button(TEXT.goThere, go));
      else (own.output.warn(TEXT.hiddenCell), own.output.explain(result.mistake));
    }
    if (!own.output.root.firstChild) own.output.add({ kind: "note", text: TEXT.nothingPrinted });
  }

  const unplaced = Object.entries(workOn(name).entries).filter(
    ([key]) => !cells.some((cell) => cell.key === key),
  );
  if (!unplaced.length) return;
  const listings = unplaced.map(([, code]) => element("pre", { tabindex: 0 }, code));
  const folded = fold(TEXT.oldEdits, ...listings);
  document.querySelector("article h1")?.after(folded);
}

/**
 * A cell whose code is hidden. If it is a figure, it can follow the reader's changes.
 * @param {Element} root
 */
function redrawable(root) {
  const output = new Output();
  const place = element("div", { class: "exolab exo-python" }, output.root);
  function begin() {
    root.setAttribute("data-ran", "");
    root.append(place);
    output.clear();
  }
  return { root, output, begin };
}

/**
 * Output that appears further up must not move the cell from under the reader's finger.
 * @param {Element} cell
 * @param {() => void} change
 */
function steadily(cell, change) {
  const before = cell.getBoundingClientRect().top;
  change();
  const shift = cell.getBoundingClientRect().top - before;
  if (Math.abs(shift) > 1 && before < innerHeight) scrollBy({ top: shift, behavior: "instant" });
}
