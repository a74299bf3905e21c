"""Real observations that come with the book.

Each table's `meta` says who made the measurements and where this copy came from.
"""

from pathlib import Path

from astropy.table import QTable

from exolab._core.phrases import credited
from exolab._core.wording import Refusal, unknown_name

__all__ = ["light_curve", "pixel_file", "positions", "spectrum", "transit_times", "velocities"]

_FOLDER = Path(__file__).parent / "data"
_VELOCITIES = {
    "51 Peg ELODIE": "51peg-elodie",
    "51 Peg Lick": "51peg-lick",
    "GJ 581": "gj581",
    "HD 80606": "hd80606",
    "HD 106252": "hd106252",
    "K2-140": "k2-140-velocities",
    "CoRoT-7": "corot-7",
    "HD 164922": "hd164922",
    "K2-24": "k2-24",
    "Kepler-16": "kepler-16",
    "TOI-141": "toi-141",
}
_LIGHT_CURVES = {
    "K2-140": "k2-140",
    "K2-140 ground": "k2-140-ground",
    "K2-3": "k2-3",
    "WASP-6": "wasp-6",
    "OGLE-2003-BLG-235": "ogle-2003-blg-235",
    "EPIC 211117077": "epic211117077",
    "KIC 10002792": "kic10002792",
    "EPIC 212466080": "epic212466080",
    "contact binary": "contact-binary",
}
_POSITIONS = {"Gaia BH3": "gaia-bh3", "a star in Aquila": "gaia-bh3", "Beta Pic b": "beta-pic-b"}
_PIXELS = {
    "EPIC 211983544": "epic211983544-pixels.fits",
    "GJ 273": "gj273-orders.fits",
    "Sun": "sun-2014.fits",
}
_SPECTRA = {
    "IC 4651 9122": "ic4651-9122",
    "GJ 581": "gj581-spectrum",
    "GJ 273": "gj273-spectrum",
    "average lines": "average-lines",
    "WASP-39 b": "wasp-39-b",
}
_TRANSIT_TIMES = {"Kepler-51": "kepler-51"}


def velocities(name: str) -> QTable:
    """A star's radial velocities: columns time (Julian date), velocity, error and instrument.

    The names are "51 Peg ELODIE", "51 Peg Lick", "GJ 581", "HD 80606", "HD 106252", "K2-140",
    "CoRoT-7", "HD 164922", "K2-24", "Kepler-16" and "TOI-141".
    """
    return _read("table of velocities", name, _VELOCITIES)


def light_curve(name: str) -> QTable:
    """A star's brightness: columns time (Julian date), flux (near 1) and error.

    The names are "K2-140", "K2-140 ground", "K2-3", "WASP-6" and the lensed "OGLE-2003-BLG-235".
    Four more have no known planet: the spotted "EPIC 211117077" and "KIC 10002792", the pulsing
    "EPIC 212466080", and "contact binary".
    """
    return _read("light curve", name, _LIGHT_CURVES)


def pixel_file(name: str) -> Path:
    """The path of a FITS file with a star's pictures, to open with astropy.

    "EPIC 211983544" holds a cube of frames, rows and columns, a table TIME, and the APERTURE that
    NASA's pipeline chose. "GJ 273" is a spectrum in 72 rows, and "Sun" is one picture of the Sun.
    Each header has the credit.
    """
    if name not in _PIXELS:
        raise Refusal(unknown_name("file of pixels", name, _PIXELS))
    return _FOLDER / _PIXELS[name]


def positions(name: str) -> QTable:
    """Places on the sky, with the time as a Julian date.

    "Gaia BH3" has the columns time, along_scan, error, scan_angle and parallax_factor. It is also
    "a star in Aquila", for those who are not yet to know.
    "Beta Pic b" has time, separation, error and position_angle, measured from its star.
    """
    return _read("table of positions", name, _POSITIONS)


def spectrum(name: str) -> QTable:
    """Light by wavelength. "IC 4651 9122", "GJ 581" and "GJ 273" have wavelength and flux.

    "average lines" has the cross-correlation functions of those stars: star, velocity and flux.
    "WASP-39 b" has wavelength, the depth of its transit as a fraction, and error.
    """
    return _read("spectrum", name, _SPECTRA)


def transit_times(name: str) -> QTable:
    """The middles of transits: columns planet, number, time (Julian date), error and telescope.

    The one name is "Kepler-51".
    """
    return _read("table of transit times", name, _TRANSIT_TIMES)


def _read(what: str, name: str, files: dict[str, str]) -> QTable:
    if name not in files:
        raise Refusal(unknown_name(what, name, files))
    table = QTable.read(_FOLDER / f"{files[name]}.ecsv")
    table.meta = credited(table.meta)
    return table
