"""The Jinja sandbox, and a user's folder of templates in front of ours."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from jinja2 import BaseLoader, ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateNotFound
from jinja2.exceptions import SecurityError
from jinja2.ext import Extension
from jinja2.sandbox import SandboxedEnvironment

from pipeline.calc import number, sym
from pipeline.calc.text import capital, listed, lowered, marked, unit_text
from pipeline.model.problems import NOWHERE, InputError, Problem, nearest, refusal
from pipeline.model.structure import level_title
from pipeline.resources import TEMPLATES

BUILT_IN = "bawaan"  # the prefix under which a user's template reaches the one that it replaces
_OPEN_PACKAGES = {"pipeline", "builtins", "collections", "jinja2", "markupsafe"}
_ARRAY_READERS = {"all", "any", "argmax", "argmin", "item", "max", "mean", "min", "round", "shape", "size", "sum"}
_ARRAY_READERS |= {"T", "tolist"}
_active: ContextVar[tuple[Path, SandboxedEnvironment] | None] = ContextVar("templates", default=None)


class _Symbols(Extension):
    """`$f'_c$` in a template is a symbol. Data passes by this, so a user's `$` stays a `$`."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return marked(source)


class _Sandbox(SandboxedEnvironment):
    """Results hold objects of other libraries whose public methods write files or evaluate text."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._verdicts: dict[tuple[type, str], bool] = {}  # neither our rule nor Jinja's looks beyond the type

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if (key := (type(obj), attr)) not in self._verdicts:
            self._verdicts[key] = self._allows(obj, attr, value)
        return self._verdicts[key]

    def _allows(self, obj: Any, attr: str, value: Any) -> bool:
        package = type(obj).__module__.partition(".")[0]
        allowed = attr in _ARRAY_READERS if package == "numpy" else package in _OPEN_PACKAGES
        return allowed and not isinstance(obj, ModuleType) and super().is_safe_attribute(obj, attr, value)


def _letter(index: int) -> str:
    """a to z, then aa."""
    return chr(ord("a") + index % 26) * (1 + index // 26)


def _sandbox(loader: BaseLoader) -> SandboxedEnvironment:
    jinja = _Sandbox(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True,
        extensions=[_Symbols, "jinja2.ext.do"],
    )  # fmt: skip
    jinja.filters |= {
        "angka": number, "rangkai": listed, "kecil": lowered, "kapital": capital, "satuan": unit_text,
        "tingkat": level_title, "simbol": sym, "huruf": _letter,
    }  # fmt: skip
    return jinja


@cache
def _ours() -> SandboxedEnvironment:
    return _sandbox(FileSystemLoader(TEMPLATES))


def environment() -> SandboxedEnvironment:
    active = _active.get()
    return active[1] if active else _ours()


def user_folder() -> Path | None:
    active = _active.get()
    return active[0] if active else None


def user_css(name: str) -> str:
    """The user's style sheet of this name. It is read after ours, so it need hold only what differs."""
    folder = user_folder()
    return (folder / name).read_text("utf-8-sig", "replace") if folder and (folder / name).is_file() else ""


def unused_templates(folder: Path) -> list[Problem]:
    """Files that look like a misspelt or misplaced replacement, and that no other file there includes."""
    ours = _ours().list_templates()
    files = [path for path in sorted(folder.rglob("*")) if path.suffix in (".j2", ".css") and path.is_file()]
    sources, problems = "".join(path.read_text("utf-8", "replace") for path in files), []
    for name in (path.relative_to(folder).as_posix() for path in files):
        if name not in ours and f'"{name}"' not in sources and f"'{name}'" not in sources:
            hint = f"; mungkin maksudnya '{close}'" if (close := nearest(name, ours)) else ""
            problems.append(Problem(NOWHERE, f"templat '{name}' tidak menggantikan templat mana pun{hint}"))
    return problems


@contextmanager
def templates_from(folder: Path | None) -> Iterator[None]:
    """Within this, the folder's templates replace ours of the same name, and a fault in one is refused input."""
    if folder is None:
        yield
        return
    if not folder.is_dir():
        raise refusal(NOWHERE, f"folder templat {folder} tidak ditemukan")
    folder, ours = folder.resolve(), FileSystemLoader(TEMPLATES)
    loaders = [FileSystemLoader(folder, "utf-8-sig"), ours, PrefixLoader({BUILT_IN: ours})]
    token = _active.set((folder, _sandbox(ChoiceLoader(loaders))))
    try:
        yield
    except InputError:
        raise
    except UnicodeDecodeError as error:
        raise refusal(NOWHERE, f"ada templat di {folder} yang bukan teks UTF-8; simpan ulang sebagai UTF-8") from error
    except Exception as error:
        frames = [each for each in traceback.extract_tb(error.__traceback__) if not each.filename.endswith(".py")]
        frames = [each for each in frames if Path(each.filename).is_relative_to(folder)]
        if not frames:
            raise
        place = f"templat '{Path(frames[-1].filename).relative_to(folder).as_posix()}', baris {frames[-1].lineno}"
        raise refusal(NOWHERE, f"{place}: {_explained(error)}") from error
    finally:
        _active.reset(token)


def _explained(error: Exception) -> str:
    if isinstance(error, SecurityError):
        return f"tidak diizinkan dalam templat ({error})"
    if isinstance(error, TemplateNotFound):
        return f"templat '{error.name}' tidak ditemukan"
    if isinstance(error, RecursionError):
        return f"templat memanggil dirinya sendiri; yang asli bernama '{BUILT_IN}/…'"
    return f"tidak dapat dijalankan ({getattr(error, 'message', None) or error})"
