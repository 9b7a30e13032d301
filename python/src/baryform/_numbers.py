"""Numbers to text, and the results of commands to numbers, without loss."""

import io
import json
import math
import numbers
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


def load(output: bytes, exact: bool) -> NDArray[Any]:
    """A table or matrix that a command wrote: as Fractions from JSON, or as floats from npy."""
    if not exact:
        return np.asarray(np.load(io.BytesIO(output)))
    data = json.loads(output)
    if data["kind"] == "surd-matrix":
        with_root = _dense(data, "entriesWithRoot") * _root(fraction(data["radicand"]))
        return np.asarray(_dense(data, "entriesWithoutRoot") + with_root)
    result = _dense(data, "entries")
    if "values" in data:
        result.flat[:] = [fraction(value) for value in data["values"]]
    if "squaredScale" in data:
        result *= _root(fraction(data["squaredScale"]))
    return result


def _dense(data: dict[str, Any], key: str) -> NDArray[Any]:
    result: NDArray[Any] = np.full(data["shape"], Fraction(0), dtype=object)
    for row, column, value in data.get(key, []):
        result[row, column] = fraction(value)
    return result


def _root(square: Fraction) -> Any:
    """A Fraction if the root is one, and else a SymPy number."""
    root = Fraction(math.isqrt(square.numerator), math.isqrt(square.denominator))
    if root**2 == square:
        return root
    import sympy

    return sympy.sqrt(sympy.Rational(square))
