"""SymPy expressions to and from text. Nothing is passed to Python's eval."""

import re
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from . import _numbers
from ._grammar import lists, variable
from ._messages import warn
from ._symbols import Declared, Symbols

_TOKEN = re.compile(r"\*\*|\w+|\S")
_COMMUTING = (
    "SymPy has forgotten the order of a product of differentials, so it is read as {}."
    " To keep the order, make the symbols and operators with commutative=False, or give text"
)


def _is_differential(factor: Any) -> bool:
    """Whether a factor may have positive order."""
    meanings = [variable(symbol.name) for symbol in factor.atoms(sympy.Symbol)]
    operators = [lists()["operators"].get(call.name) for call in factor.atoms(AppliedUndef)]
    return any(v and v.differential for v in meanings) or any(o and o["raises"] for o in operators)


def write(form: Any, declared: Declared | None = None) -> str:
    """The text of an expression without parameters."""
    form = declared.to_usual(form) if declared else form
    Symbols([form])

    def product(factors: tuple[Any, ...]) -> str:
        loose = [f for f in factors if f.is_commutative and _is_differential(f)]
        loose.sort(key=lambda f: (variable(f.name) or ()) if f.is_Symbol else ())
        rest = [f for f in factors if f not in loose]
        if len(loose) + (bool(loose) and any(map(_is_differential, rest))) > 1:
            warn(_COMMUTING.format(" ^ ".join(map(str, filter(_is_differential, loose + rest)))))
        return "*".join(map(text, loose + rest))

    def text(part: Any) -> str:
        if isinstance(part, (sympy.MatrixBase, sympy.Tuple)):
            if min(getattr(part, "shape", [1])) != 1:
                return "[" + ", ".join(text(part.row(i)) for i in range(part.rows)) + "]"
            return "[" + ", ".join(map(text, part)) + "]"
        if part.is_Poly:
            return text(part.as_expr())
        if part.is_Rational or part.is_Float:
            number = _numbers.text(part)
            return number if number.isdigit() else f"({number})"
        if part.is_Symbol:
            meaning = variable(part.name)
            if meaning is None:
                raise ValueError(
                    f"the parameter {part} needs a value here, or a place in variables"
                )
            return declared.spelling(meaning) if declared else str(meaning)
        if part.is_Add:
            return "(" + " + ".join(map(text, part.args)) + ")"
        if part.is_Mul:
            return product(part.args)
        if part.is_Pow:
            return f"({text(part.base)})^({text(part.exp)})"
        if part in (sympy.pi, sympy.E):
            return "pi" if part == sympy.pi else "exp(1)"
        if isinstance(part, (sympy.Max, sympy.Min)) and len(part.args) > 2:
            return f"{part.func.__name__}({text(part.args[0])}, {text(part.func(*part.args[1:]))})"
        if isinstance(part, AppliedUndef) and part.name not in lists()["operators"]:
            raise ValueError(f"{part} is an unknown function")
        if isinstance(part, (sympy.Function, sympy.Max, sympy.Min)) and not part.is_Piecewise:
            return f"{part.func.__name__}({', '.join(map(text, part.args))})"
        raise ValueError(f"{part} cannot be part of a form")

    return text(form)


def read(text: str, symbols: Symbols) -> Any:
    """What --format sympy wrote: an expression, a column for a vector, or a matrix."""
    tokens = _TOKEN.findall(text)[::-1]

    def take(*expected: str) -> str:
        return str(tokens.pop()) if tokens and tokens[-1] in expected else ""

    def entries() -> list[Any]:
        found = [total()]
        while take(","):
            found.append(total())
        tokens.pop()
        return found

    def factor() -> Any:
        token = tokens.pop()
        if token in ("(", "["):
            inside = entries()
            if isinstance(inside[0], sympy.MatrixBase):
                return sympy.Matrix([list(row) for row in inside])
            return inside[0] if token == "(" and len(inside) == 1 else sympy.Matrix(inside)
        if token == "Rational" and take("("):
            return sympy.Rational(*entries())
        base = sympy.Integer(_numbers.whole(token)) if token.isdigit() else symbols[token]
        return base ** factor() if take("**") else base

    def total() -> Any:
        terms = []
        sign = take("-") or "+"
        while sign:
            factors = [factor()]
            while operator := take("*", "/"):
                factors.append(factor() if operator == "*" else 1 / factor())
            if isinstance(factors[0], sympy.MatrixBase):
                return factors[0]
            terms.append(sympy.Mul(-1 if sign == "-" else 1, *factors))
            sign = take("+", "-")
        return sympy.Add(*terms)

    result = total()
    if tokens:
        raise ValueError("SymPy gets one form at a time; for a batch ask for text or JSON")
    return result
