"""The things to do in a chapter: focused simulators, predictions, sums, and labs' steps.

>>> lessons.show("depth")
"""

from IPython.display import display

from exolab._core.wording import Refusal, unknown_name
from exolab.lessons import _cards as _cards  # for the browser's Python
from exolab.lessons import _pieces as _pieces  # for the teacher's desk
from exolab.lessons._cards import PencilWidget, PredictionWidget
from exolab.lessons._front import MapWidget, SceneWidget
from exolab.lessons._pieces import Discovery, LabStep, Pencil, Stage, pieces
from exolab.lessons._reports import ReportWidget
from exolab.lessons._stages import staged
from exolab.lessons._steps import StepWidget

__all__ = ["show"]

_FRONT_PAGE = {"scene": SceneWidget, "map": MapWidget}


def show(name: str) -> None:
    """Display the piece of a lesson that has this name. The chapters' own cells give the names."""
    piece = pieces().get(name)
    if name in _FRONT_PAGE:
        widget = _FRONT_PAGE[name]()
    elif piece is None:
        raise Refusal(unknown_name("piece of a lesson", name, pieces()))
    elif isinstance(piece, Stage):
        widget = staged(name, piece)
    elif isinstance(piece, Pencil):
        widget = PencilWidget(name, piece)
    elif isinstance(piece, LabStep):
        widget = StepWidget(name, piece)
    elif isinstance(piece, Discovery):
        widget = ReportWidget(name, piece)
    else:
        widget = PredictionWidget(name, piece)
    display(widget)  # type: ignore[no-untyped-call]
