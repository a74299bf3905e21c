// The night sky and what moves in it. These panels are dark in both themes.

import { rounded, significant } from "../../_web/format.js";
import { randomNumbers, roundUp, spaced } from "../../_web/numbers.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */

export const NIGHT = {
  deep: "#070b18",
  ink: "#e4e9f1",
  faint: "#9aa8c4",
  approaching: "#7cc4ff",
  receding: "#ff8f73",
};

const random = randomNumbers(51951995);
const FIELD_STARS = Array.from({ length: 70 }, () => [
  random.uniform(),
  random.uniform(),
  random.uniform(),
]);

/** @param {Panel} panel */
export function darkness(panel) {
  panel.backdrop(() => paintGlow(panel));
}

/** @param {Panel} panel */
export function paintGlow(panel) {
  const [x, y] = [panel.width / 2, panel.height / 2];
  const glow = panel.context.createRadialGradient(x, y, 0, x, y, Math.hypot(x, y));
  glow.addColorStop(0, "#131c3a");
  glow.addColorStop(1, NIGHT.deep);
  panel.clear(glow);
}

/** @param {Panel} panel */
export function nightSky(panel) {
  panel.backdrop(() => paintStars(panel));
}

/** @param {Panel} panel */
export function paintStars(panel) {
  paintGlow(panel);
  for (const [x, y, brightness] of FIELD_STARS) {
    const colour = `rgb(210 222 255 / ${0.12 + 0.4 * brightness ** 2})`;
    panel.disc([x * panel.width, y * panel.height], 0.5 + 0.6 * brightness ** 3, colour);
  }
}

/**
 * A glowing star, darker and redder towards its limb.
 * @param {Panel} panel
 * @param {Point} centre
 * @param {number} radius
 */
export function star(panel, centre, radius) {
  const halo = panel.context.createRadialGradient(...centre, 0.8 * radius, ...centre, 3.4 * radius);
  halo.addColorStop(0, "rgb(255 176 59 / 0.5)");
  halo.addColorStop(0.3, "rgb(255 150 30 / 0.14)");
  halo.addColorStop(1, "rgb(255 150 30 / 0)");
  panel.disc(centre, 3.4 * radius, halo);
  const face = panel.context.createRadialGradient(...centre, 0, ...centre, radius);
  face.addColorStop(0, "#fffbe8");
  face.addColorStop(0.55, "#ffe9a6");
  face.addColorStop(0.88, "#ffbe4d");
  face.addColorStop(1, panel.colours.star);
  panel.disc(centre, radius, face);
}

/**
 * A planet, lit from the side that faces its star.
 * @param {Panel} panel
 * @param {Point} centre
 * @param {number} radius
 * @param {Point} light
 */
export function planet(panel, centre, radius, light) {
  const angle = Math.atan2(light[1] - centre[1], light[0] - centre[0]);
  const [x, y] = [
    centre[0] + 0.6 * radius * Math.cos(angle),
    centre[1] + 0.6 * radius * Math.sin(angle),
  ];
  const face = panel.context.createRadialGradient(x, y, 0, x, y, 1.7 * radius);
  face.addColorStop(0, "#d6e6ff");
  face.addColorStop(0.45, panel.colours.planet);
  face.addColorStop(1, "#1c2f6b");
  panel.disc(centre, radius, face);
}

/**
 * A path that fades towards its start.
 * @param {Panel} panel
 * @param {Point[]} points
 * @param {string} colour
 */
export function trail(panel, points, colour) {
  panel.context.lineCap = "butt";
  points.slice(1).forEach((point, index) => {
    const freshness = (index + 1) / points.length;
    panel.line([points[index], point], {
      colour,
      width: 1 + 2.5 * freshness,
      alpha: freshness ** 1.5,
    });
  });
  panel.context.lineCap = "round";
}

/**
 * An arrow for the part of a velocity along the line of sight. The observer is to the left.
 * @param {Panel} panel
 * @param {Point} from
 * @param {number} length in pixels, positive when receding
 */
export function radialArrow(panel, from, length) {
  const to = /** @type {Point} */ ([from[0] + length, from[1]]);
  panel.arrow(from, to, { colour: NIGHT.deep, width: 5.5, alpha: 0.55 });
  panel.arrow(from, to, { colour: length > 0 ? NIGHT.receding : NIGHT.approaching, width: 3 });
}

/**
 * The captions along the bottom: where the observer is, and which way the body is going.
 * @param {Panel} panel
 * @param {string} observer
 * @param {number} direction from -1, approaching at full speed, to 1
 * @param {{approaching: string, receding: string, sideways: string}} words
 */
export function sightCaptions(panel, observer, direction, words) {
  const { em, width } = panel;
  const y = panel.height - em;
  panel.arrow([2 * em, y], [0.7 * em, y], { colour: NIGHT.ink, width: 1.5 });
  panel.text(observer, [2.4 * em, y], { colour: NIGHT.ink, align: "left" });
  const way = direction > 0 ? "receding" : "approaching";
  const moving = Math.abs(direction) > 0.01;
  const look = { colour: moving ? NIGHT[way] : NIGHT.faint, align: /** @type {const} */ ("right") };
  panel.text(moving ? words[way] : words.sideways, [width - 0.7 * em, y], look);
}

/**
 * A ruler of a round length, in the bottom left corner.
 * @param {Panel} panel
 * @param {number} scale pixels to one unit
 * @param {string | ((length: number) => string)} unit a symbol, or what words the whole label
 */
export function scaleBar(panel, scale, unit) {
  const length = rounded(roundUp((2.2 * panel.em) / scale), 1);
  const pixels = length * scale;
  const label = typeof unit === "string" ? `${significant(length, 1)} ${unit}` : unit(length);
  const [x, y] = [0.8 * panel.em, panel.height - 0.9 * panel.em];
  panel.line(
    [
      [x, y - 3],
      [x, y],
      [x + pixels, y],
      [x + pixels, y - 3],
    ],
    { colour: NIGHT.ink, width: 1.2 },
  );
  panel.text(label, [x + pixels + 0.4 * panel.em, y - 1], {
    colour: NIGHT.ink,
    align: "left",
    size: 0.8,
    outline: NIGHT.deep,
  });
}

/**
 * A star seen from close by, with a darkened limb.
 * @type {(panel: Panel, centre: Point, radius: number, darkening: number, glow?: number) => void}
 */
export function starDisc(panel, centre, radius, darkening, glow = 1.35) {
  const halo = panel.context.createRadialGradient(...centre, radius, ...centre, glow * radius);
  halo.addColorStop(0, "rgb(255 160 40 / 0.36)");
  halo.addColorStop(0.35, "rgb(255 150 30 / 0.12)");
  halo.addColorStop(1, "rgb(255 150 30 / 0)");
  panel.disc(centre, glow * radius, halo);
  const face = panel.context.createRadialGradient(...centre, 0, ...centre, radius);
  for (const mu of spaced(1, 0, 12)) {
    const light = 1 - darkening * (1 - mu);
    const colour = [255 * light ** 0.3, 240 * light ** 0.62, 190 * light ** 1.5];
    face.addColorStop(Math.sqrt(Math.max(0, 1 - mu * mu)), `rgb(${colour.join(" ")})`);
  }
  panel.disc(centre, radius, face);
}
