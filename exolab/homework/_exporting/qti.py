"""QTI 1.2, as Canvas writes and reads it. Each part is a group, of which a student gets one."""

import base64
import hashlib
import math
from decimal import Decimal
from html import escape

import astropy.units as u

from exolab._answers import unit_text
from exolab._core.language import tr, tr_later
from exolab._files.writing import zipped
from exolab.homework._exporting.items import DECIMALS, Item, Pool, labels, lost_everywhere
from exolab.homework._exporting.xml_tree import Node, document, node

_KINDS = {"number": "numerical", "choice": "multiple_choice", "error": "multiple_choice"}
_HOW = tr_later('In Canvas, open Settings, "Import Course Content", and choose "QTI .zip file".')


def qti_zip(title: str, pools: list[Pool]) -> tuple[bytes, list[str]]:
    # Canvas replaces a quiz that it has met under the same name.
    name = "exolab" + _digest(title + "".join(x.text for pool in pools for x in pool.items))
    groups = [_group(f"{name}_{pool.label}", pool) for pool in pools]
    assessment = node(
        "assessment", node("section", *groups, ident="root_section"), ident=name, title=title
    )
    quiz = node("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    pictures = {
        _picture_name(item): base64.b64decode(item.picture)
        for pool in pools
        for item in pool.items
        if item.picture
    }
    files = {f"{name}/{name}.xml": document(quiz), **pictures}
    content = zipped([("imsmanifest.xml", document(_manifest(name, list(files)))), *files.items()])
    notes = [tr(_HOW), *lost_everywhere(pools), tr("Hints cannot be carried over.")]
    if numeric := [pool for pool in pools if pool.kind == "number"]:
        notes.append(
            tr(
                "Canvas knows no units, so each question names one. It cannot give half a point "
                "for a slip, or tell which it was, so a wrong answer gets the list of them: "
                "{parts}.",
                parts=labels(numeric),
            )
        )
    if choices := [pool for pool in pools if pool.kind == "choice"]:
        notes.append(
            tr(
                'To shuffle the options, tick "Shuffle Answers" in the quiz: {parts}.',
                parts=labels(choices),
            )
        )
    return content, notes


def _manifest(name: str, files: list[str]) -> Node:
    resources = (
        node(
            "resource",
            node("file", href=file),
            identifier=f"{name}_file{n}" if n else name,
            type="webcontent" if n else "imsqti_xmlv1p2",
            href=file,
        )
        for n, file in enumerate(files)
    )
    return node(
        "manifest",
        node("metadata", node("schema", "IMS Content"), node("schemaversion", "1.1.3")),
        node("organizations"),
        node("resources", *resources),
        identifier=f"{name}_manifest",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )


def _group(name: str, pool: Pool) -> Node:
    points = node("selection_extension", node("points_per_item", "1"))
    pick_one = node("selection_ordering", node("selection", node("selection_number", "1"), points))
    items = (_item(f"{name}_{n}", pool, item) for n, item in enumerate(pool.items, 1))
    return node("section", pick_one, *items, ident=name, title=pool.name)


def _item(name: str, pool: Pool, item: Item) -> Node:
    html = item.html(f"$IMS-CC-FILEBASE$/{_picture_name(item)}")
    conditions = [_condition(node("other"), feedback="general_fb")]
    feedback = {"general_fb": item.solution}
    if item.options:
        # They keep their numbers, in case the quiz shuffles the lines of an argument too.
        numbered = [
            tr("Line {number}: {text}", number=n, text=x[0]) if pool.kind == "error" else x[0]
            for n, x in enumerate(item.options, 1)
        ]
        offered = (
            node("response_label", _html(x), ident=str(n)) for n, x in enumerate(numbered, 1)
        )
        response = _response("response_lid", node("render_choice", *offered))
        feedback |= {f"{n}_fb": why for n, (_, why, _) in enumerate(item.options, 1)}
        conditions += [
            _condition(_test("varequal", str(n)), feedback=f"{n}_fb")
            for n in range(1, len(item.options) + 1)
        ]
        right = next(n for n, option in enumerate(item.options, 1) if option[2])
        conditions.append(_condition(_test("varequal", str(right))))
    else:
        box = node("render_fib", node("response_label", ident="answer1"))
        response = _response("response_str", box)
    if item.numbers:
        box.set("fibtype", "Decimal")
        words, low, high = _as_a_plain_number(item)
        html += f"<p>{words}</p>"
        conditions.append(_condition(_test("vargte", low), _test("varlte", high)))
        if slips := "".join(f"<li>{escape(x.diagnosis)}</li>" for x in item.numbers[1:]):
            asked = tr("Does one of these fit?")
            feedback["general_incorrect_fb"] = f"<p>{asked}</p><ul>{slips}</ul>"
            conditions.append(_condition(node("other"), feedback="general_incorrect_fb"))
    about = {"question_type": f"{_KINDS.get(pool.kind, 'essay')}_question", "points_possible": "1"}
    fields = (
        node("qtimetadatafield", node("fieldlabel", label), node("fieldentry", entry))
        for label, entry in about.items()
    )
    score = node("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    return node(
        "item",
        node("itemmetadata", node("qtimetadata", *fields)),
        node("presentation", _html(html), response),
        node("resprocessing", node("outcomes", score), *conditions),
        *(node("itemfeedback", node("flow_mat", _html(y)), ident=x) for x, y in feedback.items()),
        ident=name,
        title=pool.name,
    )


def _as_a_plain_number(item: Item) -> tuple[str, str, str]:
    """What to ask for, and the range that passes. Its size suits a box with few decimals."""
    right, unit = item.numbers[0], unit_text(item.unit)
    power = 0 if 0.1 <= abs(right.value) < 1e6 else math.floor(math.log10(abs(right.value)))
    unit = escape(tr("degrees") if item.unit == u.deg else unit)
    scale = f"10<sup>{power}</sup> {unit}".replace(">-", ">−").strip()
    low, high = (f"{Decimal(f'{x / 10.0**power:.6g}'):f}" for x in (right.low, right.high))
    if power:
        asked = tr("Type the number alone, in units of {unit}.", unit=scale)
    else:
        asked = (
            tr("Type the number alone, in {unit}.", unit=unit)
            if unit
            else tr("Type the number alone.")
        )
    return f"{asked} {tr(DECIMALS)}", low, high


def _condition(*tests: Node, feedback: str = "") -> Node:
    """It shows that feedback and goes on. With none, it gives the point and stops."""
    outcome = (
        node("displayfeedback", feedbacktype="Response", linkrefid=feedback)
        if feedback
        else node("setvar", "100", action="Set", varname="SCORE")
    )
    goes_on = {"continue": "Yes" if feedback else "No"}
    return node("respcondition", node("conditionvar", *tests), outcome, **goes_on)


def _test(kind: str, value: str) -> Node:
    return node(kind, value, respident="response1")


def _response(kind: str, control: Node) -> Node:
    return node(kind, control, ident="response1", rcardinality="Single")


def _html(html: str) -> Node:
    return node("material", node("mattext", f"<div>{html}</div>", texttype="text/html"))


def _picture_name(item: Item) -> str:
    return f"graphs/{_digest(item.picture)}.png"


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:12]
