// The controls of each kind of part. What a reader types only ever becomes text.

import { bringIntoSight, button, element, uniqueId } from "../../_web/dom.js";
import { echo, toneOf } from "../../_answers/judging.js";
import { readersOrder } from "../../_web/shuffling.js";
import { TEXT } from "./text.js";

/**
 * @typedef {object} PartHost
 * @property {string} name
 * @property {boolean[]} right for each option, whether it is the one to choose
 * @property {import("../../_answers/judging.js").Target} target with the first numbers
 * @property {(typed: string) => import("../../_answers/judging.js").Feedback} judge
 * @property {(entry: string, right: boolean) => void} record
 * @property {() => void} openSolution
 */
/** @typedef {(entry: string, right: boolean) => void} Restore shows a saved entry */

/**
 * Adds controls to a part of the card.
 * @param {HTMLElement} root
 * @param {PartHost} host
 */
export function activatePart(root, host) {
  const ask = /** @type {HTMLElement} */ (root.querySelector(".exo-ask"));
  ask.id = uniqueId();
  const output = element("output", { class: "exo-feedback", "aria-live": "polite" });
  /** @type {(verdict: string, ...content: (Node | string)[]) => void} */
  const say = (verdict, ...content) => {
    output.dataset.verdict = verdict;
    output.dataset.tone = toneOf(verdict);
    output.classList.remove("exo-stale");
    output.replaceChildren(...content);
  };
  // A reply to an earlier entry fades, but keeps its room, or the page would jump while one types.
  root.addEventListener("input", () => output.classList.add("exo-stale"));
  // These come after the part's own listeners, when the reply is there.
  /** @param {unknown} checked */
  const reveal = (checked) => checked && bringIntoSight(output);
  root.addEventListener("click", ({ target }) =>
    reveal(/** @type {Element} */ (target).matches(".exo-row > .exo-primary")),
  );
  root.addEventListener("keydown", ({ key, target }) =>
    reveal(key === "Enter" && target instanceof HTMLInputElement),
  );
  const list = /** @type {HTMLOListElement | null} */ (root.querySelector(".exo-options"));
  const order =
    list?.type === "A" ? readersOrder(host.name, host.right.length) : [...host.right.keys()];
  const kinds = { number, choice, error: choice, code, open };
  const restore = kinds[/** @type {keyof kinds} */ (root.dataset.kind)](root, ask.id, say, {
    ...host,
    order,
  });
  root.append(output);
  /** @param {string} entry the saved one. Anything that has been typed since is left alone */
  function sayAgain(entry) {
    if (root.querySelector("input")?.value !== entry) return;
    const followed = output.dataset.verdict === "follows";
    restore(entry, false);
    if (followed && output.dataset.tone === "wrong") say("empty", TEXT.outdated);
  }
  return { restore, say, sayAgain, order };
}

/** @typedef {(root: HTMLElement, askId: string, say: (verdict: string, ...content: (Node | string)[]) => void, host: PartHost & {order: number[]}) => Restore} Kind */

/** @type {Kind} */
function number(root, askId, say, host) {
  const { unit, names_unit } = host.target;
  const box = element("input", {
    type: "text",
    "aria-labelledby": askId,
    placeholder: unit && !names_unit ? TEXT.withUnit : TEXT.plainNumber,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  function show() {
    const { verdict, message, found } = host.judge(box.value);
    say(verdict, message, " ", element("small", {}, found ? echo(found) : ""));
    return verdict === "right";
  }
  const check = () => host.record(box.value.slice(0, 200), show());
  box.addEventListener("keydown", (event) => event.key === "Enter" && check());
  root.append(
    element("div", { class: "exo-row" }, box, button(TEXT.check, check, { class: "exo-primary" })),
  );
  return (entry) => {
    box.value = entry;
    if (entry) show();
    else say("");
  };
}

/** @type {Kind} */
function choice(root, askId, say, host) {
  const list = /** @type {HTMLOListElement} */ (root.querySelector(".exo-options"));
  const name = uniqueId();
  /** @type {(index: number, piece: string) => Element} */
  const pieceOf = (index, piece) =>
    /** @type {Element} */ (list.querySelector(`[data-index="${index}"] > .exo-${piece}`));
  const group = element("div", {
    class: "exo-choices",
    role: "radiogroup",
    "aria-labelledby": askId,
  });
  const radios = host.right.map((_, value) => element("input", { type: "radio", name, value }));
  host.order.forEach((index, place) => {
    const mark = list.type === "1" ? String(place + 1) : String.fromCharCode(65 + place);
    group.append(
      element("label", {}, radios[index], element("b", {}, mark), pieceOf(index, "option")),
    );
  });
  list.hidden = true;

  /** @param {number} index */
  function show(index) {
    const right = host.right[index];
    say(
      right ? "right" : "wrong",
      right ? TEXT.right : TEXT.notThat,
      " ",
      ...pieceOf(index, "why").cloneNode(true).childNodes,
    );
  }
  function check() {
    const index = radios.findIndex((radio) => radio.checked);
    if (index < 0) return say("empty", TEXT.chooseFirst);
    show(index);
    host.record(String(index), host.right[index]);
  }
  root.append(
    group,
    element("div", { class: "exo-row" }, button(TEXT.check, check, { class: "exo-primary" })),
  );
  return (entry) => {
    radios.forEach((radio, index) => (radio.checked = entry === String(index)));
    if (radios.some((radio) => radio.checked)) show(Number(entry));
    else say("");
  };
}

/** @type {Kind} */
function code(root, _askId, say, host) {
  const codingTask = /** @type {any} */ (globalThis).exolabCodingTask; // on a site with Python
  const showCode = codingTask?.(root.querySelector(".exo-code"), say, host.record);
  if (!showCode) root.append(element("p", { class: "exo-aside" }, TEXT.inNotebook));
  return (entry, right) => {
    showCode?.(entry);
    if (right) say("right", TEXT.right);
    else say("");
  };
}

/** @type {Kind} */
function open(root, askId, say, host) {
  const box = element("textarea", {
    rows: 4,
    "aria-labelledby": askId,
    placeholder: TEXT.ownWords,
  });
  let compared = false;
  function compare() {
    if (!box.value.trim()) return say("empty", TEXT.writeFirst);
    compared = true;
    say("empty", TEXT.compared);
    host.record(box.value, compared);
    host.openSolution();
  }
  box.addEventListener("input", () => host.record(box.value, compared));
  root.append(
    box,
    element("div", { class: "exo-row" }, button(TEXT.compare, compare, { class: "exo-primary" })),
  );
  return (entry, right) => {
    box.value = entry;
    compared = right;
    say("");
  };
}
