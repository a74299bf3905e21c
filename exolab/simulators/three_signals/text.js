import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("One orbit, three signals"),
  presets: {},
  controls: {
    inclination: { label: tr("Tilt (90° is edge-on)"), unit: "°" },
    planet_mass: { label: tr("Planet's mass"), unit: trIn("mass", "Jupiters") },
    planet_radius: { label: tr("Planet's radius"), unit: trIn("radius", "Jupiters") },
    period: { label: tr("Period"), unit: tr("days") },
    star_mass: { label: tr("Star's mass"), unit: trIn("mass", "Suns") },
    star_radius: { label: tr("Star's radius"), unit: trIn("radius", "Suns") },
  },
  readouts: {
    shift: { label: tr("The star shifts by"), unit: "km" },
    semi_amplitude: { label: tr("It comes and goes at"), unit: "m/s" },
    dip: { label: tr("It dims by"), unit: "%" },
  },
  dragToTilt: tr("drag to tilt"),
  fromEarth: tr("as seen from Earth"),
  signals: {
    shift: { title: tr("Shift: sideways, and up (dashed)"), axis: "km" },
    velocity: { title: tr("Speed away from us"), axis: "m/s" },
    light: { title: tr("Brightness"), axis: "%" },
    noDip: tr("Brightness: the planet misses the star"),
  },
  timeAxis: tr("Time (days)"),
  picture: tr("A star and its planet as seen from Earth, on an orbit that can be tilted"),
  graphs: tr(
    "Three graphs against time: the star's shift, its speed away from us, and its brightness",
  ),
  /** @param {string} factor */
  note: (factor) =>
    tr(
      "The star's size and its distance from the planet are to scale. Its wobble is drawn " +
        "{factor} times too large, and the planet is enlarged. The dip is for an evenly bright " +
        "star.",
      { factor },
    ),
  /** @type {(shift: string, speed: string, dip: string) => string} */
  summary: (shift, speed, dip) =>
    tr(
      "The star shifts by {shift} kilometres, comes and goes at {speed} metres per second, " +
        "and dims by {dip} per cent.",
      { shift, speed, dip },
    ),
};
