"""Which names are coordinates, differentials and operators. The lists are Java's."""

import functools
import re
import unicodedata
from typing import Any, NamedTuple

from . import _process


@functools.cache
def lists() -> dict[str, Any]:
    """The names of "axes" and "barycentric" coordinates, the "operators", and files' "endings"."""
    return _process.run([], {}).facts


class Variable(NamedTuple):
    differential: bool
    cartesian: bool
    number: int

    def __str__(self) -> str:
        stem = lists()["axes"][0][0] if self.cartesian else lists()["barycentric"][0]
        return f"{'d' * self.differential}{stem}{self.number}"


def plain(name: str) -> str:
    """A symbol's name without the signs that only say how to print it."""
    return re.sub(r"\\mathrm|[\\_{} ]", "", unicodedata.normalize("NFKC", name))


def declared_name(given: Any) -> str:
    """The name of a variable or a column as Java is told it, which is without any LaTeX."""
    name: str = getattr(given, "name", given)
    return name if name.replace("_", "").isalnum() or " " in name else plain(name)


def _parts(name: str) -> tuple[bool, str, str]:
    """Whether a name starts with d, and then its stem and its index."""
    rest = plain(name).removeprefix("d")
    stem = rest.rstrip("0123456789")
    return rest != plain(name), stem, rest[len(stem) :]


@functools.lru_cache(4096)
def variable(name: str) -> Variable | None:
    """What a symbol's name means. None is a parameter."""
    differential, stem, index = _parts(name)
    axes = [names[0] for names in lists()["axes"]]
    if not index:
        return Variable(differential, True, axes.index(stem) + 1) if stem in axes else None
    if stem == axes[0] or stem in lists()["barycentric"]:
        return Variable(differential, stem == axes[0], int(index))
    return None


def is_lookalike(name: str) -> bool:
    """Whether a parameter has a name that books and codes give to a coordinate."""
    _, stem, index = _parts(name)
    stem = re.sub("hat|ref|\u0302", "", unicodedata.normalize("NFD", stem))
    usual = [each for names in lists()["axes"] for each in names]
    return stem.lower() in usual or stem in ("r", "s", "t") or (stem == "L" and index != "")
