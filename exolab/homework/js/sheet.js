// A homework sheet: says whether each entry can be read, keeps the entries, and saves them as a file.

import { bringIntoSight, download, setText } from "../../_web/dom.js";
import { DECIMAL, tr } from "../../_web/language.js";
import { echo, isBare, understand } from "../../_answers/judging.js";
import { answersStore, erase } from "./stores.js";

const TEXT = {
  /** @param {string} reading */
  fraction: (reading) =>
    tr("{reading}, a fraction of 1. For a percentage, add the % sign.", { reading }),
  /** @type {(answered: number, count: number, unread: string[]) => string} */
  tally: (answered, count, unread) =>
    tr("You have answered {answered} of {count} parts.", { answered, count }) +
    (unread.length ? ` ${tr("Look again at {parts}.", { parts: unread.join(", ") })}` : ""),
  kept: tr("Your entries stay in this browser. If you move or rename this file, save them first."),
  notKept: tr("This browser cannot keep your entries. Save them before you close the page."),
  /** @param {string} name */
  saved: (name) => tr("Look in your downloads for “{name}”, and hand that in.", { name }),
  erased: tr(
    "Your answers are off this page. Once you have handed in the saved file, delete it from this device too.",
  ),
  loaded: tr("Your saved answers are back. Anything already on the page was kept."),
  notAnswers: tr("That is not an answer file. Choose the one whose name ends in .json."),
  otherSheet: (start = "") =>
    tr(
      "Those answers belong to another sheet, so nothing was changed. The files of this sheet begin with “{start}”.",
      { start },
    ),
  outdated: tr("You have changed an answer since you saved. Save again, and hand in the new file."),
  later: tr("That file is from a later version of this sheet, so nothing was changed."),
};

const PAUSE = 700; // ms without typing, before a half-typed number is complained about

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Element} root */
function partIn(root) {
  const boxes = [
    .../** @type {NodeListOf<HTMLInputElement>} */ (root.querySelectorAll("input, textarea")),
  ];
  const [box, choosing] = [boxes[0], boxes[0].type === "radio"];
  return {
    root,
    label: String(root.getAttribute("data-part")),
    form: box.dataset.form && JSON.parse(box.dataset.form),
    get: () => (choosing ? (boxes.find(({ checked }) => checked)?.value ?? "") : box.value),
    /** @param {string} text */
    set: (text) =>
      choosing ? boxes.forEach((each) => (each.checked = each.value === text)) : (box.value = text),
  };
}

/**
 * The echo takes its room at the keystroke, and never gives it back. So nothing moves under a
 * finger that is on its way to the next control.
 * @param {ReturnType<typeof partIn>} part
 * @returns {boolean} whether there is something to put right
 */
function comment({ root, form, get }) {
  const [typed, output] = [get(), root.querySelector("output")];
  root.querySelector(".exo-printed")?.replaceChildren(typed);
  if (!output) return false;
  const entry = form.names_unit && isBare(typed, form) ? `${typed} ${form.unit}` : typed;
  const result = typed.trim() ? understand(entry, form) : undefined;
  const share = Array.isArray(result) && form.unit === "%" && !result[0].unit ? result : undefined;
  const wrong = Boolean(result && "verdict" in result) || Number(share?.[0].value) > 1;
  output.dataset.tone = wrong ? "wrong" : "ask";
  output.style.minHeight = `${output.offsetHeight}px`;
  if (!result || "verdict" in result) setText(output, result?.message ?? "");
  else if (share) setText(output, TEXT.fraction(echo(result)));
  else setText(output, echo(result));
  return wrong;
}

/** @type {(use: () => void) => boolean} whether it worked */
function withStorage(use) {
  try {
    use();
    setText(byId("kept"), TEXT.kept);
    return true;
  } catch {
    setText(byId("kept"), TEXT.notKept);
    return false;
  }
}

/** @param {Element} button */
function saveTable(button) {
  const rows = [...(button.closest("details")?.querySelectorAll("tr") ?? [])];
  const lines = rows.map((row) => [...row.cells].map(({ textContent }) => `"${textContent}"`));
  const name = `question-${button.getAttribute("data-table")}.csv`;
  // With a decimal comma, a spreadsheet expects semicolons, and a byte-order mark for the accents.
  const [start, separator] = DECIMAL === "," ? ["\ufeff", ";"] : ["", ","];
  download(name, start + lines.map((cells) => `${cells.join(separator)}\n`).join(""), "text/csv");
}

/** The time on this device's clock, so that each save has a name of its own. */
function stamp() {
  const now = new Date();
  now.setMinutes(now.getMinutes() - now.getTimezoneOffset());
  return now.toISOString().slice(0, 19).replace("T", "-at-").replaceAll(":", ".");
}

/**
 * Call it once the page has a student's questions on it.
 * @param {() => void} [erased] is told when the student has taken their work off the device
 */
export function startSheet(erased) {
  const { code, version, file } = byId("sheet").dataset;
  const store = answersStore(code);
  const parts = [...document.querySelectorAll(".exo-part")].map(partIn);
  // It follows the work from file to file, so that marking can tell a revision from a stranger's.
  let draft = Math.random().toString(36).slice(2, 10);

  function review() {
    const unread = parts.filter(comment).map(({ label }) => label);
    const answered = parts.filter(({ get }) => get().trim()).length;
    setText(byId("tally"), TEXT.tally(answered, parts.length, unread));
  }

  function answerFile() {
    const answers = Object.fromEntries(parts.map(({ label, get }) => [label, get()]));
    const about = { format: "exolab-answers", version: Number(version), sheet: code, draft };
    return JSON.stringify({ ...about, saved: new Date().toISOString(), answers }, null, 1);
  }

  /** @param {string} text fills the parts that are empty, or else returns why not */
  function restore(text) {
    let stored;
    try {
      stored = JSON.parse(text);
    } catch {
      return TEXT.notAnswers;
    }
    if (stored?.format !== "exolab-answers") return TEXT.notAnswers;
    if (stored.sheet !== code) return TEXT.otherSheet(file);
    if (stored.version > Number(version)) return TEXT.later;
    draft = String(stored.draft ?? draft);
    for (const { label, get, set } of parts) if (!get()) set(String(stored.answers?.[label] ?? ""));
    return "";
  }
  let isKept = true;
  const keep = () => (isKept = withStorage(() => localStorage.setItem(store, answerFile())));

  /** Shows what is stored, and nothing else. A browser may have refilled the boxes by itself. */
  function showStored() {
    for (const { set } of parts) set("");
    withStorage(() => restore(localStorage.getItem(store) ?? ""));
    byId("shared").hidden = true;
    review();
  }

  for (const { root } of parts) {
    let pause = 0;
    root.addEventListener("input", () => {
      keep();
      if (!byId("shared").hidden) setText(byId("status"), TEXT.outdated);
      byId("shared").hidden = true;
      root.classList.add("exo-typing");
      review();
      clearTimeout(pause);
      pause = setTimeout(() => root.classList.remove("exo-typing"), PAUSE);
    });
  }
  // The same sheet may have been changed in another tab, or since this page was left.
  addEventListener("storage", ({ key }) => isKept && [store, null].includes(key) && showStored());
  addEventListener("pageshow", () => isKept && showStored());
  // On the way back to a page, WebKit would empty each box that asks for no autocompletion.
  for (const [event, setting] of [
    ["pagehide", "on"],
    ["pageshow", "off"],
  ])
    addEventListener(event, () =>
      document
        .querySelectorAll("[autocomplete]")
        .forEach((x) => x.setAttribute("autocomplete", setting)),
    );

  function save() {
    const name = `${file}-answers-${stamp()}.json`;
    download(name, answerFile(), "application/json");
    setText(byId("status"), TEXT.saved(name));
    byId("shared").hidden = false;
    bringIntoSight(byId("shared"));
  }
  byId("save").addEventListener("click", save);
  byId("erase").addEventListener("click", () => {
    withStorage(() => erase(code));
    showStored();
    setText(byId("status"), TEXT.erased);
    erased?.();
  });
  byId("load").addEventListener("change", async ({ target }) => {
    const picker = /** @type {HTMLInputElement} */ (target);
    const [chosen] = picker.files ?? [];
    if (!chosen) return;
    const problem = restore(await chosen.text());
    setText(byId("status"), problem || TEXT.loaded);
    picker.value = "";
    if (!problem) keep();
    review();
  });
  for (const button of document.querySelectorAll("[data-table]"))
    button.addEventListener("click", () => saveTable(button));
  showStored();
  const found = parts.map(({ get }) => get());
  /** Puts the sheet back as this page found it. */
  function undo() {
    parts.forEach(({ set }, index) => set(found[index]));
    if (found.some(Boolean)) keep();
    else withStorage(() => erase(code));
  }
  return {
    save,
    undo,
    hasAnswers: () => parts.some(({ get }) => get().trim()),
    changed: () => parts.filter(({ get }, n) => get() !== found[n]).map(({ label }) => label),
  };
}
