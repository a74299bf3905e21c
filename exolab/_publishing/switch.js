// The switch between a site's languages. Its pages have the same ids in each, so it keeps the place.

import { element } from "../_web/dom.js";

/** @type {{code: string, name: string, top: string}[]} the others, with the way to each from this site's top */
const others = /** @type {any} */ (window).exolabLanguages;
const top = new URL(document.documentElement.dataset.content_root ?? ".", location.href);
const READING_LINE = 0.25; // of the window's height

/** The last heading, paragraph or card that begins above the line where one reads. */
function place() {
  const marks = document.querySelectorAll("article :is(section, [id^='at-'], .exolab-page)");
  const passed = [...marks].filter((each) => {
    const box = each.getBoundingClientRect();
    return box.height && box.top < READING_LINE * innerHeight && addressOf(each);
  });
  return scrollY && passed.length ? addressOf(passed[passed.length - 1]) : "";
}

/** @param {Element} mark book.js follows these */
function addressOf(mark) {
  const isCard = mark.matches(".exolab-page");
  return isCard ? `card=${[...document.querySelectorAll(".exolab-page")].indexOf(mark)}` : mark.id;
}

// A school's platform shows one page in a frame, and has no other language beside it.
for (const { code, name, top: way } of window.parent === window ? others : []) {
  const page = location.pathname.slice(top.pathname.length);
  const address = new URL(way + page + location.search, top).href;
  const link = element("a", { class: "exo-language", lang: code, hreflang: code }, name);
  link.href = address;
  link.addEventListener("click", () => (link.href = `${address}#${place()}`));
  document.querySelector(".article-header-buttons")?.prepend(link);
}
