// A star's track across the sky: the wobble from its planets, and parallax and drift on top.

import { Axes } from "../../_web/axes.js";
import { fixed, significant } from "../../_web/format.js";
import { clamp, randomNumbers, spaced, steadyLimit } from "../../_web/numbers.js";
import { centreOfMass } from "../kit/orbits.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, darkness, planet, scaleBar, star } from "../kit/sky.js";
import {
  AU,
  DEGREE,
  JUPITER_MASS,
  SOLAR_MASS,
  SOLAR_RADIUS,
  TAU,
  YEAR,
  anomalyAt,
  position,
  semiMajorAxis,
} from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */
/** @typedef {import("../kit/physics.js").Orbit & {name: string, switch: string, mass: number, inclination: number, node: number}} Body */

const HAIR = 1e-4;
const MOST_SAMPLES = 2400;
const random = randomNumbers(20131219);
const OBSERVATIONS = Array.from({ length: 60 }, () => [
  random.uniform(),
  random.normal(),
  random.normal(),
]);

/** @type {(body: Body, time: number, tilt: number) => Point} the star's side of the orbit, in semi-major axes */
function onSky(body, time, tilt) {
  const { x, y, z } = position(body, anomalyAt(body, time), body.inclination);
  const [cos, sin] = [Math.cos(body.node), Math.sin(body.node)];
  return [x * cos - y * sin, (x * sin + y * cos) * Math.cos(tilt) - z * Math.sin(tilt)];
}

/**
 * Times are in years since 2000, and angles on the sky in milliarcseconds.
 * @param {import("../kit/simulator.js").Values} values
 * @param {Body[]} solarSystem
 * @param {{reach: number}} [previous]
 */
function prepare(values, solarSystem, previous) {
  const [M, tilt, span] = [
    values.star_mass * SOLAR_MASS,
    values.tilt * DEGREE,
    Number(values.span),
  ];
  const parallax = 1000 / values.distance;
  const own = {
    name: TEXT.own,
    switch: "own_planet",
    mass: values.planet_mass,
    period: values.period,
    e: values.eccentricity,
    omega: 0,
    inclination: 0,
    node: 0,
    periastronTime: 0,
  };
  const bodies = [...solarSystem, own]
    .filter((body) => values[body.switch])
    .map((body) => {
      const m = body.mass * JUPITER_MASS;
      return {
        ...body,
        size: (parallax * semiMajorAxis(body.period * YEAR, M + m) * m) / (M + m) / AU,
      };
    });
  const earth = solarSystem[2];
  const earthMass = earth.mass * JUPITER_MASS;
  const earthOrbit =
    semiMajorAxis(earth.period * YEAR, SOLAR_MASS + earthMass) / AU / (1 + earthMass / SOLAR_MASS);
  const swing = values.parallax ? parallax * earthOrbit : 0;
  const drift = values.drift ? values.proper_motion : 0;

  /** @type {(time: number) => Point} where the centre of mass seems to be */
  function centreAt(time) {
    const [x, y] = swing ? onSky(earth, time, 0) : [0, 0];
    return [
      0.8 * drift * time + swing * y,
      0.6 * drift * time - swing * x * Math.sin(values.latitude * DEGREE),
    ];
  }
  /** @param {number} time */
  function placeAt(time) {
    const place = centreAt(time);
    for (const body of bodies)
      onSky(body, time, tilt).forEach((x, axis) => (place[axis] += body.size * x));
    return place;
  }

  const signature = Math.max(0, ...bodies.map(({ size }) => size));
  const visible = bodies.filter(({ size }) => size > 0.01 * Math.max(signature, swing));
  const loops =
    span / Math.min(span, swing ? 1 : span, ...visible.map(({ period, e }) => period * (1 - e)));
  const times = spaced(0, span, Math.round(clamp(48 * loops, 240, MOST_SAMPLES)));
  const track = times.map(placeAt);
  const dots = (values.noise ? OBSERVATIONS : []).map(([when, ...misses]) => ({
    time: when * span,
    place: /** @type {Point} */ (
      placeAt(when * span).map((x, axis) => x + values.noise * misses[axis])
    ),
  }));
  const middle = /** @type {Point} */ ([0.4 * drift * span, 0.3 * drift * span]);
  const needed = Math.max(...track.map(([x, y]) => Math.hypot(x - middle[0], y - middle[1])));
  return {
    bodies,
    tilt,
    span,
    parallax,
    signature,
    noise: Number(values.noise),
    other: swing + (drift * span) / 2,
    sunRadius: (parallax * SOLAR_RADIUS) / AU,
    tooFast: loops > MOST_SAMPLES / 10,
    times,
    track,
    dots,
    middle,
    reach: steadyLimit(needed + 1.5 * values.noise || 1, previous?.reach, drift ? 1.02 : 1.25),
    centreAt,
    placeAt,
  };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSky(panel, scene, progress) {
  const { em, width, height } = panel;
  const [time, rim] = [progress * scene.span, Math.min(width, height) / 2 - 0.9 * em];
  const scale = rim / scene.reach;
  /** @type {(place: Point) => Point} */
  const at = ([x, y]) => [
    width / 2 + scale * (x - scene.middle[0]),
    height / 2 - scale * (y - scene.middle[1]),
  ];
  const [here, radius] = [at(scene.placeAt(time)), scale * scene.sunRadius];
  const done = scene.track.slice(0, 1 + Math.floor(progress * (scene.track.length - 1))).map(at);
  darkness(panel);
  if (radius < 2 * width) {
    panel.disc(here, radius, "rgb(255 190 77 / 0.13)");
    panel.ring(here, radius, { colour: "#ffbe4d", alpha: 0.35 });
  }
  panel.line(scene.track.slice(done.length - 1).map(at), { colour: NIGHT.faint, alpha: 0.3 });
  panel.line([...done, here], { colour: "#ffbe4d", width: 2 });
  for (const dot of scene.dots)
    if (dot.time <= time) panel.disc(at(dot.place), 0.16 * em, "#4fd8e0");
  centreOfMass(panel, at(scene.centreAt(time)));
  star(panel, here, 0.36 * em);

  // Only the planets that matter most are pointed out.
  for (const body of scene.other
    ? []
    : scene.bodies.filter(({ size }) => size > 0.05 * scene.signature)) {
    const [x, y] = onSky(body, time, scene.tilt);
    const [dx, dy] = [-x / Math.hypot(x, y), y / Math.hypot(x, y)];
    const place = /** @type {Point} */ ([width / 2 + rim * dx, height / 2 + rim * dy]);
    planet(panel, place, 0.3 * em, here);
    const label = /** @type {Point} */ ([place[0] - 2.3 * em * dx, place[1] - 0.95 * em * dy]);
    panel.text(body.name, label, { colour: NIGHT.approaching, size: 0.75 });
  }
  scaleBar(panel, scale, "mas");
  panel.text(fixed(2000 + time, 1), [0.7 * em, em], { colour: NIGHT.ink, align: "left" });
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
function placeAxes(panel, { span, reach, middle }) {
  const place = { low: middle[1] - reach, high: middle[0] + reach, label: TEXT.placeAxis };
  return new Axes(panel, { low: 0, high: span, label: TEXT.timeAxis }, place);
}

/** @type {(panel: Panel, scene: Scene, axes: Axes) => void} */
function paintGraph(panel, { dots, noise, track, times }, axes) {
  const colour = panel.colours.model;
  panel.clear(panel.colours.paper);
  axes.draw(noise ? `${TEXT.key}; ${TEXT.simulated}` : TEXT.key, () => {
    axes.measurements(dots.map(({ time, place }) => ({ x: time, y: place[0], error: noise })));
    [
      { colour, width: 2.2 },
      { colour, width: 1.4, dash: [4, 4] },
    ].forEach((pen, axis) =>
      axes.curve(
        track.map((place, index) => [times[index], place[axis]]),
        pen,
      ),
    );
  });
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawGraph(panel, scene, progress) {
  const [axes, time] = [placeAxes(panel, scene), progress * scene.span];
  panel.backdrop(() => paintGraph(panel, scene, axes), scene);
  axes.within(() => axes.cursor(time, scene.placeAt(time)[0]));
}

/** @param {Scene} scene */
function status({ signature, other, noise }) {
  if (!signature) return TEXT.alone;
  if (other > 3 * signature) return TEXT.swamped(significant(other / signature, 2));
  const radians = (signature * TAU) / (360 * 3600e3);
  const hair = TEXT.hair(significant(HAIR / radians / 1000));
  return noise > signature ? `${hair} ${TEXT.drowned}` : hair;
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.picture, draw: drawSky },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawGraph,
      plot: { scrubs: true, axes: placeAxes, at: (scene, time) => scene.placeAt(time)[0] },
    },
  ],
  readouts({ signature, parallax, placeAt, span, reach }, progress) {
    const [x, y] = placeAt(progress * span).map((each) =>
      toDecimals(each, clamp(2 - Math.floor(Math.log10(reach)), 0, 9)),
    );
    return { signature: toDigits(signature), parallax: toDigits(parallax), x, y };
  },
  status,
  note: ({ tooFast }) => (tooFast ? `${TEXT.note} ${TEXT.tooFast}` : TEXT.note),
  summary: status,
  secondsPerLoop: () => 16,
});
