// What a reader can do with their progress as a whole: save it, load it, or erase it.

import { bringIntoSight, button, download, element, setText } from "./dom.js";
import { tr } from "./language.js";
import {
  forgetEverything,
  isKept,
  isKeptByPage,
  loadProgressFile,
  progressFile,
} from "./storage.js";

const FILE = "exolab-progress.json";
const LARGEST_FILE = 5e6; // bytes
const TEXT = {
  kept: tr("Your progress stays in this browser. Nothing is sent anywhere."),
  keptByPage: tr(
    "This counts only what you solved on this page. When the book is opened from a disk, " +
      "Firefox keeps each page's answers apart. Your answers in the chapters are still there.",
  ),
  notKept: tr(
    "This browser cannot save your progress, so it will last only until you leave the page.",
  ),
  reset: tr("Reset my progress"),
  confirmReset: tr("Yes, erase all my answers"),
  cancel: tr("Keep them"),
  save: tr("Save to a file"),
  load: tr("Load from a file"),
  saved: tr(
    "Look in your downloads for “{file}”. On your other device, choose “Load from a file”.",
    { file: FILE },
  ),
  loaded: tr("That progress has been added. Your right answers and your writing here were kept."),
  notProgress: tr("That is not a progress file, so nothing was changed. Look for “{file}”.", {
    file: FILE,
  }),
  later: tr("That file is from a later version of the book, so nothing was changed."),
};

/** @typedef {{name: string, parts: number[], written: number[], review: boolean}} Tracked `written` parts take prose or code */

/** @param {Tracked[]} exercises */
export function progressControls(exercises) {
  /** @type {(name: string, part: number) => boolean} what is unknown is kept, to be safe */
  const isWritten = (name, part) =>
    exercises.find((each) => each.name === name)?.written.includes(part) ??
    !name.startsWith("lesson:");
  const note = element("p", { class: "exo-aside" });
  const said = element("output", { class: "exo-feedback", "data-tone": "ask" });
  const picker = element("input", { type: "file", hidden: "", "aria-label": TEXT.load });
  picker.addEventListener("change", async () => {
    const [file] = picker.files ?? [];
    if (!file) return;
    const text = file.size > LARGEST_FILE ? "" : await file.text();
    setText(said, TEXT[loadProgressFile(text, isWritten)]);
    bringIntoSight(said);
    picker.value = "";
  });
  const save = button(TEXT.save, () => {
    download(FILE, progressFile(), "application/json");
    setText(said, TEXT.saved);
  });
  const load = button(TEXT.load, () => picker.click());

  /** @param {boolean} asking */
  function askFirst(asking) {
    reset.hidden = asking;
    confirm.hidden = cancel.hidden = !asking;
  }
  const reset = button(TEXT.reset, () => (askFirst(true), cancel.focus()));
  const cancel = button(TEXT.cancel, () => (askFirst(false), reset.focus()));
  const confirm = button(TEXT.confirmReset, () => (forgetEverything(), cancel.click()));
  askFirst(false);
  const row = element("div", { class: "exo-row" }, save, load, picker, reset, cancel, confirm);
  return {
    root: element("div", {}, note, row, said),
    show: () =>
      setText(note, !isKept() ? TEXT.notKept : isKeptByPage() ? TEXT.keptByPage : TEXT.kept),
  };
}
