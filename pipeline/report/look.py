"""The page style, with the author's changes to it, and what the cover and the title block say."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pipeline.model.options.presentation import DECLARED
from pipeline.model.presentation import Picture, Presentation, Signatory
from pipeline.model.problems import InputError, Problem
from pipeline.model.project import Project
from pipeline.report.images import Image, read_image

THESIS, CONSULTANT = "tugas akhir", "konsultan"
_A4, _PT_PER_MM = (595.0, 841.0), 72 / 25.4
_SIDES = ("kiri", "atas", "kanan", "bawah")
# Margins in the order of _SIDES and type size, in pt, then the height of a line in em.
_STYLES = {THESIS: ((100.0, 80.0, 70.0, 72.0), 11.0, 1.4), CONSULTANT: ((71.0, 44.0, 57.0, 57.0), 10.5, 1.32)}
_TITLE_BLOCK, _SINGLE_SPACING = 52.0, 1.15
_LOGO = ""  # its key among the images: no row can have this name


@dataclass(frozen=True, eq=False)
class Look:
    style: str
    left: float
    top: float
    right: float
    bottom: float
    size: float
    leading: float
    fields: Mapping[str, str]
    signatories: Sequence[Signatory]
    images: Mapping[str, Image]

    @property
    def width(self) -> float:
        return _A4[0] - self.left - self.right

    @property
    def height(self) -> float:
        return _A4[1] - self.top - self.bottom

    @property
    def landscape_width(self) -> float:
        return _A4[1] - 2 * self.right - 1

    @property
    def logo(self) -> Image | None:
        return self.images.get(_LOGO)

    def digest(self, of_cells: str) -> str:
        """Pictures are input too."""
        if not self.images:
            return of_cells
        content = of_cells + "".join(image.uri for image in self.images.values())
        return hashlib.sha256(content.encode()).hexdigest()[: len(of_cells)]


def presentation(project: Project) -> Presentation:
    return project.variants[0].part(Presentation) or Presentation()


def style_of(project: Project) -> str:
    return str(project.variants[0].settings.typed.get(("gaya", ""), (THESIS,))[0])


def pictures(project: Project) -> dict[str, Picture]:
    logo = project.variants[0].settings.typed.get(("logo", ""))
    return {**presentation(project).pictures, **({_LOGO: Picture(*logo)} if logo else {})}


def look_of(project: Project, folder: Path | None) -> Look:
    """`folder` holds the workbook. Raises InputError for a picture that cannot be used."""
    settings, images, problems = project.variants[0].settings, {}, list[Problem]()
    typed: dict[str, Any] = {each.name: settings.typed.get((each.name, ""), (each.default,))[0] for each in DECLARED}
    for other in project.variants[1:]:
        for each in DECLARED:
            first, second = (s.typed.get((each.name, "")) for s in (settings, other.settings))
            if first != second and (found := second or first):
                problems.append(Problem(found[1], f"'{each.name}' berlaku untuk seluruh laporan; kosongkan variannya"))
    for name, picture in pictures(project).items():
        try:
            images[name] = read_image(picture, folder)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    margins, size, leading = _STYLES[typed["gaya"]]
    left, top, right, bottom = (
        (typed[f"margin {side}"] or 0) * _PT_PER_MM or usual for side, usual in zip(_SIDES, margins, strict=True)
    )
    return Look(
        typed["gaya"], left, top + _TITLE_BLOCK * (typed["gaya"] == CONSULTANT), right, bottom,
        float(typed["ukuran huruf"] or size), (typed["spasi"] or 0) * _SINGLE_SPACING or leading,
        {**project.identity, **{each.name: typed[each.name] or "" for each in DECLARED if each.kind == "text"}},
        presentation(project).signatories, images,
    )  # fmt: skip
