import { tr } from "../../_web/language.js";

/** The words on an exercise's controls. The checker's replies are in _answers/replies.json. */
export const TEXT = {
  check: tr("Check"),
  withUnit: tr("number and unit"),
  plainNumber: tr("number"),
  chooseFirst: tr("Choose one first."),
  right: tr("Right."),
  outdated: tr("This followed from your earlier answer, which has changed. Work it out again."),
  notThat: tr("Not that one."),
  ownWords: tr("Answer in your own words"),
  compare: tr("Compare with a model answer"),
  writeFirst: tr("Write a sentence or two first. You will get much more from the model answer."),
  compared: tr(
    "The model answer is open below. What did you say that it does not, and what did you miss?",
  ),
  inNotebook: tr(
    "Copy this into a new cell of the chapter's notebook, finish it, and run it there.",
  ),
  /** @type {(next: number, count: number) => string} */
  hint: (next, count) => tr("Hint {next} of {count}", { next, count }),
  newNumbers: tr("New numbers"),
  retell: tr("Another version"),
  firstNumbers: tr("Back to the first numbers"),
  /** @param {number} variant */
  numbersChanged: (variant) => (variant ? tr("Practice numbers, set {variant}", { variant }) : ""),
  solved: tr("✓ Solved"),
  written: tr("✓ Compared"),
  noneMissed: tr(
    "Nothing is waiting here. When you get one of these chapters' exercises wrong, or open its " +
      "solution first, it comes back the next time that you open this page.",
  ),
  /** @param {number} count */
  toRepeat: (count) =>
    tr(
      "Exercises to try again: {count}. Those with numbers have new ones. " +
        "Each comes back until you get it right at the first try.",
      { count },
    ),
  saveTable: tr("Save them as a file"),
  graphTable: tr("The dots as a table"),
  /** @type {(solved: number, count: number) => string} */
  tally: (solved, count) => tr("{solved} of {count} solved", { solved, count }),
  /** @param {string} chapter */
  chapter: (chapter) => tr("Chapter {number}", { number: chapter }),
};
