"""Following every address in a built site."""

import html
import re
from functools import cache
from urllib.parse import unquote, urlsplit

_CODE = re.compile(r"(<script[^>]*>).*?</script>|<style>.*?</style>", re.DOTALL)
_ADDRESS = re.compile(r'<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]*)"')


def dead_links(site):
    @cache
    def markup(page):
        return _CODE.sub(r"\1", page.read_text("utf-8"))

    pages = [*site.glob("*.html"), *site.glob("book/*.html")]
    links = [(page, html.unescape(x)) for page in pages for x in _ADDRESS.findall(markup(page))]
    assert len(links) > 100
    dead = []
    for page, address in links:
        scheme, _, path, _, anchor = urlsplit(address)
        target = (page.parent / unquote(path)).resolve() if path else page
        if not scheme and not (
            target.is_file() and (not anchor or f'id="{anchor}"' in markup(target))
        ):
            dead.append((page.name, address))
    return dead
