// Throw a planet, and see what path it takes. Lengths are in au, and speeds in km/s.

import { Axes } from "../../_web/axes.js";
import { fixed, rounded, significant } from "../../_web/format.js";
import { spaced, steadyLimit } from "../../_web/numbers.js";
import { flight } from "./flight.js";
import { centreOfMass } from "../kit/orbits.js";
import { drawHandle } from "../kit/pointer.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, paintStars, planet, scaleBar, star, trail } from "../kit/sky.js";
import { AU, DAY, DEGREE, G, JUPITER_MASS, SOLAR_MASS, SOLAR_RADIUS } from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */
/** @typedef {{centre: Point, reach: Point, start: Point, launch: Point}} View what must fit; it holds still during a drag */

const KM_S = 1000 / AU; // in au per second
const STAR_RADIUS = SOLAR_RADIUS / AU;
const FARTHEST_SHOWN = 40;
const PATH_POINTS = 361;

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {unknown} _data
 * @param {{view: View, energyLimit: number}} [previous]
 */
function prepare(values, _data, previous) {
  const { distance, speed, bearing, aim, dragging } = values;
  const [M, m] = [values.star_mass * SOLAR_MASS, values.planet_mass * JUPITER_MASS];
  const GM = (G * (M + m)) / AU ** 3;
  const heading = (bearing + 90 - aim) * DEGREE;
  const start = /** @type {Point} */ ([
    distance * Math.cos(bearing * DEGREE),
    distance * Math.sin(bearing * DEGREE),
  ]);
  const launch = /** @type {Point} */ ([speed * Math.cos(heading), speed * Math.sin(heading)]);
  const path = flight(start, [launch[0] * KM_S, launch[1] * KM_S], GM);

  // Follow it for one lap, or until it crashes or leaves the picture.
  const closest = path.nextPeriastron();
  const edge = path.apastron < FARTHEST_SHOWN ? Infinity : Math.max(2 * distance, 4);
  const leaves = edge < Infinity ? path.when((state) => state.distance > edge, path.lap) : path.lap;
  const willCrash = path.periastron < STAR_RADIUS && closest < Infinity;
  const end =
    willCrash && closest <= leaves
      ? path.when((state) => state.distance < STAR_RADIUS, closest)
      : leaves;
  const duration = path.at(end).time;
  /** @param {number} progress */
  const chiAt = (progress) => path.when(({ time }) => time >= progress * duration, end);
  /** @type {(from: number, to: number, count: number) => Point[]} */
  const arc = (from, to, count) => spaced(from, to, count).map((chi) => path.at(chi).position);

  const points = arc(0, end, PATH_POINTS);
  const cuts = values.sectors ? spaced(0, 1, values.sectors + 1).map(chiAt) : [];
  const share = m / (M + m);
  return {
    path,
    start,
    launch,
    points,
    share,
    duration,
    chiAt,
    arc,
    dragging,
    showString: values.string && end === path.lap,
    sectors: cuts.slice(1).map((cut, index) => arc(cuts[index], cut, 241)),
    fate: fateOf(path, Math.abs(path.h) < 1e-9 * Math.sqrt(GM * distance), willCrash),
    view: dragging && previous ? previous.view : { ...frameFor(points, share), start, launch },
    /** @param {number} distance */
    potentialAt: (distance) => -GM / distance / KM_S ** 2,
    energy: path.energy / KM_S ** 2,
    energyLimit: steadyLimit(
      Math.max(GM / KM_S ** 2 / Math.max(path.periastron, distance / 5), speed ** 2 / 2),
      previous?.energyLimit,
      1.3,
    ),
  };
}

/** @type {(path: ReturnType<typeof flight>, radial: boolean, crashes: boolean) => string} */
function fateOf({ e, a, binding }, radial, crashes) {
  const { fates } = TEXT;
  if (radial) return crashes ? fates.fall : fates.away;
  if (crashes) return fates.crash;
  if (Math.abs(binding) < 0.005) return fates.parabola;
  if (binding < 0) return fates.hyperbola;
  return e < 0.02 ? fates.circle : fates.ellipse(significant(a));
}

/** @type {(points: Point[], share: number) => {centre: Point, reach: Point}} */
function frameFor(points, share) {
  const [xs, ys] = [0, 1].map((axis) =>
    points.flatMap((p) => [(1 - share) * p[axis], -share * p[axis]]),
  );
  const [left, right, bottom, top] = [
    Math.min(...xs),
    Math.max(...xs),
    Math.min(...ys),
    Math.max(...ys),
  ];
  const least = 0.15 * Math.max(right - left, top - bottom);
  return {
    centre: [(left + right) / 2, (bottom + top) / 2],
    reach: [Math.max((right - left) / 2, least), Math.max((top - bottom) / 2, least)],
  };
}

/**
 * Positions are relative to the star, but are drawn about the centre of mass so that the star moves.
 * @param {Panel} panel
 * @param {Scene} scene
 */
function projection({ width, height, em }, { view, share, start, launch }) {
  const scale = Math.min(
    (width / 2 - 2.6 * em) / view.reach[0],
    (height / 2 - 3 * em) / view.reach[1],
  );
  const origin = /** @type {Point} */ ([
    width / 2 - scale * view.centre[0],
    height / 2 + scale * view.centre[1],
  ]);
  /** @type {(point: Point, part?: number) => Point} */
  const project = ([x, y], part = 1 - share) => [
    origin[0] + part * scale * x,
    origin[1] - part * scale * y,
  ];
  // The arrow is as long as it can be with its tip still in the picture.
  const [[x, y], [right, up]] = [project(view.start), view.launch];
  const room = [(right > 0 ? width - x : x) - em, (up > 0 ? y : height - y) - em];
  const perSpeed = Math.min(0.2 * em, room[0] / Math.abs(right), room[1] / Math.abs(up));
  const from = project(start);
  const tip = /** @type {Point} */ ([
    from[0] + perSpeed * launch[0],
    from[1] - perSpeed * launch[1],
  ]);
  return { scale, origin, project, from, tip, perSpeed };
}

/** @type {(panel: Panel, scene: Scene, current: number) => void} */
function paintOrbit(panel, scene, current) {
  const [{ colours, context }, { origin, project }] = [panel, projection(panel, scene)];
  /** @type {(points: Point[], part?: number) => Point[]} */
  const drawn = (points, part) => points.map((point) => project(point, part));
  paintStars(panel);
  scene.sectors.forEach((arc, index) => {
    panel.line([origin, ...drawn(arc), origin], { colour: colours.planet, alpha: 0.5 });
    context.fillStyle =
      index === current ? "rgb(255 190 77 / 0.4)" : `rgb(79 127 240 / ${index % 2 ? 0.12 : 0.3})`;
    context.fill();
  });
  panel.line(drawn(scene.points), { colour: colours.planet, width: 1.5 });
  panel.line(drawn(scene.points, -scene.share), { colour: colours.star });
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawPath(panel, scene, progress) {
  const { em } = panel;
  const { scale, origin, project, from, tip } = projection(panel, scene);
  const when = scene.dragging ? 0 : progress;
  const chi = scene.chiAt(when);
  const { position, distance } = scene.path.at(chi);
  const captions = [];

  const current = Math.min(Math.floor(when * scene.sectors.length), scene.sectors.length - 1);
  panel.backdrop(() => paintOrbit(panel, scene, current), scene.sectors[current] ?? scene);
  if (scene.sectors.length) {
    const days = scene.duration / scene.sectors.length / DAY;
    captions.push(TEXT.sector(significant(areaOf(scene.sectors[current])), significant(days)));
  }

  const wake = scene.arc(scene.chiAt(Math.max(0, when - 0.08)), chi, 25).map((at) => project(at));
  trail(panel, wake, "#a9c7ff");
  const starAt = project(position, -scene.share);
  star(panel, starAt, 0.6 * em);
  if (scene.share > 0.01) centreOfMass(panel, origin);
  if (scene.showString) {
    const { a, toPeriastron } = scene.path;
    const empty = /** @type {Point} */ ([-2 * a * toPeriastron[0], -2 * a * toPeriastron[1]]);
    const other = Math.hypot(position[0] - empty[0], position[1] - empty[1]);
    panel.line([origin, project(position), project(empty)], { colour: NIGHT.ink, width: 1.2 });
    panel.disc(project(empty), 3, NIGHT.ink);
    captions.push(TEXT.string(fixed(distance, 2), fixed(other, 2), fixed(distance + other, 2)));
  }
  for (const handle of [from, tip]) drawHandle(panel, handle);
  panel.arrow(from, tip, { colour: NIGHT.receding, width: 2.5 });
  planet(panel, project(position), 0.42 * em, starAt);
  captions.forEach((words, line) =>
    panel.text(words, [0.7 * em, (0.9 + 1.1 * line) * em], {
      colour: NIGHT.ink,
      align: "left",
      size: 0.8,
    }),
  );
  scaleBar(panel, scale, TEXT.au);
}

/**
 * The area between the star and an arc, measured from its points rather than assumed.
 * @param {Point[]} arc
 */
function areaOf(arc) {
  return (
    Math.abs(
      arc.slice(1).reduce((sum, [x, y], index) => sum + arc[index][0] * y - arc[index][1] * x, 0),
    ) / 2
  );
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawEnergy(panel, scene, progress) {
  const { colours, em } = panel;
  const { distance, velocity } = scene.path.at(scene.chiAt(scene.dragging ? 0 : progress));
  const speed = Math.hypot(...velocity) / KM_S;
  const [kinetic, potential] = [speed ** 2 / 2, scene.potentialAt(distance)];
  const energy = { low: -scene.energyLimit, high: scene.energyLimit, label: TEXT.energyAxis };
  const axes = new Axes(panel, { low: 0.1, high: 0.9, bare: true }, energy, [
    0,
    1 - (2.3 * em) / panel.height,
  ]);
  const bars = /** @type {const} */ ([
    [kinetic, colours.planet],
    [potential, colours.star],
    [kinetic + potential, colours.model],
  ]);
  /** @param {number} index */
  const middle = (index) => 0.23 + 0.27 * index;
  panel.clear(colours.paper);
  const shownSpeed = speed < 1e-9 ? 0 : speed; // at rest, only rounding error is left
  axes.draw(TEXT.now(significant(shownSpeed), significant(distance)), () => {
    axes.list(() => bars.map(([height], index) => [middle(index), height, TEXT.bars[index]]));
    bars.forEach(([height, colour], index) => {
      const [[left, base], [right, top]] = [
        axes.place(middle(index) - 0.08, 0),
        axes.place(middle(index) + 0.08, height),
      ];
      panel.context.fillStyle = colour;
      panel.context.fillRect(left, top, right - left, base - top);
    });
    axes.curve(
      [
        [0, 0],
        [1, 0],
      ],
      { colour: colours.muted },
    );
  });
  bars.forEach(([height], index) => {
    const [x] = axes.place(middle(index), 0);
    panel.text(TEXT.bars[index], [x, axes.bottom + 0.9 * em], { colour: colours.ink, size: 0.74 });
    panel.text(fixed(height, 0), [x, axes.bottom + 2 * em], { colour: colours.muted });
  });
}

/** @type {NonNullable<import("../kit/simulator.js").PanelDefinition<Scene>["handles"]>} */
function handles(panel, scene, host) {
  const { scale, origin, from, tip, perSpeed } = projection(panel, scene);
  /** @type {(to: Point, centre: Point) => [number, number]} pixels, and degrees anticlockwise */
  const polar = ([x, y], centre) => [
    Math.hypot(x - centre[0], y - centre[1]),
    Math.atan2(centre[1] - y, x - centre[0]) / DEGREE,
  ];
  /** @param {import("../kit/simulator.js").Values} changes */
  function relaunch(changes) {
    host.pull(changes);
    host.clock.progress = 0;
  }
  return [
    {
      at: tip,
      move(to) {
        const [pixels, heading] = polar(to, from);
        const aim = polar(from, origin)[1] + 90 - heading;
        relaunch({
          speed: Math.round((10 * pixels) / perSpeed) / 10,
          aim: Math.round(((aim + 540) % 360) - 180),
        });
      },
    },
    {
      at: from,
      move(to) {
        const [pixels, bearing] = polar(to, origin);
        relaunch({
          distance: rounded(pixels / scale / (1 - scene.share), 3),
          bearing: Math.round((bearing + 360) % 360),
        });
      },
    },
  ];
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "side", description: TEXT.chart, draw: drawEnergy },
    { shape: "main", description: TEXT.picture, draw: drawPath, handles },
  ],
  readouts: ({ path, energy }) => ({
    eccentricity: toDecimals(path.e, 3),
    periastron: path.periastron < 1e-9 ? toDecimals(0, 3) : toDigits(path.periastron),
    apastron: toDigits(path.apastron),
    period: toDigits(path.period / DAY),
    energy: toDecimals(energy, 0),
  }),
  measures: ({ path }) => ({ nearest: path.periastron / STAR_RADIUS }),
  status: ({ fate }) => fate,
  note: () => TEXT.note,
  summary: ({ fate }) => fate,
  secondsPerLoop: ({ duration }) => 7 * (duration / (365 * DAY)) ** 0.25,
});
