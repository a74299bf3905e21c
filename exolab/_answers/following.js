// Follow-through: an answer is also judged by the student's own earlier answers, and by other
// methods than the solution's. following.py is its twin.

import replies from "./replies.json" with { type: "json" };
import { isBare, judge } from "./judging.js";
import { readings, TOSS_UP, Unclear } from "./reading.js";
import { workedOut } from "./trees.js";
import { sameDimension } from "./units.js";

/** @typedef {import("./judging.js").Target} Target */
/** @typedef {import("./trees.js").Tree} Tree */
/** @typedef {{answer: string, target: Target, right: boolean}} EarlierAnswer */
/** @typedef {{ways: Tree[], values: Record<string, number>, earlier: Record<string, EarlierAnswer>}} Working */

const ROUTES = [
  { verdict: "right", message: replies.verdicts.right },
  { verdict: "right", message: replies.carried },
  { verdict: "follows", message: replies.verdicts.follows },
];
const UNROUNDED = [0, -1 / 3, 1 / 3];

/** @type {(typed: string, target: Target, working: Working) => import("./judging.js").Feedback} */
export function judgeWorking(typed, target, working) {
  let feedback = judge(typed, target);
  const meant = feedback.verdict === "right" ? [] : meanings(typed, target);
  const found = meant.length ? results(working) : [];
  for (const route of ROUTES) {
    const own = found.filter((each) => each.route === route).map(({ value }) => value);
    for (const { value: x } of own.length ? meant : []) {
      const [value] = own.sort((a, b) => Math.abs(x / a - 1) - Math.abs(x / b - 1));
      const other = judge(typed, { ...target, value, slips: [] });
      if (other.verdict === "right") return { ...other, ...route };
      if (other.verdict === "ambiguous" && meant.some(({ habit }) => habit === "grouped"))
        feedback = other;
    }
  }
  return feedback;
}

/** @type {(typed: string, target: Target) => import("./reading.js").Reading[]} */
function meanings(typed, target) {
  const { dimension, unit } = target;
  /** @param {string} text */
  const likely = (text) =>
    readings(text, dimension).filter(
      ({ habit }, n) => n === 0 || (n === 1 && [TOSS_UP, "grouped"].includes(habit)),
    );
  try {
    const found = likely(typed);
    if (unit && isBare(typed, target)) return [...likely(`${typed} ${unit}`), ...found];
    return found.filter((reading) => sameDimension(reading.dimension, dimension));
  } catch (error) {
    if (error instanceof Unclear) return [];
    throw error;
  }
}

/** @param {Working} working */
function results({ ways, values, earlier }) {
  const found = ways.flatMap((way) => {
    const names = /** @type {unknown[]} */ ([way]).flat(Infinity);
    /** @type {Record<string, number>[]} */
    let choices = [{}];
    for (const name of Object.keys(earlier).filter((each) => names.includes(each)))
      choices = choices.flatMap((own) => [
        own,
        ...carried(earlier[name]).map((value) => ({ ...own, [name]: value })),
      ]);
    return choices.map((own) => {
      const used = Object.keys(own);
      const route = ROUTES[!used.length ? 0 : used.every((name) => earlier[name].right) ? 1 : 2];
      return { route, value: Number(workedOut(way, { ...values, ...own })) };
    });
  });
  return found.filter(({ value }) => value && Number.isFinite(value));
}

/** @param {EarlierAnswer} earlier */
function carried({ answer, target, right }) {
  const found = meanings(answer, target);
  if (right)
    found.sort((a, b) => Math.abs(a.value - target.value) - Math.abs(b.value - target.value));
  return found
    .slice(0, right ? 1 : undefined)
    .flatMap(({ value, digits, lastPlace }) =>
      (right || digits < 2 ? [0] : UNROUNDED).map((places) => value + places * lastPlace),
    )
    .filter(Boolean);
}
