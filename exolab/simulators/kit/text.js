import { tr, trIn } from "../../_web/language.js";

/** The words that every simulator shares. Each simulator has a table of its own for the rest. */
export const KIT_TEXT = {
  preset: tr("Start from"),
  reset: tr("Reset"),
  allControls: tr("All controls"),
  fewerControls: tr("Back to the lesson"),
  fullScreen: tr("Full screen"),
  leaveFullScreen: tr("Leave full screen"),
  copyLink: tr("Copy link"),
  copyFrame: tr("Copy embed code"),
  link: tr("A link to these settings"),
  copied: tr("Copied."),
  copyByHand: tr("Copy this."),
  /** @param {string[]} names */
  badLink: (names) =>
    tr("These parts of the link are unknown or out of range, and were left out: {names}.", {
      names: names.join(", "),
    }),
  fetching: tr("Fetching the picture…"),
  notFetched: tr("No picture. Are you online?"),
  play: tr("Play"),
  pause: tr("Pause"),
  scrubber: tr("Time"),
  pace: tr("Playback speed"),
  paces: [trIn("pace", "Slow"), trIn("pace", "Normal"), trIn("pace", "Fast")],
  /** @param {string} label */
  numberBox: (label) => tr("{label}, as a number", { label }),
  /** @type {(low: number, high: string, whole: boolean) => string} `high` has the unit */
  outOfRange: (low, high, whole) =>
    whole
      ? tr("Type a whole number from {low} to {high}.", { low, high })
      : tr("Type a number from {low} to {high}.", { low, high }),
};

/** The words of predictions and challenges. */
export const COACH_TEXT = {
  /** @type {(number: number, count: number) => string} */
  challenge: (number, count) =>
    count > 1
      ? tr("Challenge {number} of {count}", { number, count })
      : trIn("simulator", "Challenge"),
  met: tr("✓ Done"),
  hint: tr("Hint"),
  showMe: tr("Show me"),
  here: tr("It is here"),
  check: tr("Check"),
  next: tr("Next"),
  goOn: tr("Go on"),
  again: tr("Start again"),
  myself: tr("Try it myself"),
  /** @param {number} number of a challenge that was shown or skipped */
  backTo: (number) => tr("Still to do: no. {number}", { number }),
  drawHere: tr("Draw here"),
  sketchHow: tr(
    "Draw on the graph with a finger or the mouse, from left to right. Draw over it to " +
      "change it.",
  ),
  drawMore: tr("Draw more first"),
  choose: tr("Choose instead"),
  draw: tr("Draw instead"),
  youChose: tr("You chose:"),
  youDrew: tr("You drew:"),
  unlike: tr("Compare your sketch with the real curve."),
  keys: { guess: tr("your guess"), target: tr("match this"), before: tr("before") },
};
