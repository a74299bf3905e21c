"""The table in a FITS file."""

import io
import warnings

import numpy as np
from astropy.io import fits

from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab._files.series.cells import Cells, Kind
from exolab._files.series.grid import Grid
from exolab._files.series.headings import ranked


def fits_grid(name: str, data: bytes) -> Grid:
    """The first table. Raises a Refusal if there is none, or it is damaged."""
    try:
        with warnings.catch_warnings(action="ignore"), fits.open(io.BytesIO(data)) as parts:
            tables = (x for x in parts if isinstance(x, fits.BinTableHDU | fits.TableHDU))
            if table := next(tables, None):
                cards = [*parts[0].header.items(), *table.header.items()]
                columns = [(x.name, x.unit, np.array(table.data[x.name])) for x in table.columns]
            whole = len(data) % 2880 == 0
    except Exception:  # a damaged file can fail in any layer
        table, whole = None, False
    if table is None and not whole:
        raise Refusal(tr("this FITS file is damaged or cut short. Download it again"))
    if table is None or _holds_only_pixels(columns):
        raise Refusal(
            tr(
                "this FITS file holds pictures, not a table of measurements. From Kepler or TESS, "
                "download the file whose name ends in lc.fits"
            )
        )
    columns = [column for column in columns if column[2].ndim == 1]
    numeric = [values.dtype.kind in "iuf" for _, _, values in columns]
    kinds: list[Kind] = [
        "text" if not is_number else "number" if np.isfinite(values).any() else "empty"
        for is_number, (_, _, values) in zip(numeric, columns, strict=True)
    ]

    def take(wanted: list[int]) -> list[Cells]:
        return [
            columns[n][2].astype(float) if numeric[n] else columns[n][2].astype(str).tolist()
            for n in wanted
        ]

    headings = [f"{heading} [{unit}]" if unit else heading for heading, unit, _ in columns]
    rows = np.arange(1, 1 + (len(columns[0][2]) if columns else 0))
    stated = {key.lower(): str(value) for key, value in cards if value is not None}
    return Grid(name, headings, kinds, rows, take, stated, is_text=False)


def _holds_only_pixels(columns: list[tuple[str, str | None, np.ndarray]]) -> bool:
    """Some light curves carry their pixels along, and are light curves all the same."""
    pictures = [heading.upper() for heading, _, values in columns if values.ndim > 2]
    plain = [heading for heading, _, values in columns if values.ndim == 1]
    return "FLUX" in pictures or bool(pictures and not ranked("flux", plain))
