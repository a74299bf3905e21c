"""Sets a simulator up for one idea. simulators/kit/coach.js takes it from there."""

import math
from dataclasses import asdict
from typing import Any

from exolab import simulators
from exolab._core.language import tr
from exolab.lessons import _texts
from exolab.lessons._checking import among
from exolab.lessons._pieces import Challenge, Prediction, Stage
from exolab.simulators.kit import STILL_PLACE, Simulator


def staged(saved_as: str, stage: Stage) -> Simulator:
    # Its presets stay as they are, so that a link to this simulator means what it does elsewhere.
    simulator: Simulator = getattr(simulators, stage.simulator)(stage.preset or None)
    settings = {"playing": simulator.playing} | stage.settings
    first = stage.predict or stage.challenges[0]
    simulator.set_state(settings | first.start)
    simulator.focus(*stage.controls, panels=stage.panels or None, readouts=stage.readouts)
    measures = [*simulator._settings(), *simulator.readouts, *simulator._measures]
    for index, challenge in enumerate(stage.challenges, start=1):
        known = [*measures, "gap"] if challenge.target else measures
        among(f"challenges[{index}]: goal", "control or read-out", challenge.goal, known)
    lesson = {
        "name": saved_as,
        "preset": simulator.preset,
        "settings": settings,
        "veils": stage.veils,
        "predict": stage.predict and _prediction(saved_as, stage.predict),
        "challenges": [_challenge(challenge) for challenge in stage.challenges],
    }
    simulator._focus = simulator._focus | {
        "clock": stage.clock,
        "status": stage.status,
        "ranges": stage.ranges,
        "lesson": lesson,
        "printed": _printed(saved_as, stage),
    }
    return simulator


def _prediction(saved_as: str, guess: Prediction) -> dict[str, Any]:
    return _texts.guess_spec(saved_as, guess) | {
        "start": guess.start,
        "then": guess.then,
        "sketch": guess.sketch,
        "sameAxes": guess.same_axes,
        "veils": guess.veils,
        "blank": guess.blank or guess.sketch,
    }


def _challenge(challenge: Challenge) -> dict[str, Any]:
    texts = {x: _texts.inline(getattr(challenge, x)) for x in ("ask", "hint", "explain", "miss")}
    goal = {
        measure: [None if end == math.inf else end for end in x] if isinstance(x, list) else x
        for measure, x in challenge.goal.items()
    }
    return asdict(challenge) | texts | {"goal": goal, "target": challenge.target or None}


def _printed(saved_as: str, stage: Stage) -> str:
    """A picture that would give the prediction away goes with the answers."""
    guess = stage.predict
    later = bool(guess and (guess.blank or guess.sketch or guess.then.keys() <= {"progress"}))
    content = _texts.printed_question(saved_as, guess) if guess else ""
    content += STILL_PLACE * (not later) + f"<p>{_texts.kicker(tr('On the website'))}</p>"
    answers = (_texts.printed_outcome(guess) if guess else "") + STILL_PLACE * later
    return _texts.printed_card(
        content + _texts.printed_challenges(stage.challenges, "ask"),
        answers + _texts.printed_challenges(stage.challenges, "explain"),
    )
