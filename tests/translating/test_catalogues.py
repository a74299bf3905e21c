"""A language is data: it can be added, it can fall behind, and the English never waits for it."""

import hashlib
import json
import tomllib
import zipfile
from collections import Counter

import pytest

from exolab._cli import main
from exolab._core import course
from exolab._core.language import STILL_ENGLISH, localised, tr, tr_n
from exolab._publishing import copying, edition, fingerprints
from exolab._translating import catalogues, translated
from tests import pseudo
from tests.course import SHIPPED

# Of the English that the German was last complete for. CONTRIBUTING.md says when to change it.
RELEASED_ENGLISH = "7548dd5c0402"
EXERCISE = "book/exercises/5-01-curve-is-not-a-path.toml"


@pytest.fixture(scope="module")
def found():
    return catalogues.found_in(SHIPPED)


@pytest.fixture
def own(tmp_path):
    copying.new_course(tmp_path / "own")
    return course.opened(tmp_path / "own")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def exercise_in(own, code="de"):
    return tomllib.loads((translated.edition(own, code).root / EXERCISE).read_text())


def translate(own, *arguments):
    return main(["translate", *arguments, "--course", str(own.root)])


def test_each_german_message_keeps_its_numbers_blanks_formulas_and_links(found):
    assert [x for x in catalogues.Catalogues(SHIPPED, "de").owed(found) if x.is_faulty] == []


def test_the_german_is_complete_at_this_release(found):
    english = sorted((name, *message) for name in found for message in found[name])
    digest = hashlib.sha256(json.dumps(english).encode()).hexdigest()[:12]
    owed = list(catalogues.Catalogues(SHIPPED, "de").owed(found))
    if owed and digest != RELEASED_ENGLISH:
        pytest.skip(f"the English is now {digest}, and German owes {len(owed)}: exolab translate")
    assert owed == []


def test_changed_english_is_shown_marked_and_listed_until_it_is_translated(own, capsys):
    before = exercise_in(own)
    edit(own.root / EXERCISE, "Where is the star?", "Where is the star now?")
    after = exercise_in(own)
    assert after["title"] == f"Where is the star now? {STILL_ENGLISH}"
    assert after["question"] == before["question"]
    assert translate(own, "--check") == 1
    assert "exercises/5.po owes" in capsys.readouterr().out

    assert translate(own) == 0
    german = catalogues.Catalogues(own, "de")
    draft = german["exercises/5"].get("Where is the star now?", "curve-is-not-a-path")
    assert draft.fuzzy and draft.string == before["title"]
    assert exercise_in(own) == after

    draft.flags.clear()
    german.save("exercises/5")
    assert exercise_in(own) == before


def test_a_translation_with_a_wrong_number_is_not_shown(own, capsys):
    edit(own.book / "locale/de/pages/05-weighing-a-planet.po", "8,7 ± 2,2", "7,8 ± 2,2")
    notebook = (translated.edition(own, "de").book / "05-weighing-a-planet.ipynb").read_text()
    assert "8.7 ± 2.2" in notebook and "7,8 ±" not in notebook
    assert translate(own, "--check") == 1
    assert "7.8" in capsys.readouterr().out


def test_a_new_language_works_before_any_of_it_is_translated(own):
    assert translate(own, "fr") == 0
    assert exercise_in(own, "fr")["title"].endswith(STILL_ENGLISH)
    with course.using(translated.edition(own, "fr")):
        assert tr("Task {number}", number=1.5) == f"Task 1,5 {STILL_ENGLISH}"
        assert localised(f"{12345.6:,}") == "12\u202f345,6"


def test_plurals_follow_the_language(own):
    translate(own, pseudo.CODE)
    polish = catalogues.Catalogues(own, pseudo.CODE)
    forms = "There is {count} place.", "There are {count} places."
    polish["library"][forms].string = "{count} miejsce", "{count} miejsca", "{count} miejsc"
    polish.save("library")
    with course.using(translated.edition(own, pseudo.CODE)):
        said = [tr_n(*forms, n) for n in (1, 3, 5, 22)]
    assert said == ["1 miejsce", "3 miejsca", "5 miejsc", "22 miejsca"]


def test_refreshing_twice_changes_nothing(own):
    translate(own)
    once = {x: x.read_bytes() for x in own.book.rglob("*.po")}
    translate(own)
    assert {x: x.read_bytes() for x in own.book.rglob("*.po")} == once


def test_a_course_with_an_older_library_catalogue_gets_exolabs_own(own):
    (own.book / "locale/de/library.po").unlink()
    with course.using(translated.edition(own, "de")):
        assert tr("Show the code") == "Code zeigen"


@pytest.mark.parametrize(
    "saved", [lambda x: b"\xef\xbb\xbf" + x, lambda x: x.replace(b"\n", b"\r\n")]
)
def test_a_catalogue_may_come_from_windows(own, saved):
    path, before = own.book / "locale/de/exercises/5.po", exercise_in(own)
    path.write_bytes(saved(path.read_bytes()))
    assert exercise_in(own) == before


@pytest.mark.parametrize(
    "damaged",
    [
        lambda x: x.decode().encode("cp1252", "replace"),
        lambda x: x.decode().encode("utf-16"),
        lambda x: x.replace(b"\nmsgstr", b"\nmsgst", 5),
        lambda x: x.replace(b'?"\n\n', b"?\n\n", 1),
    ],
)
def test_a_damaged_catalogue_is_named_and_no_file_is_touched(own, damaged, capsys):
    path = own.book / "locale/de/exercises/5.po"
    path.write_bytes(damaged(path.read_bytes()))
    edit(own.root / "book/glossary.md", "Each entry", "Every entry")
    before = {x: x.read_bytes() for x in own.book.rglob("*.po")}
    assert translate(own) == 1
    assert "5.po" in capsys.readouterr().err
    assert {x: x.read_bytes() for x in own.book.rglob("*.po")} == before


@pytest.mark.parametrize("code", ["German", "../de", "xx", "fr", "all"])
def test_a_language_that_the_course_lacks_is_refused(code, tmp_path, capsys):
    assert main(["lab", str(tmp_path), "--copy-only", "--language", code]) == 1
    assert code in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_the_english_holds_no_german_and_does_not_rest_on_it(own):
    files = edition.student_folder(own) | edition.library_with(own)
    assert [name for name in files if "locale" in name] == []
    before = fingerprints.of_site(own)
    (own.book / "locale/de/course.po").unlink()
    assert fingerprints.of_site(own) == before


def test_a_students_german_folder_speaks_german(tmp_path, monkeypatch):
    assert main(["lab", str(tmp_path), "--copy-only", "--language", "de"]) == 0
    assert not [x for x in zipfile.ZipFile(tmp_path / course.PACKED).namelist() if ".po" in x]
    monkeypatch.chdir(tmp_path)
    assert tr("Show the code") == "Code zeigen"
    assert "Erde" in (tmp_path / "figures/projection.svg").read_text()


def test_no_message_is_both_a_plain_one_and_a_plurals_first_form(found):
    """gettext would keep only one of them."""
    keys = Counter((message.text, message.context) for message in found["library"])
    assert [key for key, count in keys.items() if count > 1] == []
