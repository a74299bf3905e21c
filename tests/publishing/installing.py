"""exolab as a user gets it: installed, and run far from the checkout."""

import os
import subprocess
import sys

_PIP = [sys.executable, "-m", "pip", "--quiet"]
_OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def wheel_of(root, folder):
    subprocess.run([*_PIP, "wheel", *_OFFLINE, "--wheel-dir", folder, root], check=True)
    return next(folder.glob("*.whl"))


def install(source, folder):
    """Returns the command, and the arguments with which subprocess must run it."""
    subprocess.run([*_PIP, "install", *_OFFLINE, "--target", folder / "lib", source], check=True)
    place = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(folder / "lib")}, "text": True}
    where = "from exolab._core.course import BOOK; print(BOOK)"
    assert str(folder) in subprocess.check_output([sys.executable, "-c", where], **place)
    return [sys.executable, "-m", "exolab"], place
