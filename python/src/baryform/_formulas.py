"""The converters for a form and for a list of functions. SymPy is imported only for its own."""

import sys
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from . import _arrays, _numbers
from ._messages import wrong_type

#: Text, a number, a SymPy expression, or a vector of those.
Form: TypeAlias = Any


@dataclass(frozen=True)
class Written:
    """A formula as Java wrote it, and "curl" or "div" if it is a vector."""

    text: str
    proxy: str


@dataclass(frozen=True)
class BasisFunction:
    """A function of a basis, with the vertices of its face and its node, where it has them."""

    form: Form
    face: tuple[int, ...] | None
    node: tuple[Fraction, ...] | None
    _written: Written | None = field(default=None, init=False, repr=False, compare=False)


def _is_sympy(value: Any) -> bool:
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, (sympy.Basic, sympy.MatrixBase, sympy.NDimArray))


def _explicit(value: Any) -> Any:
    """A matrix expression such as A + B, with its entries worked out."""
    return value.as_explicit() if _is_sympy(value) and hasattr(value, "as_explicit") else value


def form(value: Any) -> Form:
    """Text, a number or a SymPy expression; or for a vector, a list of those."""
    value = _explicit(value)
    if isinstance(value, np.ndarray) or (_is_sympy(value) and hasattr(value, "tolist")):
        _arrays.check_unmasked(value)
        if sum(length != 1 for length in value.shape) > 1:
            raise ValueError(f"a vector has one row or column, but the shape is {value.shape}")
        entries = np.asarray(value if isinstance(value, np.ndarray) else value.tolist())
        return [form(entry) for entry in entries.flat] if value.shape else form(entries[()])
    if isinstance(value, (tuple, list)) or (_is_sympy(value) and type(value).__name__ == "Tuple"):
        return [form(entry) for entry in value]
    if isinstance(value, str) or _arrays.is_number(value) or _is_sympy(value):
        return value
    if callable(value):
        raise wrong_type(value, "its formula, which calling it on SymPy symbols may give")
    raise wrong_type(value, "text, a number, a SymPy expression, or a list of those for a vector")


def ordered(values: Any, expected: str) -> list[Any]:
    """The items of a collection that has an order."""
    unordered = isinstance(values, (Set, Mapping)) or getattr(values, "is_FiniteSet", False)
    if unordered or isinstance(values, (str, bytes)) or not isinstance(values, Iterable):
        raise wrong_type(values, f"{expected}, in a list")
    return list(values)


def functions(values: Any) -> list[Form | Written]:
    """The functions of a list. Those of a matrix are its rows."""
    values = _explicit(values)
    if _is_sympy(values) and hasattr(values, "rows"):
        values = values.tolist() if min(values.shape) > 1 else list(values)
    elif hasattr(values, "columns") or isinstance(values, np.matrix):
        values = np.asarray(values)
    return list(map(_function, ordered(values, "the functions")))


def _function(value: Any) -> Form | Written:
    if isinstance(value, BasisFunction) and value._written is not None:
        return value._written
    return value if isinstance(value, Written) else form(getattr(value, "form", value))


def leaves(form: Form) -> list[Any]:
    return [leaf for part in form for leaf in leaves(part)] if isinstance(form, list) else [form]


def is_symbolic(form: Form) -> bool:
    return any(map(_is_sympy, leaves(form)))


def text(form: Form | Written) -> str:
    if isinstance(form, Written):
        return form.text
    if isinstance(form, list):
        return "[" + ", ".join(f"({text(entry)})" for entry in form) + "]"
    if _is_sympy(form):
        from . import _sympy_text

        return _sympy_text.write(form)
    return _numbers.text(form)


def shown(form: Form) -> str:
    """As the user wrote it, with a float in its shortest digits."""
    if isinstance(form, list):
        return "(" + ", ".join(map(shown, form)) + ")"
    return str(form)
