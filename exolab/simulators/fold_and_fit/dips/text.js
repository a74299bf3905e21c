import { tr, trIn } from "../../../_web/language.js";

export const TEXT = {
  title: tr("Fold and fit a light curve"),
  presets: {},
  controls: {
    period: { label: tr("Trial period"), unit: tr("days") },
    mid_time: { label: tr("Middle of one dip"), unit: tr("days") },
    depth: { label: tr("Depth"), unit: "%" },
    duration: { label: trIn("of a dip", "Length"), unit: tr("hours") },
    impact_parameter: { label: tr("Shape: b (0 is central)") },
    limb_darkening: { label: tr("Limb darkening") },
    hours_shown: { label: tr("Show on each side"), unit: tr("hours") },
    flatten: { label: tr("Flatten the slow changes") },
    curve: { label: tr("Show the curve") },
  },
  readouts: { radius_ratio: { label: tr("Radius ratio k") } },
  fewMarks: tr("Mark two dips or more."),
  /** @param {string} day */
  oneMark: (day) => tr("One mark, at day {day}. Mark another.", { day }),
  fluxAxis: tr("Brightness (%)"),
  hoursAxis: tr("Hours from the middle"),
  /** @param {number} period */
  foldedAt: (period) => tr("folded at {period} days", { period }),
  oneDip: tr("one dip, so no period"),
  timeline: tr(
    "Graph of the star's brightness against time. The arrow keys move it, plus and minus " +
      "zoom, and Enter marks the dip in the middle. Without sight, use the Listen button " +
      "after it: Next low finds each dip, and Pick this marks it",
  ),
  fold: tr("Graph of the same measurements, folded, with the curve"),
  tapADip: tr("tap dips to mark them; pinch to zoom"),
  /** @type {(count: number, first: string, last: string) => string} */
  marked: (count, first, last) =>
    tr("{count} marks, from day {first} to day {last}.", { count, first, last }),
  /** @type {(period: number, hours: string) => string} */
  stacked: (period, hours) =>
    tr(
      "Folded at {period} days, the dips spread over {hours} hours. The better the period, " +
        "the less they spread.",
      { period, hours },
    ),
  /** @param {string} misfit */
  misfit: (misfit) => tr("Misfit: {misfit} times the noise.", { misfit }),
  note: tr(
    "Dragging the folded graph changes the period, or slides the dots once the curve is " +
      "shown. The planet's path is taken to be straight.",
  ),
};
