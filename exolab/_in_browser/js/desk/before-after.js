// The change since the class last did the same set.

import { element } from "../../../_web/dom.js";
import { localised } from "../../../_web/language.js";
import { aside, fold } from "../notes.js";
import { dropZone } from "./drop-zone.js";
import { table } from "./pieces.js";
import { WORDS } from "./text.js";

/** @typedef {{paired: number, students: number, before: number, after: number, gain: number | null, parts: [string, number, number][]}} Change from homework/_marking/change.py */

/** @param {(earlier: File, complaint: HTMLOutputElement) => Promise<Change | undefined>} compare */
export function beforeAndAfter(compare) {
  const TEXT = WORDS.change;
  /** @type {File | undefined} */
  let earlier;
  const percent = (/** @type {number} */ share) => `${Math.round(100 * share)} %`;
  /** @param {number} share */
  const bar = (share) =>
    element(
      "span",
      {},
      element("meter", { value: share, "aria-hidden": "true" }),
      " ",
      percent(share),
    );
  const shown = element("div", { "data-change": "" });
  async function update() {
    const change = earlier && (await compare(earlier, zone.complaint));
    if (!change) return shown.replaceChildren();
    const { paired, students, before, after, gain, parts } = change;
    shown.replaceChildren(
      element("p", { class: "exo-tally" }, TEXT.headline(percent(before), percent(after))),
      element(
        "p",
        {},
        TEXT.paired(paired, students),
        " ",
        gain === null ? "" : TEXT.gain(localised(gain.toFixed(2))),
      ),
      table(
        TEXT.title,
        TEXT.columns,
        parts.map(([label, ...both]) => [label, ...both.map(bar)]),
      ),
      aside(TEXT.caution),
    );
  }
  const zone = dropZone(TEXT.file, TEXT.how, ([file]) => ((earlier = file), update()), false);
  return { root: fold(TEXT.title, zone.root, shown), update };
}
