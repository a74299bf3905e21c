// The marked class: a bar for each part, the commonest slips, and everyone's marks.

import { authored, button, element } from "../../../_web/dom.js";
import { localised } from "../../../_web/language.js";
import { aside, fold } from "../notes.js";
import { noteList, row, table } from "./pieces.js";
import { WORDS } from "./text.js";

/** @typedef {import("./types.js").Overview} Overview */
/** @typedef {keyof typeof WORDS.kinds} Kind */

const MOST_SLIPS = 5; // the summary has more
const KINDS = /** @type {Kind[]} */ (Object.keys(WORDS.kinds));

/** @type {(mark: import("./types.js").Mark, worth?: number) => Kind} */
function kindOf({ verdict, points }, worth = 1) {
  if (verdict === "blank" && !points) return "blank";
  return points === null ? "check" : points === worth ? "right" : points ? "partly" : "wrong";
}

/** @param {Overview} overview */
export function glance({ students, questions, worth, mistakes, problems }) {
  const done = students.filter(({ total }) => total !== null);
  const mean = done.reduce((sum, { total }) => sum + Number(total), 0) / (done.length || 1);
  const most = Object.values(worth).reduce((sum, each) => sum + each, 0);
  const bars = questions.flatMap(({ title, parts }) =>
    parts.map(({ label }) => {
      const kinds = done.map(({ marks }) => kindOf(marks[label], worth[label]));
      const name = element("span", {}, element("b", {}, label), " ", authored("span", title));
      return element("div", { class: "exo-share" }, name, bar(kinds));
    }),
  );
  const legend = KINDS.map((kind) => element("span", { "data-kind": kind }, WORDS.kinds[kind]));
  const commonest = mistakes.slice(0, MOST_SLIPS);
  const slips = element("ul", {}, ...commonest.map((words) => authored("li", words)));
  return [
    element("p", { class: "exo-tally" }, WORDS.headline(done.length, students.length, mean, most)),
    ...(problems.length ? [element("h3", {}, WORDS.unused), noteList(problems)] : []),
    ...(done.length ? [element("div", { class: "exo-legend" }, row(...legend)), ...bars] : []),
    ...(mistakes.length ? [element("h3", {}, WORDS.slips), slips] : []),
  ];
}

/** @param {Kind[]} kinds */
function bar(kinds) {
  const pieces = KINDS.flatMap((kind) => {
    const count = kinds.filter((each) => each === kind).length;
    const said = element("span", { class: "exo-for-screen-readers" }, ` ${WORDS.kinds[kind]} `);
    const look = { "data-kind": kind, style: `flex-grow: ${count}` };
    return count ? [element("span", look, String(count), said)] : [];
  });
  return element("div", { class: "exo-bar" }, ...pieces);
}

/** @param {(student: string, part: string) => void} open */
export function everyone(open) {
  const [grid, notes] = [table(WORDS.everyone, [], []), element("div")];
  const root = fold(WORDS.everyone, aside(WORDS.everyoneHow), grid, notes);
  grid.classList.add("exo-grid");
  root.open = true;

  /** @param {Overview} overview */
  function update({ students, labels, worth }) {
    const bearers = new Map();
    for (const { name } of students) bearers.set(name, (bearers.get(name) ?? 0) + 1);
    const rows = students.map(({ code, name, label: who, marks, total, status }) => {
      const named = element("div", { title: who }, bearers.get(name) > 1 ? who : name);
      if (total === null) {
        named.append(aside(WORDS.statuses[/** @type {"check"} */ (status)]));
        return [named, "–", ...labels.map(() => "")];
      }
      const cells = labels.map((label) => {
        const { points, verdict, route, decided } = marks[label];
        const shown = localised(
          points ?? { check: "?", paper: "?", blank: "–" }[verdict] ?? WORDS.read,
        );
        const rose = Boolean(route && points && !decided);
        return button(shown + (rose ? "↑" : ""), () => open(code, label), {
          "data-kind": kindOf(marks[label], worth[label]),
          "aria-label": `${who}, ${label}: ${rose ? WORDS.rose(shown) : shown}`,
        });
      });
      return [
        named,
        element("b", {}, `${localised(total)}${status === "check" ? "+?" : ""}`),
        ...cells,
      ];
    });
    const fresh = table("", [WORDS.student, WORDS.total, ...labels], rows);
    grid.replaceChildren(...fresh.children); // which keeps how far it is scrolled
    const noted = students.filter((each) => each.notes.length);
    notes.replaceChildren(noteList(noted.map((x) => `${x.label}: ${x.notes.join(" ")}`)));
  }
  return { root, update };
}
