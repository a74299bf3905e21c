// The front page's button that keeps the book on this device.

import { button, element, setText } from "../../_web/dom.js";
import { tr } from "../../_web/language.js";
import { BookStore, sizeOf } from "./store.js";

const TEXT = {
  keep: tr("Keep on this device"),
  remove: tr("Remove the copy"),
  install: tr("Install as an app"),
  /** @param {number} megabytes */
  offer: (megabytes) =>
    tr("The whole book then works with no network. It takes {megabytes} MB.", { megabytes }),
  /** @param {number} megabytes */
  python: (megabytes) =>
    tr("With Python, for Run buttons, notebooks and the desk ({megabytes} MB more)", { megabytes }),
  /** @param {number} percent */
  fetching: (percent) => tr("Fetching the book: {percent} %. Keep this page open.", { percent }),
  kept: tr(
    "The book is on this device, and works with no network. It updates itself when you are online.",
  ),
  removed: tr("The copy is gone. Your answers are still here."),
  insecure: tr(
    "This browser can keep the book only from an address that begins with https, and not in a private window.",
  ),
  /** @type {Record<string, string>} by the error's name */
  failures: {
    QuotaExceededError: tr(
      "This device has too little room. Free some, or leave out Python, and try again.",
    ),
    RangeError: tr(
      "The site is being updated, or its host has altered a file. Try again in a few minutes.",
    ),
  },
  cutOff: tr("The download broke off. Check the network, and press again to go on from there."),
};
const TOP = new URL(document.documentElement.dataset.content_root ?? ".", location.href).href;
// As JupyterLite itself would name it. It can then start without the network.
const LITE_WORKER = "lite/service-worker.js";

/** @param {string} script */
async function startWorker(script) {
  const registration = await navigator.serviceWorker.register(TOP + script);
  const starting = registration.installing ?? registration.waiting;
  while (starting && !["activated", "redundant"].includes(starting.state))
    await new Promise((changed) =>
      starting.addEventListener("statechange", changed, { once: true }),
    );
  if (!registration.active) throw new TypeError(`${script} did not start`);
}

/** @param {HTMLElement} place */
async function offer(place) {
  const said = element("output", { "aria-live": "polite" });
  place.append(said);
  if (!navigator.serviceWorker || !navigator.locks) return setText(said, TEXT.insecure);
  document.head.append(element("link", { rel: "manifest", href: `${TOP}manifest.webmanifest` }));
  document.head.append(
    element("link", { rel: "apple-touch-icon", href: `${TOP}_static/icon.png` }),
  );
  const store = new BookStore(TOP);
  const python = element("input", { type: "checkbox" });
  const choice = element("label", { hidden: "" }, python);
  const meter = element("progress", { hidden: "", "aria-label": TEXT.keep });
  const megabytes = (/** @type {import("./store.js").Files} */ files) =>
    Math.ceil(sizeOf(files) / 1e6);
  let offered = "";

  async function show(words = "") {
    const kept = await store.list("current");
    keep.hidden = Boolean(kept && kept.withPython === python.checked);
    remove.hidden = !kept;
    place.dataset.state = keep.hidden ? "kept" : "offered";
    setText(said, words || (kept ? TEXT.kept : offered));
  }
  /** @param {number} share */
  function report(share) {
    meter.value = share;
    setText(said, TEXT.fetching(10 * Math.floor(10 * share))); // seldom, for a screen reader's sake
  }
  async function fetchTheBook() {
    const latest = await store.latest();
    await startWorker("offline.js");
    if (LITE_WORKER in latest.python) await startWorker(`${LITE_WORKER}?enableCache=false`);
    await store.fetchWhole(latest, python.checked, report);
    await store.turnOver();
    navigator.storage?.persist?.(); // or a browser that is short of room may drop it
  }
  async function keepIt() {
    if (!meter.hidden) return;
    [meter.hidden, python.disabled, place.dataset.state] = [false, true, "fetching"];
    const failure = await store.alone(fetchTheBook).then(
      () => "",
      ({ name }) => TEXT.failures[name] ?? TEXT.cutOff,
    );
    [meter.hidden, python.disabled] = [true, false];
    await show(failure);
    if (keep.hidden) remove.focus({ preventScroll: true });
  }
  const keep = button(TEXT.keep, keepIt, { "data-keep-offline": "" });
  const remove = button(
    TEXT.remove,
    async () => (await store.alone(() => store.forget()), await show(TEXT.removed), keep.focus()),
  );
  remove.hidden = true;
  python.addEventListener("change", () => show());
  addEventListener(
    "beforeinstallprompt",
    (/** @type {any} */ event) => {
      const install = button(TEXT.install, () => (install.remove(), event.prompt()));
      remove.after(install);
    },
    { once: true },
  );
  place.prepend(keep, remove);
  place.append(choice, meter);

  const kept = await store.list("current");
  python.checked = Boolean(kept?.withPython);
  // Another program on this host may have removed the worker.
  if (kept) startWorker("offline.js").catch(() => {});
  await show();
  const edition = await store.latest().catch(() => undefined);
  if (edition) offered = TEXT.offer(megabytes(edition.book));
  if (edition && megabytes(edition.python)) {
    choice.append(TEXT.python(megabytes(edition.python)));
    choice.hidden = false;
  }
  if (meter.hidden) await show();
}

const place = /** @type {HTMLElement} */ (document.getElementById("exo-offline"));
if (location.protocol === "file:") place.remove();
else offer(place).catch(() => place.replaceChildren(TEXT.insecure));
