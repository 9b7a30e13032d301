"""Which SymPy symbols are coordinates and differentials, and the user's own symbols for them."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any, NamedTuple

import sympy

_NAME = re.compile(r"(d?)(?:([xyz])|(x|l|lambda|lamda|λ)(\d+))")

#: The undefined functions that are operators: linear in their last argument, or in both.
LINEAR = set("d E tr star integral grad curl div P R A Q poincare".split())
BILINEAR = {"dot", "cross", "inner"}
OPERATORS = LINEAR | BILINEAR | {"phi"}


class Variable(NamedTuple):
    differential: bool
    cartesian: bool
    number: int

    def __str__(self) -> str:
        return "d" * self.differential + ("x" if self.cartesian else "l") + str(self.number)


def variable(name: str) -> Variable | None:
    """What a name means. None is a parameter."""
    plain = re.sub(r"\\mathrm|[\\_{} ]", "", unicodedata.normalize("NFKC", name))
    match = _NAME.fullmatch(plain)
    if match is None:
        return None
    d, letter, stem, number = match.groups()
    return Variable(bool(d), stem in (None, "x"), " xyz".index(letter) if letter else int(number))


class Symbols:
    """Gives a result the symbols of the input. Others get the spelling and assumptions of those."""

    def __init__(self, forms: Iterable[Any] = ()) -> None:
        self.known: dict[Variable, Any] = {}
        for symbol in sorted({s for form in forms for s in form.free_symbols}, key=str):
            if type(symbol) not in (sympy.Symbol, sympy.Dummy, sympy.Indexed):
                raise ValueError(f"{symbol} is no plain SymPy symbol: write x, y and z")
            if re.match(r"d?(x|l|lambda)\[", symbol.name):
                raise ValueError(f"{symbol} is no plain SymPy symbol: write x1 or l0, and so on")
            meaning = variable(symbol.name)
            if meaning is not None and self.known.setdefault(meaning, symbol) != symbol:
                raise ValueError(f"two different symbols stand for the variable {symbol}")
        self.given = dict(self.known)

    def __getitem__(self, name: str) -> Any:
        meaning = variable(name)
        assert meaning is not None, name
        if meaning not in self.known:
            self.known[meaning] = self._new(name, meaning)
        return self.known[meaning]

    def _new(self, name: str, meaning: Variable) -> Any:
        alike = [s for v, s in self.given.items() if v.differential == meaning.differential]
        for other, symbol in self.given.items():
            if other[:2] == meaning[:2] and re.search("[0-9]", symbol.name):
                name = re.sub("[0-9]+", str(meaning.number), symbol.name)
        return sympy.Symbol(name, **(alike[0].assumptions0 if alike else {}))
