"""Takes parameters and irrational constants out of a form, and puts them back into the result."""

import functools
import itertools
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

import sympy
from sympy.core.function import AppliedUndef

from . import _formulas, _numbers, _sympy_text
from ._grammar import is_lookalike, lists, variable
from ._messages import warn
from ._symbols import Declared, Symbols

#: A form as a sum of constants times forms with rational coefficients.
Parts: TypeAlias = dict[Any, Any]

_ONE = sympy.S.One


def _expression(form: Any) -> Any:
    """As SymPy, in which each float is the rational that it holds."""
    if isinstance(form, list):
        return sympy.Tuple(*map(_expression, form))
    if isinstance(form, str):
        raise ValueError(f"give all of the data as SymPy or all as text, but one part is {form!r}")
    if not _formulas.is_symbolic(form):
        return sympy.Rational(_numbers.fraction(_numbers.text(form)))
    plain = form.as_expr() if isinstance(form, sympy.Poly) else form
    return plain.xreplace({f: sympy.Rational(f) for f in plain.atoms(sympy.Float)})


def _has_variable(form: Any) -> bool:
    return any(variable(symbol.name) for symbol in form.free_symbols)


def _operators(form: Any) -> list[Any]:
    return [call for call in form.atoms(AppliedUndef) if call.name in lists()["operators"]]


def _is_constant(form: Any) -> bool:
    operators = _operators(form)
    for call in operators:
        if len(call.name) == 1 and call.free_symbols and not _has_variable(call):
            raise ValueError(f"{call} could be a coefficient, but {call.name} names an operator")
    return not operators and not _has_variable(form)


def _is_rational(form: Any) -> bool:
    """Whether it is a rational function over the rationals, from which nothing need be taken."""
    if form.is_Add or form.is_Mul or (form.is_Pow and form.exp.is_Integer):
        return all(map(_is_rational, form.args))
    return bool(form.is_Rational or (form.is_Symbol and variable(form.name)))


def _collect(terms: Any) -> Parts:
    """Sums pairs of any constant and a form."""
    lists: dict[Any, list[Any]] = {}
    for constant, form in terms:
        for term in sympy.Add.make_args(sympy.expand(constant)):
            number, rest = term.as_coeff_Mul()
            lists.setdefault(rest, []).append(form if number == 1 else number * form)
    return {c: forms[0] if len(forms) == 1 else sympy.Add(*forms) for c, forms in lists.items()}


def _product(combine: Callable[..., Any], factors: Sequence[Parts]) -> Parts:
    choices = itertools.product(*(parts.items() for parts in factors))
    return _collect((sympy.Mul(*(c for c, _ in x)), combine(*(u for _, u in x))) for x in choices)


def _wedge(u: Any, v: Any) -> Any:
    """The product multiplied out, since nested sums would double in size with each factor."""
    terms = (a * b for a in sympy.Add.make_args(u) for b in sympy.Add.make_args(v))
    return sympy.Add(
        *(term for term in terms if not any(map(_is_square, sympy.Mul.make_args(term))))
    )


def _is_square(power: Any) -> bool:
    """Whether it is a differential wedged with itself."""
    meaning = variable(power.base.name) if power.is_Pow and power.base.is_Symbol else None
    return bool(meaning and meaning.differential and not power.is_commutative and power.exp == 2)


def _zero_like(entry: Any) -> Any:
    return sympy.Tuple(*map(_zero_like, entry)) if isinstance(entry, sympy.Tuple) else 0


def _split(form: Any) -> Parts:
    if isinstance(form, (sympy.Tuple, sympy.MatrixBase)):
        if min(getattr(form, "shape", [1])) != 1:
            form = [sympy.Tuple(*row) for row in form.tolist()]
        entries = [(_split(entry), _zero_like(entry)) for entry in form]
        constants = dict.fromkeys(c for parts, _ in entries for c in parts)
        return {c: sympy.Tuple(*(parts.get(c, zero) for parts, zero in entries)) for c in constants}
    if not isinstance(form, sympy.Expr) or _is_rational(form):
        return {_ONE: form}
    if _is_constant(form):
        if form.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo) or not form.is_commutative:
            raise ValueError(f"{form} is no finite number")
        return _collect([(form, _ONE)])
    if form.is_Add:
        return _collect(pair for term in form.args for pair in _split(term).items())
    if form.is_Mul:
        return functools.reduce(lambda a, b: _product(_wedge, [a, b]), map(_split, form.args))
    if form.is_Pow and form.exp.is_Integer and form.exp > 1:
        base = _split(form.base)
        if list(base) != [_ONE]:
            return functools.reduce(lambda a, b: _product(_wedge, [a, b]), [base] * form.exp)
    entry = lists()["operators"].get(form.name) if isinstance(form, AppliedUndef) else None
    if entry is not None and entry["linear"]:
        fixed = len(form.args) - entry["linear"]
        operator = functools.partial(form.func, *form.args[:fixed])
        return _product(operator, [_split(argument) for argument in form.args[fixed:]])
    for symbol in form.free_symbols:
        if variable(symbol.name) is None:
            raise ValueError(
                f"{symbol} is no coordinate, and as a parameter it cannot leave {form}"
            )
    return {_ONE: form}


def _is_plain(constant: Any) -> bool:
    """Whether a constant is a number times one parameter, which is unlikely to be a coordinate."""
    rest = constant.as_independent(*constant.free_symbols, as_Add=False)[1]
    return isinstance(rest, (sympy.Symbol, sympy.Indexed, AppliedUndef))


def _warn_of_parameters(forms: list[Any], constants: list[Any], has_coordinates: bool) -> None:
    """A parameter may be a coordinate under another name."""
    parameters = sorted(
        {s.name for form in forms for s in form.free_symbols if not variable(s.name)}
    )
    alike = ", ".join(filter(is_lookalike, parameters))
    unusual = any(c.free_symbols and not _is_plain(c) for c in constants)
    if not has_coordinates and parameters and (alike or unusual or any(map(_operators, forms))):
        warn(
            f"the data has no coordinate x, y, z, x1, ... or l0, ..., so {', '.join(parameters)}"
            " is taken as constant. Declare the coordinates with variables="
        )
    elif alike:
        warn(f"{alike} is taken as a constant parameter. Declare the coordinates with variables=")


def apply(
    run: Callable[[dict[Any, Any], bool], tuple[str, int]],
    data: Mapping[Any, Any],
    declared: Declared | None,
) -> Any:
    """A linear map of some forms, from runs on their parts, which may have to be Cartesian.

    A run gives the text of its result, and the order of that form or -1 for a vector.
    """
    forms = {key: _expression(declared.to_usual(u) if declared else u) for key, u in data.items()}
    symbols = Symbols(forms.values(), declared)
    cartesian = not symbols.given or any(meaning.cartesian for meaning in symbols.given)
    cartesian = declared.cartesian if declared else cartesian
    parts = {key: _split(form) for key, form in forms.items()}
    constants = dict.fromkeys(itertools.chain(*parts.values())) or {_ONE: None}
    if declared is None:
        _warn_of_parameters(list(forms.values()), list(constants), bool(symbols.given))
    results = {}
    for c in constants:
        try:
            results[c] = run({key: parts[key].get(c, 0) for key in parts}, cartesian)
        except ValueError as problem:
            if list(constants) == [_ONE]:
                raise
            raise ValueError(f"in the part with the factor {c}: {problem}") from None
    # A plain 0 fits any order.
    texts = {c: text for c, (text, _) in results.items() if text != "0"} or {_ONE: "0"}
    if len({order for text, order in results.values() if text != "0"}) > 1:
        raise ValueError("forms of different orders cannot be added")
    terms = [constant * _sympy_text.read(text, symbols) for constant, text in texts.items()]
    return sum(terms[1:], terms[0])
