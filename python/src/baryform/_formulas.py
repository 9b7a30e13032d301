"""A form as the text that the commands read. SymPy is imported only for its own expressions."""

import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _numbers


def is_vector(form: Any) -> bool:
    return isinstance(form, (tuple, list)) or (isinstance(form, np.ndarray) and form.ndim > 0)


def is_symbolic(form: Any) -> bool:
    sympy = sys.modules.get("sympy")
    if sympy is None or is_vector(form):
        return sympy is not None and any(map(is_symbolic, form))
    return isinstance(form, (sympy.Basic, sympy.MatrixBase))


def text(form: Any, warn: Callable[[str], None]) -> str:
    if is_vector(form):
        return "[" + ", ".join(f"({text(entry, warn)})" for entry in form) + "]"
    if is_symbolic(form):
        from . import _sympy_text

        return _sympy_text.write(form, warn)
    return _numbers.text(form)
