"""Writes the dark theme's colours into every diagram. `make format` runs it."""

from exolab._core.course import BOOK
from exolab._web.palette import with_dark_theme

DIAGRAMS = sorted((BOOK / "figures").glob("*.svg"))

if __name__ == "__main__":
    for path in DIAGRAMS:
        path.write_text(with_dark_theme(path.read_text("utf-8")), "utf-8")
