// The sliders of ipywidgets' `interact`. Each move has Python call the reader's function again.

import { element, setText, uniqueId } from "../../_web/dom.js";
import { localised } from "../../_web/language.js";
import { Runner, stillRunning } from "./session.js";
import { TEXT } from "./text.js";

/** @typedef {{label: string, value: number, min: number, max: number, step: number, base: number}} PythonSlider `base` is 0 unless it is logarithmic */

/**
 * @param {{panel: string, sliders: PythonSlider[]}} message see ../inside/interacting.py
 * @param {import("./outputs.js").Output} output
 */
export function interaction({ panel, sliders }, output) {
  const [runner, isAlive] = [new Runner(), stillRunning()];
  let [busy, moved] = [false, false];
  const rows = sliders.map(({ label, value, min, max, step, base }) => {
    const input = element("input", { type: "range", id: uniqueId(), min, max, step });
    input.value = String(base ? Math.log(value) / Math.log(base) : value);
    const read = () => (base ? base ** input.valueAsNumber : input.valueAsNumber);
    const shown = element("output");
    const show = () => setText(shown, localised(Number(read().toPrecision(base ? 3 : 7))));
    input.addEventListener("input", () => (show(), redraw()));
    show();
    const name = element("label", { for: input.id }, label);
    return { read, root: element("div", { class: "exo-own-slider" }, name, input, shown) };
  });

  async function redraw() {
    moved = true;
    if (!isAlive()) return runner.say(TEXT.slidersStopped);
    if (busy) return;
    [busy, moved] = [true, false];
    /** @type {any[]} held back, so that the old picture stays until there is a new one */
    const messages = [];
    const request = { job: "interact", panel, values: rows.map(({ read }) => read()) };
    const result = await runner.run(request, { hear: (message) => messages.push(message) });
    busy = false;
    if (!result) return;
    output.root.style.minHeight = `${output.root.offsetHeight}px`;
    output.clear();
    for (const message of messages) output.add(message);
    if (result.mistake) output.explain(result.mistake);
    if (moved) redraw();
  }
  redraw();
  return element(
    "div",
    { "aria-live": "off" },
    ...rows.map(({ root }) => root),
    output.root,
    runner.root,
  );
}
