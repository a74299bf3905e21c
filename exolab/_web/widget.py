"""An anywidget whose display also works on a page with no kernel."""

import base64
import hashlib
import html
import io
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, ClassVar

import anywidget
import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from exolab._web.bundle import as_javascript, bundle, bundle_parts
from exolab._web.figures import STYLE, localise_ticks
from exolab._web.palette import DARK, GUESS, LIGHT, ROLES, css_variables, with_dark_theme
from exolab._web.sharing import marked, marked_late

_HERE = Path(__file__).parent
_WORTH_SHARING = 400  # characters
_IN_DARK_THEME = ':is([data-theme="dark"], [data-jp-theme-light="false"], .vscode-dark) .exolab'


class PageWidget(anywidget.AnyWidget):
    """Subclasses name their module and style sheets, and say what stands in for them in print."""

    _module: ClassVar[Path]
    _style_sheets: ClassVar[tuple[Path, ...]] = ()
    _late_traits: ClassVar[tuple[str, ...]] = ()  # see simulators/kit/fetching.js
    _piece = ""  # its name, if it is a piece of a lesson

    def __init__(self, **traits: Any) -> None:
        self._esm = bundle(self._module)
        self._css = "".join(self._styles())
        super().__init__(**traits)

    def _styles(self) -> list[str]:
        return [*shared_styles(), *(sheet.read_text("utf-8") for sheet in self._style_sheets)]

    def _page_traits(self) -> Iterable[str]:
        """The names of the traits that the module reads."""
        raise NotImplementedError

    def _still_html(self) -> str:
        """What print, and a reader without JavaScript, get instead."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **kwargs: Any) -> Any:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | {"text/html": self._page_html()}, metadata

    def _page_html(self, still: bool = True) -> str:
        """Large pieces are named by their content, so that a page needs each only once."""
        pieces: dict[str, str] = {}

        def named(kind: str, code: str) -> str:
            if len(code) < _WORTH_SHARING:
                return code
            name = f"exolab.{kind}_{hashlib.sha256(code.encode()).hexdigest()[:10]}"
            pieces[name] = code
            return name

        parts = (named("code", as_javascript(part)) for part in bundle_parts(self._module))
        source = named("module", f"[{','.join(parts)}]")
        traits = self.get_state(list(self._page_traits()))
        state = ",".join(
            f"{name}:{marked_late(code) if name in self._late_traits else named('data', code)}"
            for name, code in zip(traits, map(as_javascript, traits.values()), strict=True)
        )
        mount = (_HERE / "mount.js").read_text("utf-8")
        shared = [f"window.exolab ??= (() => {{\n{mount}\nreturn {{mount}};\n}})();"]
        shared += [f"{name}={code};" for name, code in pieces.items()]
        return (
            f'<div class="exolab-page" data-piece="{html.escape(self._piece)}">'
            f"<style>{marked(self._styles())}</style>"
            f"<script>{marked(shared)}</script>"
            f'<div class="exolab-still">{self._still_html() if still else ""}</div>'
            f"<script>exolab.mount(document.currentScript,{source},{{{state}}});</script></div>"
        )


def shared_styles() -> list[str]:
    colours = (
        f".exolab{{color-scheme:light;{css_variables(ROLES | LIGHT)}--exo-guess:{GUESS}}}"
        f"{_IN_DARK_THEME}{{color-scheme:dark;{css_variables(DARK)}}}"
    )
    return [colours, *((_HERE / name).read_text("utf-8") for name in ("widget.css", "card.css"))]


def still_image(draw: Callable[[Axes], str]) -> str:
    """An <img> of what `draw` puts on the axes. It returns the picture's description."""
    picture = io.StringIO()
    localise_ticks()
    with matplotlib.rc_context(STYLE):
        figure = Figure()
        description = draw(figure.subplots())
        figure.savefig(picture, format="svg", metadata={"Date": None})
    svg = with_dark_theme(picture.getvalue())
    source = "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
    return f'<img src="{source}" alt="{html.escape(description)}">'
