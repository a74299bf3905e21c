import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("An observing run"),
  scrubber: tr("Night"),
  presets: {
    easy: tr("Easy: 15 nights"),
    harder: tr("Harder: 30 nights"),
    open: tr("Anything, or nothing"),
  },
  controls: {
    plan: {
      label: tr("Observe"),
      options: {
        "by hand": tr("only when I say"),
        nightly: tr("on every clear night"),
        fourth: tr("on every fourth night"),
        random: tr("on nights picked at random"),
      },
    },
    star: { label: tr("Which mystery star") },
    period: { label: tr("My claim: period"), unit: tr("days") },
    semi_amplitude: { label: tr("My claim: semi-amplitude K"), unit: "m/s" },
    fold: { label: tr("Fold at my period") },
    reveal: { label: tr("Reveal the truth") },
    budget: { label: tr("Nights granted") },
    noise: { label: tr("Measurement noise"), unit: "m/s" },
    target: {
      label: tr("The star has …"),
      options: {
        giant: tr("a hot Jupiter"),
        neptune: tr("a Neptune"),
        anything: tr("anything, or nothing"),
      },
    },
  },
  readouts: {
    night: { label: tr("Tonight is night") },
    left: { label: tr("Nights left to spend") },
    mass: { label: tr("My claim, in Jupiter masses") },
  },
  observe: tr("Observe tonight"),
  cloudy: tr("Cloudy tonight"),
  done: tr("Observed"),
  spent: tr("No nights left"),
  waits: { 1: tr("+1 night"), 7: tr("+1 week") },
  axes: {
    night: tr("Night"),
    phase: tr("Phase"),
    velocity: tr("Radial velocity (m/s)"),
    period: tr("Trial period (days)"),
    power: trIn("periodogram", "Power"),
  },
  simulated: tr("simulated"),
  claimKey: tr("line: my claim"),
  myPeriod: tr("my claim"),
  truthKey: tr("line: the truth"),
  tooFew: tr("needs five nights"),
  /** @param {string} days */
  best: (days) => tr("highest peak: {days} days", { days }),
  calendar: tr("A calendar of the season, with its clouds and the nights observed"),
  graph: tr("Graph of the velocities measured so far"),
  periodogram: tr("The periodogram of the velocities measured so far"),
  prompt: tr(
    "Spend your nights. Then pick a period from the periodogram, set K, and reveal the truth.",
  ),
  noPlanet: tr("This star has no planet. Every peak was noise. If you said so, well done."),
  /** @type {(P: string, K: string) => string} */
  truth: (P, K) => tr("The planet has a period of {P} days, and K = {K} m/s.", { P, K }),
  verdicts: {
    right: tr("You found it, and weighed it well."),
    doubled: tr("Your period is right. But K is half of the full swing."),
    amplitude: tr("Your period is right, but your K is more than 25 % off."),
    alias: tr("Your period is an alias of it: on your nights, the two curves look alike."),
    wrong: tr("Your period is not that one."),
  },
  note: tr(
    "The star is simulated, and has the Sun's mass. In the calendar, grey blobs are clouds " +
      "and large dots are your nights. Drag on the periodogram to pick a peak.",
  ),
};
