// Compares an answer with the right one and with known slips. judging.py is its twin.

import replies from "./replies.json" with { type: "json" };
import { DECIMAL, filled } from "../_web/language.js";
import { readings, TOSS_UP, Unclear } from "./reading.js";
import { PLAIN, sameDimension, translatedUnit } from "./units.js";

/**
 * The right answer in SI units, and where each slip leads, with its diagnosis.
 * @typedef {{value: number, dimension: number[], unit: string, tolerance: number, slips: [number, string][], round_up?: boolean, names_unit?: boolean}} Target
 */
/** @typedef {import("./reading.js").Reading} Reading */
/** @typedef {{verdict: string, message: string, found?: Reading[]}} Feedback */

const ROUNDING_LIMIT = 0.06;
const SCHOOL_CONSTANTS = 0.01;
const CLOSE = 0.07;
const FAR = 30;
const THREE_PLACES = /^−?[1-9][0-9]{0,2},[0-9]{3}(?![0-9]| [×·])/;
/** @type {Record<string, number>} */
const SHARES = { "%": 1e-2, ppm: 1e-6 };

/** @type {(verdict: string, details?: Record<string, string>) => Feedback} */
function reply(verdict, details = {}) {
  const wording = /** @type {Record<string, string>} */ (replies.verdicts)[verdict];
  return { verdict, message: filled(wording, details) };
}

/** @param {Reading[]} both a fourth decimal place keeps "1,234" from being a toss-up again */
function which(...both) {
  const [one, other] = both.map(({ said }) => said.replace(THREE_PLACES, "$&0"));
  return reply("ambiguous", { one, other });
}

/** @param {number[]} dimension */
function noun(dimension) {
  return (
    /** @type {Record<string, string>} */ (replies.dimensions)[
      PLAIN.map((_, axis) => dimension[axis] ?? 0).join()
    ] ?? replies.otherDimension
  );
}

/**
 * An entry that would fare better under another ordinary reading is asked back.
 * @param {string} typed
 * @param {Target} target
 * @returns {Feedback}
 */
export function judge(typed, target) {
  const feedback = asTyped(typed, target);
  if (!target.names_unit || !isBare(typed, target)) return feedback;
  const inItsUnit = asTyped(`${typed} ${target.unit}`, target);
  return merit(feedback) > merit(inItsUnit) ? feedback : inItsUnit;
}

/** @type {(typed: string, target: Target) => Feedback} */
function asTyped(typed, target) {
  const found = understand(typed, target, target.value);
  if ("verdict" in found) return found;
  const [first, ...others] = found;
  const feedback = compare(first, target);
  const better = others.find((other) => merit(compare(other, target)) > merit(feedback));
  // Typing degrees Celsius again would only bring the same question back.
  if (better?.habit === "kelvin") return { verdict: "ambiguous", message: replies.celsius };
  if (better) return which(first, better);
  const size = SHARES[target.unit];
  if (size && !first.unit && feedback.verdict !== "right") {
    const asShare = { ...first, value: first.value * size, lastPlace: first.lastPlace * size };
    if (feedback.verdict !== "slip" || compare(asShare, target).verdict === "right")
      return reply(target.unit === "%" ? "percent" : "no-unit", { example: target.unit });
  }
  return { ...feedback, found };
}

/**
 * The readings, or what can be said against them without comparing them with the answer.
 * @param {string} typed
 * @param {{dimension: number[], unit: string}} target
 * @param {number} [near] a toss-up goes to the one reading that is near this, if one is
 * @returns {Feedback | Reading[]}
 */
export function understand(typed, { dimension, unit }, near = 0) {
  const example = translatedUnit(unit);
  let found;
  try {
    found = readings(typed, dimension);
  } catch (error) {
    if (!(error instanceof Unclear)) throw error;
    return reply(error.verdict, { example: example || "%", ...error.details });
  }
  if (!found[0].unit && !sameDimension(dimension, PLAIN)) return reply("no-unit", { example });
  if (!sameDimension(found[0].dimension, dimension))
    return reply("dimension", { typed: noun(found[0].dimension), wanted: noun(dimension) });
  const [first, second, ...rest] = found;
  if (second?.habit !== TOSS_UP) return found;
  /** @param {Reading} reading */
  const isNear = ({ value }) => Math.abs(Math.log(Math.abs(value / near))) < Math.log(FAR);
  if (isNear(first)) return found;
  if (isNear(second)) return [second, first, ...rest];
  return near || DECIMAL !== "," || !typed.includes(",") ? which(second, first) : found;
}

/** @type {(typed: string, target: {dimension: number[]}) => boolean} a number with no unit */
export function isBare(typed, { dimension }) {
  try {
    return !readings(typed, dimension)[0].unit;
  } catch (error) {
    if (error instanceof Unclear) return false;
    throw error;
  }
}

/**
 * Says what was read, and what was not, if the number could be read in another way.
 * @param {Reading[]} found
 */
export function echo([first, second]) {
  const wording =
    second && !["unit", "kelvin"].includes(second.habit) ? replies.echo.two : replies.echo.one;
  return filled(wording, { one: first.said, other: second?.said });
}

/** @type {(feedback: Feedback) => number} */
const merit = ({ verdict }) => ["slip", "right"].indexOf(verdict);

/** @type {(reading: Reading, target: Target) => Feedback} */
function compare(reading, target) {
  const [value, halfPlace] = [reading.value, reading.lastPlace / 2];
  const slack = Math.min(SCHOOL_CONSTANTS, target.tolerance / 3);
  /** @param {number} expected */
  const miss = (expected) => Math.abs(value / expected - 1);
  /** @param {number} expected */
  function matches(expected) {
    const rounding = reading.digits >= 2 ? halfPlace / Math.abs(expected) + slack : 0;
    return miss(expected) <= Math.max(target.tolerance, Math.min(rounding, ROUNDING_LIMIT));
  }

  const [slip] = target.slips
    .filter(([leadsTo]) => matches(leadsTo))
    .sort((a, b) => miss(a[0]) - miss(b[0]));
  if (matches(target.value) || (target.round_up && value === Math.ceil(target.value))) {
    if (slip && miss(target.value) > target.tolerance) return reply("rough");
    const short = target.round_up && Math.ceil(value) < target.value * (1 - slack);
    return short ? { verdict: "slip", message: replies.fallsShort } : reply("right");
  }
  if (slip) return { verdict: "slip", message: slip[1] };
  if (matches(-target.value)) return reply("sign");
  const ratio = Math.abs(value / target.value);
  const decades = ratio > 1e-99 && ratio < 1e99 ? Math.round(Math.log10(ratio)) : 0;
  if (decades && matches(target.value * 10 ** decades)) return reply("power-of-ten");
  if (reading.digits === 1 && Math.abs(value - target.value) <= halfPlace) return reply("rough");
  if (miss(target.value) <= target.tolerance + CLOSE) return reply("close");
  if (ratio > FAR) return reply("far-too-large");
  return reply(ratio < 1 / FAR ? "far-too-small" : "wrong");
}

const ASKS_BACK = [
  "empty",
  "too-long",
  "unreadable",
  "ambiguous",
  "unknown-unit",
  "no-unit",
  "percent",
  "rough",
  "follows",
];

/** @param {string} verdict */
export function toneOf(verdict) {
  return verdict === "right" ? "right" : ASKS_BACK.includes(verdict) ? "ask" : "wrong";
}
