// The boxes in which a lab's step takes its results, and what is said about each.

import { isBare, judge, toneOf, understand } from "../../_answers/judging.js";
import { authored, element, uniqueId } from "../../_web/dom.js";
import { rounded } from "../../_web/format.js";
import { localised } from "../../_web/language.js";
import { workedOut } from "../../_answers/trees.js";
import { translatedUnit } from "../../_answers/units.js";
import { LAB_TEXT } from "./lab-text.js";

/** @typedef {import("./lab-values.js").Found} Found */
/** @typedef {import("./lab-values.js").Tree} Tree */
/**
 * The target's `value` is the size of its unit.
 * @typedef {{name: string, label: string, work: string, digits: number, value: Tree, slips: [Tree, string][], target: import("../../_answers/judging.js").Target}} Result
 */

const SLIPS_TOLERANCE = 0.02;

/** @type {(typed: string, target: Result["target"]) => string} its unit stands beside the box */
const withUnit = (typed, target) => (isBare(typed, target) ? `${typed} ${target.unit}` : typed);

/**
 * A period must be right to many digits, so rounding is not forgiven here as it is in an exercise.
 * @type {(typed: string, result: Result, values: Found) => {value?: number, tone: string, message: string, isSlip?: boolean}}
 */
function judged(typed, { value: formula, slips, target }, values) {
  const [entry, right] = [withUnit(typed, target), workedOut(formula, values)];
  const read = understand(entry, target, right);
  if ("verdict" in read) return { tone: toneOf(read.verdict), message: read.message };
  const { value, lastPlace } = read[0];
  const miss = (/** @type {number} */ expected) => Math.abs(value / expected - 1);
  if (miss(right) <= target.tolerance) return { value, tone: "right", message: "" };
  const { verdict, message } = judge(entry, { ...target, value: right });
  if (verdict === "ambiguous") return { tone: "ask", message };
  const slip = slips.find(
    ([tree]) => miss(workedOut(tree, values)) <= Math.max(target.tolerance, SLIPS_TOLERANCE),
  );
  if (slip) return { tone: "wrong", message: slip[1], isSlip: true };
  if (Math.abs(value - right) <= lastPlace / 2)
    return { tone: "ask", message: LAB_TEXT.moreDigits };
  const ours = { right: LAB_TEXT.close, close: LAB_TEXT.close, wrong: LAB_TEXT.wrong }[verdict];
  return ours ? { tone: "wrong", message: ours } : { tone: toneOf(verdict), message };
}

/**
 * @param {Result[]} results
 * @param {() => void} submit
 */
export function resultBoxes(results, submit) {
  const rows = results.map((result) => {
    const id = uniqueId();
    const box = element("input", {
      type: "text",
      id,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
    });
    box.addEventListener("keydown", ({ key }) => key === "Enter" && !box.readOnly && submit());
    const entry = element("span", {}, box, element("span", {}, translatedUnit(result.target.unit)));
    const root = element("div", { class: "exo-result", "data-result": result.name });
    root.append(authored("label", result.label, { for: id }), entry);
    return { ...result, box, root };
  });
  return {
    roots: rows.map(({ root }) => root),
    typed: () =>
      Object.fromEntries(rows.map(({ name, box }) => [`typed ${name}`, box.value.slice(0, 100)])),
    /** @type {(entries: Record<string, string>, locked: boolean, areResults: boolean) => void} */
    show(entries, locked, areResults) {
      for (const { name, box, root } of rows) {
        Object.assign(box, { value: entries[`typed ${name}`] ?? "", readOnly: locked });
        root.dataset.tone = locked && areResults ? "right" : "";
      }
    },
    /** What is wrong with the entries as numbers, which gives nothing away. */
    unreadable() {
      const read = rows.map(({ box, target }) => understand(withUnit(box.value, target), target));
      return read.flatMap((each) => ("verdict" in each ? [each.message] : []))[0];
    },
    /** @param {Found} values each result is judged by the reader's own results above it */
    check(values) {
      /** @type {Found} */
      const found = {};
      for (const row of rows) {
        const { value, tone, message, isSlip } = judged(row.box.value, row, {
          ...values,
          ...found,
        });
        row.root.dataset.tone = tone;
        const which = rows.length > 1 ? `${row.root.firstChild?.textContent}: ` : "";
        if (value === undefined) return { tone, message: which + message, isSlip };
        found[row.name] = value;
      }
      return { found };
    },
    /** @param {Found} values fills in the boxes, but keeps those that are already right */
    reveal(values) {
      /** @type {Found} */
      const found = {};
      for (const row of rows) {
        const own = judged(row.box.value, row, { ...values, ...found }).value;
        const size = row.target.value;
        const given = rounded(workedOut(row.value, { ...values, ...found }) / size, row.digits);
        found[row.name] = own ?? given * size;
        if (own === undefined) row.box.value = localised(given).replace("e+", "e");
      }
      return found;
    },
  };
}
