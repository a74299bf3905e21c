import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("The whirled tuning fork"),
  presets: {
    "tuning fork": tr("Tuning fork on a string"),
    loudspeaker: tr("Swung loudspeaker"),
    "under water": tr("The same fork under water"),
    "slow sound": tr("A world with slow sound"),
  },
  controls: {
    frequency: { label: tr("Fork's own frequency"), unit: "Hz" },
    radius: { label: tr("Length of the string"), unit: "m" },
    turn_rate: { label: tr("Turns each second"), unit: "/s" },
    sound_speed: { label: tr("Speed of sound"), unit: "m/s" },
    whirled: {
      label: tr("What is whirled"),
      options: { source: tr("The fork"), listener: tr("The microphone") },
    },
  },
  readouts: {
    speed: { label: tr("Speed on the circle"), unit: "m/s" },
    radial_velocity: { label: tr("Radial velocity now"), unit: "m/s" },
    heard: { label: tr("Heard now"), unit: "Hz" },
    highest: { label: tr("Highest"), unit: "Hz" },
    lowest: { label: tr("Lowest"), unit: "Hz" },
  },
  soundOn: tr("Turn sound on"),
  soundOff: tr("Turn sound off"),
  toListener: tr("to the listener"),
  toFork: tr("to the fork"),
  ways: { approaching: tr("approaching"), receding: tr("receding"), sideways: tr("moving across") },
  timeAxis: tr("Time (s)"),
  pitchAxis: tr("Heard frequency (Hz)"),
  ownPitch: tr("dashed: the fork's own frequency"),
  picture: tr("The whirling seen from above, with crests of sound spreading out"),
  graph: tr("Graph of the heard frequency against time"),
  /** @param {string} slowing */
  note: (slowing) =>
    tr(
      "Not to scale: only a few crests are drawn, and they spread {slowing} times too slowly " +
        "so that the bunching shows. The graph leaves out the sound's travel time. “Fast” is " +
        "real time. You can drag the fork round its circle.",
      { slowing },
    ),
  /** @type {(speed: string, lowest: string, highest: string) => string} */
  summary: (speed, lowest, highest) =>
    tr(
      "Whirled at {speed} metres per second, the note swings from {lowest} hertz when " +
        "receding to {highest} hertz when approaching.",
      { speed, lowest, highest },
    ),
};
