"""Writing files: never half of one, and zips that are the same each time."""

import io
import secrets
import zipfile
from collections.abc import Iterable
from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    """Until the new content is complete, the old file stays as it is."""
    partial = path.with_name(f".{secrets.token_hex(4)}.partial")  # two programs may be at work
    try:
        partial.write_bytes(content)
        partial.replace(path)
    except OSError as error:
        error.filename, error.filename2 = str(path), None  # the user knows no other name
        raise
    finally:
        partial.unlink(missing_ok=True)


def zipped(files: Iterable[tuple[str, str | bytes]]) -> bytes:
    """The same files always give the same bytes."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files:
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED, 1)
    return content.getvalue()
