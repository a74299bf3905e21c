// Sliders, switches and menus. Each reports what the user does, and shows what it is told.

import { element, setText, uniqueId } from "../../_web/dom.js";
import { rounded } from "../../_web/format.js";
import { DECIMAL, localised } from "../../_web/language.js";
import { clamp } from "../../_web/numbers.js";
import { KIT_TEXT } from "./text.js";

/**
 * A control as Python describes it (see controls.py).
 * @typedef {object} ControlSpec
 * @property {string} name
 * @property {"slider" | "switch" | "choice" | "list"} kind
 * @property {number} low
 * @property {number} high
 * @property {number | null} step null on a logarithmic slider
 * @property {number} digits
 * @property {boolean} whole
 * @property {string[]} options
 * @property {string | null} needs the switch that must be on for this control to show
 * @property {string | null} [unless] the switch that hides it
 */

/** @typedef {{label: string, unit?: string, options?: Record<string, string>}} ControlText */
/** @typedef {{root: HTMLElement, show: (value: any) => void, narrow?: (range?: number[]) => void}} Control */

const LOG_STEPS = 200;
const FINE_STEPS = 100;

/**
 * @param {ControlSpec} spec
 * @param {ControlText} text
 * @param {(value: any) => void} report
 * @returns {Control}
 */
export function makeControl(spec, text, report) {
  const control = { slider, switch: onOff, choice, list }[spec.kind](spec, text, report);
  control.root.dataset.control = spec.name;
  return control;
}

/** @type {typeof makeControl} */
function slider({ low, high, step, digits, whole }, { label, unit = "" }, report) {
  const id = uniqueId();
  const range = element("input", { type: "range", id, min: 0, max: LOG_STEPS, step: step ?? 1 });
  let [first, last] = [low, high];
  /** Gives the whole track to a part of the range, for a finger's sake. */
  function narrow(ends = [low, high]) {
    [first, last] = ends;
    if (step) Object.assign(range, { min: first, max: last });
  }
  narrow();
  const box = element("input", {
    // A box of the type "number" takes its decimal sign from the browser, and not from the page.
    type: DECIMAL === "." ? "number" : "text",
    ...(DECIMAL !== "." && low >= 0 && { inputmode: "decimal" }), // that keypad has no minus
    autocomplete: "off",
    min: low,
    max: high,
    step: "any",
    "aria-label": KIT_TEXT.numberBox(label),
    style: `width: ${(low > 0 && low < 1e-3 ? 9 : high > 1e5 ? 7 : Math.max(digits, 5)) * 0.6 + 2}em`,
  });
  const complaint = element("p", { class: "exo-complaint", role: "alert" });

  /** @param {string} message */
  function complain(message) {
    setText(complaint, message);
    box.setAttribute("aria-invalid", String(message !== ""));
  }
  /** @param {number} value */
  function show(value) {
    const logPosition = (LOG_STEPS * Math.log(value / first)) / Math.log(last / first);
    range.value = String(step ? value : logPosition);
    box.value = localised(rounded(value, digits));
    range.setAttribute("aria-valuetext", `${box.value} ${unit}`.trim());
    complain("");
  }

  range.addEventListener("input", () => {
    const position = range.valueAsNumber;
    // A narrowed slider needs more digits, or an arrow key's step would be rounded away.
    const kept = Math.max(3, Math.ceil(1 - Math.log10(Math.log(last / first) / LOG_STEPS)));
    report(
      step
        ? position
        : clamp(rounded(first * (last / first) ** (position / LOG_STEPS), kept), low, high),
    );
  });
  box.addEventListener("change", () => {
    const typed = numbersIn(box.value, unit).find(
      (x) => x >= low && x <= high && (!whole || Number.isInteger(x)),
    );
    const allowed = typed !== undefined;
    complain(allowed ? "" : KIT_TEXT.outOfRange(low, `${localised(high)} ${unit}`.trim(), whole));
    if (allowed) report(typed);
  });
  const unitLabel = element("span", { class: "exo-unit" }, unit);
  const parts = [element("label", { for: id }, label), range, box, unitLabel, complaint];
  return { root: element("div", { class: "exo-slider" }, ...parts), show, narrow };
}

/**
 * What an entry may mean, the likeliest first. Beside a decimal comma, 5.800 may be thousands.
 * @type {(entry: string, unit: string) => number[]}
 */
function numbersIn(entry, unit) {
  const [whole, own] = [entry, unit].map((each) => each.replace(/\s/g, ""));
  const text = own && whole.endsWith(own) ? whole.slice(0, -own.length) : whole;
  const readings = [text.replace("−", "-")];
  if (DECIMAL !== "." && /^-?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(readings[0]))
    readings.push(readings[0].replaceAll(".", ""));
  return readings.map((each) => Number(each.replace(DECIMAL, ".") || NaN));
}

/** @type {typeof makeControl} */
function onOff(_spec, { label }, report) {
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", () => report(box.checked));
  const root = element("label", { class: "exo-switch" }, box, label);
  return { root, show: (value) => (box.checked = value) };
}

/** @type {typeof makeControl} only the simulator's own buttons change it */
function list() {
  return { root: element("div", { style: "display: none" }), show() {} };
}

/** @type {typeof makeControl} */
function choice({ options }, text, report) {
  return menu(text.label, options, text.options ?? {}, report);
}

/**
 * A labelled drop-down menu.
 * @param {string} label
 * @param {string[]} options
 * @param {Record<string, string>} names what to call an option, where that differs from its value
 * @param {(value: string) => void} report
 * @returns {Control}
 */
export function menu(label, options, names, report) {
  const id = uniqueId();
  const entries = options.map((value) => element("option", { value }, names[value] ?? value));
  const select = element("select", { id }, ...entries);
  select.addEventListener("change", () => report(select.value));
  const root = element("div", { class: "exo-menu" }, element("label", { for: id }, label), select);
  return { root, show: (value) => (select.value = value) };
}

/**
 * A slider that nudges another's value, and springs back to its middle when let go.
 * @param {string} label
 * @param {() => {value: number, reach: number}} current the value, and how far a full push moves it
 * @param {(value: number) => void} report
 */
export function fineSlider(label, current, report) {
  const id = uniqueId();
  const range = element("input", {
    type: "range",
    id,
    min: -FINE_STEPS,
    max: FINE_STEPS,
    value: 0,
  });
  /** @type {{value: number, reach: number} | null} */
  let anchor = null;
  range.addEventListener("input", () => {
    anchor ??= current();
    report(anchor.value + (anchor.reach * range.valueAsNumber) / FINE_STEPS);
  });
  for (const released of ["change", "pointerup"]) {
    range.addEventListener(released, () => {
      anchor = null;
      range.value = "0";
    });
  }
  const caption = element("label", { for: id }, label);
  return element("div", { class: "exo-slider exo-fine" }, caption, range);
}
