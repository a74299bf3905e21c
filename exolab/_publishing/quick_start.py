"""Lines of Python that spare a process of the build work that it has no use for."""

import sys

# A process that lives for seconds need not look for garbage often, nor at all as it ends.
LITTLE_COLLECTING = (
    '__import__("gc").set_threshold(100_000); '
    '__import__("atexit").register(__import__("gc").freeze)'
)
# On import, jsonschema spends over a second on this optional grammar. No notebook holds an IRI.
NO_IRI_GRAMMAR = '__import__("sys").modules.setdefault("rfc3987_syntax", None)'


def command(module: str) -> list[str]:
    """Runs the `main` of another program's module."""
    code = f"{LITTLE_COLLECTING}; {NO_IRI_GRAMMAR}; from {module} import main; main()"
    return [sys.executable, "-c", code]
