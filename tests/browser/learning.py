"""Working through a lesson with a finger, on a phone."""

from playwright.sync_api import expect

from tests.browser.driving import NUMBER_BOX, fetched, number_in, settle
from tests.browser.labels import RECORD_LABELS
from tests.pseudo import said

WIDTH, HEIGHT = 360, 640  # a small phone
PHONE = {"width": WIDTH, "height": HEIGHT, "has_touch": True}
FINGERS_ERROR = 2  # pixels
TOP_BAR = 48  # the site's own, which stays on the screen
LONGEST_IDLE = 2400
IDLE_STRETCHES = """(article) => {
    const kinds = ["sim", "predict", "pencil", "exercise", "lab-step", "report"];
    const parts = article.querySelectorAll(kinds.map((kind) => `[data-${kind}]`).join());
    const {top, bottom} = article.getBoundingClientRect();
    let reached = top;
    const stretches = [];
    for (const part of [...parts].filter((x) => x.checkVisibility())) {
        const box = part.getBoundingClientRect();
        stretches.push([Math.round(box.top - reached), part.textContent.slice(0, 50)]);
        reached = Math.max(reached, box.bottom);
    }
    return [...stretches, [Math.round(bottom - reached), "the end"]];
}"""

REACH = """(part, block) => {
    part.closest("details")?.setAttribute("open", "");
    for (const sign of [...document.querySelectorAll(".exo-veil")].reverse())
        if (part.closest("[inert]") && sign.compareDocumentPosition(part) & 4)
            sign.firstChild.click();
    part.scrollIntoView({block, behavior: "instant"});
}"""


def opened(page, address):
    if page.url == "about:blank":
        page.add_init_script(RECORD_LABELS)
    page.reload() if page.url == address else page.goto(address)
    expect(page.locator(".exolab-page:not(.exolab-mounted)")).to_have_count(0)
    page.add_style_tag(content="html { scroll-behavior: auto !important }")
    page.evaluate("document.fonts.ready.then(() => {})")
    return page


def idle_stretches(page):
    """Those that are too long, with the thing to do that ends each."""
    return [x for x in page.locator("article").evaluate(IDLE_STRETCHES) if x[0] > LONGEST_IDLE]


def reached(part, block="end"):
    """Scrolled to, with whatever veils or folds it out of the way."""
    part.evaluate(REACH, block)
    settle(fetched(part))
    return part


def ungate(page):
    """Show what a lab keeps back until its steps are done."""
    page.evaluate("document.querySelectorAll('[data-gate]').forEach(x => delete x.dataset.gate)")


def stage(page, name):
    return reached(page.locator(f'dom=[data-sim]:has([data-challenge="lesson:{name} 1"])'))


def progress(page):
    return page.evaluate("JSON.parse(localStorage['exolab.progress'] ?? '{}').exercises ?? {}")


def assert_on_screen(reply):
    top, bottom, height = reply.evaluate(
        "x => [x.getBoundingClientRect().top, x.getBoundingClientRect().bottom, innerHeight]"
    )
    assert reply.inner_text().strip()
    assert TOP_BAR - 2 <= top < bottom <= height + 2, f"off the screen: {reply.inner_text()}"


def rested(part):
    """Once taps count again. Playwright would wait too, but it scrolls about while it does."""
    part.page.wait_for_function("!document.querySelector('[data-step][aria-disabled]')")
    return part


def button(scope, name):
    return rested(scope.get_by_role("button", name=said(name)).first)


def place_on_page(part):
    return part.evaluate("x => Math.round(x.getBoundingClientRect().top + scrollY)")


def tap_without_a_shift(part):
    handle = part.element_handle()
    before = place_on_page(handle)
    handle.tap()
    settle(handle)
    assert place_on_page(handle) == before


def slide(track, read, wanted):
    """Drag a slider while watching its number, and let go a little off the best place."""
    box, mouse = track.bounding_box(), track.page.mouse
    low, high, y = int(box["x"]) + 2, int(box["x"] + box["width"]) - 2, box["y"] + box["height"] / 2
    mouse.move(low, y)
    mouse.down()
    while high - low > 1:
        mouse.move(middle := (low + high) // 2, y)
        low, high = (middle, high) if read() < wanted else (low, middle)
    mouse.move(high + FINGERS_ERROR, y)
    mouse.up()


def choose_pixels(simulator, wanted):
    for pixel in simulator.locator("[data-pixel]").all():
        number, pressed = (pixel.get_attribute(x) for x in ("data-pixel", "aria-pressed"))
        if (int(number) in wanted) != (pressed == "true"):
            pixel.tap()
            settle(simulator)


def set_control(simulator, name, value):
    if name == "progress":
        track = simulator.locator(".exo-scrubber")
        return slide(track, lambda: float(track.input_value()), value)
    if name == "aperture":
        return choose_pixels(simulator, value)
    row = simulator.locator(f'[data-control="{name}"]')
    expect(row).to_be_in_viewport()
    if isinstance(value, bool):
        return row.locator("input").set_checked(value)
    if isinstance(value, str):
        return row.locator("select").select_option(value)
    box = row.locator(NUMBER_BOX).element_handle()
    return slide(row.locator('[type="range"]'), lambda: float(number_in(box.input_value())), value)


def draw(canvas, *places):
    """One stroke of a finger, through places given as shares of the canvas."""
    box, session = canvas.bounding_box(), canvas.page.context.new_cdp_session(canvas.page)
    for index, (x, y) in enumerate(places):
        point = {"x": box["x"] + x * box["width"], "y": box["y"] + y * box["height"]}
        kind = "touchMove" if index else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    settle(canvas)
