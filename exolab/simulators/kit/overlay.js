// What a lesson does to a graph: hide its curve, hold its cursor, or lay other curves over it.

import { spaced } from "../../_web/numbers.js";
import { COACH_TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */

const SAMPLES = 240;

/** @template Scene */
export class Overlay {
  /** @type {{scene: Scene, role: keyof typeof COACH_TEXT.keys}[]} */
  ghosts = [];
  /** @type {Point[]} the reader's own line, from 0 to 1 along each axis */
  sketch = [];
  /** @type {Scene | undefined} whose axes are kept, so that the ghosts stay in sight */
  frame;
  /** @type {number | null} the moment at which the graph's cursor stands still */
  mark = null;
  /** Nothing can be dragged until a prediction is made. */
  held = false;
  /** The graph is empty until then, too. */
  blank = false;
  sketching = false;

  /** @param {import("./simulator.js").PanelDefinition<Scene>[]} panels */
  constructor(panels) {
    this.panels = panels;
    this.index = panels.findIndex(({ plot }) => plot);
    this.plot = panels[this.index]?.plot;
  }

  clear() {
    Object.assign(this, { ghosts: [], sketch: [], frame: undefined, mark: null });
    this.held = this.blank = this.sketching = false;
  }

  /** @param {number} index whether that panel is out of the reader's hands */
  covers(index) {
    return this.held || (index === this.index && this.mark !== null);
  }

  /** @type {(index: number, panel: Panel, scene: Scene, progress: number) => void} */
  draw(index, panel, scene, progress) {
    if (index !== this.index || !this.plot) return this.panels[index].draw(panel, scene, progress);
    const axes = this.plot.axes(panel, scene);
    if (this.blank) {
      panel.clear(panel.colours.paper);
      axes.draw("", () => {});
    } else this.panels[index].draw(panel, scene, this.mark ?? progress);

    const { guess, muted } = panel.colours;
    const { x, y } = axes;
    const lines = this.ghosts.map(({ scene, role }) => ({
      role,
      points: spaced(x.low, x.high, SAMPLES).map(
        (at) => /** @type {Point} */ ([at, this.plot?.at(scene, at)]),
      ),
    }));
    if (this.sketch.length) {
      const points = this.sketch.map(
        ([across, up]) =>
          /** @type {Point} */ ([x.low + across * (x.high - x.low), y.low + up * (y.high - y.low)]),
      );
      lines.push({ role: "guess", points });
    } else if (this.sketching) {
      const middle = axes.place((x.low + x.high) / 2, (y.low + y.high) / 2);
      panel.text(COACH_TEXT.drawHere, middle, { colour: guess, size: 1.1 });
    }
    if (lines.length > 1) {
      // Their key needs the room of the graph's title.
      panel.context.fillStyle = panel.colours.paper;
      panel.context.fillRect(axes.left, 0, panel.width, axes.top - 0.2 * panel.em);
    }
    const height = axes.top - 0.9 * panel.em;
    let left = axes.left - 2.5 * panel.em;
    for (const { role, points } of lines) {
      const pen =
        role === "before"
          ? { colour: muted, width: 1.5, dash: [2, 4] }
          : { colour: guess, width: 2.5, dash: this.sketching ? [] : [6, 6] };
      axes.within(() => axes.curve(points, pen));
      const sample = [left, left + 1.1 * panel.em].map((at) => /** @type {Point} */ ([at, height]));
      panel.line(sample, pen);
      panel.text(COACH_TEXT.keys[role], [left + 1.4 * panel.em, height], {
        colour: muted,
        align: "left",
        size: 0.8,
      });
      left += 2 * panel.em + panel.widthOf(COACH_TEXT.keys[role], 0.8);
    }
  }

  /**
   * How far the curve strays from the target's at worst, in per cent of the target's full swing.
   * @param {Panel} panel
   * @param {Scene} scene
   */
  gap(panel, scene) {
    const target = this.ghosts.find(({ role }) => role === "target")?.scene;
    if (!target || !this.plot) return Infinity;
    const [{ x }, { at }] = [this.plot.axes(panel, scene), this.plot];
    const places = spaced(x.low, x.high, SAMPLES);
    const wanted = places.map((place) => at(target, place));
    const misses = places.map((place, index) => Math.abs(at(scene, place) - wanted[index]));
    return (100 * Math.max(...misses)) / (Math.max(...wanted) - Math.min(...wanted));
  }
}
