import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("Remove a star's glare"),
  presets: {},
  controls: {
    mirror: { label: tr("Mirror's width D"), unit: "m" },
    adaptive_optics: { label: tr("Adaptive optics") },
    coronagraph: { label: tr("Coronagraph") },
    subtraction: { label: tr("Subtract another star"), unit: tr("times") },
    direction: { label: tr("Pointer"), unit: "°" },
  },
  readouts: {
    limit: { label: "λ/D", unit: "mas" },
    glare: { label: tr("Glare left"), unit: "ppm" },
    brightest: { label: tr("Brightest in the pointer"), unit: "ppm" },
  },
  separationAxis: tr("Angle from the star (mas)"),
  lightAxis: tr("Light (ppm)"),
  simulated: tr("Simulated"),
  bar: "500 mas",
  picture: tr("A simulated picture of a star and its glare"),
  graph: tr("Graph of the brightest light inside the pointer, against the angle from the star"),
  note: tr(
    "The picture is simulated, for infrared light of 2000 nm. Light is in ppm of the star's " +
      "peak, and the glare is measured 450 mas from the star. Faint light is drawn far " +
      "brighter than it is. Blue means that too much was subtracted.",
  ),
  /** @type {(glare: string, brightest: string) => string} */
  summary: (glare, brightest) =>
    tr(
      "The glare is {glare} parts per million. The brightest light in the pointer is {brightest}.",
      { glare, brightest },
    ),
};
