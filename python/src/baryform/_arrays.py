"""The one converter for numbers in arrays, and the files that the commands read them from."""

import csv
import io
import numbers
from collections.abc import Mapping, Sequence, Set
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _numbers
from ._messages import warn, wrong_type

_EXPECTED = "real numbers, rational or float, in an array or in nested lists"


def is_number(value: Any) -> bool:
    """A bool is not one, though Python counts it so."""
    real = isinstance(value, (numbers.Real, Decimal)) or getattr(value, "is_Number", False) is True
    return real and not isinstance(value, (bool, np.timedelta64))


def check_unmasked(values: Any) -> None:
    if isinstance(values, np.ma.MaskedArray) and np.any(values.mask):
        raise ValueError("the array has masked entries")


def is_sequence(values: Any) -> bool:
    """Whether it has items by their number, as a list has, and SymPy's Tuple and Point."""
    indexed = hasattr(values, "__len__") and hasattr(values, "__getitem__")
    return indexed and not isinstance(values, (str, bytes, bytearray, Mapping, Set))


def _plain(values: Any) -> Any:
    """Numbers, text and plain arrays, in nested lists. Anything else is refused."""
    if type(values) in (float, int, str) or isinstance(values, str) or is_number(values):
        return values
    if hasattr(values, "toarray"):
        return values.toarray()
    if isinstance(values, memoryview) or type(values).__name__.endswith("NDimArray"):
        return _plain(values.tolist())
    if not hasattr(values, "__array__"):
        if not is_sequence(values):
            raise wrong_type(values, _EXPECTED)
        return [_plain(part) for part in values]
    if getattr(getattr(values, "dtype", None), "names", None):
        columns = [_plain(values[name]) for name in values.dtype.names]
        return list(map(list, zip(*columns))) if values.ndim == 1 else columns
    check_unmasked(values)
    if len(set(map(str, getattr(values, "dtypes", [])) if np.ndim(values) == 2 else [])) > 1:
        # One type for all the columns of a frame could round its integers.
        values = values.astype(object) if hasattr(values, "astype") else values
    result = np.asarray(values)
    if result.dtype.kind in "OU":
        return _plain(result.tolist())
    if result.dtype.kind not in "fiu":
        raise ValueError(f"expected real numbers, but the array holds {result.dtype}")
    return result


def array(values: Any) -> NDArray[Any]:
    """An array of floats or integers if that holds the values exactly, and else of objects."""
    values = _plain(values)
    try:
        result = np.asarray(values)
    except ValueError:
        raise ValueError("the rows differ in length") from None
    if result.dtype.kind in "fiu" and result.itemsize <= 8:
        # Above 2^53, NumPy may have rounded an integer of a list.
        exact = isinstance(values, np.ndarray) and result.dtype.kind == "f"
        if exact or not (np.abs(result.astype(float)) >= 2**53).any():
            single = result.dtype.kind == "f" and result.itemsize < 8
            return result.astype(np.float32) if single else result
    return np.asarray(values, dtype=object)


def names(values: Any) -> list[str] | None:
    """The names of the columns of a data frame, a structured array, or rows that have names."""
    if getattr(values, "ndim", 0) == 1 and getattr(values, "dtype", None) == object:
        values = list(values) if any(map(is_sequence, values)) else values
    if (
        isinstance(values, Sequence)
        and not isinstance(values, str)
        and not hasattr(values, "_fields")
    ):
        found = {tuple(names(row) or ()) for row in values if type(row) not in (list, tuple, float)}
        if len(found) > 1 or (any(found) and any(type(row) in (list, tuple) for row in values)):
            raise ValueError("the rows must all have the same names, or none")
        return list(found.pop()) or None if found else None
    index = None if isinstance(values, (Sequence, Mapping)) else getattr(values, "index", None)
    labels = getattr(values, "columns", getattr(values, "_fields", index))
    labels = getattr(getattr(values, "dtype", None), "names", None) or labels
    words = [] if labels is None else [" ".join(str(label).split()) for label in labels]
    return words if any(map(str.isalpha, "".join(words))) else None


def warn_of_names(values: Any, what: str) -> None:
    if names(values):
        warn(f"the columns of {what} are taken in their order, whatever their names")


def literal(values: Any) -> str:
    """A number or an array in brackets, as the vertices or a coefficient are written."""

    def nested(part: Any) -> str:
        if isinstance(part, list):
            return "[" + ", ".join(map(nested, part)) + "]"
        return _numbers.text(part)

    return values if isinstance(values, str) else nested(array(values).tolist())


def table(values: Any, header: list[str] | None = None) -> bytes:
    """An array as a file. Only a table of doubles has more than two axes."""
    result = array(values)
    if header is not None and result.ndim <= 2:
        text = io.StringIO()
        rows = (map(_numbers.text, row) for row in result.reshape(-1, len(header)).tolist())
        csv.writer(text, lineterminator="\n").writerows([header, *rows])
        return text.getvalue().encode()
    if result.dtype == object and result.ndim <= 2:
        return literal(result).encode()
    file = io.BytesIO()
    np.save(file, result.astype(float) if result.dtype == object else result)
    return file.getvalue()
