// What a site with Python adds to its pages. Nothing here loads Python: the reader must ask.

import { element } from "../../_web/dom.js";
import { makeCellsRunnable } from "./cells.js";
import { codingTask } from "./coding-task.js";
import { offerOwnData } from "./own-data/files.js";
import { IS_ON_A_DISK, OFFER, Runner, TOP } from "./session.js";
import { TEXT } from "./text.js";

/** @type {any} */ (globalThis).exolabCodingTask = codingTask; // for the exercises' cards
document.head.append(element("style", {}, OFFER.style));

addEventListener("DOMContentLoaded", () => {
  const drop = document.getElementById("exo-own-data");
  if (drop) offerOwnData(drop);
  if (document.getElementById("exo-desk"))
    document.head.append(element("script", { src: `${TOP}_static/desk.js` }));
  const licences = element("a", { href: `${TOP}python/licences.txt` }, TEXT.licences);
  document.querySelector(".bd-footer-content__inner")?.append(element("p", {}, licences));
  const tools = /** @type {HTMLElement | null} */ (document.querySelector("[data-notebook]"));
  if (!tools?.dataset.notebook) return;
  makeCellsRunnable(tools.dataset.notebook);
  offerNotebook(tools);
});

/** @param {HTMLElement} tools */
function offerNotebook(tools) {
  const href = `${TOP}lite/lab/index.html?path=${encodeURIComponent(`${tools.dataset.notebook}.ipynb`)}`;
  const open = element("a", { href }, TEXT.openNotebook(OFFER.megabytes.notebook));
  const runner = new Runner();
  open.addEventListener("click", (event) => {
    if (!IS_ON_A_DISK) return;
    event.preventDefault();
    runner.say(TEXT.onADisk);
  });
  tools.append(open, element("div", { class: "exolab exo-python" }, runner.root));
}
