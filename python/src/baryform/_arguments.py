"""The converters for the small sorts of argument. Each refuses a type that it does not list."""

import numbers
import operator
import os
from collections.abc import Iterable, Mapping, Set
from typing import Any

import numpy as np

from . import _arrays
from ._formulas import ordered
from ._messages import wrong_type


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def path(value: Any) -> str:
    if not is_path(value) and not isinstance(value, bytes):
        raise wrong_type(value, "the path of a file")
    return os.fsdecode(value)


def flag(value: Any) -> bool:
    if value is None or (isinstance(value, (numbers.Integral, np.bool_)) and value in (0, 1)):
        return bool(value)
    if type(value).__name__ in ("BooleanTrue", "BooleanFalse"):
        return bool(value)
    raise wrong_type(value, "True or False")


def word(value: Any) -> str:
    if not isinstance(value, str):
        raise wrong_type(value, "a string")
    return str.__str__(value)


def number(value: Any) -> str:
    """A setting such as a tolerance, in the digits that it is printed with."""
    value = value[()] if isinstance(value, np.ndarray) and not value.shape else value
    if not isinstance(value, str) and not _arrays.is_number(value):
        raise wrong_type(value, "a number")
    return str(value)


def integer(value: Any) -> str:
    text = number(value)
    if not isinstance(value, str) and not text.removeprefix("-").isdigit():
        raise wrong_type(value, "an integer")
    return text


def integers(value: Any) -> str:
    """One, or a range of them."""
    if isinstance(value, range) and value and value.step == 1:
        return f"{value[0]}..{value[-1]}"
    if isinstance(value, Iterable) and not isinstance(value, (str, np.ndarray)):
        raise wrong_type(value, "an integer, or a range of them in steps of 1")
    return integer(value)


def several(value: Any, expected: str) -> list[Any]:
    """Items whose order does not matter. A string or a path is one item."""
    if is_path(value):
        return [value]
    return list(value) if isinstance(value, Set) else ordered(value, expected)


def face(value: Any) -> str:
    """Its vertices, as in 0,1,2. Those of a set are sorted."""
    expected = "a face as its vertices, as in (0, 1)"
    if isinstance(value, str):
        return value
    if not isinstance(value, Iterable) or isinstance(value, (Mapping, bytes)):
        raise wrong_type(value, expected)
    vertices = list(value)
    if not all(isinstance(v, numbers.Integral) and not isinstance(v, bool) for v in vertices):
        raise wrong_type(value, expected)
    indices = map(operator.index, vertices)
    return ",".join(map(str, sorted(indices) if isinstance(value, Set) else indices))


def limits(value: Any) -> list[str]:
    if not isinstance(value, Mapping):
        raise wrong_type(value, 'a dictionary, as in {"degree": 2000}')
    return [f"{word(name)}={integer(size)}" for name, size in value.items()]


def variables(value: Any) -> list[Any]:
    """Names, or SymPy symbols."""
    if isinstance(value, str):
        return value.replace(",", " ").split()
    items = [value] if getattr(value, "is_Symbol", False) else ordered(value, "names or symbols")
    if not all(isinstance(item, str) or getattr(item, "is_Symbol", False) for item in items):
        raise wrong_type(value, "names or SymPy symbols")
    return items
