import { element, setText, uniqueId } from "../../_web/dom.js";
import { fixed, rounded, significant } from "../../_web/format.js";

/** @typedef {{number: number, text: string}} Reading a goal tests `number`, which is rounded as `text` is */

/** @type {(value: number, digits?: number) => Reading} */
export const toDigits = (value, digits = 3) => ({
  number: rounded(value, digits),
  text: significant(value, digits),
});

/** @type {(value: number, decimals: number) => Reading} */
export const toDecimals = (value, decimals) => ({
  number: Number(value.toFixed(decimals)) + 0,
  text: fixed(value, decimals),
});

/**
 * A row of labelled numbers.
 * @param {Record<string, {label: string, unit?: string}>} text
 */
export function makeReadouts(text) {
  const root = element("div", { class: "exo-readouts" });
  const outputs = Object.entries(text).map(([name, { label, unit = "" }]) => {
    const id = uniqueId();
    // These change with every frame; screen readers get the summary instead.
    const number = element("span");
    const output = element("output", { id, "data-readout": name, "aria-live": "off" }, number);
    if (unit) output.append(unit === "°" ? "" : " ", element("span", {}, unit));
    root.append(
      element("div", { "data-name": name }, element("label", { for: id }, label), output),
    );
    return { name, number };
  });
  return {
    root,
    /** @param {Record<string, Reading>} readings */
    show(readings) {
      for (const { name, number } of outputs) setText(number, readings[name]?.text ?? "…");
    },
  };
}
