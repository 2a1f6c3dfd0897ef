"""The rows of sheet `proyek`: what the report is called, and how the structure is analysed and designed."""

from collections import ChainMap
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from pipeline.model.fields import Field, defaulted
from pipeline.model.options.edition import CURRENT, SYSTEMS
from pipeline.model.problems import NOWHERE, Cell
from pipeline.registry import gather

IDENTITY = (
    Field("judul", "Judul laporan.", default="Laporan Perhitungan Struktur"),
    Field("subjudul", "Baris di bawah judul pada sampul."),
    Field("lokasi", "Lokasi bangunan."),
    Field("sumber", "Karya yang menjadi sumber data; dicantumkan pada sampul dan daftar pustaka."),
)
_OPTIONS = "pipeline.model.options"
ENGINEERING: tuple[Field, ...] = tuple(setting for settings in gather(_OPTIONS, "DECLARED") for setting in settings)
SETTINGS = {setting.name: setting for setting in (*IDENTITY, *ENGINEERING)}
WEAKER_IF_LARGER: Mapping[str, str] = ChainMap(*gather(_OPTIONS, "WEAKER_IF_LARGER"))
WEAKER_IF_SMALLER: Mapping[str, str] = ChainMap(*gather(_OPTIONS, "WEAKER_IF_SMALLER"))


@dataclass(frozen=True)
class Applied:
    """A setting as the run used it."""

    name: str
    value: Any
    default: Any
    typed: bool

    @property
    def weaker(self) -> bool:
        if not isinstance(self.value, float) or self.default is None:
            return False
        if self.name in WEAKER_IF_LARGER:
            return bool(self.value > self.default + 1e-9)
        return self.name in WEAKER_IF_SMALLER and self.value < self.default - 1e-9


@dataclass(frozen=True)
class Settings:
    """Keyed by (name, mark); the mark is empty for the whole structure. It remembers what was asked, for the report."""

    typed: Mapping[tuple[str, str], tuple[Any, Cell]] = field(default_factory=dict)
    applied: dict[Applied, set[str]] = field(default_factory=dict, compare=False)

    def get(self, name: str, mark: str = "", default: Any = None) -> Any:
        """`default` stands in where the code's value depends on the member."""
        default = SETTINGS[name].default if default is None else default
        found = self.typed.get((name, mark)) or self.typed.get((name, ""))
        value = found[0] if found else default
        self.applied.setdefault(Applied(name, value, default, found is not None), set()).add(mark)
        return value if found else defaulted(value, f"pengaturan '{name}' pada lembar 'proyek'")

    @property
    def current(self) -> bool:
        """Whether today's standards apply rather than the withdrawn ones."""
        return bool(self.get("peraturan") == CURRENT)

    def ductility(self, mark: str, seismic: bool) -> str:
        """penuh, terbatas or tanpa. Under today's standards it follows from the system."""
        if self.current:
            return SYSTEMS[self.get("sistem")] if seismic else "tanpa"
        return str(self.get("daktilitas", mark, "penuh" if seismic else "tanpa"))

    def cell(self, name: str, mark: str = "") -> Cell:
        return (self.typed.get((name, mark)) or self.typed.get((name, "")) or (None, NOWHERE))[1]

    def skips(self, check: str, mark: str = "") -> bool:
        found = self.typed.get(("lewati", mark)) or self.typed.get(("lewati", ""))
        return found is not None and check in found[0]
