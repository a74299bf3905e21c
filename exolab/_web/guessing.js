// The options of a prediction, and the reply to the one that was chosen.

import { authored, element, uniqueId } from "./dom.js";
import { tr } from "./language.js";
import { readersOrder } from "./shuffling.js";

/**
 * All texts are HTML from Python. The option with no `reply` is what really happens.
 * @typedef {object} Guess
 * @property {string} question
 * @property {string} outcome
 * @property {number[]} order of the options wherever they have letters: in print, and on the projector
 * @property {{text: string, reply: string, shows: Record<string, any> | null, shape: number[][]}[]} options
 */

export const GUESS_TEXT = {
  label: tr("Predict"),
  commit: tr("Lock it in"),
  skip: tr("Skip"),
  chooseFirst: tr("Choose one first"),
  right: tr("Yes."),
};

/**
 * @param {string} name
 * @param {Guess} guess
 * @param {string} questionId
 */
export function optionList(name, { options }, questionId) {
  const group = uniqueId();
  const radios = options.map((_, value) => element("input", { type: "radio", name: group, value }));
  const labels = options.map(({ text }, index) =>
    element("label", {}, radios[index], authored("span", text, { class: "exo-option" })),
  );
  const root = element(
    "div",
    { class: "exo-choices", role: "radiogroup", "aria-labelledby": questionId },
    ...readersOrder(name, options.length).map((index) => labels[index]),
  );
  return { root, radios, labels, chosen: () => radios.findIndex(({ checked }) => checked) };
}

/** @type {(guess: Guess, chosen: number) => string} HTML. `chosen` is -1 for one that was skipped */
export function replyTo({ options, outcome }, chosen) {
  const truth = options.find(({ reply }) => !reply);
  const verdict = options[chosen] === truth ? GUESS_TEXT.right : `${truth?.text}.`;
  return `${options[chosen]?.reply ?? ""}<span class="exo-outcome"><b>${verdict}</b> ${outcome}</span>`;
}
