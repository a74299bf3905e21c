"""A teacher who does just what docs/adapting.md says."""

import re
import shlex

import nbformat

from exolab._core.course import ROOT

GUIDE = (ROOT / "docs" / "adapting.md").read_text("utf-8")
_BLOCK = re.compile(r'```(\w+) title="([^"]+)"\n(.*?)```', re.DOTALL)


def text_of(name):
    return "\n".join(text for _, file, text in _BLOCK.findall(GUIDE) if file == name)


def commands():
    lines = "".join(re.findall(r"```sh\n(.*?)```", GUIDE, re.DOTALL)).splitlines()
    return [shlex.split(line)[1:] for line in lines]


def write_notebook(path, *cells):
    """A cell that opens with "# " is Markdown."""
    new = nbformat.v4
    made = [(new.new_markdown_cell if x[:2] == "# " else new.new_code_cell)(x) for x in cells]
    nbformat.write(new.new_notebook(cells=made), path)


def edit(course):
    for name in dict.fromkeys(file for _, file, _ in _BLOCK.findall(GUIDE)):
        path, text = course / name, text_of(name)
        path.parent.mkdir(exist_ok=True)
        if name == "_config.yml":
            lines, settings = text.splitlines(), path.read_text("utf-8")
            for line in lines:
                settings = re.sub(rf"(?m)^{line.partition(':')[0]}:.*", line, settings)
            path.write_text(settings, "utf-8")
        elif name.endswith(".ipynb"):
            write_notebook(path, *(text for _, x, text in _BLOCK.findall(GUIDE) if x == name))
        else:
            path.write_text(text, "utf-8")


def replace_in(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")
