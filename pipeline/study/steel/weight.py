"""The weight of a steel frame."""

from collections import defaultdict
from collections.abc import Iterator

from pipeline.calc import Sheet, from_model
from pipeline.codes.lrfd_2000 import frames as code
from pipeline.loads.combinations import steel_members
from pipeline.model.structure import COLUMN, Structure, level_title
from pipeline.study.elements import Element, distinct

WEIGHT_KIND = "berat rangka"


def weight_elements(structure: Structure) -> Iterator[Element]:
    """Beams and columns of each storey; a member belongs to the level of its upper end."""
    lengths: dict[tuple[str, str], dict[tuple[float, str], float]] = defaultdict(lambda: defaultdict(float))
    order = {level.name: index for index, level in enumerate(structure.levels)}
    for member in sorted(steel_members(structure), key=lambda each: (order.get(each.level, 0), each.role == COLUMN)):
        key = member.level, "kolom" if member.role == COLUMN else "balok"
        lengths[key][member.section.weight, member.section.size] += structure.length(member)
    for (level, what), by_profile in lengths.items():
        calc, rows = Sheet(), [(size, length, weight) for (weight, size), length in sorted(by_profile.items())]
        lengths_used = [
            from_model(L, f"jumlah panjang {what} {size} {level_title(level)}".strip()) for size, L, _ in rows
        ]
        calc.part("berat rangka baja", "")
        W = calc.step(code.steel_weight, wp=[row[2] for row in rows], L=lengths_used)
        calc.publish("berat rangka", W)
        calc.publish(f"berat {what} baja", W)
        name = f"Baja {what} {level_title(level)}".strip()
        yield Element(name, WEIGHT_KIND, structure.variant, calc, rows, levels=distinct([level]), demand=W)
