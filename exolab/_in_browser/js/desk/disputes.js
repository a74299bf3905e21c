// Hand-ins that may be two people's, side by side, for the teacher to say whose each is.

import { button, element, setText } from "../../../_web/dom.js";
import { LANGUAGE } from "../../../_web/language.js";
import { aside, complaintBox } from "../notes.js";
import { entryBox, row, select, table } from "./pieces.js";
import { WORDS } from "./text.js";

/** @typedef {import("./types.js").Student} Student */
/** @typedef {import("./decisions.js").Decisions} Decisions */

const UNDECIDED = "?";
// A British teacher and an American one each keep their own order of day and month.
const LOCALES = [...navigator.languages.filter((x) => x.startsWith(LANGUAGE)), LANGUAGE];

/** @param {Decisions} decisions */
export function disputes(decisions) {
  const root = element("div");
  let shown = "";

  /** @param {import("./types.js").Overview} overview */
  function update({ students, sheets, labels }) {
    const open = students.filter(({ dispute }) => dispute);
    const decided = Object.keys(decisions.handIns).map((id) => sheets[id]);
    const settled = students.filter(({ code, dispute }) => !dispute && decided.includes(code));
    const now = JSON.stringify([open, settled.map(({ code }) => code)]);
    if (now === shown) return; // a choice may be half made
    shown = now;
    root.replaceChildren(
      ...open.map((student) => sideBySide(student, students, labels, decisions)),
    );
    for (const { code, label } of settled) {
      const undo = () =>
        decisions.change(({ hand_ins: handIns }) => {
          for (const id of Object.keys(handIns)) if (sheets[id] === code) delete handIns[id];
        });
      root.append(row(aside(WORDS.settled(label)), button(WORDS.undo, undo)));
    }
  }
  return { root, update };
}

/** @type {(student: Student, students: Student[], labels: string[], decisions: Decisions) => HTMLElement} */
function sideBySide(student, students, labels, decisions) {
  const { versions } = student;
  const heads = versions.map(({ files, saved, total }) => {
    const when = Date.parse(saved)
      ? `${new Date(saved).toLocaleString(LOCALES, { dateStyle: "medium", timeStyle: "short" })}, `
      : "";
    return element(
      "div",
      {},
      total === null ? WORDS.isOnPaper : when + WORDS.points(total),
      aside(files.join(", ")),
    );
  });
  const rows = labels.map((label) => [
    label,
    ...versions.map(({ marks }) => marks[label].entry && entryBox(marks[label].entry)),
  ]);
  const choices = versions.map(({ files, senders }) => {
    const likely = students.filter(({ code }) => senders.includes(code));
    const missing = students.filter(({ status }) => status === "missing");
    const [own, ...others] = [...new Set([student, ...likely, ...missing, ...students])].map(
      ({ code, label }) => /** @type {[string, string]} */ ([code, WORDS.countsFor(label)]),
    );
    return select({ "aria-label": files[0] }, [
      [UNDECIDED, WORDS.undecided],
      own,
      ["", WORDS.doesNotCount],
      ...others,
    ]);
  });
  const complaint = complaintBox();
  function settle() {
    const owners = choices.map(({ value }) => value).filter(Boolean);
    if (owners.includes(UNDECIDED) || new Set(owners).size < owners.length)
      return setText(complaint, WORDS.chooseEach);
    decisions.change((held) =>
      versions.forEach(({ id }, n) => (held.hand_ins[id] = choices[n].value)),
    );
  }
  const title = WORDS.whose(student.label);
  const both = table(title, [WORDS.part, ...heads], [...rows, ["", ...choices]]);
  const lines = [...both.querySelectorAll("tr")].slice(1);
  labels.forEach((label, n) => {
    const entries = new Set(versions.map(({ marks }) => marks[label].entry));
    if (entries.size === 1 || versions.some(({ total }) => total === null)) return;
    lines[n].classList.add("exo-differs");
    lines[n].cells[0].append(element("small", {}, WORDS.differs));
  });
  return element(
    "div",
    { class: "exo-case", "data-dispute": "" },
    element("h3", {}, title),
    element("p", {}, student.dispute),
    both,
    row(button(WORDS.settle, settle, { class: "exo-primary" })),
    complaint,
  );
}
