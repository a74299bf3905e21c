import { localised } from "./language.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/**
 * A number to so many significant digits, as it would be printed in a book.
 * @param {number} value
 * @param {number} [digits]
 */
export function significant(value, digits = 3) {
  if (value === 0) return "0";
  if (value === Infinity) return "∞";
  const [mantissa, exponentText] = value.toExponential(digits - 1).split("e");
  const exponent = Number(exponentText);
  if (exponent < -4 || exponent > 5) {
    const raised = String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
    return `${withMinus(mantissa)} × 10${raised.replace("-", "⁻")}`;
  }
  return fixed(rounded(value, digits), Math.max(0, digits - 1 - exponent));
}

/** @param {string} printed a number as `significant` or `fixed` gave it */
export function numberIn(printed) {
  const plain = printed.replace(" × 10", "e").replace(/[−⁻]/g, "-").replace("∞", "Infinity");
  return Number(plain.replace(/[⁰¹²³⁴-⁹]/g, (raised) => String(SUPERSCRIPTS.indexOf(raised))));
}

/** @param {number} exponent a whole number */
export function powerOfTen(exponent) {
  return significant(Number(`1e${exponent}`), 1).replace("1 × ", "");
}

/**
 * A number to so many decimals, never "−0.0".
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  return withMinus((Number(value.toFixed(decimals)) + 0).toFixed(decimals));
}

/**
 * @param {number} value
 * @param {number} digits significant digits to keep
 */
export function rounded(value, digits) {
  return Number(value.toPrecision(digits));
}

/** @param {string} text */
function withMinus(text) {
  return localised(text).replace("-", "−");
}
