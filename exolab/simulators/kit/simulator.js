// Turns a simulator's definition into an anywidget. The model holds the only copy of the controls'
// values. `prepare` makes a scene from them, and every panel and read-out is drawn from that scene.

import { button, element, setText } from "../../_web/dom.js";
import { Clock } from "./clock.js";
import { makeControl, menu } from "./controls.js";
import { frameLoop } from "../../_web/frames.js";
import { clamp } from "../../_web/numbers.js";
import { Panel } from "../../_web/panel.js";
import { keepInNotebook } from "../../_web/storage.js";
import { fetchWhenNear } from "./fetching.js";
import { focusOn } from "./focus.js";
import { Overlay } from "./overlay.js";
import { dragAnywhere, dragHandles, scrubbing } from "./pointer.js";
import { makeReadouts } from "./readouts.js";
import { fullScreenButton, isAlone, linkParts, linkedSettings } from "./sharing.js";
import { KIT_TEXT } from "./text.js";

const SAVE_DELAY_MS = 80;

/** @typedef {Record<string, any>} Values each control's value, in the unit that Python declares, and `dragging` */

/**
 * What Python sends once (see simulator.py).
 * @typedef {object} Spec
 * @property {string} name
 * @property {number} opening the progress at which a preset starts
 * @property {string[]} kept the controls that a change of preset leaves alone
 * @property {import("./controls.js").ControlSpec[]} controls
 * @property {{name: string, values: Values, data: any}[]} presets
 */

/**
 * @typedef {object} Text
 * @property {string} title
 * @property {string} [scrubber]
 * @property {Record<string, string>} presets
 * @property {Record<string, import("./controls.js").ControlText>} controls
 * @property {Record<string, {label: string, unit?: string}>} readouts
 */

/**
 * What a simulator's own buttons and drag handlers can reach.
 * @template Scene
 * @typedef {object} Host
 * @property {HTMLElement} root
 * @property {Clock} clock
 * @property {Panel[]} panels
 * @property {() => void} redraw
 * @property {() => void} describe writes the status afresh, after something other than a control has changed
 * @property {() => Scene} scene
 * @property {(changes: Values) => void} set keeps each value within its slider's range
 * @property {(changes: Values) => void} pull is `set` for a handle: it moves only what is on show, so there is a way back
 */

/**
 * @template Scene
 * @typedef {object} PanelDefinition
 * @property {"half" | "tall" | "strip" | "main" | "side" | "whole"} shape
 * @property {string} description
 * @property {(panel: Panel, scene: Scene, progress: number) => void} draw
 * @property {(point: import("../../_web/panel.js").Point, panel: Panel, host: Host<Scene>, before: import("../../_web/panel.js").Point) => void} [drag]
 * @property {boolean} [byTap] a tap does what a drag to that place would
 * @property {(panel: Panel, scene: Scene, host: Host<Scene>) => import("./pointer.js").Handle[]} [handles]
 * @property {Plot<Scene>} [plot] lets a lesson lay a guess or a target over this graph
 */

/**
 * @template Scene
 * @typedef {object} Plot
 * @property {(panel: Panel, scene: Scene) => import("../../_web/axes.js").Axes} axes
 * @property {(scene: Scene, x: number) => number} at the curve's height
 * @property {boolean} [scrubs] its axis spans the clock's loop, so dragging along it moves the clock
 */

/**
 * @template Scene
 * @typedef {object} Definition
 * @property {Text} text
 * @property {(values: Values, data: any, previous: any) => Scene} prepare `previous` is the last scene of this preset
 * @property {PanelDefinition<Scene>[]} panels on a phone, the last stays in sight above the controls
 * @property {(scene: Scene, progress: number) => Record<string, import("./readouts.js").Reading>} readouts
 * @property {(scene: Scene, progress: number) => Values} [measures] what a challenge can ask for, besides controls and read-outs
 * @property {(scene: Scene) => string} note what is not to scale
 * @property {(scene: Scene) => string} [status] a sentence under the picture, on what is happening
 * @property {(scene: Scene) => string} summary for screen readers
 * @property {(scene: Scene) => number} [secondsPerLoop] with none, nothing moves and there is no clock
 * @property {(scene: Scene) => unknown} [finish] completes at once what is otherwise worked out over many frames
 * @property {(host: Host<Scene>) => {update: () => void, stop?: () => void}} [extend] adds parts of its own
 */

/**
 * @template Scene
 * @param {Definition<Scene>} definition
 */
export function defineSimulator(definition) {
  return {
    /** @param {{model: import("../../_web/dom.js").Model, el: HTMLElement}} view */
    render: ({ model, el }) => (keepInNotebook(model), mount(definition, model, el).stop),
    /** @type {(model: import("../../_web/dom.js").Model, el: HTMLElement) => ReturnType<typeof mount>} */
    mount: (model, el) => mount(definition, model, el),
  };
}

/**
 * @template Scene
 * @param {Definition<Scene>} definition
 * @param {import("../../_web/dom.js").Model} model
 * @param {HTMLElement} el
 */
function mount(definition, model, el) {
  const { text } = definition;
  const spec = /** @type {Spec} */ (model.get("_spec"));
  /** @param {string} name */
  const preset = (name) => spec.presets.find((each) => each.name === name) ?? spec.presets[0];

  // Any message to the kernel makes JupyterLab redo its toolbars, so the picture goes first.
  let saveTimer = 0;
  /** @param {Values} changes */
  function report(changes) {
    for (const [name, value] of Object.entries(changes)) model.set(name, value);
    queueMicrotask(() => clock.playing || frames.hurry());
    saveTimer ||= setTimeout(() => {
      saveTimer = 0;
      model.save_changes();
    }, SAVE_DELAY_MS);
  }

  /** @type {Scene | undefined} */
  let lastScene;
  let stale = true;
  let dragging = false;
  const values = () => Object.fromEntries(spec.controls.map(({ name }) => [name, model.get(name)]));
  let data = model.get("_data");
  /** What stands in for a picture that has not arrived. Until it does, there is no scene. */
  let waiting = data?.fetchFrom ? KIT_TEXT.fetching : "";
  /** @type {(settings: Values, previous?: Scene) => Scene} */
  const prepare = (settings, previous) =>
    waiting
      ? /** @type {Scene} */ (undefined)
      : definition.prepare(settings, preset(model.get("_preset")).data ?? data, previous);
  const overlay = new Overlay(definition.panels);
  function scene() {
    if (stale || !lastScene) {
      lastScene = prepare({ ...values(), dragging }, overlay.frame ?? lastScene);
      stale = false;
    }
    return lastScene;
  }
  function startAfresh() {
    lastScene = undefined;
    presets.show(model.get("_preset"));
    for (const { name, show } of controls) show(model.get(name));
    frames.request();
  }
  /** @type {(name: string, keep?: string[]) => void} */
  function load(name, keep = []) {
    const values = Object.entries(preset(name).values).filter(([key]) => !keep.includes(key));
    report({ ...Object.fromEntries(values), _preset: name, progress: spec.opening });
    clock.follow();
    startAfresh();
  }

  const presets = menu(
    KIT_TEXT.preset,
    spec.presets.map(({ name }) => name),
    text.presets,
    (name) => load(name, spec.kept),
  );
  presets.root.classList.add("exo-presets");
  const clock = new Clock(model, report, text.scrubber ?? KIT_TEXT.scrubber);
  clock.root.hidden = !definition.secondsPerLoop;
  presets.root.hidden = spec.presets.length === 1;
  const panels = definition.panels.map(
    ({ shape, description }) => new Panel(`exo-${shape}`, description),
  );
  const readouts = makeReadouts(text.readouts);
  const status = element("output", { class: "exo-status", "aria-live": "off" });
  const note = element("p", { class: "exo-note" });
  const summary = element("p", { class: "exo-for-screen-readers", "aria-live": "polite" });
  const controls = spec.controls.map((control) => ({
    ...control,
    ...makeControl(control, text.controls[control.name] ?? { label: "" }, (value) =>
      report({ [control.name]: value }),
    ),
  }));
  const reset = button(KIT_TEXT.reset, () => load(model.get("_preset")));
  const footer = element("div", { class: "exo-footer" });
  const controlList = element(
    "div",
    { class: "exo-controls" },
    ...controls.map(({ root }) => root),
  );
  const body = element(
    "div",
    { class: "exo-body" },
    element("div", { class: "exo-header" }, element("strong", {}, text.title), presets.root, reset),
    element("div", { class: "exo-stage" }, ...panels.map((panel) => panel.root)),
    ...(definition.status ? [status] : []),
    clock.root,
    readouts.root,
    element("div", { class: "exo-side-bar" }, controlList, note, footer),
    summary,
  );
  const identity = {
    class: "exolab",
    "data-sim": spec.name,
    role: "group",
    "aria-label": text.title,
  };
  const root = el.appendChild(element("div", identity, body));

  /** @type {Host<Scene>} */
  const host = {
    root,
    clock,
    panels,
    scene,
    redraw: () => frames.request(),
    describe: () => ((described = undefined), frames.request()),
    set(changes) {
      const within = controls
        .filter(({ name }) => name in changes)
        .map(({ name, kind, low, high }) => [
          name,
          kind === "slider" ? clamp(changes[name], low, high) : changes[name],
        ]);
      report(Object.fromEntries(within));
    },
    pull({ progress, ...changes }) {
      for (const [name, value] of Object.entries(changes)) {
        const [low, high] = focus?.rangeOf(name) ?? [-Infinity, Infinity];
        if (focus?.offers(name) ?? true) host.set({ [name]: clamp(value, low, high) });
      }
      if (progress !== undefined && (focus?.offers("progress") ?? true)) clock.stopAt(progress);
    },
  };
  definition.panels.forEach(({ plot, handles, ...others }, index) => {
    const panel = panels[index];
    const drag = plot?.scrubs ? scrubbing(plot) : others.drag;
    if (drag)
      dragAnywhere(
        panel,
        (at, before) => overlay.covers(index) || drag(at, panel, host, before),
        others.byTap,
      );
    if (handles) {
      dragHandles(
        panel,
        () => (overlay.held ? [] : handles(panel, scene(), host)),
        (held) => {
          [dragging, stale] = [held, true];
          frames.request();
        },
      );
    }
  });
  function measures() {
    const { progress, playing } = clock;
    const shown = Object.entries(definition.readouts(scene(), progress));
    const numbers = Object.fromEntries(shown.map(([name, { number }]) => [name, number]));
    return {
      ...numbers,
      ...definition.measures?.(scene(), progress),
      ...values(),
      progress,
      playing,
    };
  }
  const extension = definition.extend?.(host);
  const focus = focusOn(model.get("_focus"), {
    host,
    parts: { controls, controlList, readouts: readouts.root, status },
    overlay,
    prepare,
    values,
    start(name, changes) {
      load(name);
      report(changes);
    },
    measures,
  });

  const link = linkParts(spec, text.title, () => ({
    ...values(),
    _preset: model.get("_preset"),
    ...(clock.playing ? {} : { progress: clock.progress }),
  }));
  /** @type {Scene | undefined} */
  let described;
  let summaryTimer = 0;
  const frames = frameLoop(root, (now, restyled) => {
    if (waiting) return showWaiting();
    const current = scene();
    clock.tick(now, definition.secondsPerLoop?.(current) ?? Infinity);
    readouts.show(definition.readouts(current, clock.progress));
    extension?.update();
    if (described !== current) {
      described = current;
      link.lapse();
      setText(status, definition.status?.(current) ?? "");
      setText(note, definition.note(current));
      for (const { root, needs, unless } of controls)
        root.hidden = (!!needs && !model.get(needs)) || (!!unless && model.get(unless));
      clearTimeout(summaryTimer);
      // What the picture holds back for a prediction, a screen reader must not give away.
      const sumUp = () => setText(summary, overlay.held ? "" : definition.summary(current));
      summaryTimer = setTimeout(sumUp, overlay.held ? 0 : 500);
    }
    // The canvases come last: their text makes the browser lay out the page, and once is enough.
    panels.forEach((panel, index) => {
      if (restyled) panel.measure();
      if (panel.width > 8 * panel.em) overlay.draw(index, panel, current, clock.progress);
    });
    focus?.update();
    return clock.playing;
  });
  frames.watch(...panels.map((panel) => panel.root));

  function showWaiting() {
    readouts.show({});
    for (const panel of panels) {
      panel.measure();
      panel.clear(panel.colours.grid);
      panel.text(waiting, [panel.width / 2, panel.height / 2], { colour: panel.colours.ink });
    }
    return false;
  }
  if (waiting) {
    root.ariaBusy = "true";
    root.classList.add("exo-fetching");
    fetchWhenNear(root, data.fetchFrom, (fetched) => {
      [data, waiting] = [fetched, fetched ? "" : KIT_TEXT.notFetched];
      root.ariaBusy = String(root.classList.toggle("exo-fetching", !fetched));
      if (fetched && overlay.ghosts.length) focus?.resume();
      frames.restyle();
    });
  }

  /** @type {[string, () => void][]} */
  const listeners = [["change:_preset", startAfresh]];
  /** @type {(name: string, react: () => void) => void} */
  const watch = (name, react) =>
    void listeners.push([`change:${name}`, () => (react(), frames.request())]);
  for (const name of ["progress", "playing"]) watch(name, () => (clock.follow(), link.lapse()));
  for (const { name, show } of controls) {
    watch(name, () => {
      stale = true;
      show(model.get(name));
    });
  }
  for (const [event, listener] of listeners) model.on(event, listener);
  startAfresh();
  focus?.begin();

  footer.append(fullScreenButton(root));
  const linkProblem = element("p", { class: "exo-complaint", role: "alert" });
  function followLink() {
    const linked = linkedSettings(spec);
    // A chapter may show this simulator several times, and a link is to the first.
    if (!linked || document.querySelector(`[data-sim="${spec.name}"]`) !== root) return;
    focus?.widen();
    load(linked.preset);
    report("progress" in linked.values ? { ...linked.values, playing: false } : linked.values);
    setText(linkProblem, linked.refused.length ? KIT_TEXT.badLink(linked.refused) : "");
    root.querySelector(".exo-header")?.append(...(linked.refused.length ? [linkProblem] : []));
    // The simulators above this one are still finding their height.
    // In a frame, this would scroll the school's page.
    for (const delay of isAlone() ? [] : [0, 300, 1000])
      setTimeout(() => root.scrollIntoView({ behavior: "instant" }), delay);
  }
  // In a notebook, the address belongs to JupyterLab, and Python holds the settings.
  if (el.classList.contains("exolab-live")) {
    if (isAlone()) document.title = text.title;
    footer.append(...link.parts);
    addEventListener("hashchange", followLink);
    followLink();
  }

  function stop() {
    for (const [event, listener] of listeners) model.off(event, listener);
    clearTimeout(summaryTimer);
    frames.stop();
    extension?.stop?.();
    focus?.stop();
  }
  /** @type {(index: number, colours: string) => string} a panel as a PNG's address */
  function picture(index, colours) {
    const fresh = prepare(values()); // its scale does not depend on the way here
    definition.finish?.(fresh);
    return Panel.picture(colours, (panel) => definition.panels[index].draw(panel, fresh, 0));
  }
  return { root, stop, measures, picture };
}
