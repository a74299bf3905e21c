"""Where a line must not break. On a phone, most lines end in the middle of something."""

import re
from functools import cache

from exolab._core.language import tr_in

_UNIT = (
    r"(?:%|°|[kcmnµ]?m(?:/[sh]²?)?|k?g(?:/c?m³)?|J/K|W|K|Hz|au|pc|mas|ppm|s|ms"
    r"|days?|hours|years|Suns|Jupiters|Earths)(?!\w)"
)
_DIGIT = r"(?<=[\d⁰¹²³⁴-⁹])"
_IN_ANY_LANGUAGE = (
    rf"{_DIGIT} (?={_UNIT}|[±×·] \d)"
    r"|(?:(?<=HD)|(?<=GJ)|(?<=\d [±×·])) (?=\d)"
    r"|(?<=\d) (?=Peg|Cancri)"
    r"|(?<=\d)(?<![.,]\d) (?=[b-h](?![\w'’-]))|(?:(?<=Pegasi)|(?<=Pictoris)) (?=b\b)"
)
# What must stay on a formula's line: its value, its unit, and the punctuation after it.
FORMULA_TAIL = re.compile(rf"(?: =\s−?[\d.,]*\d)?(?:\s{_UNIT})?[.,;:?!)]*")


def tied(text: str) -> str:
    """With no-break spaces in "5 km", "8.7 ± 2.2", "chapter 6", "HD 80606" and "Kepler-10 b"."""
    units = tr_in("no line break after a number", "au day days hours years Suns Jupiters Earths")
    names = tr_in("no line break before a number", "chapter Chapter")
    return _unbreakable(units, names).sub("\N{NO-BREAK SPACE}", text)


@cache
def _unbreakable(units: str, names: str) -> re.Pattern[str]:
    after = "|".join(map(re.escape, units.split()))
    before = "|".join(f"(?<={re.escape(name)})" for name in names.split())
    return re.compile(rf"{_IN_ANY_LANGUAGE}|{_DIGIT} (?=(?:{after})(?!\w))|(?:{before}) (?=\d)")


def unbroken(markup: str) -> str:
    """A no-break space will not do beside a formula: a browser breaks the line there anyway."""
    return f'<span style="white-space:nowrap">{markup}</span>'
