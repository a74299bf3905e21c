import { tr } from "../../_web/language.js";

/** The words of the projector's view. */
export const TEXT = {
  predict: tr("Predict"),
  count: tr("Hands up. Tap an option once for each hand, or type the number."),
  argue: tr("Convince your neighbour. Then vote again."),
  /** @param {string} letter */
  hands: (letter) => tr("Hands for {letter}", { letter }),
  /** @param {string} letter */
  fewer: (letter) => tr("One hand fewer for {letter}", { letter }),
  /** @param {number} count */
  before: (count) => tr("was {count}", { count }),
  example: tr("Worked example"),
  twin: tr("Your turn"),
  pictureBefore: tr("The picture from the screen before"),
  className: tr("Our class"),
  keys: tr("Press → or use a clicker to go on, and F for the full screen. ↑ and ↓ nudge a slider."),
  back: tr("Back"),
  forward: tr("Forward"),
  join: tr("On your phone"),
  fullScreen: tr("Full screen"),
  leave: tr("Leave"),
  /** @type {(number: number, count: number) => string} */
  place: (number, count) => `${number} / ${count}`,
};
