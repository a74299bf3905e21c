// A finished analysis as the reader sees it. The tab keeps it, so that a reload loses nothing.

import { button, download, element } from "../../../_web/dom.js";
import { aside } from "../notes.js";
import { picture } from "../outputs.js";
import { WORDS } from "./text.js";

const KEPT = "exolab.own-data.2.";
export const KINDS = /** @type {const} */ (["rv", "transit"]);

/** @typedef {{names: string[], reply: any, drawn?: any}} Result see ../../inside/own_data.py */

/** @param {string} kind */
export const forget = (kind) => sessionStorage.removeItem(KEPT + kind);

/** @type {(kind: string, result: Result) => void} */
export function keep(kind, result) {
  try {
    sessionStorage.setItem(KEPT + kind, JSON.stringify(result));
  } catch {
    // The plots are too large. The numbers were kept before they were drawn.
  }
}

export function keptResults() {
  return KINDS.flatMap((kind) => {
    /** @type {Result | null} */
    const result = JSON.parse(sessionStorage.getItem(KEPT + kind) ?? "null");
    if (!result) return [];
    const { names, reply, drawn } = result;
    const notes = assumptions(reply.notes, ({ text }) => [text]);
    const parts = [...report(reply.rows), ...notes, downloads(result), drawn ? picture(drawn) : ""];
    const heading = [element("h2", {}, WORDS.kinds[kind]), aside(WORDS.kept(names.join(", ")))];
    const outcome = element("div", { "data-result": kind }, ...parts);
    return element("section", { class: "exo-analysis" }, ...heading, outcome);
  });
}

/** @type {(notes: any[], shown: (note: {text: string, asks: string[]}) => (Node | string)[]) => HTMLElement[]} */
export function assumptions(notes, shown) {
  const items = notes.map((note) => element("li", {}, ...shown(note)));
  return notes.length ? [element("h3", {}, WORDS.notes), element("ul", {}, ...items)] : [];
}

/** @param {string[]} names */
const stemOf = (names) => `${names[0].replace(/\.\w+$/, "")} exolab`;

/** @param {Result} result */
export function downloads({ names, reply, drawn }) {
  const stem = stemOf(names);
  return element(
    "div",
    { class: "exo-row" },
    WORDS.download,
    button(WORDS.downloads.text, () => download(`${stem}.txt`, reply.text, "text/plain")),
    button(WORDS.downloads.json, () => download(`${stem}.json`, reply.json, "application/json")),
    drawn ? plotsButton(names, drawn) : "",
  );
}

/** @type {(names: string[], drawn: {png: string}) => HTMLElement} */
export function plotsButton(names, { png }) {
  const bytes = () => Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
  return button(WORDS.downloads.png, () => download(`${stemOf(names)}.png`, bytes(), "image/png"));
}

/** @type {Record<string, string>} */
const TONES = { candidate: "right", inconclusive: "ask", "false positive": "wrong" };
/** @type {Record<string, string>} */
const MARKS = { passed: "✓", failed: "✗", undecided: "?", "not tested": "–" };

/** @typedef {{kind: string, text: string, label: string, tone: string, word: string}} Row */

/** @type {Record<string, (row: Row) => HTMLElement>} by the kinds in _analysis/reporting.py */
const SHOWN = {
  plain: ({ text }) => element("p", {}, text),
  heading: ({ text }) => element("p", { class: "exo-finding" }, text),
  verdict: ({ text, tone }) => {
    const looks = { class: "exo-feedback", "data-tone": TONES[tone] ?? "ask" };
    return element("p", { ...looks, "data-verdict": tone }, text);
  },
  doubt: ({ text }) => {
    const looks = { class: "exo-feedback", "data-tone": "wrong", "data-doubt": "" };
    return element("p", looks, element("strong", {}, WORDS.doubt), " ", text);
  },
  value: ({ label, text }) =>
    element("p", { class: "exo-value" }, element("span", {}, label), " ", element("b", {}, text)),
  check: ({ label, text, tone, word }) => {
    const mark = element("span", { role: "img", "aria-label": word }, MARKS[tone]);
    const words = element("span", {}, element("b", {}, label), " ", text);
    return element("p", { class: "exo-test", "data-outcome": tone }, mark, words);
  },
};

/** @param {Row[]} rows */
export const report = (rows) => rows.map((row) => SHOWN[row.kind](row));
