"""Puts what an element object, or a function of a basis, remembers into a call's keywords."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from . import _arrays
from ._formulas import Written
from ._messages import warn

#: The keywords that say which functions are meant.
KEYWORDS = (
    "family r variant numbering shape ordering k space zero_trace zero_trace_on dual basis mapping"
).split()


class Described:
    """The converted keywords that make an element. It has vertices only if some were given."""

    def __init__(self, options: Mapping[str, Any]) -> None:
        self._options: Mapping[str, Any] = MappingProxyType(dict(options))


def _is_given(value: Any) -> bool:
    return value is not None and value is not False


def _take(options: dict[str, Any], prefix: str) -> dict[str, Any] | None:
    """Takes an element out of the keyword for a family or a basis, and gives its keywords."""
    for key in (prefix + "family", prefix + "basis"):
        element = options.get(key)
        if isinstance(element, Described):
            options[key] = None
            for other in (prefix + name for name in KEYWORDS):
                if _is_given(options.get(other)):
                    raise ValueError(f"{key} is a whole element, so it does not go with {other}")
            return dict(element._options)
    return None


def expand(options: dict[str, Any]) -> None:
    """An element stays on its cell, unless the call has vertices for it."""
    first = _take(options, "")
    if first is not None:
        for key in ("n", "as_"):
            if None not in (options.get(key), first.get(key)) and options[key] != first[key]:
                raise ValueError(f"{key} is {options[key]!r}, but the element has {first[key]!r}")
        options.update({key: v for key, v in first.items() if not _is_given(options.get(key))})
    target = _take(options, "target_")
    if target is not None:
        if options.get("target_vertices") is not None:
            target["vertices"], options["target_vertices"] = options["target_vertices"], None
        options["target_described"] = target


def remember(options: dict[str, Any], prefix: str) -> None:
    """Functions that `basis` gave keep their mapping, and their cell unless another is given."""
    functions = options.get(prefix + "basis")
    if not isinstance(functions, list):
        return
    origins = [u.origin for u in functions if isinstance(u, Written) and u.origin]
    if not origins:
        return
    mappings = {origin.mapping for origin in origins}
    if len(origins) == len(functions) and len(mappings) == 1:
        options[prefix + "mapping"] = options.get(prefix + "mapping") or mappings.pop()
    if options.get(prefix + "vertices") is not None:
        return
    cells = {origin.vertices for origin in origins}
    if len(cells) > 1:
        raise ValueError(f"{prefix}basis has functions of several cells: give {prefix}vertices")
    cell = cells.pop()
    if cell is not None:
        other = options.get("vertices") if prefix else None
        if options.get("n") is not None if other is None else _arrays.literal(other) != cell:
            warn(
                f"the functions of {prefix}basis stay on the cell {cell} that they were made for."
                f" To carry them to another, give {prefix}vertices"
            )
        options[prefix + "vertices"] = cell
    elif not prefix and options.get("n") is None:
        options["n"] = origins[0].n
