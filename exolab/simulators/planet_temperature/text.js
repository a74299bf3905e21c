import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("How warm is it there?"),
  scrubber: tr("Light on its way"),
  presets: { Earth: tr("The Sun and Earth"), Venus: tr("The Sun and Venus") },
  controls: {
    semi_major_axis: { label: tr("Distance a"), unit: tr("au") },
    luminosity: { label: tr("Star's light L"), unit: trIn("luminosity", "Suns") },
    albedo: { label: tr("Albedo A") },
    greenhouse: { label: tr("Greenhouse"), unit: "K" },
    day_side: { label: tr("Heat stays on the day side") },
  },
  readouts: {
    light: { label: tr("Starlight"), unit: tr("× ours") },
    equilibrium: { label: tr("Equilibrium"), unit: "K" },
    surface: { label: tr("Temperature"), unit: "K" },
    celsius: { label: tr("That is"), unit: "°C" },
  },
  distanceAxis: tr("Distance (au)"),
  temperatureAxis: tr("Temperature (K)"),
  zone: tr("habitable zone"),
  water: tr("0 to 100 °C"),
  picture: tr("A star, its habitable zone, and a planet that takes in light and gives out heat"),
  graph: tr("Graph of the planet's temperature against its distance from the star"),
  note: tr(
    "Distances are on a logarithmic scale, and the bodies are far too large. The zone is " +
      "for a planet like the Earth and a star on the main sequence.",
  ),
  /** @type {(kelvin: string, inZone: boolean) => string} */
  summary: (kelvin, inZone) =>
    inZone
      ? tr("The planet is at {kelvin} kelvin, inside the habitable zone.", { kelvin })
      : tr("The planet is at {kelvin} kelvin, outside the habitable zone.", { kelvin }),
};
