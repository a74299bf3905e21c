import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("A transit, colour by colour"),
  scrubber: tr("Wavelength"),
  presets: {
    "hot Jupiter": tr("A hot Jupiter"),
    "WASP-39 b": tr("WASP-39 b, with JWST's data"),
    "TRAPPIST-1 e": tr("TRAPPIST-1 e, if it has our air"),
    Earth: tr("The Sun and Earth"),
  },
  controls: {
    temperature: { label: tr("Temperature"), unit: "K" },
    gravity: { label: tr("Gravity g"), unit: "m/s²" },
    molecular_weight: { label: tr("Molecule, in atomic masses") },
    cloud: { label: tr("Cloud top"), unit: "H" },
    planet_radius: { label: tr("Planet's radius"), unit: trIn("radius", "Jupiters") },
    star_radius: { label: tr("Star's radius"), unit: trIn("radius", "Suns") },
  },
  readouts: {
    wavelength: { label: tr("Wavelength"), unit: "µm" },
    depth: { label: tr("Depth"), unit: "%" },
    scale_height: { label: tr("Scale height H"), unit: "km" },
    bump: { label: tr("CO₂ bump"), unit: "ppm" },
  },
  wavelengthAxis: tr("Wavelength (µm)"),
  depthAxis: tr("Extra depth (ppm)"),
  key: tr("a sketch"),
  keyWithData: tr("line: a sketch; dots: JWST"),
  gases: { sodium: "Na", water: "H₂O", "carbon dioxide": "CO₂" },
  absorbs: {
    sodium: tr("sodium absorbs"),
    water: tr("water absorbs"),
    "carbon dioxide": tr("carbon dioxide absorbs"),
  },
  haze: tr("gas scatters blue light"),
  clear: tr("the gas is nearly clear"),
  clouded: tr("cloud hides the gases"),
  infrared: tr("infrared"),
  visible: tr("visible light"),
  picture: tr(
    "A planet against its star, with a ring of atmosphere that is thicker in some colours",
  ),
  graph: tr("Graph of the transit's extra depth against wavelength"),
  note: tr(
    "The spectrum is a sketch: its bands lie where real ones do, but we chose their shapes " +
      "and strengths. How they grow with the scale height is real physics. The atmosphere is " +
      "drawn far too thick.",
  ),
  /** @type {(height: string, bump: string) => string} */
  summary: (height, bump) =>
    tr(
      "The scale height is {height} kilometres, and carbon dioxide deepens the transit by " +
        "{bump} parts per million.",
      { height, bump },
    ),
};
