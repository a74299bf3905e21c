// Aperture photometry: the pixels of each picture, and the sum of those that are chosen.

import { Axes } from "../../_web/axes.js";
import { button, element } from "../../_web/dom.js";
import { fixed } from "../../_web/format.js";
import { heat, paint, raster } from "../kit/raster.js";
import { toDecimals } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT } from "../kit/sky.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {ReturnType<typeof prepare>} Scene */

const [ROWS, COLUMNS, DAYS] = [5, 7, 7];
const WHITE = 1100; // electrons a second: between the star's usual light and its flare's

/** @param {number[]} values */
function median(values) {
  const [sorted, middle] = [Float64Array.from(values).sort(), (values.length - 1) / 2];
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {Record<string, {days: number[], frames: number[][]}>} weeks
 */
function prepare({ week, aperture }, weeks) {
  const [{ days, frames }, chosen] = [weeks[week], new Set(/** @type {number[]} */ (aperture))];
  /** @param {(pixel: number) => boolean} counts */
  const added = (counts) =>
    frames.map((frame) => frame.reduce((sum, each, n) => sum + (counts(n) ? each : 0), 0));
  const flux = added((pixel) => chosen.has(pixel));
  const usual = median(flux);
  return {
    days,
    frames,
    chosen,
    flux,
    share: (100 * usual) / median(added(() => true)),
    dip: 100 * Math.min(1, (usual - Math.min(...flux)) / Math.max(usual, 1)),
  };
}

/** @type {(scene: Scene, progress: number) => number} */
function frameAt({ days }, progress) {
  const gaps = days.map((day) => Math.abs(day - DAYS * progress));
  return gaps.indexOf(Math.min(...gaps));
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawPixels(panel, scene, progress) {
  const [{ width, height }, frame] = [panel, scene.frames[frameAt(scene, progress)]];
  const side = Math.floor(Math.min(width / COLUMNS, height / ROWS));
  const picture = raster(COLUMNS, ROWS, (x, y) =>
    heat(Math.sqrt(Math.max(0, frame[COLUMNS * y + x]) / WHITE)),
  );
  const [across, down] = [COLUMNS * side, ROWS * side];
  panel.clear(NIGHT.deep);
  paint(panel, picture, [(width - across) / 2, (height - down) / 2, across, down], false);
  panel.root.style.setProperty("--pixel", `${side}px`);
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
function axesOf(panel, { flux }) {
  const [least, most] = [Math.min(...flux), Math.max(...flux)];
  const room = Math.max(0.1 * (most - least), 10);
  const light = { low: least - room, high: most + room, label: TEXT.fluxAxis };
  const time = { low: 0, high: DAYS, label: TEXT.timeAxis };
  return new Axes(panel, time, light);
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawLight(panel, scene, progress) {
  const [axes, { days, flux, chosen }, now] = [
    axesOf(panel, scene),
    scene,
    frameAt(scene, progress),
  ];
  panel.backdrop(() => {
    panel.clear(panel.colours.paper);
    axes.draw(TEXT.credit, () => {
      if (chosen.size) axes.measurements(days.map((x, n) => ({ x, y: flux[n], error: 0 })));
      else axes.note(TEXT.empty, axes.place(DAYS / 2, 0), { colour: panel.colours.ink, size: 1 });
    });
  }, scene);
  if (chosen.size) axes.within(() => axes.cursor(days[now], flux[now]));
}

/** @param {import("../kit/simulator.js").Host<Scene>} host */
function addButtons({ panels, scene, set }) {
  /** @param {number} pixel */
  function toggle(pixel) {
    const others = [...scene().chosen].filter((each) => each !== pixel);
    set({ aperture: scene().chosen.has(pixel) ? others : [...others, pixel] });
  }
  const buttons = Array.from({ length: ROWS * COLUMNS }, (_, pixel) =>
    button("", () => toggle(pixel), { "data-pixel": String(pixel) }),
  );
  const grid = element("div", { class: "exo-pixels" }, ...buttons);
  /** @type {Scene | undefined} */
  let shown;
  function update() {
    if (shown === scene()) return;
    const isNewWeek = shown?.frames !== scene().frames;
    const { chosen, frames } = (shown = scene());
    buttons.forEach((each, n) => {
      each.setAttribute("aria-pressed", String(chosen.has(n)));
      if (!isNewWeek) return;
      const light = fixed(median(frames.map((frame) => frame[n])), 0);
      each.setAttribute(
        "aria-label",
        TEXT.pixel(Math.floor(n / COLUMNS) + 1, (n % COLUMNS) + 1, light),
      );
    });
    if (!grid.isConnected) panels[0].root.append(grid);
  }
  return { update };
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.picture, draw: drawPixels },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawLight,
      byTap: true,
      // The nearest dot is taken, so that a finger can pick a flare that lasts for one picture.
      drag([x, y], panel, { scene, pull }) {
        const [{ days, flux }, axes] = [scene(), axesOf(panel, scene())];
        const places = days.map((day, n) => axes.place(day, flux[n]));
        const gaps = places.map(([across, up]) => Math.hypot(across - x, (up - y) / 4));
        pull({ progress: days[gaps.indexOf(Math.min(...gaps))] / DAYS });
      },
    },
  ],
  readouts: ({ share, dip }, progress) => ({
    day: toDecimals(DAYS * progress, 1),
    share: toDecimals(share, 0),
    dip: toDecimals(dip, 0),
  }),
  measures: ({ chosen }) => ({ pixels: chosen.size }),
  note: () => TEXT.note,
  summary: ({ chosen, dip }) => TEXT.summary(chosen.size, fixed(dip, 0)),
  secondsPerLoop: () => 30,
  extend: addButtons,
});
