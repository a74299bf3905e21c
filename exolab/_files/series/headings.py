"""What a column's heading means, in English, German and Danish."""

import re
import unicodedata
from collections.abc import Sequence

_ERROR = (
    r"(e|s|d|err(ors?)?|sig(ma)?|unc(ert(ainty|ainties)?)?|std(dev|err)?|sd|σ|δ|±|stdev"
    r"|(mess)?(fehler|unsicherheit)|(maale|male|måle)?(fejl|usikkerhed))"
)
_VELOCITY = (
    r"((rel(ative)?|bary(centric)?|helio(centric)?)?(rad(ial)?|mn)?(vel|velocity|velocities)"
    r"|[dh]?rvs?|rvel|vrad|vr|v|speed|(radial|radiale|radiel)?(geschwindigkeit|hastighed))"
)
_FLUX = (
    r"((rel(ativ(e|er)?)?|norm(ali[sz]ed|iert(er)?)?|diff(erential)?|raw|corr(ected)?|detrended)?"
    r"(flux(es)?|brightness|intensity|fluss|helligkeit|intensitat|lysstyrke|intensitet)|counts|f)"
)
_MAGNITUDE = (
    r"((d|δ|delta|diff(erential)?|rel(ative)?|[ubvrigz])?"
    r"(m?mag|magnitudes?|magnitud)|st(ø|oe)rrelsesklasse|gro(ss)?enklasse|vc|(δ|delta)m)"
)

_LABEL = r"(name|id|no|nr|number|code)?"

# For each role, the best kind of heading comes first.
_ROLES = {
    "time": [
        r"bjdtdb",
        r"(mid)?bjd(utc|tt|time)?",
        r"hjd(utc|tdb|tt)?|jdhel",
        r"jdutc",
        r"jdb?|fcjd|jd(tdb|geo|mid)|(bary|helio)?(centric)?juliand(ate|ay)s?|julian(isches|sk)da(tum|to|g)",
        r"[bh]?[mr]jd(utc|tdb|obs)?|b[kt]jd|modifiedjuliandate|timebjd|time[hm]?jd",
        r"date(time|obs)?|obsdate|datum|dato|timestamp|utdate|dateandtime",
        r"(obs)?time|t|days?|epoch|(beobachtungs)?zeit(punkt)?|tage?|tid(spunkt)?|dage?|utc?",
    ],
    "clock": [r"(obs)?time(obs)?|utc?|hours?|(uhr)?zeit|tid(spunkt)?|kl(okke(n|slæt))?"],
    "year": [r"year|yyyy|jahr|aa?r"],
    "month": [r"month|mm|monat|maned"],
    "day": [r"day|dd|tag|dag"],
    "star": [
        r"(star|host|object|target)(name|id)?|stern|stjerne",
        r"name|navn|designation|sourceid|(kic|epic|tic|hip|hd)(id)?",
    ],
    "velocity": [r"rvmlcnzp|rvc|(stellar|stars?)(radial)?(velocity|rv)", _VELOCITY],
    "flux": [
        r"pdcsapflux",
        r"kspsapflux|detflux|fcor|corrflux|fluxcorr|calaperflux|lcdetrend",
        r"relfluxt1df?n|calpsfflux|pcaflux",
        r"relfluxt1df?",
        r"relfluxt1n?",
        r"flux",
        _FLUX,
        r"sapflux|fluxraw|aper(ture)?flux|psfflux|lc(init|white)",
        _MAGNITUDE,
        r"diff",
    ],
    "instrument": [
        f"(ins(t(r(ument)?)?)?|tel(escope|eskop)?|spe[ck]trogra(ph|f)|(data)?set){_LABEL}",
        f"obs|source|ref|(observatory|observer|site|facility){_LABEL}",
    ],
    "filter": [
        r"filt(er)?|band",
        f"(instrument|tel(escope|eskop)|observer|[ck]am(era)?|ccd|detector|site){_LABEL}",
    ],
    "sky": [r"sky(pixel|level|background)?(t1)?|(sap)?bkg|background|hintergrund|baggrund"],
    "seeing": [r"fwhm(mean|t1)?|seeing|widtht1"],
    "comparison": [r"totccnts|(comp(arison)?|ref)(stars?)?(flux|counts|mag)|cmag|transparency"],
    "x": [r"x(t1|pos(ition)?|shift)?|poscorr1"],
    "y": [r"y(t1|pos(ition)?|shift)?|poscorr2"],
    "quality": [r"(sap)?quality|tessflags"],
    "status": [r"status|tglcflags"],
    "airmass": [r"a(ir)?mass|secz|luftmasse"],
    "ra": [r"ra(deg|j2000)?"],
    "dec": [r"dec?(deg|j2000)?"],
    "other": [r"wave(length)?|lambda|wellenlange|bølgelængde|(orbital)?(ph|f)ase|freq(uency)?"],
}
_BRACKETS = re.compile(r"[(\[{].*?[)\]}]")
_TRAILING_UNIT = re.compile(
    r"(?:\s+in\s+|\s+i\s+|\s*/\s*|[\s_,]+)"
    r"([kc]?m\s*(/|_|per|p)?\s*s(ec)?(\^?-?1)?|d|days?|tagen?|dage|h|hours?|min(utes)?|s|seconds"
    r"|m?mag|ppm|ppt|%)$"
)


def simplified(text: str) -> str:
    """In lower case, with plain minus signs and no accents."""
    text = unicodedata.normalize("NFKD", text.casefold()).replace("−", "-").replace("–", "-")
    return "".join(letter for letter in text if not unicodedata.combining(letter)).strip()


def key_of(heading: str) -> str:
    """A heading's name, without its unit, zero point or punctuation."""
    name = _BRACKETS.sub("", simplified(heading)).strip() or simplified(heading)
    name = re.sub(r"-\s*2[ ,.]?4[\d ,.]+", "", name).strip()
    return re.sub(r"[^\w±]|_", "", _TRAILING_UNIT.sub("", name).replace("+/-", "±"))


def ranked(role: str, headings: Sequence[str]) -> list[int]:
    """The columns that could play a role, the best first."""
    keys = list(map(key_of, headings))
    found = (
        n for pattern in _ROLES[role] for n, key in enumerate(keys) if re.fullmatch(pattern, key)
    )
    # In Lightkurve's files, the plain flux is the one that the user has worked on.
    is_lightkurves = role == "flux" and {"flux", "fluxerr", "pdcsapflux"} <= set(keys)
    return list(dict.fromkeys([keys.index("flux"), *found] if is_lightkurves else found))


def errors_of(value: int, headings: Sequence[str]) -> list[int]:
    """The columns that could hold the errors of column `value`, the best first."""
    keys = list(map(key_of, headings))
    own = re.escape(keys[value])
    kin = f"({_VELOCITY}|{_FLUX}|{_MAGNITUDE}|m)"
    patterns = [
        f"{_ERROR}(of|in|der|pa|af)?{own}|{own}s?{_ERROR}|{own.replace('flux', 'fluxerr')}",
        f"{_ERROR}(of|in|der|pa|af)?{kin}|{kin}s?{_ERROR}",
        f"1?{_ERROR}1?",
    ]
    # Among equals, the first after the value is the likeliest.
    order = [*range(value + 1, len(keys)), *range(value)]
    return [n for pattern in patterns for n in order if keys[n] and re.fullmatch(pattern, keys[n])]


def names_stars(heading: str) -> bool:
    """Beyond doubt, as "Name" does not."""
    return bool(re.fullmatch(_ROLES["star"][0], key_of(heading)))


def is_magnitude(heading: str) -> bool:
    return bool(re.fullmatch(_MAGNITUDE, key_of(heading)))


def recognised(headings: Sequence[str]) -> int:
    """How many kinds of column these headings name."""
    roles = ("time", "velocity", "flux", "other")
    return sum(bool(ranked(role, headings)) for role in roles)
