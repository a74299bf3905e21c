// Serves the kept book, and fetches each new edition. JupyterLite's own worker runs this too.

import { LANGUAGE, tr } from "../../_web/language.js";
import { BookStore } from "./store.js";

/** @type {any} */
const worker = globalThis;
const TOP = new URL(worker.exolabTop ?? ".", location.href).href;
// JupyterLite answers the first three itself. The others must reach the host.
const NOT_OURS = /api\/(drive|stdin|service-worker-heartbeat)|offline\.json$|[?&]edition=/;
const WHY = tr(
  "There is no network, and this page is not in the copy on this device. Notebooks are there only if you keep the book with Python.",
);
const NOT_KEPT = `<!doctype html><html lang="${LANGUAGE}"><meta charset="utf-8">
<title>${tr("No network")}</title><meta name="viewport" content="width=device-width">
<p style="margin: 2em; font: 1.1rem system-ui">${WHY} <a href="${TOP}">${tr("Go to the front page.")}</a>`;
const store = new BookStore(TOP);

async function update() {
  const kept = await store.list("current");
  if (!kept) return;
  const edition = await store.latest();
  const files = { ...edition.book, ...(kept.withPython && edition.python) };
  if (JSON.stringify(files) !== JSON.stringify(kept.files))
    await store.fetchWhole(edition, kept.withPython);
}

/** @param {any} event */
async function answer(event) {
  const { request } = event;
  const path = decodeURIComponent(new URL(request.url).pathname).slice(
    decodeURIComponent(new URL(TOP).pathname).length,
  );
  const isPage = request.destination === "document";
  // Editions change only between pages, so that no page is made of two.
  if (isPage) await store.alone(() => store.turnOver(), true).catch(() => {});
  if (isPage) event.waitUntil(store.alone(update, true).catch(() => {})); // if offline, next time
  const kept = await store.file(path, "current").catch(() => undefined);
  // A page that is still open may ask for a file that only its own edition has.
  const older = () => (isPage ? undefined : store.file(path, "previous"));
  if (kept) return kept;
  const fresh = await fetch(request).catch(() => Response.error());
  if (isPage && fresh.type === "error" && (await store.list("current")))
    return new Response(NOT_KEPT, { status: 503, headers: { "Content-Type": "text/html" } });
  return fresh.ok ? fresh : ((await older()) ?? fresh);
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (/** @type {any} */ event) =>
  event.waitUntil(worker.clients.claim()),
);
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(TOP) && !NOT_OURS.test(url))
    event.respondWith(answer(event));
});
