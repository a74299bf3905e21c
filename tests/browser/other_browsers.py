"""Three engines behind the same actions: open, run, click, type, and turn to a tab."""

import json
import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.webkitgtk.service import Service

from tests.browser.jupyter import eventually

HERE = Path(__file__).parent


def require(found, what):
    """CI installs both browsers, so there a missing one is a failure."""
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"this needs {what}")
    return found


class Chromium:
    def __init__(self, page):
        self.tabs = [page]
        self.tab(0)

    def tab(self, number):
        self.tabs += [self.tabs[0].context.new_page() for _ in range(len(self.tabs), number + 1)]
        page = self.tabs[number]
        self.open, self.run, self.click, self.type = page.goto, page.evaluate, page.click, page.type


class Firefox:
    def __init__(self, driver):
        self.driver = driver

    def __getattr__(self, action):
        def ask(*details):
            print(json.dumps([action, *details]), file=self.driver.stdin, flush=True)
            reply = json.loads(self.driver.stdout.readline() or '{"error": "Firefox has stopped"}')
            assert "error" not in reply, reply["error"]
            return reply["value"]

        return ask


@contextmanager
def firefox():
    program = require(shutil.which("firefox-esr") or shutil.which("firefox"), "Firefox")
    installed = (HERE.parents[1] / "node_modules" / "puppeteer-core").is_dir()
    require(shutil.which("node") and installed, "Node, and: npm ci")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(["node", HERE / "firefox.mjs", program], **pipes) as driver:
        yield Firefox(driver)


class WebKit:
    def __init__(self, driver):
        self.driver, self.open, self.tabs = driver, driver.get, [driver.current_window_handle]

    def tab(self, number):
        if number == len(self.tabs):
            self.driver.switch_to.new_window("window")
            self.tabs.append(self.driver.current_window_handle)
        self.driver.switch_to.window(self.tabs[number])

    def run(self, expression):
        return self.driver.execute_script(f"return ({expression})")

    def click(self, selector):
        self.driver.find_element("css selector", selector).click()

    def type(self, selector, text):
        self.driver.find_element("css selector", selector).send_keys(
            text.replace("\n", webdriver.Keys.ENTER)
        )


@contextmanager
def webkit():
    packages = "the Debian packages webkit2gtk-driver, xvfb and dbus-x11"
    program, *_ = (require(shutil.which(x), packages) for x in ("WebKitWebDriver", "Xvfb"))
    options = webdriver.WebKitGTKOptions()
    found = sorted(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"))
    options.binary_location = str(require(found, packages)[-1])
    options.add_argument("--automation")
    with screen() as display:
        environment = os.environ | {"DISPLAY": display, "SE_OFFLINE": "true"}
        with webdriver.WebKitGTK(options, Service(program, env=environment)) as driver:
            yield WebKit(driver)


@contextmanager
def screen():
    """WebKit has no headless mode. Xvfb picks a free display, and names it once it is ready."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()


class Visitor:
    def __init__(self, browser, name):
        self.browser, self.name = browser, name

    def open(self, address):
        self.browser.open(address)
        waiting = "document.querySelectorAll('.exolab-page:not(.exolab-mounted)').length"
        eventually(lambda: self.browser.run(waiting), 0)

    def ask(self, selector, function):
        return self.browser.run(f"({function})(document.querySelector({json.dumps(selector)}))")

    def look_at(self, selector):
        self.ask(selector, "x => x.scrollIntoView({behavior: 'instant', block: 'center'})")

    def click(self, selector):
        self.look_at(selector)
        self.browser.click(selector)

    def type(self, selector, text):
        self.look_at(selector)
        self.ask(selector, "box => { box.value = '' }")
        self.browser.type(selector, text)

    def text(self, selector):
        """Empty until the element is there, so that `sees` can wait for it."""
        return self.ask(selector, "x => x?.textContent ?? ''")

    def sees(self, selector, words):
        eventually(lambda: words in self.text(selector) or self.text(selector), True)

    def save_answers(self):
        """The file is taken as it is offered, since each browser has its own way with downloads."""
        self.browser.run("""void (window.offered = null, URL.createObjectURL = (file) => {
            file.text().then((text) => (window.offered = text));
            HTMLAnchorElement.prototype.click = () => {};
        })""")
        self.click("#save")
        eventually(lambda: self.browser.run("typeof window.offered"), "string")
        return self.browser.run("window.offered")
