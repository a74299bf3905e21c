// Cuts each student's sheet into pages that bear their name. Browsers cannot number such pages.

import { button, element } from "../../_web/dom.js";
import { tr } from "../../_web/language.js";

const TEXT = {
  /** @type {(number: number, count: number) => string} */
  page: (number, count) => tr("Page {number} of {count}", { number, count }),
  whose: tr("Choose whose sheets to print"),
  all: tr("Everyone"),
  none: tr("Nobody"),
};

// In CSS pixels, below the heading. With the margins, it fits both A4 and US Letter.
const ROOM = (236 / 25.4) * 96;

/** @param {Element} block */
function heightOf(block) {
  const { marginTop, marginBottom } = getComputedStyle(block);
  return block.getBoundingClientRect().height + parseFloat(marginTop) + parseFloat(marginBottom);
}

/**
 * A question stays whole, unless it is taller than a page. Then its last parts get a card of their own.
 * @param {Element} question
 * @returns {Element[]}
 */
function pieces(question) {
  const rest = element("div", { class: "exo-card" });
  const parts = [...question.querySelectorAll(".exo-part")];
  while (parts.length && heightOf(question) > ROOM) rest.prepend(parts.pop() ?? "");
  if (!rest.children.length) return [question];
  const more = element("section", { class: "exolab" }, rest);
  question.after(more);
  return rest.children.length > 1 ? [question, ...pieces(more)] : [question, more];
}

/** @type {(blocks: Element[], spare: number) => void} */
function leaveRoomForWorking(blocks, spare) {
  const spaces = blocks.flatMap((block) => [...block.querySelectorAll(".exo-lines-to-write")]);
  const each = Math.floor(Math.min(spare / spaces.length, ROOM / 4));
  for (const space of spaces) space.setAttribute("style", `margin-top: ${Math.max(each, 0)}px`);
}

/** @param {{name: string, pages: HTMLElement[]}[]} students */
function chooser(students) {
  const boxes = students.map(() => element("input", { type: "checkbox", checked: "" }));
  const show = () =>
    students.forEach(({ pages }, n) => pages.forEach((page) => (page.hidden = !boxes[n].checked)));
  /** @param {boolean} checked */
  const tickAll = (checked) => () => (boxes.forEach((box) => (box.checked = checked)), show());
  const choices = element(
    "details",
    { class: "exo-card" },
    element("summary", {}, TEXT.whose),
    element(
      "div",
      { class: "exo-row" },
      button(TEXT.all, tickAll(true)),
      button(TEXT.none, tickAll(false)),
    ),
    ...students.map(({ name }, n) => element("p", {}, element("label", {}, boxes[n], " ", name))),
  );
  choices.addEventListener("change", show);
  return element("div", { class: "exolab" }, choices);
}

function paginate() {
  const sheets = [...document.querySelectorAll(".exo-paper")];
  const cut = sheets.map((sheet) =>
    [...sheet.querySelectorAll(":scope > section")].flatMap(pieces),
  );
  const heights = cut.map((blocks) => blocks.map(heightOf)); // all at once, which needs one layout
  const students = sheets.map((sheet, index) => {
    /** @type {{blocks: Element[], spare: number}[]} */
    const pages = [];
    cut[index].forEach((block, n) => {
      if (heights[index][n] > (pages.at(-1)?.spare ?? 0)) pages.push({ blocks: [], spare: ROOM });
      pages[pages.length - 1].blocks.push(block);
      pages[pages.length - 1].spare -= heights[index][n];
    });
    const made = pages.map(({ blocks, spare }, n) => {
      leaveRoomForWorking(blocks, spare);
      const heading = /** @type {Element} */ (sheet.children[0].cloneNode(true));
      heading.append(element("span", {}, TEXT.page(n + 1, pages.length)));
      return element("article", { class: "exo-paper" }, heading, ...blocks);
    });
    sheet.replaceWith(...made);
    return { name: sheet.querySelector("header b")?.textContent ?? "", pages: made };
  });
  document.querySelector(".exo-on-screen")?.append(chooser(students));
}

addEventListener("load", () => document.fonts.ready.then(paginate));
