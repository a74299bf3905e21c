// The search page: finds paragraphs and exercises in what finding.py has listed.

import { tr, trN } from "../_web/language.js";

const [BEFORE, EXCERPT] = [60, 220]; // characters
const WORD = /\d+\.\d+|[\p{L}\p{N}]+/gu;
/** @type {[RegExp, string][]} both the book's words and the reader's are spelt the American way */
const AMERICAN = [
  [/([bt])re(s?)$/, "$1er$2"],
  [/([bt])red$/, "$1ered"],
  [/(..)our/, "$1or"],
  [/(...[iy])s(e|ing|ation)/, "$1z$2"],
  [/ogue/, "og"],
  [/ll/, "l"],
  [/^grey/, "gray"],
  [/^sulph/, "sulf"],
  [/^disc(s?)$/, "disk$1"],
  [/^licence/, "license"],
  [/^maths$/, "math"],
];

/** @typedef {[id: string, words: string, terms: string[]]} Block */
/** @typedef {{title: string, id: string, number?: string, blocks: Block[]}} Section */
/** @type {any} Sphinx gives the page a stemmer and stop words, in the book's language */
const given = window;
/** @type {Record<string, Section[]>} */
const index = given.exolabIndex;
const stemmer = new given.Stemmer();
const stems = new Map();

/** @param {string} word */
function stem(word) {
  if (!stems.has(word)) {
    const plain = word.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
    stems.set(word, stemmer.stemWord(AMERICAN.reduce((x, rule) => x.replace(...rule), plain)));
  }
  return stems.get(word);
}
/** @type {(text: string) => string[]} */
const stemsOf = (text) =>
  (text.match(WORD) ?? []).filter((x) => !given.stopwords.includes(x.toLowerCase())).map(stem);

let startsWillDo = false; // they are tried when the whole words find nothing
/** @type {(found: string, sought: string) => boolean} */
const matches = (found, sought) => found === sought || (startsWillDo && found.startsWith(sought));

/** @type {(text: string, sought: string[]) => number} 1 if it has every word, 2 if in a row, 3 if nothing else */
function fit(text, sought) {
  const own = stemsOf(text);
  if (!sought.every((word) => own.some((x) => matches(x, word)))) return 0;
  if (own.join() === sought.join()) return 3;
  return own.some((_, n) => sought.every((x, k) => matches(own[n + k] ?? "", x))) ? 2 : 1;
}

/** @type {(section: Section, sought: string[], query: string) => {score: number, block?: Block}} */
function bestIn({ title, number, blocks }, sought, query) {
  if (number && query.match(/\d+[.,]\d+/)?.[0].replace(",", ".") === number) return { score: 99 };
  /** @type {{score: number, block?: Block}} */
  let best = { score: 0 };
  for (const block of blocks) {
    const defines = Math.max(0, ...block[2].map((term) => fit(term, sought)));
    const score = fit(block[1], sought) + 2 * defines;
    if (score > best.score) best = { score, block };
  }
  return { ...best, score: best.score + fit(title, sought) };
}

/** @type {(words: string, sought: string[], query: string) => (Node | string)[]} */
function excerpt(words, sought, query) {
  const hits = [...words.matchAll(WORD)].filter(([x]) => sought.some((y) => matches(stem(x), y)));
  const phrase = words.toLowerCase().indexOf(query.toLowerCase());
  const first = phrase < 0 ? (hits[0]?.index ?? 0) : phrase;
  let from = first > BEFORE && words.length > EXCERPT ? words.indexOf(" ", first - BEFORE) + 1 : 0;
  const to = words.indexOf(" ", from + EXCERPT) + 1 || words.length;
  /** @type {(Node | string)[]} */
  const parts = [from ? "… " : ""];
  for (const hit of hits.filter(({ index }) => from <= index && index < to)) {
    parts.push(words.slice(from, hit.index), made("mark", hit[0]));
    from = hit.index + hit[0].length;
  }
  return [...parts, words.slice(from, to), to < words.length ? "…" : ""];
}

/** @type {(tag: string, ...content: (Node | string)[]) => HTMLElement} */
function made(tag, ...content) {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

/** @param {string} query */
function results(query) {
  const sought = stemsOf(query);
  const exercises = new Set();
  const found = Object.entries(index).flatMap(([page, sections]) =>
    sections.flatMap((section) => {
      if (!sought.length || exercises.has(section.number)) return [];
      if (section.number) exercises.add(section.number); // its chapter comes first
      const best = bestIn(section, sought, query);
      return best.score ? [{ ...best, page, section, chapter: sections[0] }] : [];
    }),
  );
  return found
    .sort((a, b) => b.score - a.score)
    .map(({ page, section, chapter, block }) => {
      const link = made(
        "a",
        section.number ? tr("Exercise {title}", { title: section.title }) : section.title,
      );
      link.setAttribute("href", `${encodeURI(page)}.html#${block?.[0] ?? section.id}`);
      const words = (block ?? section.blocks[0])?.[1] ?? "";
      const where = section === chapter ? "" : made("small", chapter.title);
      return made("li", link, where, made("p", ...excerpt(words, sought, query)));
    });
}

addEventListener("DOMContentLoaded", () => {
  const query = (new URLSearchParams(location.search).get("q") ?? "").trim();
  if (!query) return;
  for (const box of document.querySelectorAll("input[name=q]")) box.setAttribute("value", query);
  // "Doppler-Effekt" is as right as "Dopplereffekt".
  const [items] = [query, query.replaceAll("-", "")]
    .map(results)
    .sort((a, b) => b.length - a.length);
  startsWillDo = !items.length;
  if (startsWillDo) items.push(...results(query));
  const list = Object.assign(made("ul", ...items), { className: "search" });
  const count = made(
    "p",
    items.length
      ? trN("There is {count} place.", "There are {count} places.", items.length)
      : tr("Nothing in the book has “{query}”. Check the spelling, or use fewer words.", { query }),
  );
  document.getElementById("search-results")?.append(count, list);
});
