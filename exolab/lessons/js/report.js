// A lab's last page: the reader's own plots, values and words, beside the published values.

import { button, download, element, uniqueId } from "../../_web/dom.js";
import { fixed, rounded, significant } from "../../_web/format.js";
import { LANGUAGE, localised } from "../../_web/language.js";
import { clamp } from "../../_web/numbers.js";
import { keepInNotebook, onProgress, saveWork, workOn } from "../../_web/storage.js";
import { LAB_TEXT } from "./lab-text.js";
import { foundBefore } from "./lab-values.js";

/**
 * What Python sends (see ../_reports.py). All of it is plain text.
 * @typedef {{label: string, value: string, error: string, published: string, published_error: string, gap: string, unit: string, size: number}} Row
 * @typedef {{name: string, lab: import("./lab-values.js").Lab, title: string, pictures: string[][], rows: Row[], against: string, source: string, prompts: string[], style: string}} Spec
 */

const TEXT = LAB_TEXT.report;

// Two values that are this many uncertainties apart call for a word. Chance does it one time in seven.
const WORTH_A_WORD = 1.5;

/** @param {number} error it keeps two digits, unless it was given with one */
function decimalsFor(error) {
  const digits = Math.abs(rounded(error, 1) / error - 1) < 1e-9 ? 1 : 2;
  return clamp(digits - 1 - Math.floor(Math.log10(rounded(error, digits))), 0, 9);
}

/** @type {(value: number, error: number, likeError?: number) => string} */
function withError(value, error, likeError = NaN) {
  if (error > 0)
    return `${fixed(value, decimalsFor(error))} ±\u00a0${fixed(error, decimalsFor(error))}`;
  return localised(
    likeError > 0 ? Number(value.toFixed(decimalsFor(likeError))) : rounded(value, 3),
  );
}

/** @type {(row: Row, values: import("./lab-values.js").Found) => HTMLElement[]} */
function wordOnTheGap({ label, value, error, published, published_error, gap }, values) {
  const together = Math.hypot(values[error] ?? 0, values[published_error] ?? 0);
  const apart = Math.abs(values[value] - values[published]) / together;
  if (!(together > 0 && apart > WORTH_A_WORD)) return [];
  return [element("p", { class: "exo-gap" }, `${TEXT.gap(label, significant(apart, 2))} ${gap}`)];
}

/** @type {(spec: Spec, pictures: Node[]) => HTMLElement} */
function sheet(spec, pictures) {
  const [{ values, shown, observer }, { entries }] = [foundBefore(spec.lab), workOn(spec.name)];
  const rows = spec.rows.map(({ label, value, error, published, published_error, unit, size }) => {
    const [own, doubt, other, theirDoubt] = [value, error, published, published_error].map(
      (name) => values[name] / size,
    );
    const mine = withError(own, doubt) + (shown.has(value) ? "\u00a0†" : "");
    const name = element("th", { scope: "row" }, label, element("small", {}, unit));
    const theirs = withError(other, theirDoubt, doubt);
    return element("tr", {}, name, element("td", {}, mine), element("td", {}, theirs));
  });
  const heads = [TEXT.mine, spec.against].map((words) => element("th", { scope: "col" }, words));
  const author = entries.name || observer;
  const words = spec.prompts.flatMap((prompt, n) =>
    entries[n] ? [element("h4", {}, prompt), element("p", { class: "exo-own" }, entries[n])] : [],
  );
  const dagger = spec.rows.some(({ value }) => shown.has(value)) ? ` ${TEXT.shown}` : "";
  return element(
    "div",
    { class: "exo-report" },
    element(
      "header",
      {},
      element("span", {}, TEXT.heading),
      element("h3", {}, spec.title),
      element("p", {}, author && TEXT.by(author)),
    ),
    element("div", { class: "exo-plots" }, ...pictures.map((picture) => picture.cloneNode(true))),
    element("table", {}, element("tr", {}, element("td"), ...heads), ...rows),
    ...spec.rows.flatMap((row) => wordOnTheGap(row, values)),
    ...words,
    element("footer", {}, spec.source + dagger),
  );
}

/** @type {(spec: Spec, report: HTMLElement) => string} */
function asPage({ title, style }, report) {
  const head = [
    element("meta", { charset: "utf-8" }),
    element("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    element("title", {}, `${TEXT.heading}: ${title}`),
    element("style", {}, style),
  ];
  const page = element(
    "html",
    { lang: LANGUAGE },
    element("head", {}, ...head),
    element("body", {}, report),
  );
  return `<!doctype html>${page.outerHTML}`;
}

/** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
function render({ model, el }) {
  keepInNotebook(model);
  const spec = /** @type {Spec} */ (model.get("_spec"));
  const fields = [LAB_TEXT.name, ...spec.prompts].map((prompt, n) => {
    const [key, id] = [n ? String(n - 1) : "name", uniqueId()];
    const box = n
      ? element("textarea", { id, rows: 3, maxlength: 1500 })
      : element("input", { id, type: "text", maxlength: 80 });
    box.addEventListener("input", () => {
      const work = workOn(spec.name);
      saveWork(spec.name, {
        ...work,
        entries: { ...work.entries, [key]: box.value },
        solved: work.solved || n > 0,
      });
    });
    return { key, box, root: element("p", {}, element("label", { for: id }, prompt), box) };
  });
  const plots = () =>
    spec.pictures.flatMap(([step, caption]) => {
      const src = /** @type {any} */ (
        document.querySelector(`[data-lab-step="${step}"]`)
      )?.picture();
      return src
        ? [
            element(
              "figure",
              {},
              element("img", { src, alt: caption }),
              element("figcaption", { "aria-hidden": "true" }, caption),
            ),
          ]
        : [];
    });
  const page = () => asPage(spec, sheet(spec, plots()));
  function print() {
    root.querySelector("iframe")?.remove();
    const frame = element("iframe", {
      srcdoc: page(),
      title: TEXT.heading,
      class: "exo-for-screen-readers",
      tabindex: -1,
    });
    frame.addEventListener("load", () => frame.contentWindow?.print());
    root.append(frame);
  }
  const save = button(TEXT.save, () => download(TEXT.file, page(), "text/html"), {
    class: "exo-primary",
  });
  const [preview, waiting] = [element("div"), element("p", {}, TEXT.waiting)];
  const form = element(
    "div",
    {},
    ...fields.map(({ root }) => root),
    element("div", { class: "exo-row" }, save, button(TEXT.print, print)),
    preview,
  );
  const identity = { class: "exolab exo-report-form", "data-report": spec.name };
  const root = el.appendChild(
    element("div", identity, element("div", { class: "exo-card" }, waiting, form)),
  );

  /** @type {Node[]} */
  let pictures = [];
  function show() {
    const { values } = foundBefore(spec.lab);
    waiting.hidden = spec.rows.every(({ value }) => value in values);
    form.hidden = !waiting.hidden;
    const { entries } = workOn(spec.name);
    for (const { key, box } of fields)
      if (box.value !== (entries[key] ?? "")) box.value = entries[key] ?? "";
    if (waiting.hidden) preview.replaceChildren(sheet(spec, pictures));
  }
  // The plots are drawn as the report comes into sight.
  const sight = new IntersectionObserver(
    (entries) => {
      if (!entries.at(-1)?.isIntersecting) return;
      pictures = plots();
      show();
    },
    { rootMargin: "200px" },
  );
  sight.observe(form);
  show();
  const stopWatching = onProgress(show);
  return () => (stopWatching(), sight.disconnect());
}

export default { render };
