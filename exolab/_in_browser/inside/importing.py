"""Downloads each piece of a package at the moment when it is first imported."""

import importlib
import io
import json
import lzma
import site
import sys
import tarfile
from collections.abc import Callable
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import FileFinder, ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any

from exolab._core.language import tr
from exolab._in_browser.inside import stand_ins
from exolab._in_browser.inside.lite_output import Throttle

# What to do with a piece's module once it has been imported.
AFTER_IMPORT: dict[str, Callable[[Any], object]] = {"pyodide_kernel": Throttle}


class DownloadFailed(BaseException):
    """Not an Exception, or a package might catch it and carry on without the piece."""


class OnDemand(MetaPathFinder, Loader):
    """To find a module costs nothing, since packages look for many that they never use."""

    def __init__(
        self, pieces: dict[str, str], download: Callable[[str], Any], loaded: Callable[[], None]
    ) -> None:
        self._waiting, self._download, self._loaded = pieces, download, loaded
        self._under_way = 0

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in self._waiting else None

    def exec_module(self, module: ModuleType) -> None:
        self._under_way += 1
        try:
            self._fetch_and_import(module.__name__)
        finally:
            self._under_way -= 1
            if not self._under_way:
                self._loaded()

    def _fetch_and_import(self, name: str) -> None:
        piece = self._waiting[name]
        packed = self._download(piece)
        if packed is None:
            raise DownloadFailed(
                tr("{name} could not be downloaded. Check the network, and run again", name=piece)
            )
        _unpack(packed.to_bytes())
        self._waiting = {each: place for each, place in self._waiting.items() if place != piece}
        del sys.modules[name]  # the real one takes its place
        real = importlib.import_module(name)
        if name in AFTER_IMPORT:
            AFTER_IMPORT[name](real)


def _unpack(packed: bytes) -> None:
    """Sooner done than by extractall and invalidate_caches, which both look at far more."""
    folder = Path(site.getsitepackages()[0])
    with tarfile.open(fileobj=io.BytesIO(lzma.decompress(packed)), mode="r:") as archive:
        for member in archive:
            if content := archive.extractfile(member):
                (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
                (folder / member.name).write_bytes(content.read())
    for finder in sys.path_importer_cache.values():
        if isinstance(finder, FileFinder):
            finder.invalidate_caches()


def start(
    pieces: str,
    download: Callable[[str], Any],
    box_search: Callable[..., None],
    loaded: Callable[[], None],
) -> None:
    """`pieces` is JSON, with the piece for each module. The functions are JavaScript's."""
    stand_ins.install(box_search)
    sys.dont_write_bytecode = True
    sys.meta_path.insert(1, OnDemand(json.loads(pieces), download, loaded))
    loaded()
