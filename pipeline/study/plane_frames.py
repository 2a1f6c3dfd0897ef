"""A structure as plane frames. What a frame leaves out is taken down to its joints by the lever rule."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from pipeline.calc import Sheet, from_model
from pipeline.codes.ppkgurg_1987 import static
from pipeline.loads import takedown
from pipeline.loads.earthquake_1987 import Weights, joint_weight
from pipeline.model.floors import TypedWeights
from pipeline.model.problems import refusal
from pipeline.model.spans import Span
from pipeline.model.structure import BAR, COLUMN, MAIN_BEAM, MASS, Combination, Member, NodalAction, Structure, Support
from pipeline.study import earthquake_1987
from pipeline.study.analysed import Analysed, Solved, alike, span_forces
from pipeline.study.analysis import Analysis, Piece, analyse
from pipeline.study.cuts import CutFrame, cut_frames, cut_lines
from pipeline.study.elements import FRAME, GRILLAGE, WHOLE, Element, about_spans
from pipeline.study.gravity import Gravity
from pipeline.study.grillages import analyse_grillages, load_signature
from pipeline.study.joint_loads import INSTEAD, TakeDown
from pipeline.study.weights import JointWeights


def _twins(frames: Iterable[CutFrame], signature: Callable[[CutFrame], object]) -> Iterable[list[CutFrame]]:
    twins: dict[object, list[CutFrame]] = {}
    for frame in frames:
        twins.setdefault(signature(frame), []).append(frame)
    return twins.values()


class Portals:
    def __init__(self, structure: Structure, spans: Sequence[Span], gravity: Gravity) -> None:
        self.structure, self.gravity, self.result = structure, gravity, Analysed()
        self.mains = [span for span in spans if span.first.role == MAIN_BEAM]
        self.secondaries = [span for span in spans if span.first.role != MAIN_BEAM]
        self.down, self.weights = TakeDown(structure, gravity), JointWeights()

    def analyse(self, cases: Sequence[str], combinations: Sequence[Combination]) -> Analysed:
        self._refuse_what_frames_cannot_take()
        if self.structure.axes:
            analyse_grillages(self.structure, self.secondaries, self.gravity, combinations, self.result)
            self.down.add_reactions(self.result.points)
            self.down.run(self.mains)
        else:
            self.down.run([*self.secondaries, *self.mains])
            self._solve_lines(cases, combinations)
        self.weights = self.down.weights()
        for node, mass in self.structure.masses.items():
            self.weights.add(node, MASS, MASS, max(mass[:2]) * self.structure.settings.get("g"))
        frames = cut_frames(self.structure, self.mains)
        self._refuse_what_no_frame_holds(frames)
        carried: dict[str, list[float]] = {"x": [], "y": []}
        for twins in _twins(frames, self._signature):
            weight = self._solve(twins, cases, combinations)
            for frame in twins:
                carried[frame.direction].append(weight)
        self._check_whole_weight(carried)
        return self.result

    def _refuse_what_frames_cannot_take(self) -> None:
        structure, setting = self.structure, self.structure.settings.cell("analisis")
        for member in structure.members.values():
            if member.role == BAR or (structure.axes and not member.level):
                raise refusal(member.cell, f"batang bebas {member.name} tidak dapat masuk portal bidang; {INSTEAD}")
        if structure.settlements or any(any(action.values[3:]) for action in structure.nodal_loads):
            raise refusal(setting, f"momen pada titik dan penurunan tidak dapat masuk portal bidang; {INSTEAD}")
        if not self.mains:
            raise refusal(setting, f"analisis portal memerlukan kolom dan balok induk; {INSTEAD}")
        for load in structure.member_loads:
            if load.direction != "gravity" and not (
                load.direction in "XY" and structure.members[load.member].role == COLUMN
            ):
                raise refusal(
                    load.cell, f"portal bidang hanya menerima arah gravitasi, serta X dan Y pada kolom; {INSTEAD}"
                )

    def _refuse_what_no_frame_holds(self, frames: Sequence[CutFrame]) -> None:
        structure = self.structure
        held = {(frame.direction, node) for frame in frames if not frame.turn for node in frame.joints}
        on_beams = {node for span in (*self.mains, *self.secondaries) for node in span.nodes}
        for action in structure.nodal_loads:
            lost = [
                way.upper() for way, F in zip("xy", action.values, strict=False) if F and (way, action.node) not in held
            ]
            if lost or not (action.node in on_beams or {("x", action.node), ("y", action.node)} & held):
                raise refusal(
                    structure.node_cells.get(action.node, structure.settings.cell("analisis")),
                    f"beban pada titik '{action.node}' tidak dipikul portal mana pun pada arahnya; {INSTEAD}",
                )
        if structure.axes:
            return
        framed = {column.name for frame in frames for column in frame.columns}
        for member in structure.members.values():
            if member.role == COLUMN and member.name not in framed:
                raise refusal(member.cell, f"kolom {member.name} tidak terhubung dengan balok induk; {INSTEAD}")

    def _joint_loads(self, frame: CutFrame) -> list[NodalAction]:
        own = {member.name for member in frame.members}
        forces: dict[tuple[str, str], float] = defaultdict(float)
        for node, carrier in frame.joints.items():
            if not frame.main and self.down.carriers.get(node) not in frame.spans:
                continue
            for handed in self.down.at.get(node, ()):
                if handed.giver not in own and handed.case != MASS:
                    forces[handed.case, carrier] += handed.force
        loads = [NodalAction(case, node, (0, 0, -force, 0, 0, 0), "limpahan") for (case, node), force in forces.items()]
        way = "xy".index(frame.direction)
        for action in self.structure.nodal_loads if frame.main and not frame.turn else ():
            if action.node in frame.joints and action.values[way] and action.case != MASS:
                pushed = tuple(value * (index == way) for index, value in enumerate(action.values))
                loads.append(NodalAction(action.case, frame.joints[action.node], pushed, action.source))
        return loads

    def _joint_weights(self, frame: CutFrame) -> dict[str, Weights]:
        weights: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        for node, carrier in frame.joints.items():
            for source, weight in self.weights.at.get(node, {}).items() if node not in frame.massless else ():
                weights[carrier][source] += weight
        return dict(weights)

    def _signature(self, frame: CutFrame) -> object:
        structure, origin = self.structure, frame.place(frame.spans[0].start)[0]

        def place(node: str) -> object:
            along, z = frame.place(structure.nodes[node])
            return alike(along - origin * (not structure.axes)), z, structure.supports.get(node)

        def column(member: Member) -> object:
            section, strong = member.section, round((member.roll + frame.bearing) / 90) % 2 == 0
            bending = (section.I33, section.As2) if strong else (section.I22, section.As3)
            loads = [
                (load.case, load.direction, load.q1, load.q2, load.a, load.b)
                for load in self.gravity.by_member.get(member.name, ())
            ]
            unique = frame.name if member.roll % 90 or frame.turn or any(load[1] != "gravity" for load in loads) else ""
            # Steel is designed about its own axes, so a twin's columns must be turned the same way.
            turned = (member.roll + frame.bearing) * bool(section.profile)
            ends = place(member.start), place(member.end)
            return ends, section.material, section.A, bending, tuple(loads), unique, turned

        return (
            frame.main and earthquake_1987.site(structure, frame.direction),
            earthquake_1987.typed_weights(structure, frame.joints, frame.direction),
            tuple(
                (s.first.mark, s.section, tuple(map(place, s.nodes)), s.faces, load_signature(s, self.gravity))
                for s in frame.spans
            ),
            tuple(map(column, frame.columns)),
            tuple((member.releases, member.roll * (member.role != COLUMN)) for member in frame.members),
            tuple(self.down.carriers.get(node) in frame.spans for node in frame.joints) * (not frame.main),
            frozenset(
                (load.case, place(load.node), alike(sum(load.values[:2])), alike(load.values[2]))
                for load in self._joint_loads(frame)
            ),
            frozenset(
                (place(node), source, alike(w))
                for node, each in self._joint_weights(frame).items()
                for source, w in each.items()
            ),
        )

    def _analyse(
        self, frames: Sequence[CutFrame], supports: dict[str, Support], quake: Sequence[NodalAction],
        cases: Sequence[str], combinations: Sequence[Combination],
    ) -> Analysis:  # fmt: skip
        """Solve the first for all of them."""
        frame = frames[0]
        loads = [
            load
            for member in frame.members
            for load in self.gravity.by_member.get(member.name, ())
            if load.direction in ("gravity", frame.direction.upper())
        ]
        nodal = [*self._joint_loads(frame), *quake]
        piece = Piece(frame.name, f"{frame.direction}z", frame.members, supports, cases, nodal, loads, turn=frame.turn)
        analysis = analyse(self.structure, piece, combinations)
        for twin in frames[1:]:
            analysis.twins.append(twin.name)
            analysis.stands_for.update((a.name, b.name) for a, b in zip(twin.members, frame.members, strict=True))
        for spans in zip(*(each.spans for each in frames), strict=True):
            self.result.forces.update(dict.fromkeys(spans, span_forces(spans[0], analysis)))
        return analysis

    def _record(self, frames: Sequence[CutFrame], kind: str, calc: Sheet, solved: Solved, demand: float) -> None:
        about = about_spans([span for each in frames for span in each.spans])
        about.update(count=len(frames), members=())
        self.result.elements.append(
            Element(frames[0].name, kind, self.structure.variant, calc, solved, demand=demand, **about)
        )

    def _solve(self, frames: Sequence[CutFrame], cases: Sequence[str], combinations: Sequence[Combination]) -> float:
        """Returns the seismic weight of one."""
        structure, frame, calc, direction = self.structure, frames[0], Sheet(), frames[0].direction
        forces, quake = None, list[NodalAction]()
        if site := earthquake_1987.site(structure, direction):
            if not structure.axes:  # the frames of such a model, a grandstand say, need not be equally high
                heights = [structure.nodes[node][2] for node in frame.joints]
                height = from_model(round(max(heights) - min(heights), 9), "dari kaki ke puncak", frame.name)
                site = replace(site, height=height or site.height)
            forces, quake = earthquake_1987.earthquake_loads(
                calc, structure, site, self._joint_weights(frame), "E", direction
            )
        analysis = self._analyse(frames, dict(structure.supports), quake, cases, combinations)
        sways = [earthquake_1987.check_earthquake(calc, structure, analysis, forces, "E", direction)] if forces else []
        weight = forces.weight if forces else 0.0
        self._record(frames, FRAME, calc, Solved(analysis, frame.spans, sways), weight)
        return weight

    def _solve_lines(self, cases: Sequence[str], combinations: Sequence[Combination]) -> None:
        """Typed secondary beams run on over whatever carries them, which holds them up and no more."""
        for node, handed in self.down.at.items():
            for each in (each for each in handed if each.source == takedown.SECONDARY):
                forces = self.result.points.setdefault(node, {})
                forces[each.case] = forces.get(each.case, 0.0) + each.force
        for lines in _twins(cut_lines(self.secondaries), self._signature):
            line, nodes = lines[0], self.structure.nodes
            feet = [node for node in line.joints if self.down.carriers.get(node) not in line.spans]
            supports = dict.fromkeys(feet, Support(("uz",))) | {feet[0]: Support(("ux", "uy", "uz"))}
            if all(math.dist(nodes[node][:2], nodes[feet[0]][:2]) < 1e-6 for node in feet):
                supports[feet[0]] = Support(("ux", "uy", "uz", "rx", "ry"))  # a cantilever with no span behind it
            self._record(
                lines,
                GRILLAGE,
                Sheet(),
                Solved(self._analyse(lines, supports, (), cases, combinations), line.spans),
                0.0,
            )

    def _check_whole_weight(self, carried: dict[str, list[float]]) -> None:
        if not (site := earthquake_1987.site(self.structure, "x")):
            return
        calc, levels = Sheet(), earthquake_1987.by_level(self.structure, self.weights.at)
        whole = sum(joint_weight(each, site.live_share) for joints in levels.values() for each in joints.values())
        for direction, weights in carried.items():
            calc.part("berat gedung", f"Arah {direction}", f"arah {direction}")
            W_all = calc.given(static.NOTATION["W_all"], whole, "jumlah berat semua titik buhul")
            remedy = f"hubungkan setiap kolom dengan balok induk pada arah {direction}"
            if self.structure.part(TypedWeights):
                remedy = "kosongkan lembar 'berat tingkat' agar berat tiap portal dihitung dari bebannya"
            W_sum = calc.step(static.frames_weight, Wt=weights or [0.0])
            calc.check(static.whole_weight_carried, W_all, W_sum, remedy)
        self.result.elements.append(Element("Berat gedung", WHOLE, self.structure.variant, calc))
