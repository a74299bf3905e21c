// Points for sheets that came back on paper, typed in one student at a time.

import { button, element, setText } from "../../../_web/dom.js";
import { localised } from "../../../_web/language.js";
import { aside, complaintBox, fold } from "../notes.js";
import { ON_PAPER, row, select } from "./pieces.js";
import { worthChooser } from "./scoring.js";
import { WORDS } from "./text.js";

/** @typedef {import("./types.js").Overview} Overview */
/** @typedef {import("./decisions.js").Decisions} Decisions */

/** @param {Decisions} decisions */
export function onPaper(decisions) {
  /** @type {Overview} */
  let overview;
  const [who, form] = [select({}, [["", WORDS.undecided]]), element("div")];
  const whose = element("label", { class: "exo-field" }, WORDS.whosePaper, who);
  const root = fold(WORDS.paper, aside(WORDS.paperHow), whose, form);
  root.setAttribute("data-paper", "");

  function show() {
    const student = overview.students.find(({ code }) => code === who.value);
    form.replaceChildren(...(student ? sheet(overview, student, decisions, next) : []));
  }
  function next() {
    who.selectedIndex = (who.selectedIndex + 1) % who.length;
    show();
    (form.querySelector("input") ?? who).focus({ preventScroll: true });
    whose.scrollIntoView({ block: "start" });
  }
  who.addEventListener("change", show);

  /** @type {(latest: Overview, afresh: boolean) => void} */
  function update(latest, afresh) {
    overview = latest;
    if (!afresh) return; // points may be half typed
    const options = overview.students.map(({ code, label }) => new Option(label, code));
    who.replaceChildren(who.options[0], ...options);
    who.value = "";
    show();
  }
  return { root, update };
}

/** @type {(overview: Overview, student: import("./types.js").Student, decisions: Decisions, next: () => void) => HTMLElement[]} */
function sheet({ questions }, { code, answers }, decisions, next) {
  const complaint = complaintBox();
  const parts = questions.flatMap((question) => question.parts);
  const boxes = parts.map(() =>
    element("input", { type: "text", inputmode: "decimal", autocomplete: "off", maxlength: 5 }),
  );

  /** Anything but a possible number of points counts as none yet. */
  function take(/** @type {number} */ index) {
    const [{ label: part, open }, box] = [parts[index], boxes[index]];
    const [typed, most] = [box.value.trim().replace(",", "."), open ? decisions.worth[part] : 1];
    const isValid = /^(\d+\.?\d*|\.\d+)$/.test(typed) && most && Number(typed) <= most;
    box.ariaInvalid = String(Boolean(typed && !isValid));
    decisions.decide({ student: code, part, entry: ON_PAPER }, { points: isValid ? +typed : null });
    decisions.change(({ paper }) => (paper[code] = boxes.some(({ value }) => value.trim())));
    const wrong = parts[boxes.findIndex((each) => each.ariaInvalid === "true")];
    const allowed = wrong?.open ? decisions.worth[wrong.label] : 1;
    const words = wrong && (allowed ? WORDS.pointsUpTo : WORDS.worthFirst)(wrong.label, allowed);
    setText(complaint, words ?? "");
  }
  const goOn = button(WORDS.nextPaper, () => complaint.textContent || next(), {
    class: "exo-primary",
  });

  const lines = parts.map(({ label, open }, index) => {
    const box = boxes[index];
    const { points } = decisions.find({ student: code, part: label, entry: ON_PAPER });
    box.value = localised(decisions.paper[code] ? (points ?? "") : "");
    box.ariaLabel = WORDS.pointsFor(label);
    box.addEventListener("input", () => take(index));
    box.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      (boxes[index + 1] ?? goOn).focus();
    });
    const beside = open
      ? worthChooser(label, decisions, () => box.value && take(index))
      : aside(WORDS.expected(answers[label]));
    return element("div", { class: "exo-points" }, element("b", {}, label), box, beside);
  });

  function fillIn() {
    parts.forEach(({ open }, index) => {
      if (open || boxes[index].value) return;
      boxes[index].value = "1";
      take(index);
    });
  }
  function clear() {
    if (!confirm(WORDS.reallyClear)) return;
    for (const box of boxes) box.value = "";
    boxes.forEach((_, index) => take(index));
  }
  return [
    ...lines,
    complaint,
    row(button(WORDS.restRight, fillIn), button(WORDS.noPaper, clear), goOn),
  ];
}
