// The graph that an exercise asks the reader to read.

import { Axes } from "../../_web/axes.js";
import { button, download, element } from "../../_web/dom.js";
import { frameLoop } from "../../_web/frames.js";
import { localised } from "../../_web/language.js";
import { spaced } from "../../_web/numbers.js";
import { Panel } from "../../_web/panel.js";
import { TEXT } from "./text.js";

/** @typedef {{x: number[], y: number[], curve?: number[]}} GraphData */

/**
 * @param {HTMLElement} place
 * @param {{x: string, y: string, alt: string}} labels
 * @param {() => GraphData} data
 */
export function addGraph(place, labels, data) {
  const panel = new Panel("", labels.alt);
  const rows = element("tbody");
  const head = element(
    "thead",
    {},
    element("tr", {}, element("th", {}, labels.x), element("th", {}, labels.y)),
  );
  const scroller = element("div", { tabindex: 0 }, element("table", {}, head, rows));
  const table = element(
    "details",
    { class: "exo-aside" },
    element("summary", {}, TEXT.graphTable),
    button(TEXT.saveTable, () => {
      const { x, y } = data();
      const lines = [
        [labels.x, labels.y].map((label) => `"${label.replaceAll('"', '""')}"`).join(),
        ...x.map((_, n) => `${x[n]},${y[n]}`),
      ];
      download("dots.csv", `${lines.join("\n")}\n`, "text/csv");
    }),
    scroller,
  );
  place.replaceChildren(panel.root, table);

  /** @type {(values: number[], margin: number, label: string) => import("../../_web/axes.js").Axis} */
  function axis(values, margin, label) {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const extra = margin * (high - low) || 1;
    return { low: low - extra, high: high + extra, label };
  }
  const frames = frameLoop(panel.root, (_now, restyled) => {
    if (restyled) panel.measure();
    if (panel.width < 8 * panel.em) return false;
    const { x, y, curve = [] } = data();
    const axes = new Axes(
      panel,
      { ...axis(x, 0.03, labels.x), fine: true },
      axis([...y, ...curve], 0.08, labels.y),
    );
    const along = spaced(Math.min(...x), Math.max(...x), curve.length);
    panel.clear(panel.colours.paper);
    axes.draw("", () => {
      axes.curve(
        curve.map((height, index) => [along[index], height]),
        { colour: panel.colours.model, width: 1.5 },
      );
      axes.measurements(x.map((_, index) => ({ x: x[index], y: y[index], error: 0 })));
    });
    return false;
  });
  return {
    stop: frames.stop,
    update() {
      const { x, y } = data();
      const cells = x.map((_, index) =>
        [x[index], y[index]].map((value) => element("td", {}, localised(value))),
      );
      rows.replaceChildren(...cells.map((pair) => element("tr", {}, ...pair)));
      frames.request();
    },
  };
}
