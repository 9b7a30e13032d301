"""The converters for a form and for a list of functions. SymPy is imported only for its own."""

import sys
from collections.abc import Iterable, KeysView, Mapping, Set
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from . import _arrays, _numbers
from ._messages import warn, wrong_type

#: Text, a number, a SymPy expression, or a vector of those.
Form: TypeAlias = Any


@dataclass(frozen=True)
class Origin:
    """The element that a function is of.

    Attributes:
        shape_function: barycentric text, which is that function on whichever cell it is read.
        mapping: the element's.
        n, vertices: its cell, with no vertices for the reference one.
    """

    shape_function: str
    mapping: str
    n: int
    vertices: str | None


@dataclass(frozen=True)
class Written:
    """A function as Java wrote it.

    Attributes:
        text: the formula.
        proxy: "curl" or "div" if it is the vector for a form, and otherwise empty.
        form: what the user got, or None if that is not kept.
        origin: None for functions that a user gave with no mapping.
    """

    text: str
    proxy: str
    form: Form
    origin: Origin | None


@dataclass(frozen=True)
class BasisFunction:
    """A function of a basis, with the vertices of its face and its node, where it has them."""

    form: Form
    face: tuple[int, ...] | None
    node: tuple[Fraction, ...] | None


def _is_sympy(value: Any) -> bool:
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, (sympy.Basic, sympy.MatrixBase, sympy.NDimArray))


def _explicit(value: Any) -> Any:
    """A matrix expression such as A + B, with its entries worked out."""
    return value.as_explicit() if _is_sympy(value) and hasattr(value, "as_explicit") else value


def form(value: Any) -> Form:
    """Text, a number or a SymPy expression; or a list of those, or of rows of those."""
    value = _explicit(value)
    if isinstance(value, np.ndarray) or (_is_sympy(value) and hasattr(value, "tolist")):
        _arrays.check_unmasked(value)
        if len(value.shape) == 2 and value.shape[0] == value.shape[1] > 1:
            return [form(row) for row in value.tolist()]
        if sum(length != 1 for length in value.shape) > 1:
            raise ValueError(f"a vector has one row or column, but the shape is {value.shape}")
        entries = np.asarray(value if isinstance(value, np.ndarray) else value.tolist())
        return [form(entry) for entry in entries.flat] if value.shape else form(entries[()])
    if isinstance(value, (tuple, list)) or (_is_sympy(value) and type(value).__name__ == "Tuple"):
        return [form(entry) for entry in value]
    is_formula = _is_sympy(value) and not isinstance(value, sys.modules["sympy"].Lambda)
    if isinstance(value, str) or _arrays.is_number(value) or is_formula:
        return value
    if callable(value):
        raise wrong_type(value, "its formula, which calling it on SymPy symbols may give")
    raise wrong_type(value, "text, a number, a SymPy expression, or a list of those for a vector")


def ordered(values: Any, expected: str) -> list[Any]:
    """The items of a collection that has an order."""
    if not (_arrays.is_sequence(values) or isinstance(values, KeysView)):
        unordered = isinstance(values, (Set, Mapping)) or getattr(values, "is_FiniteSet", False)
        if unordered or isinstance(values, (str, bytes)) or not isinstance(values, Iterable):
            raise wrong_type(values, f"{expected}, in a list")
    return list(values)


def functions(values: Any, as_fields: bool) -> list[Form | Written]:
    """The functions of a list. Those of a matrix are its rows, if the caller speaks of fields."""
    values = _explicit(values)
    if _is_sympy(values) and hasattr(values, "rows"):
        wide = min(values.shape) > 1
        if wide != as_fields:
            warn(
                f"a Matrix is read as {len(values)} scalars. For fields give as_, and a row for each"
            )
        values = values.tolist() if wide and as_fields else list(values)
    elif hasattr(values, "columns") or isinstance(values, np.matrix):
        _arrays.warn_of_names(values, "the functions")
        values = np.asarray(values)
    return list(map(_function, ordered(values, "the functions")))


def _function(value: Any) -> Form | Written:
    # It is no field of the class, so that a changed copy does not have it.
    value = getattr(value, "_written", value)
    return value if isinstance(value, Written) else form(getattr(value, "form", value))


def leaves(form: Form) -> list[Any]:
    return [leaf for part in form for leaf in leaves(part)] if isinstance(form, list) else [form]


def is_symbolic(form: Form) -> bool:
    return any(map(_is_sympy, leaves(form)))


def text(form: Form | Written, declared: Any = None) -> str:
    """With the names of a `Declared`, if there is one."""
    if isinstance(form, Written):
        if declared and isinstance(form.form, str):
            raise ValueError("the text of a basis is in the usual names, so leave variables out")
        if form.origin:
            shape_function = form.origin.shape_function
            return str(declared.respell(shape_function)) if declared else shape_function
        return text(_function(form.form), declared) if declared else form.text
    if isinstance(form, list):
        return "[" + ", ".join(f"({text(entry, declared)})" for entry in form) + "]"
    if _is_sympy(form):
        from . import _sympy_text

        return _sympy_text.write(form, declared)
    return _numbers.text(form)


def shown(form: Form) -> str:
    """As the user wrote it, with a float in its shortest digits."""
    if isinstance(form, list):
        return "(" + ", ".join(map(shown, form)) + ")"
    return str(form)
