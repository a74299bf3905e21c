import pytest

from tests.browser.conftest import new_context

KEEP_ONLY_BYTECODE = """async () => {
    const cache = await caches.open("exolab-python");
    for (const {url} of await cache.keys()) if (!url.endsWith(".pyc")) await cache.delete(url);
}"""


@pytest.fixture(scope="session")
def python_context(browser):
    with new_context(browser) as context:
        yield context


@pytest.fixture
def python_page(new_page, python_context, site_under_a_path):
    """A newcomer's page, except that Python need not compile again what an earlier test did."""

    def open_page(has_touch=False, **options):
        page = new_page(context=python_context, **options)
        page.goto(f"{site_under_a_path}python/licences.txt")
        page.evaluate(KEEP_ONLY_BYTECODE)
        forgotten = {"storageTypes": "local_storage,indexeddb,service_workers"}
        origin = {"origin": page.evaluate("origin")}
        session = python_context.new_cdp_session(page)
        session.send("Storage.clearDataForOrigin", origin | forgotten)
        session.send("Emulation.setTouchEmulationEnabled", {"enabled": has_touch})
        return page

    return open_page
