import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("A star's track on the sky"),
  presets: {
    Jupiter: tr("The Sun and Jupiter"),
    "Jupiter and Saturn": tr("The Sun, Jupiter and Saturn"),
    "Solar System": tr("The Sun and all eight"),
    Earth: tr("The Sun and Earth"),
    "Gaia BH3": tr("A star and a black hole"),
    raw: tr("What a telescope sees"),
  },
  controls: {
    jupiter: { label: tr("Jupiter") },
    saturn: { label: tr("Saturn") },
    ice_giants: { label: tr("Uranus and Neptune") },
    earth: { label: tr("Earth") },
    small_planets: { label: tr("Mercury, Venus and Mars") },
    own_planet: { label: tr("A companion of your own") },
    parallax: { label: tr("Add parallax") },
    drift: { label: tr("Add proper motion") },
    distance: { label: tr("Distance from us"), unit: "pc" },
    tilt: { label: tr("Tilt (0° is face-on)"), unit: "°" },
    span: { label: tr("Time watched"), unit: tr("years") },
    star_mass: { label: tr("Star's mass"), unit: trIn("mass", "Suns") },
    noise: { label: tr("Measurement noise"), unit: "mas" },
    planet_mass: { label: tr("Companion's mass"), unit: trIn("mass", "Jupiters") },
    period: { label: tr("Companion's period"), unit: tr("years") },
    eccentricity: { label: tr("Companion's eccentricity") },
    latitude: { label: tr("Height above the Earth's orbit"), unit: "°" },
    proper_motion: { label: tr("Proper motion"), unit: tr("mas/yr") },
  },
  readouts: {
    signature: { label: tr("Largest wobble"), unit: "mas" },
    parallax: { label: tr("Parallax"), unit: "mas" },
    x: { label: tr("x now"), unit: "mas" },
    y: { label: tr("y now"), unit: "mas" },
  },
  own: tr("companion"),
  timeAxis: tr("Years since 2000"),
  placeAxis: tr("Place on the sky (mas)"),
  key: tr("solid: x; dashed: y"),
  simulated: tr("dots: simulated"),
  picture: tr("The star's track on the sky, with the directions of its planets"),
  graph: tr("Graph of the star's two coordinates against time"),
  alone: tr("With no companion, there is no wobble."),
  /** @param {string} km */
  hair: (km) => tr("The wobble is like the width of a hair, seen from {km} km away.", { km }),
  /** @param {string} times */
  swamped: (times) =>
    tr(
      "Parallax and proper motion move the star {times} times as far as its wobble. Switch " +
        "them off to peel them away.",
      { times },
    ),
  drowned: tr("It is smaller than the noise."),
  note: tr(
    "The cross is the centre of mass. The planets are far outside the picture: the dots at " +
      "its edge show their directions. The faint disc is the size of the Sun at this " +
      "distance.",
  ),
  tooFast: tr("Some loops are too quick to draw well: watch for a shorter time."),
};
