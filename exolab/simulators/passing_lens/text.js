import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("A lens passes a star"),
  presets: { "a lone star": tr("A lone star as the lens") },
  controls: {
    closest: { label: tr("Closest pass u"), unit: tr("rings") },
    crossing_time: { label: tr("Crossing time"), unit: tr("days") },
    peak_time: { label: tr("Day of the peak") },
    measurements: { label: tr("Show OGLE-2003-BLG-235") },
  },
  readouts: {
    day: { label: tr("Day") },
    separation: { label: tr("Distance from lens u") },
    magnification: { label: tr("Times as bright") },
    misfit: { label: tr("Average miss"), unit: "%" },
  },
  timeAxis: tr("Time (days)"),
  realTimeAxis: tr("Days from 1 July 2003"),
  brightnessAxis: tr("Times as bright"),
  key: tr("dots: OGLE and MOA"),
  lens: tr("lens"),
  ring: tr("Einstein ring"),
  source: tr("true place"),
  picture: tr("A lens, its Einstein ring, and the two images of a star that passes behind it"),
  graph: tr("Graph of the far star's brightness against time"),
  note: tr(
    "The ring is about a milliarcsecond across, so a telescope sees all this as one point. " +
      "The far star is drawn much too large. Lengths are in radii of the ring.",
  ),
  /** @param {string} peak */
  summary: (peak) => tr("At its brightest, the far star is magnified {peak} times.", { peak }),
};
