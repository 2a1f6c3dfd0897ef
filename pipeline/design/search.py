"""Searching: for a root, and for sizes, by rounding up or by working the calculation with each candidate."""

import math
from collections.abc import Callable, Iterable
from typing import TypeVar

from pipeline.calc import Sheet

T = TypeVar("T")
R = TypeVar("R")


def root(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a function passes upward through zero, or else the nearer end. It is never asked for its value at an end.

    It may drop on the way, as a section's force does where the stress block passes a layer of bars. So the bracket is
    halved until it is narrow, and only then closed by false position.
    """
    below = above = None
    narrow, closed, last = (high - low) / 2**11, (high - low) * 1e-13, high
    while high - low > closed:
        x = (low + high) / 2
        if high - low < narrow and below is not None and above is not None:
            x = low + (high - low) * below / (below - above)
            if abs(x - last) <= closed:
                return x
        if (value := rising(last := x)) < 0:
            low, below = x, value
        else:
            high, above = x, value
    return high


def rounded_up(size: float, step: float = 5.0) -> float:
    return float(math.ceil(size / step - 1e-9) * step)


def first_passing(options: Iterable[T], work: Callable[[Sheet, T], object]) -> T | None:
    """The first of the options with which `work` passes every check."""
    for option in options:
        work(trial := Sheet(), option)
        if trial.passed:
            return option
    return None


def work_best(calc: Sheet, options: Iterable[T], work: Callable[[Sheet, T], R]) -> R:
    """Print the first option that passes, or else the one that comes nearest."""
    tried = []
    for option in options:
        work(trial := Sheet(), option)
        if trial.passed:
            return work(calc, option)
        tried.append((max(check.severity for check in trial.checks()), option))
    return work(calc, min(tried, key=lambda each: each[0])[1])
