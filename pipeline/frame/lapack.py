"""scipy's banded Cholesky routines, without the rest of scipy.linalg, which takes longer to load than most solves."""

from contextlib import suppress
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType

import scipy


def _routines() -> ModuleType:
    """The compiled module that scipy.linalg.lapack re-exports, or that public one should scipy move it."""
    spec = PathFinder.find_spec("scipy.linalg._flapack", [str(Path(scipy.__file__).with_name("linalg"))])
    with suppress(ImportError):
        if spec and spec.loader:
            spec.loader.exec_module(module := module_from_spec(spec))
            return module
    return import_module("scipy.linalg.lapack")


_lapack = _routines()
dpbtrf, dpbtrs = _lapack.dpbtrf, _lapack.dpbtrs
