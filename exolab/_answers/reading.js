// Every ordinary reading of a typed answer, the likeliest first. reading.py is this module's twin.

import { localised } from "../_web/language.js";
import { HABITS, workOut } from "./arithmetic.js";
import { tidied } from "./tidying.js";
import { MANY, PLAIN, readUnit, sameDimension } from "./units.js";

/**
 * `value` and `lastPlace` are in SI units. `unit` is as typed, and `said` is all in full.
 * @typedef {{value: number, dimension: number[], digits: number, lastPlace: number, unit: string, said: string, habit: string}} Reading
 */
/** @typedef {import("./arithmetic.js").Amount} Amount */

const LONGEST = 100;
export const TOSS_UP = "toss-up";
const MORE_ARITHMETIC = /^(?:[0-9.,+^=:)-]|[*x/] ?[0-9])/;
const PIECE = /([0-9]+(?:[.,][0-9]+)?) ?([^0-9 ,+]+)(?:,? (?:and|und|og|\+) |,? |)/g;
const COMPARISON = /^(?:times|x|mal|gange) [^0-9]+$/i;
/** @type {import("./units.js").Meaning} */
const COUNT = { size: 1, dimension: PLAIN, name: () => "" };

/** An entry that cannot be judged. `details` fill the gaps in the verdict's reply. */
export class Unclear extends Error {
  /**
   * @param {string} verdict
   * @param {Record<string, string>} [details]
   */
  constructor(verdict, details = {}) {
    super(verdict);
    this.verdict = verdict;
    this.details = details;
  }
}

/**
 * Throws `Unclear` if the text is not one number, with or without a unit.
 * @param {string} typed
 * @param {number[]} wanted
 * @returns {Reading[]}
 */
export function readings(typed, wanted) {
  if ([...typed.slice(0, 4 * LONGEST)].length > LONGEST) throw new Unclear("too-long");
  if (!typed.trim()) throw new Unclear("empty");
  const text = tidied(typed);
  const pieced = inPieces(text, wanted);
  if (pieced) return [pieced];
  const usual = workOut(text);
  if (!usual || MORE_ARITHMETIC.test(usual.rest)) throw new Unclear("unreadable");
  const unit = usual.rest.replace(/^[* ]+/, "");
  const comparing = sameDimension(wanted, PLAIN) && COMPARISON.test(unit);
  const [meaning, ...otherMeanings] = comparing ? [COUNT] : readUnit(unit, wanted);
  if (!meaning) throw new Unclear("unknown-unit", { unit: [...unit].slice(0, 24).join("") });

  const first = reading(usual.amount, meaning, unit);
  const found = HABITS.flatMap((habit) => {
    const other = workOut(text, habit);
    return other?.rest === usual.rest ? [reading(other.amount, meaning, unit, habit)] : [];
  });
  found.push(...otherMeanings.map((each) => reading(usual.amount, each, unit, "unit")));
  if (comparing && Math.abs(usual.amount.number) > 1e-200) {
    const inverse = { number: 1 / usual.amount.number, digits: 4, lastPlace: 0 };
    found.push(reading(inverse, COUNT, unit, "unit"));
  }
  if (meaning.zero)
    found.push(reading(usual.amount, readUnit("K", meaning.dimension)[0], unit, "kelvin"));
  const others = found.filter(
    ({ value }) => Math.abs(value - first.value) > 1e-9 * Math.abs(first.value),
  );
  if (usual.tossUp && others[0]?.habit === "grouped") others[0].habit = TOSS_UP;
  return [first, ...others];
}

/** @type {(amount: Amount, meaning: import("./units.js").Meaning, unit: string, habit?: string) => Reading} */
function reading(amount, { size, zero = 0, dimension, name }, unit, habit = "") {
  const number = inFull(amount);
  return {
    value: amount.number * size + zero,
    dimension,
    digits: amount.digits,
    lastPlace: amount.lastPlace * size,
    unit,
    said: `${localised(number)} ${name(/^[0-9]+$/.test(number) ? Number(number) : MANY)}`.trim(),
    habit,
  };
}

/**
 * Such as 2 h 59 min, or 20°12'. Each piece must be less than one of the unit before it.
 * @type {(text: string, wanted: number[]) => Reading | undefined}
 */
function inPieces(text, wanted) {
  const pieces = [...text.matchAll(PIECE)];
  if (pieces.length < 2 || pieces.map(([all]) => all).join("") !== text) return undefined;
  /** @type {Reading[]} */
  const read = [];
  let room = Infinity;
  for (const [index, [, number, unit]] of pieces.entries()) {
    const [worked, [meaning]] = [workOut(number), readUnit(unit, wanted)];
    if (!worked || !meaning || (index < pieces.length - 1 && /[.,]/.test(number))) return undefined;
    read.push(reading(worked.amount, meaning, unit));
    if (read[index].value >= room || meaning.size >= room) return undefined;
    room = meaning.size;
  }
  const { dimension } = read[0];
  if (sameDimension(dimension, PLAIN) || read.some((x) => !sameDimension(x.dimension, dimension)))
    return undefined;
  return {
    ...read[0],
    value: read.reduce((sum, { value }) => sum + value, 0),
    digits: read.reduce((sum, { digits }) => sum + Math.max(digits, 1), 0),
    lastPlace: Math.min(read[read.length - 1].lastPlace, room),
    said: read.map(({ said }) => said).join(" "),
  };
}

/**
 * With no zeros at the end of its decimals, and nothing but space between its thousands.
 * @param {Amount} amount
 */
function inFull({ number, digits }) {
  if (number === 0) return "0";
  const kept = Math.min(Math.max(digits, 4), 12);
  const [mantissa, exponent] = (Math.abs(number) * (1 + 1e-14)).toExponential(kept - 1).split("e");
  let [power, scale] = [Number(exponent), ""];
  if (power <= -5 || power >= 7) {
    const raised = [...String(power)].map((x) => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"["0123456789-".indexOf(x)]);
    [power, scale] = [0, ` × 10${raised.join("")}`];
  }
  const zeros = "0".repeat(Math.max(-power, 0));
  const figures = (zeros + mantissa.replace(".", "").replace(/0+$/, "")).padEnd(power + 1, "0");
  const cut = Math.max(power, 0) + 1;
  const [whole, decimals] = [figures.slice(0, cut), figures.slice(cut)];
  const spaced = whole.length > 4 ? whole.replace(/(?=(?:[0-9]{3})+$)/g, "\u00a0").trim() : whole;
  return `${number < 0 ? "−" : ""}${spaced}${decimals && "."}${decimals}${scale}`;
}
