// The projector's view of a page. static/book.js loads it for an address that ends in ?present.

import { authored, button, element, setText } from "../../_web/dom.js";
import { slidesOf, titleOf } from "./slides.js";
import { TEXT } from "./text.js";

/** @type {{style: string, codes: Record<string, {address: string, picture: string}>}} from ../projector.py */
const GIVEN = /** @type {any} */ (globalThis).exolabProjector;
const TOP = document.documentElement.dataset.content_root;
const SMALLEST = 0.6; // share of its size to which text may shrink, so that it fits
/** @type {Record<string, number>} a clicker sends the second pair */
const MOVES = { ArrowRight: 1, ArrowLeft: -1, PageDown: 1, PageUp: -1 };

/** @type {(page: Element) => import("./slides.js").Slide} */
function titleSlide(page) {
  const inBold = [...page.querySelectorAll("h1 ~ p > strong")];
  // A term in bold may be as long as the opening question, but it ends no sentence.
  const question = inBold.find(({ textContent }) =>
    /\p{Sentence_Terminal}\P{L}*$/u.test(textContent),
  );
  const root = element(
    "div",
    { class: "exo-fits" },
    element("h1", {}, titleOf(page.querySelector("h1")).replace(/(?<=\S \d+\.) /, "\n")),
    authored("p", question?.innerHTML ?? "", { class: "exo-ask" }),
    element("div", { class: "exo-sun" }),
    element("small", {}, TEXT.keys),
  );
  return { kind: "title", heading: "", root };
}

/** @param {HTMLElement} screen */
function fit(screen) {
  for (const part of /** @type {NodeListOf<HTMLElement>} */ (
    screen.querySelectorAll(".exo-fits")
  )) {
    for (let size = 1; size > SMALLEST - 0.01; size -= 0.04) {
      part.style.setProperty("--fit", size.toFixed(2));
      if (part.scrollHeight <= part.clientHeight + 1 && part.scrollWidth <= part.clientWidth + 1)
        break;
    }
  }
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.().catch(() => {});
}

/** @param {Element} page */
function present(page) {
  const slides = [titleSlide(page), ...slidesOf(page.querySelector("[data-lesson]") ?? page)];
  let current = 0;
  const [heading, place] = [element("p"), element("output")];
  const screen = element("main", { tabindex: -1 });
  const code = element("dialog");
  code.addEventListener("click", () => code.close());
  const codeOf = () =>
    GIVEN.codes[`#${slides[current].piece}`] ??
    GIVEN.codes[page.querySelector("[data-notebook]")?.getAttribute("data-notebook") ?? ""] ??
    GIVEN.codes[""];
  function showCode() {
    if (!codeOf()) return;
    const { address, picture } = codeOf();
    code.replaceChildren(
      element("img", { src: TOP + picture, alt: TEXT.join }),
      element("p", {}, address),
    );
    code.showModal();
  }
  const bar = element(
    "header",
    {},
    heading,
    codeOf() ? button(TEXT.join, showCode) : "",
    button(TEXT.fullScreen, toggleFullScreen),
    element("a", { href: location.pathname }, TEXT.leave),
    button("‹", () => move(-1), { "aria-label": TEXT.back }),
    place,
    button("›", () => move(1), { "aria-label": TEXT.forward }),
  );
  const deck = element("div", { id: "exo-deck", class: "exolab" }, bar, screen, code);

  /** @param {number} index */
  function show(index) {
    const slide = slides[(current = index)];
    screen.replaceChildren(slide.root);
    Object.assign(screen.dataset, { slide: index + 1, of: slides.length, kind: slide.kind });
    deck.style.setProperty("--done", String(index / (slides.length - 1 || 1)));
    setText(heading, slide.heading);
    setText(place, TEXT.place(index + 1, slides.length));
    history.replaceState(null, "", `#slide=${index + 1}`);
    slide.enter?.();
    screen.focus({ preventScroll: true });
  }
  /** @param {number} by */
  function move(by) {
    const stepped = by > 0 ? slides[current].forward?.() : slides[current].back?.();
    if (!stepped && slides[current + by]) show(current + by);
    fit(screen);
  }
  /** @param {KeyboardEvent} event up and down are left for the sliders */
  function press(event) {
    const { target } = event;
    const key = event.key === " " && target === screen ? "PageDown" : event.key;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isTyping =
      target instanceof HTMLInputElement && target.type === "text" && !target.readOnly;
    if (isTyping && !key.startsWith("Page")) return;
    const action =
      key in MOVES
        ? () => (code.open ? code.close() : move(MOVES[key]))
        : {
            f: toggleFullScreen,
            F: toggleFullScreen,
            F5: toggleFullScreen,
            q: showCode,
            Q: showCode,
          }[key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }
  function follow() {
    const asked = new URLSearchParams(location.hash.slice(1));
    const index = asked.has("part")
      ? slides.findIndex(({ part }) => part === asked.get("part"))
      : Number(asked.get("slide")) - 1;
    show(slides[index] ? index : 0);
    fit(screen);
  }
  addEventListener("keydown", press, true);
  // After a tap, the space bar must go on, and not press that button again.
  deck.addEventListener("click", ({ target, detail }) => {
    if (
      detail &&
      target instanceof Element &&
      target.closest("header button, .exo-vote button") &&
      !code.open
    )
      screen.focus({ preventScroll: true });
  });
  addEventListener("hashchange", follow);
  addEventListener("resize", () => fit(screen));
  // A reply or a hint can make a column longer.
  for (const event of ["click", "exolab-progress"])
    addEventListener(event, () => setTimeout(fit, 0, screen));
  document.fonts.addEventListener("loadingdone", () => fit(screen));
  document.body.append(deck);
  follow();
}

function begin() {
  const page = document.querySelector("article");
  if (document.readyState === "loading" || page?.querySelector(".exolab-page:not(.exolab-mounted)"))
    setTimeout(begin, 50);
  else if (page) present(page);
}
document.head.append(element("style", {}, GIVEN.style));
begin();
