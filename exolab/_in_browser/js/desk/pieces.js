// Small things that the desk is built from.

import { button, element } from "../../../_web/dom.js";
import { aside } from "../notes.js";
import { WORDS } from "./text.js";

export const ON_PAPER = "(on paper)"; // as in homework/_marking/decisions.py

/** @param {(Node | string)[]} content */
export const row = (...content) => element("div", { class: "exo-row" }, ...content);

/** @type {(title: string, ...content: (Node | string)[]) => HTMLElement} */
export const step = (title, ...content) =>
  element("section", { class: "exo-desk-step" }, element("h2", {}, title), ...content);

/** @param {string[]} notes */
export const noteList = (notes) =>
  element("ul", { class: "exo-notes" }, ...notes.map((note) => element("li", {}, note)));

/** @param {string} text */
export const entryBox = (text) =>
  element("div", { class: "exo-entry" }, text === ON_PAPER ? WORDS.paperEntry : text);

/** @type {(label: string, headings: (Node | string)[], rows: (Node | string)[][]) => HTMLElement} */
export function table(label, headings, rows) {
  const head = element("tr", {}, ...headings.map((each) => element("th", {}, each)));
  const body = rows.map((cells) => element("tr", {}, ...cells.map((x) => element("td", {}, x))));
  const frame = { class: "exo-table", tabindex: 0, role: "group", "aria-label": label };
  return element("div", frame, element("table", {}, head, ...body));
}

/** @type {(words: string[], press: () => void, primary?: boolean) => HTMLElement} */
export function offer([label, purpose], press, primary = false) {
  const made = button(label, press, primary ? { class: "exo-primary" } : {});
  return element("div", { class: "exo-offer" }, made, aside(purpose));
}

/** @type {(attributes: Record<string, string>, options: [string, string][], chosen?: string) => HTMLSelectElement} */
export function select(attributes, options, chosen = options[0][0]) {
  const listed = options.map(([value, label]) => element("option", { value }, label));
  return Object.assign(element("select", attributes, ...listed), { value: chosen });
}
