"""Units as students type them. units.js is this module's twin, and both read units.json."""

import itertools
import json
import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

import astropy.units as u

from exolab._answers.spelling import MANY, REPLIES, translated_unit
from exolab._answers.tidying import tidied, tidied_unit
from exolab._core.language import ENGLISH, Language, language, tr

Dimension = tuple[int, ...]
PLAIN: Dimension = (0, 0, 0, 0, 0)

_TABLE = json.loads((Path(__file__).parent / "units.json").read_text("utf-8"))
_BASES = (u.m, u.kg, u.s, u.rad, u.K)
_FACTOR = re.compile(r"([^0-9^+-]+)\^?([+-]?[0-4])?")
_MOST_FACTORS = 5
_RAISED = ["⁰", "", "²", "³", "⁴"]


class Measure(NamedTuple):
    """A size in SI units, and the powers of metre, kilogram, second, radian and kelvin."""

    size: float
    dimension: Dimension


class Meaning(NamedTuple):
    """What a typed unit may stand for. `name` gives it in full, for a count.

    `zero` is where its scale starts, in SI units.
    """

    size: float
    dimension: Dimension
    name: Callable[[float], str]
    astropy: str
    zero: float = 0

    @property
    def said(self) -> tuple[str, str]:
        """Its singular and plural."""
        return self.name(1), self.name(MANY)


def padded(dimension: Sequence[int]) -> Dimension:
    """Keys and sheets of version 1 leave out the power of kelvin."""
    return (*dimension, *PLAIN[len(dimension) :])


def measure_of(quantity: u.Quantity) -> Measure | None:
    """A Quantity in SI, or None if it holds other base units, such as amperes."""
    one = _measure_of_one(quantity.unit)
    return one and Measure(float(quantity.value) * one.size, one.dimension)


@lru_cache(maxsize=500)
def _measure_of_one(unit: u.UnitBase) -> Measure | None:
    try:
        si = (1 * unit).decompose(_BASES)
    except u.UnitsError:
        return None
    powers = dict(zip(si.unit.bases, si.unit.powers, strict=True))
    return Measure(float(si.value), tuple(powers.get(base, 0) for base in _BASES))


def read_unit(text: str, wanted: Dimension) -> list[Meaning]:
    """The meanings of the wanted kind, the likeliest first. Failing that, one of any kind."""
    text = tidied_unit(text)
    whole, products = _meanings(_run_together(text)), _products(text)
    fitting = [each for each in [*whole, *products] if each.dimension == wanted]
    # Words side by side, such as "Jupiter years", are more likely a name than a product.
    a_phrase = re.search(r"[a-z]{4} [a-z]|[a-z] [a-z]{4}", _divided(text)[0], re.IGNORECASE)
    return fitting or (whole if whole or a_phrase else products)[:1]


def unit_meant(text: str) -> Meaning | None:
    """The likeliest meaning of a unit that stands alone."""
    return next(iter(read_unit(tidied(text), ())), None)


def _spellings() -> Iterator[tuple[Meaning, list[str], list[str]]]:
    """Every unit, with its symbols and its names. Those with a prefix come last."""
    for unit in _TABLE["units"]:
        said = partial(translated_unit, unit["said"])
        fields = unit["size"], tuple(unit["dimension"]), said, unit["astropy"]
        yield Meaning(*fields, unit.get("zero", 0)), unit["symbols"], unit["names"]
    for body in _TABLE["bodies"]:
        for size, kind in zip(body["sizes"], _TABLE["ofBodies"], strict=True):
            said = partial(translated_unit, f"{body['said']} {kind['said']}")
            pairs = itertools.product(body["names"], kind["names"])
            yield (
                Meaning(
                    size, tuple(kind["dimension"]), said, f"{kind['letter']}_{body['astropy']}"
                ),
                [kind["letter"] + sign for sign in body["signs"]],
                body["names"] + [x for a, b in pairs for x in (a + b, f"{a}s{b}", b + a)],
            )
    for unit in _TABLE["units"]:
        for symbol in unit.get("prefixes", "").split():
            prefix = _TABLE["prefixes"][symbol]
            said = partial(_prefixed, prefix["names"][0], unit["said"])
            size, astropy = prefix["size"] * unit["size"], symbol + unit["symbols"][0]
            yield (
                Meaning(size, tuple(unit["dimension"]), said, astropy.replace("μ", "u")),
                [symbol + each for each in unit["symbols"]],
                [start + name for start in prefix["names"] for name in unit["names"]],
            )


def _prefixed(prefix: str, name: str, count: float) -> str:
    return tr(REPLIES["prefixes"][prefix]) + translated_unit(name, count).lower()


def _run_together(text: str) -> str:
    return re.sub(r"[ _{}().-]", "", text)


def _tables() -> list[dict[str, list[Meaning]]]:
    symbols, any_case, names = (defaultdict[str, list[Meaning]](list) for _ in range(3))
    for meaning, its_symbols, its_names in _spellings():
        for symbol in its_symbols:
            symbols[symbol].append(meaning)
            any_case[symbol.lower()].append(meaning)
        for name in its_names:
            names[name.lower()].append(meaning)
    return [dict(symbols), dict(any_case), dict(names)]


_SYMBOLS, _ANY_CASE, _NAMES = _tables()


@lru_cache(maxsize=8)
def _translated_names(own: Language) -> dict[str, Meaning]:
    """What is printed must be read, also in a language that units.json does not know."""
    if own is ENGLISH:
        return {}
    meanings = dict.fromkeys(x for each in [*_NAMES.values(), *_SYMBOLS.values()] for x in each)
    counts = [*own.plurals.values(), MANY]
    named = [(x.name(count), x) for x in meanings for count in counts]
    named += [(translated_unit("arcsec", count), _NAMES["arcsec"][0]) for count in counts]
    return {_run_together(tidied_unit(tidied(name))).lower(): x for name, x in named if name}


def _meanings(word: str) -> list[Meaning]:
    lower = word.lower()
    stems = (lower.removesuffix(ending) for ending in _TABLE["endings"])
    named = [x for stem in stems if stem == lower or len(stem) > 2 for x in _NAMES.get(stem, [])]
    found = [*_SYMBOLS.get(word, []), *named, *_ANY_CASE.get(lower, [])]
    if not found and len(word) > 2:  # as in "yrs"
        found = _ANY_CASE.get(lower.removesuffix("s"), [])
    if not found and (translated := _translated_names(language()).get(lower)):
        return [translated]
    return list(dict.fromkeys(found))


def _divided(text: str) -> list[str]:
    text = re.sub(r"(?:^| )(?:per|pro|pr\.?|je|i) ", "/", text, flags=re.IGNORECASE)
    return re.sub(r"[(){}_]", "", text.replace(f" {_per('')}", "/")).split("/")


def _per(unit: str) -> str:
    return tr(REPLIES["per"], unit=unit)


def _products(text: str) -> list[Meaning]:
    """A unit such as "km/s" or "kg m^-3". Everything after the first slash divides."""
    factors: list[list[tuple[Meaning, int]]] = []
    for index, part in enumerate(_divided(text)):
        words = [word for word in re.split(r"[ *.]", part) if word]
        if index and not words:
            return []
        for word in words:
            if not (found := _FACTOR.fullmatch(word)):
                return []
            for meanings, power in _factors(found[1], int(found[2] or 1)):
                factors.append([(x, -power if index else power) for x in meanings if not x.zero])
    if len(factors) > _MOST_FACTORS:
        return []
    return [x for x in map(_product, itertools.product(*factors)) if 0 < x.size < math.inf]


def _product(factors: Sequence[tuple[Meaning, int]]) -> Meaning:
    size, dimension = 1.0, PLAIN
    for meaning, power in factors:
        size *= meaning.size**power
        pairs = zip(dimension, meaning.dimension, strict=True)
        dimension = tuple(have + power * more for have, more in pairs)

    def name(count: float) -> str:
        above = [x.name(count) + _RAISED[power] for x, power in factors if power >= 0]
        below = [
            _per(x.name(1) + _RAISED[-power]) for x, power in factors if power < 0 and x.name(1)
        ]
        return " ".join(filter(None, above + below))

    astropy = " ".join(x.astropy if power == 1 else f"{x.astropy}{power}" for x, power in factors)
    return Meaning(size, dimension, name, astropy)


def _factors(word: str, power: int) -> list[tuple[list[Meaning], int]]:
    """School books run units together, as in "ms^-1" and "kgm^-3". The power is the second's."""
    if power < 0 and (word in ("ms", "kmh") or word not in _SYMBOLS):
        for cut in range(len(word) - 1, 0, -1):
            if word[:cut] in _SYMBOLS and word[cut:] in ("s", "h", "m", "cm"):
                return [(_SYMBOLS[word[:cut]], 1), (_SYMBOLS[word[cut:]], power)]
    return [(_meanings(word), power)]
