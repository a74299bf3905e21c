// Play, pause and the scrubber. `progress` runs from 0 to 1, and then starts again.

import { button, element, setText } from "../../_web/dom.js";
import { fraction } from "../../_web/numbers.js";
import { KIT_TEXT } from "./text.js";

const PACES = [0.25, 1, 4];

export class Clock {
  progress = 0;
  pace = 1;
  /** @type {number | null} the time of the last frame, while playing */
  lastFrame = null;

  /**
   * The model hears of `progress` only when the user stops, to keep the kernel's line quiet.
   * @param {import("../../_web/dom.js").Model} model
   * @param {(changes: Record<string, any>) => void} report
   * @param {string} label what the scrubber moves
   */
  constructor(model, report, label) {
    this.model = model;
    this.report = report;
    const toggle = () => report({ progress: this.progress, playing: !this.playing });
    this.button = button("", toggle, { class: "exo-primary exo-play" });
    const range = { type: "range", min: 0, max: 1, step: 0.0025, "aria-label": label };
    this.scrubber = element("input", { ...range, class: "exo-scrubber" });
    this.scrubber.addEventListener("input", () => this.stopAt(this.scrubber.valueAsNumber));
    const paces = PACES.map((value, n) => element("option", { value }, KIT_TEXT.paces[n]));
    const pace = element("select", { "aria-label": KIT_TEXT.pace }, ...paces);
    pace.value = "1";
    pace.addEventListener("change", () => (this.pace = Number(pace.value)));
    this.root = element("div", { class: "exo-transport" }, this.button, this.scrubber, pace);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) report({ playing: false });
    this.follow();
  }

  /** @returns {boolean} */
  get playing() {
    return this.model.get("playing");
  }

  /** Takes up the model's state. */
  follow() {
    this.progress = this.model.get("progress");
    this.lastFrame = null;
    setText(this.button, this.playing ? KIT_TEXT.pause : KIT_TEXT.play);
  }

  /** @param {number} progress */
  stopAt(progress) {
    this.report({ progress, playing: false });
  }

  /**
   * @param {number} now in milliseconds
   * @param {number} secondsPerLoop
   */
  tick(now, secondsPerLoop) {
    if (this.playing) {
      // After a rest off screen, carry on rather than jump.
      const seconds = Math.min((now - (this.lastFrame ?? now)) / 1000, 0.1);
      this.progress = fraction(this.progress + (seconds * this.pace) / secondsPerLoop);
      this.lastFrame = now;
    }
    this.scrubber.value = String(this.progress);
  }
}
