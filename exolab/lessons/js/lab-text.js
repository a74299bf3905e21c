import { tr } from "../../_web/language.js";

/** The words of labs' steps and reports. */
export const LAB_TEXT = {
  task: tr("Your move"),
  check: tr("Check"),
  commit: tr("It is there"),
  nothing: tr("Nothing is there"),
  hint: tr("Hint"),
  showMe: tr("Show me"),
  again: tr("Do it again"),
  startOver: tr("Reset the workbench"),
  decide: tr("Now decide"),
  waiting: tr("This step needs a result from an earlier one."),
  goBack: tr("Take me to that step"),
  gated: tr("The lab goes on when you have done this step, or asked to be shown."),
  redoing: tr("Your later steps are kept. They come back when you have done this one again."),
  lapsed: tr("A result that this step rests on has changed, so check it again."),
  oneClaim: tr("You get one claim for this star, so search before you make it."),
  moreDigits: tr("That may be right, but it is too rough to tell. Give more digits."),
  close: tr("That is close, but not close enough to build on."),
  wrong: tr("That is not it yet. Look again, or ask for help."),
  isFinal: tr(
    "A claim is final. If you have searched, and are sure that noise could do all of this, press again.",
  ),
  inTruth: {
    something: tr("You missed one: there is a signal here that noise would not make."),
    nothing: tr("That claim was too bold: shuffled data often give as high a peak."),
  },
  name: tr("Your name"),
  start: tr("Find my star"),
  nameFirst: tr("Type a name first. It stays in this browser."),
  massAxis: tr("Mass (Earths)"),
  radiusAxis: tr("Radius (Earths)"),
  diagram: tr("Radius against mass for over a thousand planets, with your own among them"),
  yours: tr("yours"),
  water: tr("water"),
  rock: tr("rock"),
  report: {
    heading: tr("Discovery report"),
    waiting: tr("Your report appears here when the steps above are done."),
    mine: tr("My result"),
    /** @param {string} name */
    by: (name) => tr("by {name}", { name }),
    shown: tr("† I asked to be shown this step."),
    /** @type {(label: string, times: string) => string} */
    gap: (label, times) =>
      tr("{label}: the two values differ by {times} times their uncertainty.", { label, times }),
    print: tr("Print"),
    save: tr("Save as a page"),
    file: tr("discovery-report.html"),
  },
};
