"""Numbers and arrays, to and from what the commands read and write, without loss."""

import io
import json
import math
import numbers
import operator
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray


def whole(digits: str) -> int:
    """Python's int refuses more than 4,300 digits, and its Decimal does not."""
    return int(digits) if len(digits) < 600 else int(Decimal(digits))


def fraction(text: str) -> Fraction:
    return Fraction(*map(whole, text.split("/")))


def text(number: Any) -> str:
    """The exact value of a number. Text is left for Java to read."""
    if isinstance(number, str):
        return number
    if getattr(number, "is_Float", False):
        import sympy

        number = sympy.Rational(number)
    if isinstance(number, numbers.Rational):
        top, bottom = int(number.numerator), int(number.denominator)
    elif hasattr(number, "as_integer_ratio") and number == number and abs(number) != np.inf:
        top, bottom = number.as_integer_ratio()
    else:
        raise ValueError(f"{number!r} is not a finite rational number")
    return f"{Decimal(top)}" + ("" if bottom == 1 else f"/{Decimal(bottom)}")


def array(values: Any) -> NDArray[Any]:
    """An array of floats or integers if that holds the values exactly, and else of objects."""
    if hasattr(values, "toarray"):
        values = values.toarray()
    if isinstance(values, np.ma.MaskedArray) and np.any(values.mask):
        raise ValueError("the array has masked entries")
    result = np.asarray(values)
    if result.dtype.kind in "cbmM":
        raise ValueError(f"expected real numbers, but the array holds {result.dtype}")
    if result.dtype.kind in "fiu" and result.itemsize <= 8:
        # Above 2^53, NumPy may have rounded an integer of a list.
        exact = isinstance(values, np.ndarray) and result.dtype.kind == "f"
        if exact or not (np.abs(result.astype(float)) >= 2**53).any():
            return result.astype(np.float32) if result.dtype == np.float16 else result
    return np.asarray(values, dtype=object)


def literal(values: Any) -> str:
    """A number or an array in brackets, as --vertices takes it."""
    if isinstance(values, str):
        return values

    def nested(part: Any) -> str:
        return "[" + ", ".join(map(nested, part)) + "]" if isinstance(part, list) else text(part)

    return nested(array(values).tolist())


def table(values: Any) -> bytes:
    """An array as a file. Only a table of doubles has more than two axes."""
    result = array(values)
    if result.dtype == object and result.ndim <= 2:
        return literal(result).encode()
    file = io.BytesIO()
    np.save(file, result.astype(float) if result.dtype == object else result)
    return file.getvalue()


def indices(vertices: Any) -> str:
    """A face, as in 0,1,2."""
    if isinstance(vertices, str):
        return vertices
    try:
        ordered = sorted(vertices) if isinstance(vertices, (set, frozenset)) else vertices
        return ",".join(str(operator.index(vertex)) for vertex in ordered)
    except TypeError:
        raise ValueError(f"a face is its vertices, as in (0, 1), but is {vertices!r}") from None


def load(output: bytes, exact: bool) -> NDArray[Any]:
    """A table or matrix that a command wrote: as Fractions from JSON, or as floats from npy."""
    if not exact:
        return np.asarray(np.load(io.BytesIO(output)))
    data = json.loads(output)
    result: NDArray[Any] = np.full(data["shape"], Fraction(0), dtype=object)
    if "values" in data:
        result.flat[:] = [fraction(value) for value in data["values"]]
    for row, column, value in data.get("entries", []):
        result[row, column] = fraction(value)
    if "squaredScale" in data:
        result *= _root(fraction(data["squaredScale"]))
    return result


def _root(square: Fraction) -> Any:
    """A Fraction if the root is one, and else a SymPy number."""
    root = Fraction(math.isqrt(square.numerator), math.isqrt(square.denominator))
    if root**2 == square:
        return root
    import sympy

    return sympy.sqrt(sympy.Rational(square))
