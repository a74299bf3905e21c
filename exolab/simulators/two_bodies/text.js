import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("Two bodies"),
  presets: {
    "a lopsided pair": tr("A lopsided pair"),
    "Alpha Centauri B": tr("Alpha Centauri A and B"),
    Charon: tr("Pluto and Charon"),
    Moon: tr("Earth and Moon"),
    Jupiter: tr("Sun and Jupiter"),
    Earth: tr("Sun and Earth"),
  },
  controls: {
    mass_ratio: { label: tr("Lighter mass ÷ heavier mass") },
    view: {
      label: tr("Seen from"),
      options: {
        barycentre: tr("The centre of mass"),
        star: tr("The heavier body"),
        drifting: tr("A passing spaceship"),
      },
    },
    separation: { label: tr("Separation, a"), unit: tr("au") },
    eccentricity: { label: tr("Eccentricity (0 is a circle)") },
    star_mass: { label: tr("Heavier body's mass"), unit: trIn("mass", "Suns") },
    star_radius: { label: tr("Heavier body's radius"), unit: "km" },
    velocities: { label: tr("Show velocities (solid arrows)") },
    forces: { label: tr("Show forces (dashed arrows)") },
  },
  readouts: {
    period: { label: tr("Period of both"), unit: tr("days") },
    barycentre: { label: tr("Heavier one's orbit"), unit: "km" },
    star_speed: { label: tr("Heavier one's speed"), unit: "m/s" },
    planet_speed: { label: tr("Lighter one's speed"), unit: "m/s" },
    force: { label: tr("Force on each"), unit: "N" },
  },
  au: tr("au"),
  closeUp: tr("close-up of the heavier body"),
  picture: tr("The two bodies on their orbits"),
  closeUpPicture: tr("A close-up of the heavier body and the centre of mass, to scale"),
  inside: tr("The centre of mass lies inside the heavier body, which only wobbles about it."),
  outside: tr("The centre of mass lies in empty space, and the heavier body goes round it."),
  sometimes: tr("The centre of mass moves in and out of the heavier body."),
  note: tr(
    "The orbits are to scale, and the cross is the centre of mass. The bodies are enlarged, " +
      "except in the close-up. The speeds in the read-outs are relative to the centre of " +
      "mass.",
  ),
  /** @type {(period: string, orbit: string) => string} */
  summary: (period, orbit) =>
    tr(
      "Both bodies go round in {period} days. The heavier one's orbit has a radius of {orbit} " +
        "kilometres.",
      { period, orbit },
    ),
};
