// Blurs what follows a task on the page, where that would give the task's answer away.

import { button, element } from "./dom.js";
import { tr } from "./language.js";

const SHOW_ANYWAY = tr("Hidden until you have tried. Show it");
const BLOCKS = ":is(section, section > details) > :not(section, summary, h1, h2, h3, .exo-veil)";

/**
 * On the site it covers `count` blocks. In a notebook it covers nothing.
 * @param {HTMLElement} el the task's place on the page
 * @param {number} count
 * @returns {(tried: boolean) => void} to be told whether the reader has tried the task
 */
export function veilAfter(el, count) {
  if (!count) return () => {};
  let [tried, waived] = [false, false];
  const offer = button(SHOW_ANYWAY, () => {
    waived = true;
    show();
    Object.assign(blocksAfter(el, 1)[0], { tabIndex: -1 }).focus({ preventScroll: true });
  });
  const sign = element("div", { class: "exo-veil" }, offer);

  function show() {
    const [veiled, blocks] = [!tried && !waived, blocksAfter(el, count)];
    for (const block of blocks) {
      block.classList.toggle("exo-veiled", veiled);
      block.inert = veiled; // or the keyboard and screen readers would go through the blur
    }
    if (!veiled) sign.remove();
    else if (!sign.isConnected) blocks[0]?.before(sign);
  }
  // A task can come to life before the rest of its page has arrived.
  document.addEventListener("DOMContentLoaded", show);
  return (hasTried) => {
    tried = hasTried;
    show();
  };
}

/** @type {(el: HTMLElement, count: number) => HTMLElement[]} */
function blocksAfter(el, count) {
  const cell = el.closest(".bd-article .cell");
  const all = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(BLOCKS)]);
  const place = all.findIndex((block) => block === cell);
  return place < 0 ? [] : all.slice(place + 1, place + 1 + count);
}
