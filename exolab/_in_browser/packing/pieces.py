"""Cuts the packages into pieces, each of which is downloaded when it is first imported."""

import hashlib
import io
import lzma
import tarfile
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field

from exolab._core.language import tr
from exolab._in_browser.packing.packages import Package
from exolab._in_browser.packing.pyodide_files import cache_folder, keep

FIRST = "exolab"  # the piece that is unpacked at the start
_TITLES = {"numpy": "NumPy", "scipy": "SciPy", "astropy": "astropy", "matplotlib": "matplotlib"}
_BY_SUB_PACKAGE = ("scipy", "astropy")
_DIGEST_SIZE = hashlib.sha256().digest_size


@dataclass
class Piece:
    """Importing any of `modules` calls for it."""

    title: str = ""
    modules: set[str] = field(default_factory=set)
    files: dict[str, bytes] = field(default_factory=dict)

    def packed(self, remember: bool) -> bytes:
        """As .tar.xz, a third smaller than a wheel. That is slow, so the result can be cached."""
        plain = io.BytesIO()
        with tarfile.open(fileobj=plain, mode="w") as archive:
            for name, content in sorted(self.files.items()):
                member = tarfile.TarInfo(name)
                member.size = len(content)
                archive.addfile(member, io.BytesIO(content))
        if remember:
            return remembered(lzma.compress, plain.getvalue())
        return lzma.compress(plain.getvalue())


def remembered(compress: Callable[[bytes], bytes], plain: bytes) -> bytes:
    """From the cache, where each file opens with a digest of the rest, so that damage shows."""
    cached = cache_folder() / "packed" / hashlib.sha256(plain).hexdigest()
    stored = cached.read_bytes() if cached.is_file() else b""
    if hashlib.sha256(packed := stored[_DIGEST_SIZE:]).digest() != stored[:_DIGEST_SIZE]:
        packed = compress(plain)
        keep(cached, hashlib.sha256(packed).digest() + packed)
    return packed


def pieces_of(packages: list[Package]) -> dict[str, Piece]:
    pieces: dict[str, Piece] = defaultdict(Piece)
    for package in packages:
        for path, content in package.files.items():
            top, *below = path.split("/")
            module = top.removesuffix(".py")
            if top.endswith(".dist-info"):  # packages ask for each other's versions
                pieces[FIRST].files[path] = content
                continue
            name = package.name.lower()
            if top in _BY_SUB_PACKAGE and f"{top}/{below[0]}/__init__.py" in package.files:
                name = module = f"{top}.{below[0]}"
            piece = pieces[name]
            piece.title = _TITLES.get(package.name.lower(), tr("Python's tools"))
            piece.files[path] = content
            if path.endswith(".py"):
                piece.modules.add(module)
    return pieces
