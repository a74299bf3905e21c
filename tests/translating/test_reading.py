"""What the catalogues get from each kind of file, and what comes back."""

import ast
import json
import re
import tomllib

import pytest
from markdown_it import MarkdownIt

from exolab._core.course import BOOK, PACKAGE
from exolab._core.language import Language
from exolab._translating import passages, prose
from exolab._translating.code import python
from exolab._web import messages
from exolab._web.messages import Message
from tests import pseudo


def shout(message):
    return message.text.upper()


def heard(reader, text):
    found = []
    reader(text, lambda message: found.append(message.text) or message.text)
    return found


PAGE = r"""# A title

One paragraph
on two lines.

> **Note.** In a box
> - with a list
>   that wraps;
>
> $$a = 1.5\ \text{days}$$

| Name | Value |
|---|--:|
| Earth | 1.0 |

<details><summary>Open it</summary>

```text
left alone
```

</details>"""


def test_a_page_gives_whole_paragraphs_and_keeps_its_shape():
    assert heard(prose.markdown, PAGE) == [
        "A title",
        "One paragraph on two lines.",
        "**Note.** In a box",
        "with a list that wraps;",
        r"$$a = 1.5\ \text{days}$$",
        "| Name | Value |",
        "| Earth | 1.0 |",
        "Open it",
    ]
    assert "> - WITH A LIST THAT WRAPS;" in prose.markdown(PAGE, shout)
    assert "left alone" in prose.markdown(PAGE, shout)


def test_a_glossary_is_sorted_in_its_new_language():
    words = {"**Ant.** A": "**Zecke.** A", "**Bee.** B": "**Übel.** B", "**Cat.** C": "**Uhu.** C"}
    page = "<!-- sorted -->\n\n" + "\n\n".join(words)
    german = prose.markdown(page, lambda message: words[message.text])
    assert german.index("Übel") < german.index("Uhu") < german.index("Zecke")


CELL = """# Two lines
# of one comment
planet = systems.planet("Earth")  # ours
labels = {"Earth": "the Earth"}
plt.plot(x, "o", color="red", label=f"für {planet['name']!r:>{n}}: {x:.2f} days")
print("Left: " + data["some column"])
"""


def test_a_cell_gives_its_words_and_keeps_its_program():
    blanks = "für {planet['name']!r:>{n}}: {x:.2f} days"
    assert heard(python, CELL) == [
        "Two lines of one comment",
        "ours",
        "the Earth",
        blanks,
        "Left: ",
    ]
    awkward = python(CELL, lambda message: message.text + ' "\\')
    strings = [x.value for x in ast.walk(ast.parse(awkward)) if isinstance(x, ast.Constant)]
    assert {"Earth", "red", "some column", 'the Earth "\\', ' days "\\'} <= set(strings)


def test_a_cell_that_is_not_python_keeps_its_code():
    assert python('%time print("hello")', shout) == '%time print("hello")'


def test_a_diagrams_label_may_take_more_lines():
    svg = '<text x="1" y="10" a="b">two</text>\n<text x="1" y="30" a="b">lines</text>'
    assert heard(prose.diagram, svg) == ["two\nlines"]
    longer = prose.diagram(svg, lambda _: "drei\nkurze\nA & B")
    assert longer.endswith('<text x="1" y="50" a="b">A &amp; B</text>')


def test_a_script_gets_its_translations_in_place_of_the_english():
    script = (
        """f(tr("One " +\n 'is "it"'), trN("cat", "cats", n), trIn("mass", "Suns"), str("x"))"""
    )
    assert list(messages.in_script(script)) == [
        Message('One is "it"'),
        Message("cat", plural="cats"),
        Message("Suns", context="mass"),
    ]

    class Closing:
        gettext = pgettext = ngettext = staticmethod(lambda *_: "</script>")

    translated = messages.translated_script(script, Language("de", messages=Closing))
    assert not re.search("One|cat|Suns|</", translated)
    assert translated.count("u003c/script") == 4


@pytest.mark.parametrize(
    ("english", "german"),
    [
        ("It takes 4.2 days, or 362,880 s.", "Es dauert 4,2 Tage oder 362\u202f880 s."),
        ("See [exercise 5.3](a.md#b).", "[Aufgabe 5.3](a.md#b) zeigt es."),
        (r"$a = 1.5\ \text{au}$ and [[P in s]]", r"[[P in s]] und $a = 1.5\ \text{AE}$"),
        ("<b>{n:.1f}</b> of {all}", "von {all}: <b>{n:.1f}</b>"),
    ],
)
def test_a_faithful_translation_has_no_faults(english, german):
    assert passages.faults(english, german, ",") == []


@pytest.mark.parametrize(
    ("english", "german"),
    [
        ("4.2 days", "42 Tage"),
        ("4.2 days", "4,3 Tage"),
        ("71,500 km", "71,500 km"),
        ("71,500 km", "71.500 km"),
        ("2 × 10⁻³ m", "2 × 10³ m"),
        ("$a^3$ grows", "$a^2$ wächst"),
        (r"$\text{2 days}$", r"$\text{3 Tage}$"),
        ("[[P]] long", "[[T]] lang"),
        ("[here](a.md#top)", "[hier](a.md#oben)"),
        ("{count} left", "{Anzahl} übrig"),
        ("{count} left", "{count} übrig }"),
        ("Go on", "Weiter <script>"),
        ("<i>a</i> b", "</i>a<i> b"),
        ("| a | b |", "| a b |"),
    ],
)
def test_an_unfaithful_one_has(english, german):
    assert passages.faults(english, german, ",")


def test_formulas_get_the_decimal_sign_and_prose_is_left_to_the_translator():
    english = r"In 5.3, $1{,}500 \times 2.5\ \text{of 0.1}$"
    assert passages.with_signs(english, ",", "×") == r"In 5.3, $1\,500 \times 2{,}5\ \text{of 0,1}$"
    assert passages.with_signs(english, ".", "×") == english


def test_times_becomes_a_dot_but_a_cross_product_stays():
    cross = r"$\mathbf{r} \times \dot{\mathbf{r}} + \vec a \times \vec b$"
    german = passages.with_signs(rf"[[a]] × 2, $3 \times 10^8$, {cross}", ",", "·")
    assert german == rf"[[a]] · 2, $3 \cdot 10^8$, {cross}"


def shape(markdown):
    tokens = MarkdownIt("commonmark").enable("table").parse(markdown)
    return [x.type for x in tokens if not x.content.startswith("<!-- original")]


def program(code):
    nodes = ast.walk(ast.parse(code))
    return sorted(type(x).__name__ for x in nodes if not isinstance(x, ast.Constant))


def skeleton(entry):
    if isinstance(entry, dict):
        return {key: skeleton(value) for key, value in entry.items() if key != "instead"}
    return (
        list(map(skeleton, entry)) if isinstance(entry, list) else isinstance(entry, str) or entry
    )


@pytest.mark.parametrize("edition", [pseudo.german, pseudo.pseudo])
def test_a_translated_course_has_its_originals_shape(edition):
    book = edition().book
    for path in BOOK.glob("*/*.toml"):
        ours, theirs = (tomllib.loads(x.read_text()) for x in (path, book / path.relative_to(BOOK)))
        assert skeleton(theirs) == skeleton(ours), path.name
        for name in ("given", "steps", "step"):  # each may use those above it
            assert list(theirs.get(name, [])) == list(ours.get(name, [])), path.name
    for path in BOOK.glob("*.md"):
        assert shape((book / path.name).read_text()) == shape(path.read_text()), path.name
    for path in (x for x in BOOK.glob("*.ipynb") if x.stem != "index"):  # it gains the credits
        cells = (json.loads(x.read_bytes())["cells"] for x in (path, book / path.name))
        for pair in zip(*cells, strict=True):
            outline = shape if pair[0]["cell_type"] == "markdown" else program
            ours, theirs = ("".join(cell["source"]) for cell in pair)
            assert outline(theirs) == outline(ours), (path.name, theirs[:60])


def test_every_call_in_the_library_has_a_message_that_can_be_found():
    """A template string would be shown in English, with no mark and on no list."""
    for path in PACKAGE.rglob("*.js"):
        source = path.read_text()
        calls = re.findall(r"(?<!function )\btr(?:N|In)?\(", source)
        assert len(calls) == len(list(messages.in_script(source))), path
    for path in PACKAGE.rglob("*.py"):
        for call in (x for x in ast.walk(ast.parse(path.read_text())) if isinstance(x, ast.Call)):
            if getattr(call.func, "id", "") in ("tr", "tr_n", "tr_in", "tr_later"):
                assert not any(isinstance(x, ast.JoinedStr) for x in call.args), path
