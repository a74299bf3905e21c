import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("Planet or not?"),
  presets: {},
  controls: {
    star: { label: tr("Star") },
    zoom: { label: tr("Zoom in on the dip"), unit: tr("times") },
    verdict: {
      label: tr("The cause is"),
      options: {
        undecided: tr("Choose…"),
        planet: tr("probably a planet"),
        binary: tr("an eclipsing binary"),
        spots: tr("spots"),
        pulsation: tr("pulsation"),
      },
    },
  },
  readouts: { swing: { label: tr("From brightest to faintest"), unit: "%" } },
  timeAxis: tr("Time (days)"),
  phaseAxis: tr("Periods from the dip"),
  brightnessAxis: tr("Brightness (%)"),
  shortAxis: "%",
  /** @param {string} star */
  name: (star) => tr("Star {star}", { star }),
  folded: tr("All periods together"),
  timeline: tr("Graph of a star's brightness against time"),
  graph: tr("Graph of the same measurements, with all periods laid on top of one another"),
  undecided: tr("Choose a cause."),
  right: tr("Yes, that is the cause."),
  wrong: tr("No. Look at the shape and the depth again."),
  note: tr(
    "Stars A, D and E were measured by NASA's K2, F by Kepler, and B by TESS. Star C is " +
      "from Ball State University's astronomy group. A few flares rise above the graphs.",
  ),
  /** @type {(star: string, swing: string) => string} */
  summary: (star, swing) =>
    tr("The light of star {star} changes by {swing} per cent.", { star, swing }),
};
