"""Vector drawings made from the model and its results.

A module's SKETCHES says which subjects it draws. Its SKETCHES_IN_CONTEXT are those that also show what was designed
later: each makes a drawing from the subject, its element and the variant's outcome.
"""

from functools import partial
from typing import Any

from pipeline.registry import gather
from pipeline.report.document import Drawing
from pipeline.study.elements import Element
from pipeline.study.results import Study


def _registered(name: str) -> dict[type, Any]:
    return {kind: draw for each in gather(__name__, name) for kind, draw in each.items()}


def sketch(subject: object, element: Element, study: Study) -> Drawing:
    """The drawing for what a procedure asked to have drawn."""
    if make := _registered("SKETCHES_IN_CONTEXT").get(type(subject)):
        drawing: Drawing = make(subject, element, next(each for each in study.outcomes if each.name == element.variant))
        return drawing
    return partial(_registered("SKETCHES")[type(subject)], subject)
