import { tr, trIn } from "../../../_web/language.js";

export const TEXT = {
  title: tr("Fold and fit"),
  scrubber: tr("Highlighted phase"),
  presets: {
    "51 Peg Lick": "51 Pegasi (Lick)",
    "51 Peg ELODIE": "51 Pegasi (ELODIE)",
    "HD 106252": "HD 106252 (ELODIE)",
    "HD 80606": "HD 80606 (ELODIE)",
  },
  controls: {
    period: { label: tr("Trial period"), unit: tr("days") },
    days_used: { label: tr("Use the first"), unit: tr("days") },
    semi_amplitude: { label: tr("Semi-amplitude K"), unit: "m/s" },
    phase: { label: tr("Slide the curve sideways"), unit: tr("phase") },
    offset: { label: tr("Slide the curve up"), unit: "m/s" },
    eccentricity: { label: tr("Eccentricity") },
    omega: { label: tr("Direction of periastron, ω"), unit: "°" },
    drag: {
      label: tr("Dragging the fold moves"),
      options: { curve: tr("the curve's peak"), period: tr("the period") },
    },
    curve: { label: tr("Show the curve") },
    aliases: { label: tr("Ring the period's aliases") },
  },
  readouts: {
    points: { label: tr("Measurements used") },
    scatter: { label: tr("Typical residual"), unit: "m/s" },
    misfit: { label: tr("Misfit"), unit: tr("error bars") },
  },
  meter: tr("Goodness of fit"),
  verdicts: {
    few: tr("Too few measurements to judge."),
    lost: tr("The curve is mostly off the graph. Make K smaller, or slide it back."),
    flat: tr("No better than a flat line."),
    poor: tr("Most of the pattern is still missed."),
    close: tr("Close, but something is left over."),
    good: tr("The curve follows the dots well."),
  },
  phaseAxis: tr("Phase"),
  velocityAxis: tr("Velocity (m/s)"),
  residualAxis: tr("Residual"),
  periodAxis: tr("Trial period (days)"),
  powerAxis: trIn("periodogram", "Power"),
  countAxis: tr("How often"),
  trialAxis: { shuffle: tr("Power of the highest peak"), resample: "K (m/s)" },
  real: tr("the real data"),
  searching: tr("searching…"),
  velocityUnit: "m/s",
  residualShort: tr("Resid."),
  noTrials: tr("Shuffles and resamples pile up here."),
  /** @param {string} power */
  scores: (power) => tr("this period scores {power}", { power }),
  /** @type {(done: number, all: number) => string} */
  trialsDone: (done, all) => tr("{done} of {all}", { done, all }),
  /** @param {string} power */
  bestShuffled: (power) => tr("The best shuffle scores {power}.", { power }),
  /** @param {string} spread */
  spread: (spread) => tr("K typically varies by {spread} m/s.", { spread }),
  tapADot: tr("tap a dot to read it; pinch to zoom"),
  /** @param {number} count */
  subtracted: (count) => tr("Orbits subtracted: {count}.", { count }),
  /** @type {(day: string, velocity: string) => string} */
  point: (day, velocity) => tr("Day {day}: {velocity} m/s", { day, velocity }),
  /** @type {(day: string, velocity: string, gap: string) => string} */
  pointAndGap: (day, velocity, gap) =>
    tr("Day {day}: {velocity} m/s. Gap: {gap} days", { day, velocity, gap }),
  /** @param {number} period */
  foldedAt: (period) => tr("folded at {period} days", { period }),
  timeline: tr(
    "Graph of the measured velocities against time. The arrow keys move it, plus and minus " +
      "zoom, and Enter reads the dot in the middle. Without sight, use the Listen button " +
      "after it",
  ),
  search: tr("The periodogram: how well a wave of each period fits"),
  trials: tr("How often each result came up, in shuffled or resampled data"),
  fold: tr("Graph of the same velocities against phase, with the curve and the residuals"),
  note: tr(
    "The velocities are shown less their average. The ringed dots share one phase: folding " +
      "stacks them. “Snap” sets K and slides the curve. “Polish” also adjusts the period, and " +
      "the shape of an orbit that is not a circle.",
  ),
  /** @type {(period: number, jump: string) => string} */
  jumps: (period, jump) =>
    tr(
      "Folded at {period} days, each dot is about {jump} m/s from the next. The cleaner the " +
        "wave, the less that is.",
      { period, jump },
    ),
  /** @type {(points: number, period: number, misfit: string) => string} */
  summary: (points, period, misfit) =>
    tr("{points} measurements, folded at {period} days, miss the curve by {misfit} error bars.", {
      points,
      period,
      misfit,
    }),
};
