import { tr, trIn, trN } from "../../_web/language.js";

export const TEXT = {
  title: tr("A planet crosses its star"),
  presets: {
    Jupiter: tr("The Sun and Jupiter"),
    Earth: tr("The Sun and Earth"),
    "WASP-6": tr("Real data: WASP-6"),
    "K2-140": tr("Real data: K2-140"),
    "K2-3": tr("Real data: K2-3"),
  },
  controls: {
    planet_radius: { label: tr("Planet's radius"), unit: trIn("radius", "Jupiters") },
    star_radius: { label: tr("Star's radius"), unit: trIn("radius", "Suns") },
    impact_parameter: { label: tr("Impact parameter b (0 is central)") },
    inclination: { label: tr("Inclination (90° is edge-on)"), unit: "°" },
    limb_darkening: { label: tr("Limb darkening") },
    semi_major_axis: { label: tr("Orbit's size a"), unit: tr("au") },
    star_mass: { label: tr("Star's mass"), unit: trIn("mass", "Suns") },
    planet_mass: { label: tr("Planet's mass"), unit: trIn("mass", "Jupiters") },
    exposure: { label: tr("Length of an exposure"), unit: "min" },
    eccentricity: { label: tr("Eccentricity") },
    omega: { label: tr("Direction of periastron, ω"), unit: "°" },
    noise: { label: tr("Noise of simulated measurements"), unit: "%" },
    measurements: { label: tr("Number of them") },
    by_inclination: { label: tr("Set the tilt by inclination, not by b") },
  },
  readouts: {
    depth: { label: tr("Depth"), unit: "%" },
    duration: { label: tr("Duration"), unit: "h" },
    flat: { label: tr("Full overlap"), unit: "h" },
    period: { label: tr("Period"), unit: "d" },
    impact_parameter: { label: "b" },
    inclination: { label: tr("Inclination"), unit: "°" },
  },
  timeAxis: tr("Time from mid-transit (hours)"),
  lightAxis: tr("Brightness (%)"),
  keys: {
    real: tr("dots: real measurements"),
    simulated: tr("dots: simulated"),
    sharp: tr("dashed: unblurred"),
  },
  /** @param {number} count */
  solarRadii: (count) => trN("{count} solar radius", "{count} solar radii", count),
  toEarth: tr("to Earth"),
  picture: tr("The star's disc, with the planet's path across it"),
  graph: tr("Graph of the star's brightness against time"),
  collides: tr(
    "No transit: on this orbit the planet would hit the star. Widen the orbit, or make it " +
      "rounder.",
  ),
  /** @type {(closest: string, needed: string) => string} */
  misses: (closest, needed) =>
    tr(
      "No transit: the planet passes {closest} stellar radii from the centre, and must come " +
        "within {needed}.",
      { closest, needed },
    ),
  grazes: tr("A grazing transit: the planet is never wholly on the star."),
  covers: tr("A total eclipse: the planet is larger than its star."),
  full: tr("A full transit: the whole planet crosses the star."),
  /** @param {string} misfit */
  misfit: (misfit) => tr("Misfit {misfit} error bars.", { misfit }),
  good: tr("A good match: you have measured this planet."),
  poor: tr("Change the planet's radius, b and the limb darkening to bring it down."),
  note: tr(
    "Star and planet are to scale, and a tiny planet is ringed. Drag the planet to move its " +
      "path, or drag along the graph. Limb darkening follows the linear law.",
  ),
  /** @type {(depth: string, duration: string) => string} */
  summary: (depth, duration) =>
    tr("The star dims by {depth} per cent for {duration} hours.", { depth, duration }),
};
