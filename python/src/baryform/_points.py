"""The dimension that an array of points gives, and the doubts about it."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _arrays, _grammar
from ._command import declared_names, keyword
from ._messages import warn


def _are_inside(points: NDArray[Any]) -> bool:
    """Whether the rows are in the reference simplex, or as near as rounding leaves them."""
    return bool((points >= -1e-6).all() and (points.sum(axis=1) <= 1 + 1e-6).all())


def _doubt(given: NDArray[Any]) -> str:
    count, n = given.shape
    try:
        points = given.astype(float) if given.dtype != object else np.vectorize(_rounded)(given)
    except (ValueError, ArithmeticError):
        return ""
    odd = count < n or not _are_inside(points) or (n == 1 and count > 1 and np.ptp(points) == 0)
    if (n > 3 and count < n) or (odd and 1 < count <= 3 and _are_inside(points.T)):
        return "it looks transposed: each point is a row"
    if n > 1 and (np.abs(points[:, -1]) < 1e-14).all():
        return "it looks padded: its last column is zero"
    if (n > 2 or count > n > 1) and np.allclose(points.sum(axis=1), 1):
        return "it looks barycentric: each row sums to 1"
    return ""


def _rounded(number: Any) -> float:
    return float(Fraction(number) if isinstance(number, str) else number)


def dimension(options: Mapping[str, Any], key: str) -> Any:
    """The n that was given, or else the number of columns of some Cartesian points."""
    given = options["n"] is not None or options["vertices"] is not None
    if given or options[key] is None or _arguments.is_path(options[key]):
        return options["n"]
    with keyword(key):
        points, names = _arrays.array(options[key]), _arrays.names(options[key])
    if points.ndim != 2 or points.size == 0:
        return points.shape[1] if points.ndim == 2 else None
    n = points.shape[1]
    declared = declared_names(options)
    if names is not None:
        known = all(_grammar.variable(name.lower()) for name in names) or {*names} == {*declared}
        doubt = "" if known else f"its columns are {', '.join(names)}"
    else:
        doubt = _doubt(points)
    if doubt:
        warn(f"{key} has the shape {points.shape}, so n is {n}, but {doubt}. Give n to be sure")
    return n
