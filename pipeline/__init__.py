"""Hitung: from a workbook to a checked calculation report. The names in `__all__` are its public interface."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pipeline.api import Results, Workbook, load, run
    from pipeline.frame import BucklingError, EquilibriumError, Frame, Loads, Properties, Solution, UnstableError, solve
    from pipeline.model.problems import InputError

__version__ = "0.1.0"
__all__ = [
    "BucklingError", "EquilibriumError", "Frame", "InputError", "Loads", "Properties", "Results", "Solution",
    "UnstableError", "Workbook", "load", "run", "solve",
]  # fmt: skip
_HOMES = {"InputError": "model.problems", **dict.fromkeys(("Results", "Workbook", "load", "run"), "api")}


def __getattr__(name: str) -> Any:
    """Imported on first use, so that the command starts at once."""
    if name not in __all__:
        raise AttributeError(f"module 'pipeline' has no attribute '{name}'")
    return getattr(import_module(f"pipeline.{_HOMES.get(name, 'frame')}"), name)
