import { DECIMAL, localised } from "./language.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** @param {number} exponent whether a number of that size is written out in full */
const isPlain = (exponent) => !(exponent < -4 || exponent > 5);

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
  if (!isPlain(exponent)) return withMinus(`${mantissa} × ${powerOfTen(exponent)}`);
  return fixed(rounded(value, digits), Math.max(0, digits - 1 - exponent));
}

/** @param {number} exponent a whole number */
export function powerOfTen(exponent) {
  if (isPlain(exponent)) return fixed(10 ** exponent, Math.max(0, -exponent));
  const raised = String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${raised.replace("-", "⁻")}`;
}

/**
 * A number to so many decimals, never "−0.0".
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  return withMinus((Number(value.toFixed(decimals)) + 0).toFixed(decimals));
}

/** @param {number} whole gets its digits in threes: beside a decimal comma, with SI's thin space */
export function grouped(whole) {
  return whole.toFixed().replace(/\B(?=(\d{3})+$)/g, DECIMAL === "." ? "," : "\u202f");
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
