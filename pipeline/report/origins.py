"""What a link from a value can lead to, and where each record stands."""

from dataclasses import dataclass

from pipeline.calc import Choice, Given, Note, Part, Quantity, Record, Source, Step, number, sym
from pipeline.calc.text import capital
from pipeline.calc.values import origin_of
from pipeline.model.problems import Cell
from pipeline.study.elements import Element
from pipeline.study.results import Study


@dataclass(frozen=True)
class Remark:
    """A `Source` as it is printed. Each piece of its phrase is a text, and the origin that the text links to."""

    kind: str
    pieces: tuple[tuple[str, "Origin | None"], ...]
    amount: str
    quantity: Quantity | None

    @property
    def text(self) -> str:
        return " ".join(text for text, _ in self.pieces)


Origin = Step | Given | Choice | Note | Cell | Remark


@dataclass(frozen=True)
class Place:
    element: Element
    part: Part


def places(study: Study) -> dict[Record, Place]:
    """In the order of the calculation."""
    found: dict[Record, Place] = {}
    for element in study.elements:
        for part in element.sheet.parts:
            place = Place(element, part)
            for record in part.records:
                found.setdefault(record, place)
    return found


def origin(value: float, quantity: Quantity | None = None) -> Origin | None:
    found = origin_of(value)
    if isinstance(found, Source):
        (first, target), *rest = map(_piece, found.told)
        amount = number(value, quantity.unit if quantity else "")
        return Remark(found.kind, ((capital(first), target), *rest), amount, quantity)
    if isinstance(found, Cell):
        return found if found.address else None
    return found if isinstance(found, Origin) else None


def _piece(told: object) -> tuple[str, Origin | None]:
    match told:
        case Choice():
            return told.text, told
        case Step() | Given():
            return sym(told.quantity.symbol), told
        case int() | float():
            return number(told, getattr(told, "unit", None) or ""), origin(told)
    return str(told), None
