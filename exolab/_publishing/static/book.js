// The switch that hides the code, the way to the projector's view, links that lead to a paragraph, a task or the workbench,
// and formulas that fit a phone.
{
  const KEY = "exolab.code";
  const SETTLED_MS = 8000; // by then even a slow phone has started every widget
  const page = document.documentElement;
  // This runs before the page is drawn, so hidden code never flashes up.
  page.dataset.code = localStorage.getItem(KEY) ?? "shown";

  if (new URLSearchParams(location.search).has("present")) {
    // Progress then lasts as long as the page, and the device's own is left alone: see storage.js.
    Object.assign(globalThis, { exolabUnsaved: { version: 1, exercises: {} } });
    const src = `${page.dataset.content_root}_static/present.js`;
    document.head.append(Object.assign(document.createElement("script"), { src }));
  }

  // A lab's benches hold the reader's work, so a link's settings go to the one in the gallery.
  const forward = () => {
    const wanted = new URLSearchParams(location.hash.slice(1)).get("sim") === "fold-and-fit";
    if (wanted && !/\/gallery(\.html)?$/.test(location.pathname))
      location.replace(`gallery.html${location.hash}`);
  };
  addEventListener("hashchange", forward);
  forward();

  const TASKS = ["exercise", "lab-step", "pencil", "report", "predict", "challenge"];
  /** What the address leads to: an element, #exercise=7.2, #card=3, or #task= with a name from the map. */
  const target = () => {
    const asked = new URLSearchParams(location.hash.slice(1));
    if (asked.has("card"))
      return document.querySelectorAll(".exolab-page")[Number(asked.get("card"))];
    const [number, name] = ["exercise", "task"].map((x) => CSS.escape(asked.get(x) ?? ""));
    const tasks = TASKS.map((x) => `[data-${x}="${name}"], [data-${x}="${name} 1"]`);
    const task = (number || name) && (number ? `[data-number="${number}"]` : tasks.join());
    return task
      ? document.querySelector(`.exolab-live :is(${task})`)?.closest(".exolab-page")
      : location.hash && document.getElementById(location.hash.slice(1));
  };
  const unfolded = () => {
    const place = target();
    if (!place) return null;
    const inside = place.querySelector(":scope > details.exo-deeper");
    for (let fold = inside ?? place.closest("details"); fold;) {
      fold.setAttribute("open", "");
      fold = fold.parentElement?.closest("details") ?? null;
    }
    return place;
  };
  const goThere = () => {
    const place = unfolded();
    if (!place) return;
    // What is veiled is reached by way of the button that lifts the veil.
    const signs = place.closest(".exo-veiled") ? [...document.querySelectorAll(".exo-veil")] : [];
    const isAbove = (/** @type {Element} */ x) =>
      x.compareDocumentPosition(place) & Node.DOCUMENT_POSITION_FOLLOWING;
    (signs.filter(isAbove).pop() ?? place).scrollIntoView({ behavior: "instant" });
  };
  // Widgets above the place change their height as they start. A reload keeps the reader's own place.
  const holdThePlace = () => {
    const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    const article = document.querySelector("article");
    if (!article || !location.hash || (visit && visit.type !== "navigate")) return;
    const watch = new ResizeObserver(goThere);
    watch.observe(article);
    for (const event of ["pointerdown", "wheel", "keydown"])
      addEventListener(event, () => watch.disconnect(), { once: true, capture: true });
    setTimeout(() => watch.disconnect(), SETTLED_MS);
  };

  const SMALLEST_FORMULA = 0.7; // of its usual size. One that is still too wide scrolls sideways
  let fittedTo = 0;
  /** Folds open and cards are drawn later, and each time the article changes its size. */
  const fitFormulas = () => {
    const boxes = /** @type {NodeListOf<HTMLElement>} */ (
      document.querySelectorAll("article .exo-equation")
    );
    const room = page.clientWidth;
    if (room !== fittedTo) boxes.forEach((box) => box.style.removeProperty("--fit"));
    fittedTo = room;
    // All are measured before any is changed, so that the page is laid out only once.
    const shares = [...boxes].map((box) => box.clientWidth / box.scrollWidth);
    boxes.forEach(({ style }, n) => {
      const fit = 0.99 * shares[n] * Number(style.getPropertyValue("--fit") || 1);
      if (shares[n] < 1) style.setProperty("--fit", String(Math.max(SMALLEST_FORMULA, fit)));
    });
  };
  const keepFormulasFitted = () => {
    const article = document.querySelector("article");
    if (article) new ResizeObserver(() => requestAnimationFrame(fitFormulas)).observe(article);
    document.fonts.addEventListener("loadingdone", fitFormulas);
  };

  addEventListener("hashchange", goThere);
  addEventListener("DOMContentLoaded", () => {
    unfolded();
    holdThePlace();
    keepFormulasFitted();
    const box = document.querySelector(".exo-code-switch input");
    if (!(box instanceof HTMLInputElement)) return;
    box.checked = page.dataset.code !== "hidden";
    box.addEventListener("change", () => {
      page.dataset.code = box.checked ? "shown" : "hidden";
      localStorage.setItem(KEY, page.dataset.code);
    });
  });
}
