"""A lab's step: perhaps a bench to work at, and the results that it takes."""

from dataclasses import asdict
from functools import partial
from typing import Any

import traitlets

from exolab._answers import Target, measure_of, names_in, unit_name
from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab._web.palette import GUESS, LIGHT, ROLES, css_variables
from exolab._web.widget import still_image
from exolab.exercises._engine import evaluate, in_si, unit_named, words_in
from exolab.lessons import _texts
from exolab.lessons._benches import bench_for, table_of
from exolab.lessons._cards import JS, LessonWidget
from exolab.lessons._diagram import draw_diagram, known_planets
from exolab.lessons._labs import SLOT, Lab, lab_of, texts_of
from exolab.lessons._pieces import Finding, Judgement, LabStep, Lesson
from exolab.simulators import FoldAndFit

PRINT_COLOURS = css_variables(ROLES | LIGHT | {"guess": GUESS})


class StepWidget(LessonWidget):
    _module = JS / "lab-step.js"
    _style_sheets = (*FoldAndFit._style_sheets, *LessonWidget._style_sheets, JS / "labs.css")
    # These are traits of their own, so that the steps on a page can share them.
    _data = traitlets.Any().tag(sync=True)
    _controls = traitlets.Any().tag(sync=True)
    _lab = traitlets.Dict().tag(sync=True)

    def __init__(self, lesson: Lesson, name: str) -> None:
        lab, step = lab_of(lesson), lesson.step[name]
        bench, still = _bench(step, lab, lab.steps[name].solved) if step.data else (None, "")
        if step.diagram:
            mass, radius = (
                in_si(evaluate(step.diagram[x], lab.values)) for x in ("mass", "radius")
            )
            still = still_image(partial(draw_diagram, mass, radius))
        data, controls = (bench and bench["state"].pop(key) for key in ("_data", "_spec"))
        spec = _spec(name, step, lab) | {"bench": bench}
        if step.data.startswith("mystery"):
            data = None
        super().__init__(
            _spec=spec,
            _data=known_planets() if step.diagram else data,
            _controls=controls,
            _lab=lab.shared_spec,
            _printed=_printed(step, spec, lab, still),
        )

    def _page_traits(self) -> list[str]:
        return ["_spec", "_data", "_controls", "_lab"]


def _bench(step: LabStep, lab: Lab, solved: dict[str, Any]) -> tuple[dict[str, Any], str]:
    """The bench as the step begins, and a picture of it as the step ends."""
    bench = FoldAndFit._unshown(table_of(step, lab.lesson.folder))
    bench.set_state(step.settings)
    embedded = bench._embedded(step.views)
    bench.set_state(solved)
    if step.needs and not step.press:  # only a browser can press a tool
        _check_needs(step, lab, {x: getattr(bench, x) for x in bench._controls()} | bench.readouts)
    bench._focus = embedded["views"][0]
    still = bench._still_html() if step.pictured else ""
    return embedded, still


def _check_needs(step: LabStep, lab: Lab, bench: dict[str, Any]) -> None:
    """Or "Show me" would give a result that the step itself does not accept."""
    values, units = lab.values | bench, bench_for(step.data)._units()
    for condition, *_ in step.needs:
        if words_in(condition) & units.keys() <= bench.keys() and not evaluate(condition, values):
            given = ", ".join(f"{x} = {bench[x]}" for x in step.carry | step.solution)
            raise Refusal(
                f"solution: with {given or 'no settings'}, the workbench does not meet the need "
                f"{condition!r}. Do the step yourself, and copy your sliders' values"
            )


def _spec(name: str, step: LabStep, lab: Lab) -> dict[str, Any]:
    worked = lab.steps[name]
    formulas, needs = worked.formulas, worked.needs
    results = [_result(x, lab) | y for x, y in zip(step.results, worked.results, strict=True)]
    every_tree = [
        *(tree for each in formulas.values() for tree in each.values()),
        *(tree for tree, *_ in [*needs, *worked.remarks]),
        *(tree for x in results for tree in (x["value"], *(slip for slip, _ in x["slips"]))),
    ]
    used = {name for tree in every_tree for name in names_in(tree)}
    texts = [step.ask, step.facts, step.hint, step.explain, *texts_of(step.decide)]
    texts += [words for _, words in step.remarks]
    used |= {found[1] for found in SLOT.finditer(" ".join(texts))}
    earlier = (used & lab.values.keys()) - {*step.keep, *(x.name for x in step.results)}
    return formulas | {
        "name": lab.lesson.saved_as(name),
        **{part: lab.html(getattr(step, part)) for part in ("ask", "facts", "hint", "explain")},
        "results": results,
        "needs": needs,
        "remarks": worked.remarks,
        "decide": step.decide and _decision(step.decide, lab),
        "uses": {x: lab.sources[x] for x in sorted(earlier) if not step.asks_name},
        "press": step.press,
        "mystery": step.data.partition(":")[2].strip() if step.data.startswith("mystery") else "",
        "asksName": step.asks_name,
        "verdict": step.verdict,
        "colours": PRINT_COLOURS,
    }


def _decision(decision: Judgement, lab: Lab) -> dict[str, Any]:
    options = [{"text": lab.html(x.text), "reply": lab.html(x.reply)} for x in decision.options]
    return {"question": lab.html(decision.question), "options": options}


def _result(result: Finding, lab: Lab) -> dict[str, Any]:
    unit = unit_named(result.unit)
    size, dimension = measure_of(1 * unit) or (1, ())
    return {
        "name": result.name,
        "label": lab.html(result.label),
        "work": lab.html(result.work),
        "digits": result.digits,
        "target": asdict(Target(size, dimension, unit_name(unit), result.tolerance, ())),
    }


def _printed(step: LabStep, spec: dict[str, Any], lab: Lab, still: str) -> str:
    """A worked example. Until its script runs, it hides what follows, as an open step does."""
    lines = "".join(
        f"<li>{x['label']}: {x['work'] and x['work'] + ' = '}<b>{lab.html(slot)}</b></li>"
        for x, slot in zip(spec["results"], (f"[[{x.name}]]" for x in step.results), strict=True)
    )
    apt = [lab.html(words) for condition, words in step.remarks if evaluate(condition, lab.values)]
    answer = (
        f"{still}<ul>{lines}</ul>" * bool(lines and step.verdict != "nothing")
        + f"<p>{' '.join([spec['explain'], *apt])}</p>"
    )
    question = f"<p>{_texts.kicker(tr('In the lab'))}{spec['ask']} {spec['facts']}</p>"
    if step.verdict:
        return _texts.printed_card(question, answer)
    worked = f'<div class="exo-worked" data-gate>{answer}</div>'
    return f'<div class="exolab"><div class="exo-card exo-piece">{question}{worked}</div></div>'
