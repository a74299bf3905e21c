"""Placeholders that can be named, but not used."""

from typing import Any, NoReturn

from exolab._core.language import tr


class NotInBrowser(NotImplementedError):
    """What was asked for needs compiled code that the browser's Python does not have."""


class _Lacking(type):
    """A class, since astropy lists some of these as types."""

    def __call__(cls, *arguments: Any, **options: Any) -> NoReturn:
        raise NotInBrowser(
            tr(
                "this needs {name}, which Python in the browser does not have. "
                "It works with exolab installed on a computer",
                name=cls.__name__,
            )
        )

    def __getattr__(cls, name: str) -> type:
        if name.startswith("__"):
            raise AttributeError(name)
        return lacking(f"{cls.__name__}.{name}")

    def __bool__(cls, *_: Any) -> NoReturn:
        cls()
        raise AssertionError

    __float__ = __iter__ = __pow__ = __neg__ = __bool__
    __add__ = __sub__ = __mul__ = __truediv__ = __bool__
    __radd__ = __rsub__ = __rmul__ = __rtruediv__ = __bool__


def lacking(name: str) -> type:
    return _Lacking(name, (), {})
