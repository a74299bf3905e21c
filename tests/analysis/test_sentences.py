"""The code and sentences.toml name the same things, though some cases are too rare to meet."""

import re
import string

from exolab._analysis import wording
from exolab._core.course import PACKAGE

SOURCE = "".join(path.read_text("utf-8") for path in (PACKAGE / "_analysis").rglob("*.py"))
SENTENCES = wording._SENTENCES
TESTS = {name: cases for name, cases in SENTENCES.items() if "question" in cases}


def test_every_key_in_the_code_has_a_sentence():
    keys = re.findall(rf'"({"|".join(SENTENCES)})\.([a-z_]+)"', SOURCE)
    assert len(keys) > 50
    assert [(section, name) for section, name in keys if name not in SENTENCES[section]] == []


def test_every_case_of_a_test_has_a_sentence_and_every_blank_is_filled():
    for method in ("transits", "velocities"):
        for code in (PACKAGE / "_analysis" / method / "vet.py").read_text("utf-8").split("\ndef _"):
            names = re.findall(r'judged\("(\w+)"', code) or ["halves"] * ("judged(name" in code)
            for name in names:
                blanks = {
                    re.match(r"\w+", blank)[0]
                    for sentence in TESTS[name].values()
                    for _, blank, _, _ in string.Formatter().parse(sentence)
                    if blank
                }
                given = set(re.findall(r'"(\w+)":', code)) | set(re.findall(r"(\w+)=", code))
                assert blanks - {"value", "limit"} <= given, name
                assert set(re.findall(r'"(\w+)":', code)) - blanks - {
                    "label",
                    "own",
                    "rest",
                } <= set(TESTS[name]), name
    assert all({"passed", "remedy"} <= set(cases) for cases in TESTS.values())
