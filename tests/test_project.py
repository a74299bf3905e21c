"""What the project says of itself: its dependencies, version, manual and workflow."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from exolab._core.course import PACKAGE, ROOT
from tests.promises import surface

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
DOCS = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]


def undeclared(sources, requirements):
    nodes = [node for source in sources for node in ast.walk(ast.parse(source))]
    modules = {x.module for x in nodes if isinstance(x, ast.ImportFrom)}
    modules |= {name.name for x in nodes if isinstance(x, ast.Import) for name in x.names}
    tops = {name.partition(".")[0] for name in modules} - sys.stdlib_module_names
    declared = {canonicalize_name(Requirement(each).name) for each in requirements}
    homes = packages_distributions()
    return {
        name
        for name in tops - {"exolab", "tests", "benchmarks"}
        if not declared & set(map(canonicalize_name, homes.get(name, [name])))
    }


def test_all_that_is_imported_is_declared():
    def sources(*folders):
        return [path.read_text("utf-8") for folder in folders for path in folder.rglob("*.py")]

    cells = [cell for cells in surface.code().values() for cell in cells]
    assert undeclared(sources(PACKAGE) + cells, PROJECT["dependencies"]) == set()
    extras = [x for listed in PROJECT["optional-dependencies"].values() for x in listed]
    assert undeclared(sources(ROOT / "tests"), PROJECT["dependencies"] + extras) == set()
    assert undeclared(["import yaml"], ["numpy"]) == {"yaml"}


def test_the_changelog_and_the_citation_have_this_version():
    latest = re.search(r"(?m)^## (\S+)", (ROOT / "CHANGELOG.md").read_text("utf-8"))[1]
    cited = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))["version"]
    assert latest == cited == PROJECT["version"]


@pytest.mark.parametrize("path", DOCS, ids=lambda path: path.name)
def test_the_manuals_links_lead_somewhere(path):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", path.read_text("utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = path.parent / file if file else path
        assert target.is_file(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", x).lower().replace(" ", "-") for x in headings]


def test_the_readmes_example_prints_what_it_says(capsys):
    code = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"(?m)^print.*# (.*)", code) != []


def test_nothing_is_published_before_the_checks_have_passed():
    workflow = yaml.safe_load((ROOT / ".github/workflows/ci.yml").read_text("utf-8"))
    jobs = workflow["jobs"]
    assert {"push", "pull_request"} <= workflow[True].keys()  # YAML reads `on` as true
    for name, job in jobs.items():
        if "write" in job.get("permissions", {}).values():
            needs = {*job["needs"], *(x for y in job["needs"] for x in jobs[y].get("needs", []))}
            assert {"test", "notebooks"} <= needs, name
            assert not re.search(r"always\(|cancelled\(|failure\(", job["if"]), name
    assert list(ROOT.glob(".github/workflows/*")) == [ROOT / ".github/workflows/ci.yml"]
