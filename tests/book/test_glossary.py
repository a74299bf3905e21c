"""The chapters introduce each of the glossary's terms in bold, and the glossary leads there."""

import re

import pytest
from docutils.nodes import make_id

from exolab._core.course import BOOK
from tests.book.quoting import one_line, passages, prose_of

CHAPTERS = sorted(path.stem for path in BOOK.glob("[0-9][0-9]-*.ipynb"))
ENTRIES = dict(re.findall(r"(?m)^\*\*(.+?)\.\*\* (.*)$", (BOOK / "glossary.md").read_text("utf-8")))
NAMES_AND_LABELS = """In this chapter, −30 km/s, TESS, ESPRESSO, Gaia, PLATO, Planetary Systems,
Velocities, Amateurs' transits, Your own transit"""
STANDARD_TERMS = """radial-velocity method, photometry, spectroscopy, binary star, false positive,
secondary eclipse, transit-timing variation, direct imaging, diffraction, coronagraph,
adaptive optics, black body, tidal locking, runaway greenhouse, snow line, migration,
protoplanetary disc, biosignature, occurrence rate, main sequence, spectral type, chi-squared,
Lomb–Scargle periodogram, bootstrap, conservation of energy, conservation of momentum,
conservation of angular momentum, Stefan–Boltzmann law"""
LONGEST_TERM = 4  # words


def singular(words):
    return re.sub("(se)?s$", "", words.lower())


def listed(text):
    return {singular(x) for x in one_line(text).split(", ")}


def terms_in(heading):
    """Ingress and egress are two terms, and the parsec (pc) is one."""
    return [singular(x) for x in re.sub(r" \(.*\)", "", heading).split(" and ")]


def bold_places():
    """Each bold phrase of the chapters, with its places in the order of reading."""
    places = {}
    for chapter in CHAPTERS:
        for title, body in re.findall(r"(?ms)^#+ ([^\n]*)(.*?)(?=^#+ |\Z)", prose_of(chapter)):
            anchor = "" if title[0].isdigit() else "#" + make_id(title.replace("'", ""))
            for words in re.findall(r"\*\*(.+?)\*\*", one_line(body)):
                places.setdefault(singular(words), []).append(f"{chapter}.ipynb{anchor}")
    return places


BOLD = bold_places()
TERMS = {term for heading in ENTRIES for term in terms_in(heading)}


@pytest.mark.parametrize("heading", ENTRIES)
def test_an_entry_leads_to_where_its_term_is_introduced(heading):
    first, *others = re.findall(r"\]\((.*?)\)", ENTRIES[heading])
    assert not first.endswith("#summary")
    for term in terms_in(heading):
        assert term in BOLD, "no chapter introduces it in bold"
        assert first == BOLD[term][0]
        assert set(others) <= set(BOLD[term])


def test_each_term_that_a_chapter_introduces_has_an_entry():
    short = (x for x in BOLD if len(x.split()) <= LONGEST_TERM and x[-1] not in ".?:,")
    taught = {x for x in short if not BOLD[x][0].startswith("00")}  # which names buttons
    assert taught - TERMS == listed(NAMES_AND_LABELS)


def test_the_glossary_has_the_fields_own_words_in_order():
    assert listed(STANDARD_TERMS) <= TERMS
    keys = [re.sub(r" \(.*|[^a-z]", "", heading.lower()) for heading in ENTRIES]
    assert keys == sorted(keys)


# Each is a second meaning of a word, or a second word for one thing.
RETIRED = r"\b(the same|this|our|repeat the) sum\b|\bbench|double star|twin stars|its twin\b"


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_word_keeps_to_its_one_meaning(chapter):
    texts = (re.sub("<[^>]*>|`[^`]*`", "", passage.text) for passage in passages(chapter))
    assert [x[0] for text in texts for x in re.finditer(RETIRED, text, re.IGNORECASE)] == []
