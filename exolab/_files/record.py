"""The note that exolab leaves in a folder, saying which files it put there and as what."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Self

from exolab._core.wording import Refusal

_VERSION = 1


@dataclass
class Record:
    """`files` maps relative names to SHA-256 digests. `source` fingerprints what they came from."""

    path: Path
    files: dict[str, str] = field(default_factory=dict)
    source: str = ""

    @classmethod
    def load(cls, path: Path) -> Self:
        """A missing or damaged record claims no files, so nothing is overwritten on its word."""
        try:
            stored = json.loads(path.read_text("utf-8"))
            if stored["version"] > _VERSION:
                raise Refusal(
                    f"a newer exolab set up {path.parent}. Upgrade, or use another folder"
                )
            files, source = dict(stored["files"]), stored["source"]
        except Refusal:
            raise
        except (FileNotFoundError, ValueError, KeyError, TypeError):
            return cls(path)
        return cls(path, {name: value for name, value in files.items() if _inside(name)}, source)

    def save(self) -> None:
        stored = {"version": _VERSION, "source": self.source, "files": self.files}
        self.path.write_text(json.dumps(stored, indent=1), "utf-8")


def digest(path: Path) -> str:
    """A fingerprint of a file's content."""
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _inside(name: str) -> bool:
    readings = (PurePosixPath(name), PureWindowsPath(name))
    return all(path.parts and not path.anchor and ".." not in path.parts for path in readings)
