// The front page's scene: a planet tugs and shades its star, and two signals stream out of it.

import { button, element, setText } from "../../_web/dom.js";
import { frameLoop } from "../../_web/frames.js";
import { tr } from "../../_web/language.js";
import { spaced } from "../../_web/numbers.js";
import { Panel } from "../../_web/panel.js";
import { hiddenFraction } from "../../simulators/kit/occultation.js";
import { TAU } from "../../simulators/kit/physics.js";
import { NIGHT, nightSky, planet, starDisc, trail } from "../../simulators/kit/sky.js";

/** @typedef {import("../../_web/panel.js").Point} Point */

const TEXT = {
  picture: tr(
    "A planet circles a glowing star and crosses its face. Two graphs follow the star: its speed rises " +
      "and falls, and its brightness dips at each crossing. Not to scale.",
  ),
  speed: tr("the star's speed away from us"),
  light: tr("its brightness"),
  play: tr("Play"),
  pause: tr("Pause"),
};
const SECONDS_PER_LAP = 12;
// In radii of the star.
const [ORBIT, PLANET, WOBBLE] = [2.7, 0.17, 0.06];
const [TILT, ROLL, DARKENING] = [0.15, -0.1, 0.75];

/** @param {number} laps from the middle of a transit */
function placeAt(laps) {
  const [x, near] = [Math.sin(TAU * laps), Math.cos(TAU * laps)];
  return { x: x - ROLL * TILT * near, y: TILT * near + ROLL * x, near };
}

/** @param {number} laps the dip, as a share of its greatest depth */
function dipAt(laps) {
  const { x, y, near } = placeAt(laps);
  const hidden = near > 0 ? hiddenFraction(ORBIT * Math.hypot(x, y), PLANET, DARKENING) : 0;
  return hidden / hiddenFraction(ORBIT * TILT, PLANET, DARKENING);
}

/** @type {(panel: Panel, laps: number) => void} */
function draw(panel, laps) {
  const { width, height, em } = panel;
  const wide = width > 1.7 * height;
  const sky = wide ? [0.58 * width, height] : [width, 0.6 * height];
  const radius = Math.min(sky[0] / (2 * ORBIT + 1), 0.33 * sky[1]);
  /** @type {(laps: number, size: number) => Point} */
  function at(when, size) {
    const { x, y } = placeAt(when);
    return [sky[0] / 2 + radius * size * x, sky[1] / 2 + radius * size * y];
  }
  const star = at(laps, -WOBBLE);
  /** @param {boolean} inFront */
  function drawHalf(inFront) {
    const start = inFront ? -0.25 : 0.25;
    const path = spaced(start, start + 0.5, 60).map((when) => at(when, ORBIT));
    panel.line(path, { colour: panel.colours.planet, alpha: inFront ? 0.55 : 0.3 });
    const wake = spaced(laps - 0.14, laps, 30).filter((when) => placeAt(when).near > 0 === inFront);
    trail(
      panel,
      wake.map((when) => at(when, ORBIT)),
      "#a9c7ff",
    );
    if (placeAt(laps).near > 0 !== inFront) return;
    planet(panel, at(laps, ORBIT), PLANET * radius, star);
    // The nearer it is, the more of its night side we see.
    panel.disc(
      at(laps, ORBIT),
      PLANET * radius + 0.5,
      `rgb(6 10 24 / ${Math.max(0, 1.3 * placeAt(laps).near ** 3)})`,
    );
  }
  nightSky(panel);
  drawHalf(false);
  starDisc(panel, star, radius, DARKENING, 2.4);
  drawHalf(true);

  const [left, right] = [wide ? sky[0] + em : 1.2 * em, width - 1.6 * em];
  const rows = wide ? [0.33, 0.68] : [0.68, 0.86];
  const swing = (wide ? 0.085 : 0.04) * height;
  /** @type {[string, string, (laps: number) => number][]} */
  const signals = [
    [TEXT.speed, "#ff9a7a", (when) => Math.sin(TAU * when)],
    [TEXT.light, "#5fd8e0", (when) => 2 * dipAt(when) - 0.6],
  ];
  signals.forEach(([words, colour, signal], row) => {
    const level = rows[row] * height;
    const points = spaced(0, 1, 260).map(
      (share) =>
        /** @type {Point} */ ([
          left + share * (right - left),
          level + swing * signal(laps - 2.2 * (1 - share)),
        ]),
    );
    const fade = panel.context.createLinearGradient(left, 0, right, 0);
    fade.addColorStop(0, `${colour}18`);
    fade.addColorStop(0.7, colour);
    panel.line(points, { colour: /** @type {any} */ (fade), width: 2.2 });
    panel.disc(points[points.length - 1], 0.55 * em, `${colour}40`);
    panel.disc(points[points.length - 1], 0.25 * em, "#fff");
    panel.text(words, [left, level - swing - 0.7 * em], { colour: NIGHT.ink, align: "left" });
  });
}

/** @param {{el: HTMLElement}} view */
function render({ el }) {
  const panel = new Panel("", TEXT.picture);
  let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  let [laps, lastFrame] = [playing ? -0.14 : -0.025, 0];
  const toggle = button("", () => ((playing = !playing), frames.request()));
  const root = el.appendChild(element("div", { class: "exolab exo-scene" }, panel.root, toggle));
  const frames = frameLoop(root, (now, restyled) => {
    if (restyled) panel.measure();
    if (playing) laps += Math.min((now - lastFrame) / 1000, 0.1) / SECONDS_PER_LAP;
    lastFrame = now;
    setText(toggle, playing ? TEXT.pause : TEXT.play);
    if (panel.width) draw(panel, laps);
    return playing;
  });
  return frames.stop;
}

export default { render };
