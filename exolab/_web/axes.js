// Labelled axes on a panel, and the marks that go on them.

import { fixed, powerOfTen } from "./format.js";
import { offerHearing } from "./hearing.js";
import { localised } from "./language.js";
import { clamp, roundUp } from "./numbers.js";

/** @typedef {import("./panel.js").Point} Point */
/** @typedef {{low: number, high: number, label?: string, short?: string, spoken?: string, fine?: boolean, bare?: boolean, decades?: boolean}} Axis
 * An x axis with no label has no numbers. A `fine` one has lines between the numbered ones, to read values by,
 * and a `bare` one has no lines. On one with `decades`, values are powers of ten. A y axis that has no
 * room for its label takes the `short` one, and a screen reader gets the `spoken` one. */

const NUMBERS = 0.8; // their size, in ems
const MOST_IN_A_GUIDE = 4; // a line through no more points than this is not data

export class Axes {
  /** @type {number[][]} the middle and half-width of each note */
  #notes = [];

  /**
   * @param {import("./panel.js").Panel} panel
   * @param {Axis} x
   * @param {Axis} y
   * @param {number[]} [band] the top and bottom of the share of the panel to use, from 0 to 1, and
   * perhaps the ems to leave for a title
   */
  constructor(panel, x, y, band = [0, 1]) {
    this.panel = panel;
    this.x = x;
    this.y = y;
    this.right = panel.width - 0.9 * panel.em;
    this.top = band[0] * panel.height + (band[2] ?? 1.7) * panel.em;
    this.bottom = band[1] * panel.height - (x.label ? 2.7 : 0.4) * panel.em;
    this.yTicks = ticks(y, (this.bottom - this.top) / (1.25 * panel.em));
    const digits = Math.max(...this.yTicks.map(({ words }) => words.length));
    this.left = Math.max(4, 1.75 + 0.48 * digits) * panel.em;
  }

  /**
   * From data to pixels.
   * @param {number} x
   * @param {number} y
   * @returns {Point}
   */
  place(x, y) {
    return [
      this.left + ((this.right - this.left) * (x - this.x.low)) / (this.x.high - this.x.low),
      this.bottom + ((this.top - this.bottom) * (y - this.y.low)) / (this.y.high - this.y.low),
    ];
  }

  /**
   * From pixels to data.
   * @param {Point} point
   * @returns {Point}
   */
  read([x, y]) {
    return [
      this.x.low + ((this.x.high - this.x.low) * (x - this.left)) / (this.right - this.left),
      this.y.low + ((this.y.high - this.y.low) * (y - this.bottom)) / (this.top - this.bottom),
    ];
  }

  /**
   * Draws the grid, numbers and labels, and then `marks`, cut off at the frame.
   * @param {string} title
   * @param {() => void} marks
   */
  draw(title, marks) {
    const { panel, left, right, top, bottom } = this;
    const { em } = panel;
    const grid = { colour: panel.colours.grid };
    const numbers = { colour: panel.colours.muted, size: NUMBERS };
    const labels = { colour: panel.colours.ink };
    const faint = { ...grid, alpha: 0.55 };
    for (const { value } of this.x.fine ? ticks(this.x, (right - left) / (0.6 * em)) : []) {
      const [x] = this.place(value, 0);
      panel.line(
        [
          [x, top],
          [x, bottom],
        ],
        faint,
      );
    }
    const xTicks = this.x.bare ? [] : ticks(this.x, (right - left) / (3 * em));
    const across = legible(xTicks, ({ value, words }) => [
      this.place(value, 0)[0],
      panel.widthOf(words, NUMBERS) + 0.4 * em,
    ]);
    const up = legible(this.yTicks, ({ value }) => [this.place(0, value)[1], NUMBERS * em]);
    for (const { value, words } of xTicks) {
      const [x] = this.place(value, 0);
      panel.line(
        [
          [x, top],
          [x, bottom + (this.x.label ? 0.2 * em : 0)],
        ],
        this.x.fine ? { colour: panel.colours.muted, alpha: 0.45 } : grid,
      );
      if (this.x.label && across.has(value)) panel.text(words, [x, bottom + 0.82 * em], numbers);
    }
    for (const { value, words } of this.yTicks) {
      const [, y] = this.place(0, value);
      panel.line(
        [
          [left, y],
          [right, y],
        ],
        grid,
      );
      if (up.has(value)) panel.text(words, [left - 0.3 * em, y], { ...numbers, align: "right" });
    }
    panel.line(
      [
        [left, top],
        [left, bottom],
        [right, bottom],
      ],
      { colour: panel.colours.muted },
    );
    panel.text(this.x.label ?? "", [(left + right) / 2, bottom + 1.95 * em], labels);
    const { label = "", short = label } = this.y;
    const side = panel.widthOf(label) < bottom - top + em ? label : short;
    panel.text(side, [0.65 * em, (top + bottom) / 2], { ...labels, upright: true });
    panel.text(title, [right, top - 0.9 * em], { ...numbers, align: "right" });
    this.within(marks);
  }

  /** @param {() => void} marks are cut off at the frame */
  within(marks) {
    const { left, right, top, bottom } = this;
    const { context } = this.panel;
    context.save();
    context.beginPath();
    context.rect(left - 3, top - 3, right - left + 6, bottom - top + 6);
    context.clip();
    marks();
    context.restore();
  }

  /**
   * Words by a place on the graph. They stay inside the frame, and give way to earlier ones,
   * in which case the result is false.
   * @type {(words: string, at: Point, look: {colour: string, size: number}) => boolean}
   */
  note(words, at, look) {
    const [half, height] = [
      this.panel.widthOf(words, look.size) / 2 + 2,
      look.size * this.panel.em,
    ];
    const x = clamp(at[0], this.left + half, this.right - half);
    const y = clamp(at[1], this.top + height / 2, this.bottom - height / 2);
    const isTaken = this.#notes.some(
      ([across, up, own]) => Math.abs(x - across) < half + own && Math.abs(y - up) < height,
    );
    if (isTaken) return false;
    this.#notes.push([x, y, half]);
    this.panel.text(words, [x, y], { ...look, outline: this.panel.colours.paper });
    return true;
  }

  /**
   * Lets data be heard, stepped through and tabled. `curve` and `measurements` do this themselves.
   * @param {import("./hearing.js").Series["points"]} points is called only if a reader asks
   * @param {import("./hearing.js").Series["kind"]} [kind]
   */
  list(points, kind = "dots") {
    this.panel.series.push({ axes: this, kind, points });
    offerHearing(this.panel);
  }

  /**
   * @param {Point[]} points
   * @param {import("./panel.js").Pen} pen
   */
  curve(points, pen) {
    if (points.length > MOST_IN_A_GUIDE) this.list(() => points, pen.dash ? "dashed" : "curve");
    this.panel.line(
      points.map(([x, y]) => this.place(x, y)),
      pen,
    );
  }

  /**
   * Measurements with their error bars.
   * @param {{x: number, y: number, error: number}[]} points
   */
  measurements(points) {
    const colour = this.panel.colours.data;
    this.list(() => points.map(({ x, y }) => [x, y]));
    this.panel.stroke({ colour, alpha: 0.45 }, (context) => {
      for (const { x, y, error } of points) {
        context.moveTo(...this.place(x, y - error));
        context.lineTo(...this.place(x, y + error));
      }
    });
    for (const { x, y } of points) this.panel.disc(this.place(x, y), 0.15 * this.panel.em, colour);
  }

  /**
   * A vertical line that marks "now", with a dot at height `y` if that is given.
   * @param {number} x
   * @param {number} [y]
   */
  cursor(x, y) {
    const { colours, em } = this.panel;
    this.curve(
      [
        [x, this.y.low],
        [x, this.y.high],
      ],
      { colour: colours.star, alpha: 0.6 },
    );
    if (y === undefined) return;
    this.panel.disc(this.place(x, y), 0.48 * em, colours.paper);
    this.panel.disc(this.place(x, y), 0.36 * em, colours.star);
  }
}

/**
 * The values of the ticks that have room for their numbers: all, or every second one, and so on.
 * @template {{value: number}} Tick
 * @param {Tick[]} all
 * @param {(tick: Tick) => number[]} extent where its number stands along the axis, and its size
 */
function legible(all, extent) {
  const anchor = Math.max(
    0,
    all.findIndex(({ value }) => value === 0),
  );
  for (let every = 1; ; every++) {
    const kept = all.filter((_, n) => (n - anchor) % every === 0);
    const places = kept.map(extent);
    const apart = places
      .slice(1)
      .every(([at, size], n) => 2 * Math.abs(at - places[n][0]) >= size + places[n][1]);
    if (apart || kept.length < 2) return new Set(kept.map(({ value }) => value));
  }
}

/**
 * Round values along an axis.
 * @param {Axis} axis
 * @param {number} room about how many fit
 */
function ticks({ low, high, decades }, room) {
  if (decades && high - low < 3) {
    const rounds = [-1, 0, 1, 2].flatMap((power) => [1, 2, 5].map((x) => Number(`${x}e${power}`)));
    const marks = rounds.map((round) => ({ value: Math.log10(round), words: localised(round) }));
    return marks.filter(({ value }) => low <= value && value <= high);
  }
  const step = Math.max(roundUp((high - low) / Math.max(room, 4)), decades ? 1 : 0);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, words: decades ? powerOfTen(value) : fixed(value, decimals) };
  });
}
