// Works out the number at the start of an answer. arithmetic.py is this module's twin, and explains
// the habits. The text is only ever matched against patterns. It is never run as code.

import { POWER_WORDS } from "./tidying.js";

/** @typedef {{number: number, digits: number, lastPlace: number}} Amount */

export const HABITS = ["grouped", "calculator", "lost-power", "long-scale"];

const OPERAND = String.raw`(?=[+-]? ?(?:[.,]?[0-9]|\( ?[+(0-9.,-]|(?:pi|sqrt)(?![a-z])|[π√]))`;
const NUMERAL = "[0-9]{1,3}(?:[ '][0-9]{3})+(?:[.,][0-9]+)?(?![0-9^])|[0-9.,]*[0-9]";
const E = String.raw` ?\*?e\^? ?([+-]?) ?([0-9]+)(?![0-9.,])`;
const TIMES_TEN = String.raw` ?[*x]? ?10\^(?:([+-]?[0-9]+)(?![0-9.,^])|[({]([+-]?[0-9]+)[)}])`;
const LOST_POWER = " ?[*x] ?10e?([+-]?[0-9]{1,2})(?![0-9.,^])";
const WORD = String.raw` ?(${Object.keys(POWER_WORDS).join("|")})(?![a-z])\.?`;
const OPERATOR = ` ?(?:([/:])|[*x]|times|mal|gange|(?=pi(?![a-z])|sqrt|[π√])) ?${OPERAND}`;
const WORKED_OUT_DIGITS = 4;

/**
 * @param {string} text
 * @param {string} [habit]
 * @returns {{amount: Amount, rest: string, tossUp: boolean} | undefined}
 */
export function workOut(text, habit = "") {
  const reader = new Reader(text, habit);
  try {
    return { amount: reader.sum(), rest: reader.rest.trim(), tossUp: reader.tossUp };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Each method takes its piece off the front of `rest`, or throws a RangeError. */
class Reader {
  /**
   * @param {string} text
   * @param {string} habit
   */
  constructor(text, habit) {
    this.rest = text;
    this.habit = habit;
    this.tossUp = false;
  }

  /** @param {string} pattern */
  peek(pattern) {
    return new RegExp(`^(?:${pattern})`, "i").exec(this.rest);
  }

  /** @param {string} pattern */
  take(pattern) {
    const found = this.peek(pattern);
    if (found) this.rest = this.rest.slice(found[0].length);
    return found;
  }

  /** @returns {Amount} */
  sum() {
    let left = this.product();
    for (let found; (found = this.take(` ?([+-]) ?${OPERAND}`));) {
      const right = this.product().number;
      const rising = found[1] === "-" && left.lastPlace && left.number > 0 && left.number < right;
      if (rising && !/^\) ?[*/^]/.test(this.rest)) throw new RangeError("a range, such as 4-5");
      left = exact(left.number + (found[1] === "+" ? right : -right));
    }
    return left;
  }

  product() {
    let left = this.signed();
    for (let found; (found = this.take(OPERATOR));) {
      if (found[1] === ":" && this.peek("[0-5][0-9] ?[a-z:]"))
        throw new RangeError("a clock's reading, such as 2:59 d");
      const right = this.signed();
      if (!found[1]) left = exact(left.number * right.number);
      else if (left.number === 1) {
        const { number } = exact(1 / right.number);
        left = { number, digits: right.digits, lastPlace: right.lastPlace * number * number };
      } else left = exact(left.number / right.number);
    }
    return left;
  }

  signed() {
    const negative = this.take("([+-]) ?")?.[1] === "-";
    let amount = this.atom();
    const raised = this.take(String.raw`\^(?:${OPERAND}|(?=\{))([+-]?)`);
    if (raised)
      amount = exact(amount.number ** (this.atom().number * (raised[1] === "-" ? -1 : 1)));
    for (let exponent; (exponent = this.exponent()) !== undefined;)
      amount = scaled(amount, exponent);
    return negative ? { ...amount, number: -amount.number } : amount;
  }

  exponent() {
    let found;
    if ((found = this.take(E))) return Number(found[1] + found[2]);
    if (this.habit === "lost-power" && (found = this.take(LOST_POWER))) return Number(found[1]);
    if (this.habit !== "calculator" && (found = this.take(TIMES_TEN)))
      return Number(found[1] ?? found[2]);
    const word = this.take(WORD)?.[1].toLowerCase();
    if (!word) return undefined;
    return word === "billion" && this.habit === "long-scale" ? 12 : POWER_WORDS[word];
  }

  /** @returns {Amount} */
  atom() {
    if (this.take("[({] ?")) {
      const inside = this.sum();
      if (!this.take(" ?[)}]")) throw new RangeError("a bracket is left open");
      return inside;
    }
    if (this.take("pi(?![a-z])|π")) return exact(Math.PI);
    if (this.take("(?:sqrt|√) ?")) return exact(Math.sqrt(this.atom().number));
    const found = this.take(NUMERAL);
    if (!found) throw new RangeError("no number");
    return this.numeral(found[0]);
  }

  /** @param {string} digits */
  numeral(digits) {
    if (/^[1-9][0-9]{0,2}[.,][0-9]{3}$/.test(digits) && !this.peek(`${E}|${TIMES_TEN}`)) {
      this.tossUp ||= digits.includes(",") || /^[0-9]{2,3}\.[0-9]00$/.test(digits);
      if (this.habit === "grouped") digits = digits.replace(/[.,]/, "");
    }
    const [whole, decimals] = splitDecimal(digits.replace(/[ ']/g, ""));
    const kept = decimals ? whole + decimals : whole.replace(/0+$/, "");
    return {
      number: Number(`${whole}.${decimals}0`),
      digits: kept.replace(/^0+/, "").length,
      lastPlace: Number(`1e${whole.length - kept.length}`),
    };
  }
}

/** @param {string} digits */
function splitDecimal(digits) {
  for (const pattern of [
    /^([0-9]*)(?:[.,]([0-9]+))?$/,
    /^([0-9]{1,3}(?:,[0-9]{3})+)(?:\.([0-9]+))?$/,
    /^([0-9]{1,3}(?:\.[0-9]{3})+)(?:,([0-9]+))?$/,
  ]) {
    const found = pattern.exec(digits);
    if (found) return [found[1].replace(/[.,]/g, ""), found[2] ?? ""];
  }
  throw new RangeError("marks in the wrong places");
}

/** @type {(number: number) => Amount} */
function exact(number) {
  if (!(Math.abs(number) < 1e200)) throw new RangeError("too large");
  return { number, digits: WORKED_OUT_DIGITS, lastPlace: 0 };
}

/** @type {(amount: Amount, exponent: number) => Amount} */
function scaled({ number, digits, lastPlace }, exponent) {
  if (Math.abs(exponent) > 200) throw new RangeError("too large or too small");
  const factor = Number(`1e${exponent}`);
  return { number: exact(number * factor).number, digits, lastPlace: lastPlace * factor };
}
