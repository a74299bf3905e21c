// The controls that give one answer its points and a comment.

import { button, element, setText } from "../../../_web/dom.js";
import { localised } from "../../../_web/language.js";
import { aside, complaintBox } from "../notes.js";
import { entryBox, row, select } from "./pieces.js";
import { WORDS } from "./text.js";

const WORTHS = [1, 2, 3, 4, 5, 6, 8, 10];
const LONGEST_COMMENT = 2000;

/** @typedef {import("./decisions.js").Decisions} Decisions */

/**
 * What an open part is worth, for everyone.
 * @type {(part: string, decisions: Decisions, changed: () => void) => HTMLElement}
 */
export function worthChooser(part, decisions, changed) {
  const complaint = complaintBox();
  const sizes = [...new Set([...WORTHS, decisions.worth[part] || 1])];
  const worth = select({}, [
    ["", WORDS.undecided],
    ["0", WORDS.notCounted],
    ...sizes.map((size) => /** @type {[string, string]} */ ([`${size}`, WORDS.worthSo(size)])),
  ]);
  const show = () => (worth.value = String(decisions.worth[part] ?? ""));
  worth.options[0].disabled = true;
  worth.addEventListener("change", () => {
    const wanted = Number(worth.value);
    const tooLow = decisions.marks.some((x) => x.part === part && Number(x.points) > wanted);
    const isRaised = wanted > decisions.worth[part];
    const given = decisions.marks.some((x) => x.part === part && x.points);
    setText(complaint, tooLow ? WORDS.worthTooLow : isRaised && given ? WORDS.worthRaised : "");
    if (!tooLow) decisions.change((held) => (held.worth[part] = wanted));
    show();
    changed();
  });
  show();
  return element("div", {}, element("label", { class: "exo-row" }, WORDS.worth, worth), complaint);
}

/**
 * @param {import("./review.js").Case} about
 * @param {boolean} isOpen whether the teacher says what the part is worth
 * @param {number | null} automatic the points that it has without a decision
 * @param {Decisions} decisions
 */
export function scoring(about, isOpen, automatic, decisions) {
  const { part } = about;
  const points = element("div", { class: "exo-row", role: "group", "aria-label": WORDS.give });
  const worth = element("div");
  const takeBack = button(WORDS.takeBack, () => give(null));

  /** @param {number | null} given */
  function give(given) {
    if (isOpen && given !== null && !decisions.worth[part]) {
      decisions.change((held) => (held.worth[part] = 1));
      offerWorth();
    }
    decisions.decide(about, { points: given });
    showState();
  }

  function showState() {
    const given = decisions.find(about).points;
    for (const each of points.querySelectorAll("[aria-pressed]"))
      each.ariaPressed = String(each.getAttribute("value") === String(given ?? automatic));
    takeBack.classList.toggle("exo-unseen", given === null);
  }

  function offerPoints() {
    const most = decisions.worth[part] || 1;
    const size = most > 2 ? 1 : 0.5;
    const buttons = Array.from({ length: most / size + 1 }, (_, n) =>
      button(localised(n * size), () => give(n * size), {
        value: String(n * size),
        "aria-pressed": "false",
      }),
    );
    points.replaceChildren(element("b", {}, WORDS.give), ...buttons, takeBack);
    showState();
  }
  const offerWorth = () => worth.replaceChildren(worthChooser(part, decisions, offerPoints));
  if (isOpen) offerWorth();
  offerPoints();

  const comment = element("textarea", { rows: 2, maxlength: LONGEST_COMMENT });
  comment.value = decisions.find(about).comment;
  comment.spellcheck = false;
  comment.addEventListener("input", () => decisions.decide(about, { comment: comment.value }));
  const said = decisions.marks.filter((each) => each.part === part).map((each) => each.comment);
  const earlier = [...new Set(said)].filter(Boolean).reverse();
  const reuse = select({ "aria-label": WORDS.reuse }, [
    ["", WORDS.reuse],
    ...earlier.map((words) => /** @type {[string, string]} */ ([words, words.slice(0, 60)])),
  ]);
  reuse.addEventListener("change", () => {
    comment.value = `${comment.value} ${reuse.value}`.trim();
    reuse.value = "";
    decisions.decide(about, { comment: comment.value });
  });
  const outdated = changedAnswer(about, decisions, (old) => {
    comment.value = old.comment;
    decisions.decide(about, { comment: old.comment });
    give(old.points);
  });
  const field = element("label", { class: "exo-field" }, WORDS.comment, comment);
  return element("div", {}, outdated, points, worth, field, earlier.length ? reuse : "");
}

/**
 * What the student wrote before, and what the teacher made of that.
 * @type {(about: import("./review.js").Case, decisions: Decisions, reuse: (old: import("./decisions.js").Decision) => void) => HTMLElement | string}
 */
function changedAnswer({ student, part, entry }, decisions, reuse) {
  const theirs = decisions.marks.filter((x) => x.student === student && x.part === part);
  const old = theirs.filter((x) => x.entry !== entry && (x.points !== null || x.comment)).at(-1);
  if (!old) return "";
  return element(
    "div",
    { class: "exo-earlier" },
    element("h4", {}, WORDS.earlier(old.points)),
    entryBox(old.entry || WORDS.blank),
    old.comment && aside(WORDS.youSaid(old.comment)),
    row(button(WORDS.sameAgain, () => reuse(old))),
  );
}
