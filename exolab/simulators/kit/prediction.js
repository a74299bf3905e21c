// A guess that is made before the simulator runs, and then laid over what happens.

import {
  authored,
  bringIntoSight,
  button,
  element,
  kicker,
  setText,
  stepButton,
  uniqueId,
} from "../../_web/dom.js";
import { GUESS_TEXT, optionList, replyTo } from "../../_web/guessing.js";
import { Sketch } from "./sketch.js";
import { COACH_TEXT } from "./text.js";

/** @typedef {import("./simulator.js").Values} Values */
/**
 * `then` is what changes once the guess is made. A `blank` graph shows no curve until then.
 * @typedef {import("../../_web/guessing.js").Guess & {start: Values, then: Values, blank: boolean, sketch: boolean, sameAxes: boolean, veils: number}} Prediction
 */

/**
 * @template Scene
 * @param {string} name
 * @param {Prediction} guess
 * @param {import("./focus.js").Rig<Scene>} rig
 * @param {import("./coach.js").Course} course
 */
export function prediction(name, guess, rig, course) {
  const { host, overlay } = rig;
  const question = authored("p", kicker(GUESS_TEXT.label) + guess.question, { id: uniqueId() });
  const options = optionList(name, guess, question.id);
  const how = element("p", { class: "exo-how" }, COACH_TEXT.sketchHow);
  const answer = element(
    "div",
    { class: "exo-stack" },
    options.root,
    ...(guess.sketch ? [how] : []),
  );
  const asking = element("div", {}, question, answer);
  const sketch = guess.sketch ? new Sketch(host, overlay) : null;

  /** @type {(chosen: number, opening: string) => string} */
  const reply = (chosen, opening) =>
    `<span class="exo-said">${opening} ${guess.options[chosen]?.text ?? ""}</span>` +
    replyTo(guess, chosen);
  const output = element("output", { "aria-live": "polite" });
  const spacers = guess.options.map((_, index) =>
    authored("span", reply(index, sketch ? COACH_TEXT.youDrew : COACH_TEXT.youChose), {
      class: "exo-unseen",
      "aria-hidden": "true",
    }),
  );

  /** @param {boolean} drawing */
  function offer(drawing) {
    overlay.sketching = drawing;
    overlay.sketch = [];
    sketch?.clear();
    options.root.classList.toggle("exo-unseen", drawing);
    how.classList.toggle("exo-unseen", !drawing);
    setText(other, drawing ? COACH_TEXT.choose : COACH_TEXT.draw);
    setText(commit, GUESS_TEXT.commit);
    host.redraw();
  }
  function lockIn() {
    const drawn = overlay.sketching && sketch;
    if (drawn ? !drawn.isLongEnough() : options.chosen() < 0) {
      return setText(commit, drawn ? COACH_TEXT.drawMore : GUESS_TEXT.chooseFirst);
    }
    settle(drawn ? drawn.among(guess.options) : options.chosen(), Boolean(drawn));
  }
  /** @type {(chosen: number, drawn: boolean) => void} */
  function settle(chosen, drawn) {
    const shows = guess.options[chosen]?.shows;
    /** @type {Parameters<typeof course.arrange>[1]} */
    const ghosts = [];
    if (overlay.plot && !guess.blank) ghosts.push(["before", rig.values()]);
    if (shows && !drawn) ghosts.push(["guess", shows]);
    if (!drawn)
      overlay.sketch = /** @type {[number, number][]} */ (guess.options[chosen]?.shape ?? []);
    overlay.held = overlay.blank = overlay.sketching = false;
    course.arrange({ ...guess.start, ...guess.then }, ghosts);
    course.record(0, String(chosen));
    const youDrew = chosen < 0 ? COACH_TEXT.unlike : COACH_TEXT.youDrew;
    output.innerHTML = reply(chosen, drawn ? youDrew : COACH_TEXT.youChose);
    enter("made");
    bringIntoSight(output);
  }
  /** @param {"open" | "made"} state */
  function enter(state) {
    root.dataset.state = state;
    host.root.classList.toggle("exo-held", state === "open");
    for (const part of [asking, skip, other]) part.classList.toggle("exo-unseen", state === "made");
    setText(commit, state === "made" ? COACH_TEXT.goOn : GUESS_TEXT.commit);
  }

  const commit = stepButton(
    "",
    () => (root.dataset.state === "made" ? course.advance() : lockIn()),
    {
      class: "exo-primary",
    },
  );
  const skip = stepButton(GUESS_TEXT.skip, course.advance);
  const other = button("", () => offer(!overlay.sketching), { class: "exo-quiet" });
  other.hidden = !sketch;
  const root = element(
    "div",
    { class: "exo-guess", "data-predict": name },
    element("div", { class: "exo-stack" }, output, asking, ...spacers),
    element("div", { class: "exo-actions" }, commit, skip, other),
  );
  for (const event of ["change", "pointerup"]) {
    host.root.addEventListener(event, ({ target }) => {
      if (root.dataset.state === "open" && target !== commit) setText(commit, GUESS_TEXT.commit);
    });
  }
  // For the projector, where a sketch on the board counts before the vote.
  Object.assign(host.root, {
    settle: (/** @type {number} */ chosen) => settle(chosen, Boolean(sketch?.isLongEnough())),
  });
  return {
    root,
    takeFocus: () => commit.focus({ preventScroll: true }),
    open() {
      const start = { ...guess.start, playing: false };
      course.arrange(start, guess.sameAxes ? [["target", guess.then]] : []);
      Object.assign(overlay, { held: true, blank: guess.blank });
      for (const radio of options.radios) radio.checked = false;
      output.replaceChildren();
      offer(guess.sketch);
      enter("open");
    },
  };
}
