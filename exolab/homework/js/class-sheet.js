// The class's file: asks who the student is, and puts their own numbers into the questions.

import { button, element, fillSlots } from "../../_web/dom.js";
import { tr } from "../../_web/language.js";
import { addGraph } from "../../exercises/js/graph.js";
import { find } from "./finding.js";
import { byId, startSheet } from "./sheet.js";

const TEXT = {
  nobody: tr(
    "Nobody in the class list fits that. Try your first or your last name alone. If that fails too, ask your teacher to add you.",
  ),
  tooMany: tr("Several students fit that. Type more of your name."),
  one: tr("Is this you?"),
  several: tr("Which one is you? Marks go to the name on the sheet."),
  namesakes: tr("If you cannot tell, ask your teacher which number is yours."),
  me: tr("That is me"),
  notMe: tr("Not you?"),
  /** @param {string} name */
  stillHere: (name) =>
    tr("The answers of {name} are on this device, and anyone who picks that name can read them.", {
      name,
    }),
  saveFirst: tr("Save them, to take them off"),
  leaveThem: tr("Leave them, and switch"),
  mistaken: tr("I typed on the wrong sheet"),
  /** @type {(name: string, parts: string[]) => string} */
  reallyUndo: (name, parts) =>
    tr("Delete what has just been typed for {parts}? If {name} typed it, press Cancel.", {
      name,
      parts: parts.join(", "),
    }),
  next: tr("Next student"),
  /** @type {(name: string, details: string) => string} */
  whose: (name, details) => tr("This sheet's marks go to {name}, {details}.", { name, details }),
  oldBrowser: tr(
    "This browser is too old to open the class's file. Update it, or ask your teacher for a file of your own.",
  ),
  /** @param {Student} student */
  details: ({ group, number }) =>
    (group && `${group}, `) + tr("no. {number} in the class list", { number }),
};

/**
 * What ../_setting/class_page.py packs.
 * @typedef {{slots: string[], graph: import("../../exercises/js/graph.js").GraphData, bench?: object}} Numbers
 * @typedef {{name: string, group: string, number: number, ids: number[], code: string, file: string, orders: Record<string, number[]>, questions: Numbers[]}} Student
 * @typedef {{salt: string, graphs: {x: string, y: string, alt: string}[], students: Student[]}} Held
 */

/** @returns {Promise<Held>} */
async function unpacked() {
  const bytes = Uint8Array.from(atob(byId("door").dataset.class ?? ""), (x) => x.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

// A page shows one student's sheet in its life, so that nothing of theirs can stay for the next.
const toTheDoor = () => location.reload();

function showErased() {
  const next = button(TEXT.next, toTheDoor, { class: "exo-primary" });
  const lines = [byId("status"), next].map((each) => element("p", {}, each));
  const card = element("div", { class: "exo-card" }, ...lines);
  byId("room").hidden = true;
  byId("room").after(element("section", { class: "exolab exo-erased" }, card));
  next.focus();
}

/** @type {(student: Student, held: Held) => void} */
function open(student, { graphs }) {
  if (byId("door").hidden) return;
  byId("door").hidden = true;
  byId("room").hidden = false;
  Object.assign(byId("sheet").dataset, { code: student.code, file: student.file });
  const leave = element("a", { href: "", class: "exo-on-screen" }, TEXT.notMe);
  byId("sheet").append(student.name, element("small", {}, `${TEXT.details(student)}. `, leave));

  for (const [label, order] of Object.entries(student.orders)) {
    const options = [...document.querySelectorAll(`[data-part="${label}"] .exo-option`)];
    const holders = options.map((option) => option.parentElement);
    order.forEach((from, place) => holders[place]?.append(options[from]));
  }
  document.querySelectorAll("[data-question]").forEach((root, index) => {
    const { slots, graph, bench } = student.questions[index];
    fillSlots(root, slots);
    const place = /** @type {HTMLElement | null} */ (root.querySelector(".exo-graph"));
    if (!place) return;
    addGraph(place, graphs[index], () => graph).update();
    place.querySelector("summary")?.after(root.querySelector("template")?.content ?? "");
    root.querySelector(".exo-bench-place")?.setAttribute("data-bench", JSON.stringify(bench));
  });
  dispatchEvent(new Event("exolab-sheet-chosen"));
  const sheet = startSheet(showErased);
  const undo = button(TEXT.mistaken, () => {
    if (!confirm(TEXT.reallyUndo(student.name, sheet.changed()))) return;
    sheet.undo();
    toTheDoor();
  });
  const choices = [undo, button(TEXT.saveFirst, sheet.save), button(TEXT.leaveThem, toTheDoor)];
  const warning = element(
    "div",
    { class: "exo-card" },
    element("p", {}, TEXT.stillHere(student.name)),
    element("div", { class: "exo-row" }, ...choices),
  );
  const leaving = element("section", { class: "exolab exo-on-screen" }, warning);
  leave.addEventListener("click", (event) => {
    event.preventDefault();
    undo.hidden = !sheet.changed().length;
    if (sheet.hasAnswers() || !undo.hidden) byId("sheet").after(leaving);
    else toTheDoor();
  });
  byId("tally").parentElement?.before(
    element("p", {}, TEXT.whose(student.name, TEXT.details(student))),
  );
  byId("sheet").tabIndex = -1;
  byId("sheet").focus();
}

/** @param {Held} held */
function offer(held) {
  const found = find(
    /** @type {HTMLInputElement} */ (byId("name")).value,
    held.students,
    held.salt,
  );
  if (!found?.length) return say(found ? TEXT.nobody : TEXT.tooMany);
  const alike = new Set(found.map(({ name, group }) => `${name}\n${group}`)).size < found.length;
  say(found.length > 1 ? TEXT.several + (alike ? ` ${TEXT.namesakes}` : "") : TEXT.one);
  for (const student of found) {
    const who = [element("b", {}, student.name), element("small", {}, TEXT.details(student))];
    const confirm = button(TEXT.me, () => open(student, held));
    byId("found").append(
      element("div", { class: "exo-person" }, element("div", {}, ...who), confirm),
    );
  }
}

/** @param {string} words */
const say = (words) => byId("found").replaceChildren(element("p", {}, words));

const ready = unpacked().catch(() => say(TEXT.oldBrowser));
byId("who").addEventListener("submit", async (event) => {
  event.preventDefault();
  const held = await ready;
  if (held) offer(held);
});
