"""Work on other cores, in forked processes: they inherit what has been calculated, and only results are sent back.

A process is only ever a short cut. Where none can be forked, or one fails for any reason, its job is done here when
the result is asked for. So jobs must leave nothing behind, and their errors are raised here like any other.
"""

import gc
import io
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from multiprocessing.connection import Connection, wait
from types import ModuleType
from typing import Any, Generic, TypeVar

T = TypeVar("T")
Inheritance = Mapping[int, object]  # by address, which a fork keeps
_MOST_AT_ONCE = 4  # each may take half a gigabyte


def cores() -> int:
    """Those that forks can use. Windows has no fork, and it is unsafe on macOS or beside another thread."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_AT_ONCE)


def inheritance(*changing: type) -> Inheritance:
    """Our objects that exist now, but those of the types that a job changes.

    A result refers to these instead of holding copies, so that a formula, say, is the same object in every result.
    """
    objects = gc.get_objects()
    kinds = {kind for kind in set(map(type, objects)) if str(kind.__module__).startswith("pipeline.")}
    kinds = kinds.difference(changing) | {ModuleType}
    return {id(each): each for each in objects if type(each) in kinds}


def _inherited(address: int) -> object:
    """Stands in a pickle for the look-up that its reader supplies."""
    raise NotImplementedError


def _packed(result: object, shared: Inheritance) -> memoryview:
    class Packer(pickle.Pickler):
        def reducer_override(self, each: object) -> Any:
            return (_inherited, (id(each),)) if id(each) in shared else NotImplemented

    Packer(file := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(result)
    return file.getbuffer()


def _unpacked(data: bytes, shared: Inheritance) -> Any:
    class Unpacker(pickle.Unpickler):
        def find_class(self, module: str, name: str) -> Any:
            found = super().find_class(module, name)
            return shared.__getitem__ if found is _inherited else found

    return Unpacker(io.BytesIO(data)).load()


class _Job(Generic[T]):
    def __init__(self, work: Callable[[], T], shared: Inheritance) -> None:
        self._work, self._shared, self._result = work, shared, list[T]()
        self._process: Any = None
        self.pipe: Any = None  # while its process has yet to answer

    def _serve(self, ours: Connection, theirs: Connection) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C, and ends its children
        theirs.close()
        with suppress(BaseException):
            ours.send_bytes(_packed(self._work(), self._shared))

    def start(self) -> None:
        if cores() > 1:
            with suppress(OSError):
                reader, writer = multiprocessing.Pipe(duplex=False)
                with writer:
                    process = multiprocessing.get_context("fork").Process(target=self._serve, args=(writer, reader))
                    process.start()
                self._process, self.pipe = process, reader

    def receive(self) -> None:
        if self.pipe:
            with self.pipe, suppress(Exception):
                self._result.append(_unpacked(self.pipe.recv_bytes(), self._shared))
            self.pipe = None

    def result(self) -> T:
        self.receive()
        return self._result.pop() if self._result else self._work()

    def stop(self) -> None:
        if self.pipe:
            self._process.kill()
            self.pipe.close()
        if self._process:
            self._process.join()


@contextmanager
def beside(
    work: Callable[[], T], worthwhile: bool = True, shared: Inheritance | None = None
) -> Iterator[Callable[[], T]]:
    """Start `work`, and give the function that waits for its result."""
    job = _Job(work, shared or {})
    try:
        if worthwhile:
            job.start()
        yield job.result
    finally:
        job.stop()


@contextmanager
def side_by_side(works: Sequence[Callable[[], T]]) -> Iterator[list[Callable[[], T]]]:
    """For each work, the function that waits for its result. While one of them waits, every core is kept busy."""
    jobs = [_Job(work, {}) for work in works]
    waiting = jobs[::-1] if len(jobs) > 1 else []

    def result(job: _Job[T]) -> T:
        while job.pipe or job in waiting:
            running = {each.pipe: each for each in jobs if each.pipe}
            if waiting and len(running) < cores():
                waiting.pop().start()
            else:
                for pipe in wait(list(running)):
                    running[pipe].receive()
        return job.result()

    with ExitStack() as stack:
        for job in jobs:
            stack.callback(job.stop)
        yield [partial(result, job) for job in jobs]
