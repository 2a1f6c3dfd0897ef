"""Work on other cores, in forked processes: they inherit what has been calculated, and only results are sent back.

A process is only ever a short cut. Where none can be forked, or one fails for any reason, its job is done here when
the result is asked for. So jobs must leave nothing behind, and their errors are raised here like any other.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, TypeVar

T = TypeVar("T")
_MOST_AT_ONCE = 4  # each may take half a gigabyte


def cores() -> int:
    """Those that forks can use. Windows has no fork, and it is unsafe on macOS or beside another thread."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_AT_ONCE)


def _serve(job: Callable[[], object], ours: Connection, theirs: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C, and ends its children
    theirs.close()
    gc.freeze()  # a collection would copy every inherited page
    with suppress(BaseException):
        ours.send(job())
    ours.close()
    gc.collect()  # a fork ends without one, and WeasyPrint's temporary fonts would stay


class _Job(Generic[T]):
    def __init__(self, work: Callable[[], T]) -> None:
        self._work, self._result = work, list[T]()
        self._process: Any = None
        self.pipe: Any = None  # while its process has yet to answer

    def start(self) -> None:
        if cores() > 1:
            with suppress(OSError):
                reader, writer = multiprocessing.Pipe(duplex=False)
                with writer:
                    process = multiprocessing.get_context("fork").Process(
                        target=_serve, args=(self._work, writer, reader)
                    )
                    process.start()
                self._process, self.pipe = process, reader

    def receive(self) -> None:
        if self.pipe:
            with self.pipe, suppress(EOFError, OSError):
                self._result.append(self.pipe.recv())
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
def beside(work: Callable[[], T], worthwhile: bool = True) -> Iterator[Callable[[], T]]:
    """Start `work`, and give the function that waits for its result."""
    job = _Job(work)
    try:
        if worthwhile:
            job.start()
        yield job.result
    finally:
        job.stop()


@contextmanager
def side_by_side(works: Sequence[Callable[[], T]]) -> Iterator[list[Callable[[], T]]]:
    """For each work, the function that waits for its result. While one of them waits, every core is kept busy."""
    jobs = [_Job(work) for work in works]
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
