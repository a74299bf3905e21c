// A planet's air against its star, one wavelength at a time.

import { Axes } from "../../_web/axes.js";
import { fixed, significant } from "../../_web/format.js";
import { clamp, spaced, steadyLimit } from "../../_web/numbers.js";
import { JUPITER_RADIUS, SOLAR_RADIUS } from "../kit/physics.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT } from "../kit/sky.js";
import BANDS from "./bands.json" with { type: "json" };
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {ReturnType<typeof prepare>} Scene */

const BOLTZMANN = 1.380649e-23;
const ATOMIC_MASS = 1.66053906892e-27;
const WAVELENGTHS = { low: 0.45, high: 5.2, label: TEXT.wavelengthAxis };
const [CARBON_DIOXIDE, CLEAREST, REDDEST] = [4.35, 3.85, 0.75];

/** @param {number} progress */
const micronsAt = (progress) => WAVELENGTHS.low + (WAVELENGTHS.high - WAVELENGTHS.low) * progress;

/** @type {(band: (typeof BANDS)[0], microns: number) => number} */
const absorption = ({ centre, width, strength }, microns) =>
  strength * Math.exp(-((Math.log(microns / centre) / width) ** 2) / 2);

/** How many scale heights of cloudless air are opaque. */
function opaqueHeights(/** @type {number} */ microns) {
  const scattering = 1 + 12 * (WAVELENGTHS.low / microns) ** 4;
  return Math.log(BANDS.reduce((sum, band) => sum + absorption(band, microns), scattering));
}

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {number[][]} measured
 * @param {{deepest: number}} [previous]
 */
function prepare(values, measured, previous) {
  const [radius, star] = [values.planet_radius * JUPITER_RADIUS, values.star_radius * SOLAR_RADIUS];
  const scaleHeight =
    (BOLTZMANN * values.temperature) / (values.molecular_weight * ATOMIC_MASS * values.gravity);
  const heights = (/** @type {number} */ microns) => Math.max(opaqueHeights(microns), values.cloud);
  /** @param {number} microns */
  const extra = (microns) =>
    (1e6 * ((radius + scaleHeight * heights(microns)) ** 2 - radius ** 2)) / star ** 2;
  const needed = Math.max(extra(CARBON_DIOXIDE), ...measured.map(([, depth]) => depth));
  return {
    scaleHeight,
    puffiness: scaleHeight / radius,
    cloud: Number(values.cloud),
    bare: (radius / star) ** 2,
    heights,
    extra,
    bump: extra(CARBON_DIOXIDE) - extra(CLEAREST),
    dots: measured.map(([x, y, error]) => ({ x, y, error })),
    // That heavy air flattens the spectrum is the lesson, so the axis is slow to zoom in.
    deepest: steadyLimit(needed, previous?.deepest, measured.length ? 1.3 : 2.2, 0.005),
  };
}

/** @type {(scene: Scene, microns: number) => string} */
function whatHappens({ cloud }, microns) {
  if (cloud > opaqueHeights(microns)) return TEXT.clouded;
  const band = BANDS.find((each) => each.gas && absorption(each, microns) > 0.25 * each.strength);
  if (band) return TEXT.absorbs[/** @type {"water"} */ (band.gas)];
  return microns < REDDEST ? TEXT.haze : TEXT.clear;
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawPlanet(panel, scene, progress) {
  const { width, height, em, context } = panel;
  const microns = micronsAt(progress);
  const centre = /** @type {[number, number]} */ ([width / 2, height / 2]);
  const hue = clamp((230 * (0.68 - microns)) / 0.23, 0, 230) + 28 * clamp(microns - REDDEST, 0, 1);
  const face = context.createRadialGradient(...centre, 0, ...centre, Math.hypot(...centre));
  face.addColorStop(0, `hsl(${hue} 100% 84%)`);
  face.addColorStop(1, `hsl(${hue} 85% 58%)`);
  panel.clear(face);

  const radius = 0.52 * (Math.min(width, height) / 2 - 0.6 * em);
  const layer = (0.2 * radius * scene.puffiness) / (scene.puffiness + 0.006);
  const top = radius + layer * scene.heights(microns);
  const air = context.createRadialGradient(
    ...centre,
    top - layer / 2,
    ...centre,
    top + 1.5 * layer,
  );
  air.addColorStop(0, "rgb(45 60 125 / 0.95)");
  air.addColorStop(0.4, "rgb(45 60 125 / 0.4)");
  air.addColorStop(1, "rgb(45 60 125 / 0)");
  panel.disc(centre, top + 1.5 * layer, air);
  if (scene.cloud) panel.disc(centre, radius + layer * scene.cloud, "#8b93a6");
  panel.disc(centre, radius, NIGHT.deep);
  const band = microns < REDDEST ? TEXT.visible : TEXT.infrared;
  const look = { colour: NIGHT.deep, align: /** @type {const} */ ("left") };
  panel.text(`${fixed(microns, 2)} µm, ${band}`, [0.6 * em, 0.9 * em], look);
  panel.text(whatHappens(scene, microns), [0.6 * em, height - 0.9 * em], look);
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
const axesOf = (panel, { deepest }) =>
  new Axes(panel, WAVELENGTHS, { low: -0.08 * deepest, high: deepest, label: TEXT.depthAxis });

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSpectrum(panel, scene, progress) {
  const { colours, em } = panel;
  const axes = axesOf(panel, scene);
  panel.backdrop(() => {
    panel.clear(colours.paper);
    axes.draw(scene.dots.length ? TEXT.keyWithData : TEXT.key, () => {
      axes.measurements(scene.dots);
      axes.curve(
        spaced(WAVELENGTHS.low, WAVELENGTHS.high, 400).map((x) => [x, scene.extra(x)]),
        { colour: colours.model, width: 2 },
      );
      for (const { gas, centre } of BANDS.filter(({ strength }) => strength >= 5)) {
        const [x, y] = axes.place(centre, scene.extra(centre));
        const name = TEXT.gases[/** @type {"water"} */ (gas)];
        axes.note(name, [x, y - 0.95 * em], { colour: colours.muted, size: 0.7 });
      }
    });
  }, scene);
  axes.within(() => axes.cursor(micronsAt(progress), scene.extra(micronsAt(progress))));
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "side", description: TEXT.picture, draw: drawPlanet },
    {
      shape: "main",
      description: TEXT.graph,
      draw: drawSpectrum,
      plot: { scrubs: true, axes: axesOf, at: (scene, microns) => scene.extra(microns) },
    },
  ],
  readouts: ({ bare, extra, scaleHeight, bump }, progress) => ({
    wavelength: toDecimals(micronsAt(progress), 2),
    depth: toDigits(100 * bare + 1e-4 * extra(micronsAt(progress)), 4),
    scale_height: toDigits(scaleHeight / 1000),
    bump: toDigits(bump),
  }),
  note: () => TEXT.note,
  summary: ({ scaleHeight, bump }) =>
    TEXT.summary(significant(scaleHeight / 1000), significant(bump)),
  secondsPerLoop: () => 16,
});
