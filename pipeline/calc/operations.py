"""What a formula may be given and may call. Apart from `tree`, so that declaring a formula does not load sympy."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

Operand = float | Sequence[float]
Evaluator = Callable[[Mapping[str, Any]], Any]

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "abs": abs,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
