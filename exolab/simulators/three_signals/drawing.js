// One orbit as we see it on the sky, and the three signals that it gives.

import { Axes } from "../../_web/axes.js";
import { fixed, significant } from "../../_web/format.js";
import { clamp, spaced, steadyLimit } from "../../_web/numbers.js";
import { centreOfMass } from "../kit/orbits.js";
import { drawHandle } from "../kit/pointer.js";
import { toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, nightSky, planet, star, trail } from "../kit/sky.js";
import {
  DAY,
  DEGREE,
  JUPITER_MASS,
  JUPITER_RADIUS,
  SOLAR_MASS,
  SOLAR_RADIUS,
  TAU,
  position,
  semiAmplitude,
  semiMajorAxis,
} from "../kit/physics.js";
import { hiddenFraction } from "../kit/occultation.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const CIRCLE = { period: 1, e: 0, omega: 0, periastronTime: 0 };
const TRANSIT = 0.25; // the moment at which the planet passes in front
const HANDLE_ANGLE = 0.75;

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {unknown} _data
 * @param {{limits: number[]}} [previous]
 */
function prepare(values, _data, previous) {
  const [m, M] = [values.planet_mass * JUPITER_MASS, values.star_mass * SOLAR_MASS];
  const [starRadius, inclination] = [
    values.star_radius * SOLAR_RADIUS,
    values.inclination * DEGREE,
  ];
  const a = semiMajorAxis(values.period * DAY, M + m);
  const radiusRatio = (values.planet_radius * JUPITER_RADIUS) / starRadius;
  const shift = (a * m) / (M + m) / 1000;
  const edgeOnK = semiAmplitude(m, M, values.period * DAY, 0, 90 * DEGREE);
  const K = edgeOnK * Math.sin(inclination);

  /** @param {number} progress the star's direction from the centre of mass, as a unit vector */
  const placeAt = (progress) => position(CIRCLE, TAU * progress, inclination);
  /** @param {number} progress */
  function signalsAt(progress) {
    const { x, y, z } = placeAt(progress);
    const hidden = z > 0 ? hiddenFraction((Math.hypot(x, y) * a) / starRadius, radiusRatio) : 0;
    return { sideways: shift * x, up: shift * y, velocity: K * x, light: 100 * (1 - hidden) };
  }
  const needed = [shift, edgeOnK, 100 * radiusRatio ** 2];
  const nearTransit = spaced(-1, 1, 161).map((step) => TRANSIT * (1 + step * Math.abs(step)));
  const moments = [...nearTransit, ...spaced(2 * TRANSIT, 1, 40)];
  return {
    period: Number(values.period),
    inclination,
    starSize: starRadius / a,
    radiusRatio,
    share: m / (M + m),
    drawnShare: 0.55 * (m / (M + m)) ** 0.2,
    shift,
    K,
    dip: 100 - signalsAt(TRANSIT).light,
    limits: needed.map((each, index) => steadyLimit(each, previous?.limits[index], 1.3)),
    placeAt,
    signalsAt,
    samples: moments.map((progress) => ({
      time: progress * values.period,
      ...signalsAt(progress),
    })),
  };
}

/** @type {(panel: Panel, scene: Scene) => {centre: Point, size: number, orbit: number}} */
function layout({ width, height, em }, { starSize, drawnShare }) {
  const room = Math.min(width, height) / 2 - 1.1 * em;
  const size = room / Math.max(1 - drawnShare, drawnShare + starSize);
  return { centre: [width / 2, height / 2], size, orbit: size * (1 - drawnShare) };
}

/** @type {(panel: Panel, scene: Scene) => Point} */
function handlePlace(panel, scene) {
  const { centre, orbit } = layout(panel, scene);
  const drop = orbit * Math.cos(HANDLE_ANGLE) * Math.cos(scene.inclination);
  return [centre[0] + orbit * Math.sin(HANDLE_ANGLE), centre[1] + drop];
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSky(panel, scene, progress) {
  const { em, colours } = panel;
  const { centre, size, orbit } = layout(panel, scene);
  /** @type {(when: number, radius: number) => Point} */
  function at(when, radius) {
    const { x, y } = scene.placeAt(when);
    return [centre[0] + radius * x, centre[1] - radius * y];
  }
  const [starAt, planetAt] = [at(progress, size * scene.drawnShare), at(progress, -orbit)];
  const starRadius = size * scene.starSize;
  const inFront = scene.placeAt(progress).z > 0;
  /** @param {number} from */
  const halfOrbit = (from) =>
    panel.line(
      spaced(from, from + 0.5, 49).map((when) => at(when, -orbit)),
      { colour: colours.planet, alpha: 0.7 },
    );
  function drawPlanet() {
    trail(
      panel,
      spaced(progress - 0.12, progress, 20).map((when) => at(when, -orbit)),
      colours.planet,
    );
    const radius = Math.max(
      starRadius * scene.radiusRatio * 1.5,
      0.3 * em * scene.radiusRatio ** 0.25 + 1,
    );
    planet(panel, planetAt, radius, starAt);
    if (scene.signalsAt(progress).light < 100) panel.disc(planetAt, radius, NIGHT.deep);
  }

  nightSky(panel);
  halfOrbit(0.5);
  if (!inFront) drawPlanet();
  star(panel, starAt, starRadius);
  centreOfMass(panel, centre);
  halfOrbit(0);
  if (inFront) drawPlanet();

  const [x, y] = handlePlace(panel, scene);
  drawHandle(panel, [x, y]);
  for (const way of [-1, 1])
    panel.arrow([x, y], [x, y + way * 0.55 * em], { colour: NIGHT.ink, width: 1.2 });
  panel.text(TEXT.dragToTilt, [Math.min(x + em, panel.width - 3 * em), y + 1.5 * em], {
    colour: NIGHT.ink,
  });
  panel.text(TEXT.fromEarth, [0.7 * em, em], { colour: NIGHT.faint, align: "left" });
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSignals(panel, scene, progress) {
  const { shift, velocity, light, noDip } = TEXT.signals;
  const [shiftLimit, speedLimit, dipLimit] = scene.limits;
  const rows = /** @type {const} */ ([
    ["sideways", shift.title, { low: -shiftLimit, high: shiftLimit, label: shift.axis }],
    ["velocity", velocity.title, { low: -speedLimit, high: speedLimit, label: velocity.axis }],
    [
      "light",
      scene.dip ? light.title : noDip,
      { low: 100 - dipLimit, high: 100 + 0.2 * dipLimit, label: light.axis },
    ],
  ]);
  const share = (1 - (2.3 * panel.em) / panel.height) / 3;
  const now = scene.signalsAt(progress);
  panel.clear(panel.colours.paper);
  rows.forEach(([name, title, axis], row) => {
    const time = { low: 0, high: scene.period, label: row === 2 ? TEXT.timeAxis : undefined };
    const side = { ...axis, spoken: `${title} (${axis.label})` };
    const axes = new Axes(panel, time, side, [row * share, row === 2 ? 1 : (row + 1) * share, 1.5]);
    axes.draw(title, () => {
      const pen = { colour: panel.colours.model, width: 2.2 };
      if (row === 0)
        axes.curve(
          scene.samples.map(({ time, up }) => [time, up]),
          { ...pen, width: 1.5, dash: [4, 4] },
        );
      axes.curve(
        scene.samples.map((sample) => [sample.time, sample[name]]),
        pen,
      );
      axes.cursor(progress * scene.period, now[name]);
    });
  });
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "tall",
      description: TEXT.picture,
      draw: drawSky,
      handles: (panel, scene, host) => [
        {
          at: handlePlace(panel, scene),
          anywhere: true,
          move([, y]) {
            const { centre, orbit } = layout(panel, scene);
            const cosine = clamp((y - centre[1]) / (orbit * Math.cos(HANDLE_ANGLE)), 0, 1);
            host.pull({ inclination: Math.round((2 * Math.acos(cosine)) / DEGREE) / 2 });
          },
        },
      ],
    },
    { shape: "tall", description: TEXT.graphs, draw: drawSignals },
  ],
  readouts: ({ shift, K, dip }) => ({
    shift: toDigits(shift),
    semi_amplitude: toDigits(K),
    dip: toDigits(dip),
  }),
  note: ({ share, drawnShare }) => TEXT.note(significant(drawnShare / share, 2)),
  summary: ({ shift, K, dip }) => TEXT.summary(significant(shift), significant(K), fixed(dip, 2)),
  secondsPerLoop: () => 9,
});
