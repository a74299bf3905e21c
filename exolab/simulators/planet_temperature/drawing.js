// A planet in starlight, and how its temperature depends on where it is.

import { Axes } from "../../_web/axes.js";
import { fixed } from "../../_web/format.js";
import { clamp, fraction, spaced, steadyLimit } from "../../_web/numbers.js";
import { AU } from "../kit/physics.js";
import { drawHandle } from "../kit/pointer.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, nightSky, planet, star } from "../kit/sky.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const SOLAR_LUMINOSITY = 3.828e26;
const STEFAN_BOLTZMANN = 5.670374419e-8;
const FREEZING = 273.15;
const DISTANCES = { low: -2.2, high: 1.55, label: TEXT.distanceAxis, decades: true };
const ZONE_COLOUR = "#4fd0a0";

/** @type {(zones: number[][], luminosity: number) => number[]} between the table's rows */
function zoneLight(zones, luminosity) {
  const power = clamp(Math.log10(luminosity), zones[0][0], zones[zones.length - 1][0]);
  const after = Math.max(
    1,
    zones.findIndex(([each]) => each >= power),
  );
  const [low, high] = [zones[after - 1], zones[after]];
  const share = (power - low[0]) / (high[0] - low[0]);
  return [1, 2].map((edge) => low[edge] + share * (high[edge] - low[edge]));
}

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {{zones: number[][], orbits: [string, number][], luminosity: number}} system
 * @param {{hottest: number}} [previous]
 */
function prepare(values, system, previous) {
  const { semi_major_axis: a, luminosity, albedo, greenhouse } = values;
  /** @param {number} distance in au */
  function equilibrium(distance) {
    const flux = (luminosity * SOLAR_LUMINOSITY) / (4 * Math.PI * (distance * AU) ** 2);
    return (((1 - albedo) * flux) / (values.day_side ? 2 : 4) / STEFAN_BOLTZMANN) ** 0.25;
  }
  const surface = equilibrium(a) + greenhouse;
  const zone = zoneLight(system.zones, luminosity).map((light) => Math.sqrt(luminosity / light));
  return {
    a: Number(a),
    luminosity: Number(luminosity),
    albedo: Number(albedo),
    greenhouse: Number(greenhouse),
    daySide: Boolean(values.day_side),
    equilibrium,
    surface,
    zone,
    inZone: zone[0] <= a && a <= zone[1],
    orbits: Math.abs(luminosity / system.luminosity - 1) < 0.01 ? system.orbits : [],
    hottest: steadyLimit(Math.max(surface, 280), previous?.hottest),
  };
}

/** @param {Panel} panel */
function ruler({ width, height, em }) {
  const [start, end] = [2.4 * em, width - 1.2 * em];
  const perDecade = (end - start) / (DISTANCES.high - DISTANCES.low);
  return {
    sun: /** @type {Point} */ ([0, height / 2]),
    out: (/** @type {number} */ a) => start + perDecade * (Math.log10(a) - DISTANCES.low),
    back: (/** @type {number} */ x) => 10 ** (DISTANCES.low + (x - start) / perDecade),
  };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSystem(panel, scene, progress) {
  const { em, width, height } = panel;
  const { sun, out } = ruler(panel);
  const [inner, outer] = scene.zone.map(out);
  nightSky(panel);
  panel.ring(sun, (inner + outer) / 2, { colour: ZONE_COLOUR, width: outer - inner, alpha: 0.3 });
  let labelled = -Infinity;
  for (const [name, a] of scene.orbits) {
    panel.ring(sun, out(a), { colour: NIGHT.faint, alpha: 0.35 });
    if (out(a) - labelled < 0.9 * em) continue;
    labelled = out(a);
    const look = { colour: NIGHT.faint, size: 0.7, outline: NIGHT.deep, upright: name.length > 1 };
    const drop = Math.min(height / 2 - 2 * em, 0.6 * out(a));
    panel.text(name, [Math.sqrt(out(a) ** 2 - drop ** 2), sun[1] + drop], look);
  }
  for (const [ray, angle] of spaced(-1.3, 1.3, 27).entries())
    for (const step of spaced(0, 0.8, 5)) {
      const share = fraction(progress + step + 0.37 * ray);
      const at = /** @type {Point} */ (
        [Math.cos(angle), Math.sin(angle)].map((x) => x * share * width)
      );
      panel.disc([at[0], sun[1] + at[1]], 1.3, `rgb(255 220 140 / ${0.7 * (1 - share)})`);
    }
  star(panel, sun, 1.3 * em * scene.luminosity ** 0.11);
  drawPlanet(panel, scene, [out(scene.a), sun[1]], progress);
  const middle = clamp((inner + outer) / 2, 3.6 * em, width - 3.6 * em);
  const above = Math.max(0.9 * em, sun[1] - outer - 0.7 * em);
  panel.text(TEXT.zone, [middle, above], { colour: ZONE_COLOUR, outline: NIGHT.deep });
}

/** @type {(panel: Panel, scene: Scene, at: Point, progress: number) => void} */
function drawPlanet(panel, { surface, albedo, greenhouse, daySide }, at, progress) {
  const { em, width } = panel;
  const [radius, glow] = [0.55 * em, clamp(surface / 700, 0.15, 1)];
  const arc = daySide ? [Math.PI / 2, 1.5 * Math.PI] : [0, 2 * Math.PI];
  for (const step of [0, 1 / 3, 2 / 3]) {
    const share = fraction(3 * progress + step);
    const pen = { colour: NIGHT.receding, width: 1 + 2 * glow, alpha: (1 - share) * glow ** 0.5 };
    panel.stroke(pen, (context) => context.arc(...at, radius + 1.8 * em * share, arc[0], arc[1]));
  }
  if (greenhouse) panel.disc(at, radius + 1 + Math.cbrt(greenhouse) / 2, "rgb(160 200 255 / 0.4)");
  planet(panel, at, radius, [0, at[1]]);
  panel.disc(at, radius, `rgb(255 90 30 / ${clamp((surface - 350) / 700, 0, 0.85)})`);
  panel.disc(at, radius, `rgb(255 255 255 / ${0.8 * albedo})`);
  drawHandle(panel, at);
  const x = clamp(at[0], 2.6 * em, width - 2.6 * em);
  const look = { colour: NIGHT.ink, size: 1, outline: NIGHT.deep };
  panel.text(`${fixed(surface - FREEZING, 0)} °C`, [x, at[1] - 1.7 * em], look);
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
const axesOf = (panel, { hottest }) =>
  new Axes(panel, DISTANCES, { low: 0, high: hottest, label: TEXT.temperatureAxis });

/** @type {(scene: Scene, decade: number) => number} */
const temperatureAt = (scene, decade) => scene.equilibrium(10 ** decade) + scene.greenhouse;

/** @type {(panel: Panel, scene: Scene) => void} */
function drawGraph(panel, scene) {
  const { colours, context, em } = panel;
  const axes = axesOf(panel, scene);
  panel.clear(colours.paper);
  axes.draw("", () => {
    const [boiling, freezing] = [100, 0].map((celsius) => axes.place(0, FREEZING + celsius)[1]);
    context.fillStyle = "rgb(79 127 240 / 0.17)";
    context.fillRect(axes.left, boiling, axes.right - axes.left, freezing - boiling);
    const look = { colour: colours.muted, size: 0.75, align: /** @type {const} */ ("right") };
    panel.text(TEXT.water, [axes.right - 0.2 * em, (boiling + freezing) / 2], look);
    const decades = spaced(DISTANCES.low, DISTANCES.high, 120);
    axes.curve(
      decades.map((x) => [x, temperatureAt(scene, x)]),
      { colour: colours.model, width: 2.2 },
    );
    const at = axes.place(Math.log10(scene.a), scene.surface);
    panel.disc(at, 0.48 * em, colours.paper);
    panel.disc(at, 0.36 * em, colours.planet);
  });
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "half",
      description: TEXT.picture,
      draw: drawSystem,
      handles: (panel, scene, host) => [
        {
          at: [ruler(panel).out(scene.a), panel.height / 2],
          anywhere: true,
          move: ([x]) =>
            host.pull({ semi_major_axis: Number(ruler(panel).back(x).toPrecision(3)) }),
        },
      ],
    },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawGraph,
      plot: { axes: axesOf, at: temperatureAt },
    },
  ],
  readouts: ({ luminosity, a, equilibrium, surface }) => ({
    light: toDigits(luminosity / a ** 2),
    equilibrium: toDecimals(equilibrium(a), 0),
    surface: toDecimals(surface, 0),
    celsius: toDecimals(surface - FREEZING, 0),
  }),
  measures: ({ inZone }) => ({ inZone }),
  note: () => TEXT.note,
  summary: ({ surface, inZone }) => TEXT.summary(fixed(surface, 0), inZone),
  secondsPerLoop: () => 7,
});
