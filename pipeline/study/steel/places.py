"""Where a member is, as a reader finds it on the drawings. A name that the user gave is kept."""

from collections import defaultdict

from pipeline.model.framing import plane_name
from pipeline.model.spans import Span
from pipeline.model.structure import Member, Structure, level_title


class Places:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._axes: dict[tuple[float, float], dict[str, None]] = defaultdict(dict)
        for member in structure.members.values():
            ends = [structure.nodes[node] for node in (member.start, member.end)]
            if member.axis and member.axis != plane_name(*ends):
                for x, y, _ in ends:
                    self._axes[round(x, 3), round(y, 3)][member.axis] = None

    def _through(self, node: str, besides: str = "") -> str:
        """The named axes through a node, letters first."""
        x, y, _ = self.structure.nodes[node]
        names = (name for name in self._axes.get((round(x, 3), round(y, 3)), ()) if name != besides)
        return "/".join(sorted(names, key=lambda name: (name[:1].isdigit(), name)))

    def _unnamed(self, member: Member) -> bool:
        return member.name == f"{member.start}-{member.end}" or bool(self.structure.axes and member.level)

    def column(self, member: Member) -> str:
        if not (self._unnamed(member) and (axes := self._through(member.start))):
            return member.name
        return ", ".join(filter(None, (f"as {axes}", level_title(member.level))))

    def span(self, span: Span) -> str:
        first, line = span.first, plane_name(span.start, span.end)
        ends = [self._through(span.nodes[side], first.axis) for side in (0, -1)]
        if span.location or not (self._unnamed(first) and any(ends)):
            return span.title
        line = f"as {first.axis}" if first.axis not in ("", line) else f"{line} m" if "=" in line else "garis serong"
        stretch = "–".join(ends) if all(ends) else f"di samping as {''.join(ends)}"
        return ", ".join(filter(None, (f"bentang {stretch} pada {line}", level_title(first.level))))

    def end(self, span: Span, side: int) -> str:
        axis = self._through(span.nodes[side], span.first.axis) if self._unnamed(span.first) else ""
        return f"{self.span(span)}, pada ujungnya di " + (f"as {axis}" if axis else f"titik {span.nodes[side]}")
