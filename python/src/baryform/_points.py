"""The dimension that an array of points gives, and the doubts about it."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _arrays, _grammar
from ._command import keyword
from ._messages import warn


def _are_inside(points: NDArray[Any]) -> bool:
    """Whether the rows are in the reference simplex, or as near as rounding leaves them."""
    if points.dtype == object and not all(map(_arrays.is_number, points.flat)):
        return False
    return bool((points >= -1e-6).all() and (points.sum(axis=1) <= 1 + 1e-6).all())


def dimension(options: Mapping[str, Any], key: str) -> Any:
    """The n that was given, or else the number of columns of some Cartesian points."""
    given = options["n"] is not None or options["vertices"] is not None
    if given or options[key] is None or _arguments.is_path(options[key]):
        return options["n"]
    with keyword(key):
        points, names = _arrays.array(options[key]), _arrays.names(options[key])
    if points.ndim != 2 or points.size == 0:
        return points.shape[1] if points.ndim == 2 else None
    count, n = points.shape
    doubt = ""
    if names is not None and not all(_grammar.variable(name.lower()) for name in names):
        doubt = f"its columns are {', '.join(names)}"
    elif n > 3 and count < n or count <= 3 and _are_inside(points.T) and not _are_inside(points):
        doubt = "it looks transposed: each point is a row"
    elif n > 1 and all(entry in (0, "0") for entry in points[:, -1].tolist()):
        doubt = "it looks padded: its last column is zero"
    elif n > 1 and points.dtype != object and np.allclose(points.sum(axis=1), 1) and count > n:
        doubt = "it looks barycentric: each row sums to 1"
    if doubt:
        warn(f"{key} has the shape {points.shape}, so n is {n}, but {doubt}. Give n to be sure")
    return n
