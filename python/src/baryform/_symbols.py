"""Which SymPy symbols are coordinates and differentials, and the user's own symbols for them."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import sympy

from ._grammar import Variable, declared_name, lists, plain, variable


class Declared:
    """The user's own names for the n Cartesian or the n + 1 barycentric coordinates."""

    def __init__(self, variables: Sequence[Any], n: int, leaves: Iterable[Any] = ()) -> None:
        """The leaves are the entries of the forms, whose symbols may stand for the variables."""
        if len(variables) not in (n, n + 1):
            raise ValueError(
                f"variables must be {n} Cartesian or {n + 1} barycentric coordinates,"
                f" but there are {len(variables)}"
            )
        self.cartesian = len(variables) == n
        self.names = list(map(declared_name, variables))
        self.own: dict[Variable, Any] = {}
        for number, each in enumerate(variables, 1 if self.cartesian else 0):
            symbol = sympy.Symbol(each) if isinstance(each, str) else each
            self.own[Variable(False, self.cartesian, number)] = symbol
            self.own[Variable(True, self.cartesian, number)] = sympy.Symbol("d" + symbol.name)
        self.meanings = {plain(symbol.name): meaning for meaning, symbol in self.own.items()}
        if len(self.meanings) < len(self.own):
            raise ValueError(f"variables must have different names, but they are {variables}")
        found = {symbol for leaf in leaves for symbol in getattr(leaf, "free_symbols", ())}
        self.usual = {symbol: self._usual(symbol) for symbol in found}
        if len(set(self.usual.values())) < len(self.usual):
            raise ValueError("two different symbols stand for one of the variables")

    def _usual(self, symbol: Any) -> Any:
        """The symbol that stands for one of the user's. Results will have the user's again."""
        meaning, usual = self.meanings.get(plain(symbol.name)), variable(symbol.name)
        if meaning is not None:
            self.own[meaning] = symbol
            return sympy.Symbol(str(meaning), commutative=symbol.is_commutative)
        name = plain(symbol.name)
        twin = any(name in rest and self.meanings.keys() & rest for _, *rest in lists()["axes"])
        if usual is not None or twin:
            raise ValueError(f"{symbol} names a coordinate, but is not among the variables")
        return symbol

    def spelling(self, meaning: Variable) -> str:
        """As Java reads it, once it has been told the variables."""
        name = self.names[meaning.number - self.cartesian]
        return f"d({name})" if meaning.differential else name

    def respell(self, text: str) -> str:
        """Barycentric text that Java wrote, as it reads it once it has been told the variables."""
        if self.cartesian:
            return text
        return re.sub(
            r"(d?)l(\d+)", lambda v: self.spelling(Variable(bool(v[1]), False, int(v[2]))), text
        )

    def to_usual(self, form: Any) -> Any:
        if isinstance(form, list):
            return list(map(self.to_usual, form))
        if isinstance(form, sympy.Poly):
            form = form.as_expr()
        return form.xreplace(self.usual) if isinstance(form, sympy.Basic) else form


class Symbols:
    """Gives a result the symbols of the input. Others get the spelling and assumptions of those."""

    def __init__(self, forms: Iterable[Any] = (), declared: Declared | None = None) -> None:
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
        self.known.update(declared.own if declared else {})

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
