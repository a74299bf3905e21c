// A graph for those who do not look at it: as sound, point by point, and as a table.

import { button, element, setText } from "./dom.js";
import { fixed, significant } from "./format.js";
import { DECIMAL, tr } from "./language.js";
import { SECONDS, play } from "./sound.js";

/** @typedef {import("./axes.js").Axis} Axis */
/** @typedef {[x: number, y: number, name?: string]} Datum */
/** @typedef {{axes: import("./axes.js").Axes, kind: keyof typeof TEXT.kinds, points: () => Datum[]}} Series */

const TEXT = {
  listen: tr("Listen to this graph, and explore its values"),
  step: tr("Step through the values"),
  which: tr("What to explore"),
  kinds: { dots: tr("dots"), curve: tr("curve"), dashed: tr("dashed curve") },
  high: tr("Next high"),
  low: tr("Next low"),
  tap: tr("Pick this"),
  table: tr("Table"),
  name: tr("Name"),
  close: tr("Close"),
  empty: tr("There is nothing on this graph yet."),
  level: tr("Nothing stands out."),
  /** @type {(end: string, values: string) => string} */
  again: (end, values) => tr("This graph ends at {end}. From its start: {values}", { end, values }),
};
// A high or a low counts once the values have turned back by this share of their range.
const TURN = 0.3;

/** @type {WeakSet<object>} */
const offered = new WeakSet();
/** @type {(() => void) | undefined} one graph plays at a time */
let hush;

/** @param {import("./panel.js").Panel} panel gets a button, the first time that it has data */
export function offerHearing(panel) {
  if (offered.has(panel) || !panel.root.isConnected) return;
  offered.add(panel);
  /** @type {ReturnType<typeof explorer> | undefined} */
  let tools;
  const named = { class: "exo-listen", "aria-label": TEXT.listen, title: TEXT.listen };
  const listen = button("♪", () => (tools ??= explorer(panel, listen)).open(), named);
  panel.root.append(listen);
}

/** @type {(panel: import("./panel.js").Panel, listen: HTMLElement) => {open: () => void}} */
function explorer(panel, listen) {
  const which = element("select", { "aria-label": TEXT.which });
  const slider = element("input", { type: "range", value: 0, "aria-label": TEXT.step });
  const said = element("output", { class: "exo-reading", "aria-live": "polite" });
  const spot = element("span", { class: "exo-spot", hidden: "" });

  /** The graph may have changed since the last key, so this looks afresh each time. */
  function current() {
    const all = Object.keys(TEXT.kinds)
      .flatMap((kind) => panel.series.filter((each) => each.kind === kind))
      .map(({ axes, kind, points }) => ({
        axes,
        kind,
        y: { ...axes.y, label: axes.y.spoken ?? axes.y.label },
        points: points()
          .filter(([x, y]) => axes.x.low <= x && x <= axes.x.high && isFinite(y))
          .sort((a, b) => a[0] - b[0]),
      }))
      .filter(({ points }) => points.length);
    const names = all.map(({ y, kind }, n) => `${n + 1}. ${y.label}: ${TEXT.kinds[kind]}`);
    if (which.textContent !== names.join(""))
      which.replaceChildren(...names.map((name) => element("option", {}, name)));
    which.hidden = all.length < 2;
    const chosen = all[which.selectedIndex];
    if (!chosen) return void setText(said, TEXT.empty);
    slider.max = String(chosen.points.length - 1);
    // Graphs that are stacked share the label of the lowest.
    const across = panel.series.find(({ axes }) => axes.x.label)?.axes.x.label;
    return { ...chosen, x: { ...chosen.axes.x, label: across } };
  }
  /** @typedef {NonNullable<ReturnType<typeof current>>} Shown */
  /** @type {(act: (shown: Shown) => void) => () => void} */
  const withData = (act) => () => {
    const shown = current();
    if (shown) act(shown);
  };
  /** @param {import("./panel.js").Point} place */
  function showSpot([left, top]) {
    spot.hidden = false;
    spot.style.cssText = `left:${left}px;top:${top}px`;
  }
  /** @type {(shown: Shown, index: number) => string} */
  function goTo({ axes, points, x, y }, index) {
    const [across, up, name] = points[index];
    showSpot(axes.place(across, up));
    const parts = [
      name,
      x.label && `${x.label} ${spoken(x, across)}`,
      `${y.label} ${spoken(y, up)}`,
    ];
    slider.value = String(index);
    return (slider.ariaValueText = parts.filter(Boolean).join(DECIMAL === "," ? "; " : ", "));
  }
  /** @type {(words: string, aloud: boolean) => void} the slider speaks for itself */
  function say(words, aloud) {
    said.ariaLive = aloud ? "polite" : "off";
    setText(said, words);
  }
  const step = withData((shown) => (hush?.(), say(goTo(shown, slider.valueAsNumber), false)));
  slider.addEventListener("input", step);
  slider.addEventListener("focus", step);

  /** @param {number} sign 1 for a high, and -1 for a low */
  const jump = (sign) =>
    withData((shown) => {
      hush?.();
      const found = summits(shown.points.map(([, y]) => sign * y));
      if (!found.length) return say(TEXT.level, true);
      const next = found.find((index) => index > slider.valueAsNumber || spot.hidden);
      const words = goTo(shown, next ?? found[0]);
      say(next === undefined ? TEXT.again(spoken(shown.x, shown.x.high), words) : words, true);
    });
  const tap = button(
    TEXT.tap,
    withData(({ axes, points }) => {
      const [x, y] = points[slider.valueAsNumber];
      panel.tap?.(...axes.place(x, y));
    }),
  );
  tap.hidden = !panel.tap;

  const sound = withData(({ axes, points, kind, x, y }) => {
    hush?.();
    say("", false);
    const share = (/** @type {Axis} */ { low, high }, /** @type {number} */ at) =>
      (at - low) / (high - low);
    const shares = points.map(([across, up]) => [share(x, across), share(y, up)]);
    const [context, start] = [new AudioContext(), performance.now()];
    play(context, shares, kind === "dots");
    let frame = requestAnimationFrame(function follow() {
      const now = (performance.now() - start) / 1000 / SECONDS;
      const [across, up] = points.at(shares.findIndex(([at]) => at >= now)) ?? points[0];
      showSpot(axes.place(across, up));
      frame = requestAnimationFrame(follow);
    });
    const end = setTimeout(() => hush?.(), 1000 * SECONDS + 600);
    hush = () => {
      [hush, spot.hidden] = [undefined, true];
      cancelAnimationFrame(frame);
      clearTimeout(end);
      context.close();
    };
  });
  which.addEventListener("change", sound);

  function close() {
    hush?.();
    bar.hidden = spot.hidden = true;
    listen.focus();
  }
  const bar = element(
    "div",
    { class: "exo-hearing" },
    which,
    slider,
    button(TEXT.high, jump(1)),
    button(TEXT.low, jump(-1)),
    tap,
    button(
      TEXT.table,
      withData((shown) => showTable(panel, shown)),
    ),
    button("×", close, { "aria-label": TEXT.close }),
    said,
  );
  bar.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  panel.root.append(bar, spot);
  return { open: () => ((bar.hidden = false), sound()) };
}

/** @type {(axis: Axis, value: number) => string} to about a thousandth of the axis */
function spoken({ low, high, decades }, value) {
  if (decades) return significant(10 ** value, 4);
  return fixed(value, Math.max(0, 3 - Math.floor(Math.log10(high - low))));
}

/** @param {number[]} values */
function summits(values) {
  const sorted = Float64Array.from(values).sort();
  const turn = TURN * (sorted[sorted.length - 1] - sorted[0]);
  const found = [];
  let [best, rising] = [0, true];
  for (const [index, value] of values.entries()) {
    const gain = rising ? value - values[best] : values[best] - value;
    if (gain > 0) best = index;
    else if (-gain > turn) {
      if (rising) found.push(best);
      [best, rising] = [index, !rising];
    }
  }
  return rising && turn > 0 ? [...found, best] : found;
}

/** @type {(panel: import("./panel.js").Panel, shown: {points: Datum[], x: Axis, y: Axis}) => void} */
function showTable(panel, { points, x, y }) {
  /** @type {(tag: "th" | "td", cells: (string | undefined)[]) => HTMLElement} */
  const row = (tag, cells) =>
    element("tr", {}, ...cells.flatMap((cell) => (cell ? [element(tag, {}, cell)] : [])));
  const table = element(
    "table",
    {},
    row("th", [points[0][2] && TEXT.name, x.label, y.label]),
    ...points.map(([across, up, name]) =>
      row("td", [name, x.label && spoken(x, across), spoken(y, up)]),
    ),
  );
  const dialog = element(
    "dialog",
    { class: "exo-values", "aria-label": panel.canvas.ariaLabel ?? "" },
    button(TEXT.close, () => dialog.close()),
    table,
  );
  dialog.addEventListener("close", () => dialog.remove());
  panel.root.appendChild(dialog).showModal();
}
