"""The commands that give a form."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from . import _formulas, _numbers
from ._command import Array, Command, Face, File, Limits
from ._command import declare, flag, note_variables, with_forms, without
from ._elements import Described
from ._formulas import Form
from ._points import dimension


def extend(
    form: Form | None = None,
    *,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[Any] | str | None = None,
    as_: str | None = None,
    facet: Mapping[Face, Form] | None = None,
    face: Mapping[Face, Form] | None = None,
    input: File | None = None,
    format: str | None = None,
    coords: str | None = None,
    explain: bool = False,
    harmonic: bool = False,
    metric: str | None = None,
    r: int | None = None,
    space: str | None = None,
    at: Array | File | None = None,
    exact: bool = False,
    tolerance: float | None = None,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> Any:
    """Extends boundary data into the simplex, keeping its degree and commuting with d.

    Args:
        form: a form, whose trace is the data. It is text, SymPy, or a vector of those.
        n: the dimension of the reference simplex 0, e_1, ..., e_n.
        vertices: another simplex, with a row for each vertex.
        variables: your own names or symbols for the n Cartesian or the n + 1 barycentric
            coordinates. A SymPy result is in them too.
        as_: "curl" if a vector's tangential part is the data, and "div" if its normal part is.
        facet: in place of a form, the data on every facet, as in ``{(0, 1): x**2, ...}``.
        face: the same for any faces. Those without data are filled in.
        input: in place of a form, a file.
        format: "sympy" for a SymPy object; "text", "latex" or "json" for a string.
        coords: "cartesian" or "barycentric", for the result.
        explain: show the paper's terms, as a string.
        harmonic: use the harmonic extension H in place of E. It is stable in the degree.
        metric: for H, "cell" by default, or "regular" for that of the regular simplex.
        r, space: for H, the degree of its space, by default that of the data; "full" or "trimmed".
        at: points, one a row, as an array or a file. The data may then be any smooth function.
            Without n or vertices, an array gives the dimension.
        exact: with ``at``, give Fractions.
        tolerance: for smooth data, relative to its size.
        header, no_header, skip_rows: how to read a file of text.
        limit: limits to change, as in ``{"degree": 2000}``.

    Returns:
        SymPy for SymPy, with a column Matrix for a vector, and text for text. Parameters and
        constants such as sqrt(3) pass through. With ``at``, an array (point, component).
    """
    return _form("extend", locals())


def eval(
    form: Form | None = None,
    *,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[Any] | str | None = None,
    as_: str | None = None,
    facet: Mapping[Face, Form] | None = None,
    face: Mapping[Face, Form] | None = None,
    input: File | None = None,
    format: str | None = None,
    coords: str | None = None,
    at: Array | File | None = None,
    exact: bool = False,
    tolerance: float | None = None,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> Any:
    """Evaluates an expression such as "curl(E((y, 0, x^2)))". The rest is as in `extend`.

    In SymPy an operator is an undefined function of its name, as in ``sympy.Function("d")``.
    """
    return _form("eval", locals())


def interpolate(
    form: Form,
    *,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[Any] | str | None = None,
    family: str | Described | None = None,
    r: int | None = None,
    variant: str | None = None,
    numbering: str | None = None,
    shape: str | None = None,
    ordering: str | None = None,
    k: int | None = None,
    space: str | None = None,
    zero_trace: bool = False,
    zero_trace_on: Iterable[Face] | None = None,
    dual: bool = False,
    basis: Iterable[Form] | File | Described | None = None,
    mapping: str | None = None,
    as_: str | None = None,
    dofs: bool = False,
    exact: bool = False,
    format: str | None = None,
    coords: str | None = None,
    limit: Limits | None = None,
) -> Any:
    """The interpolant of a polynomial in a `basis`: at equispaced nodes, or else by moments.

    Args:
        form: a scalar, a vector or a form, as in `extend`; or a matrix, as a list of its rows.
        dofs: give an array of its coefficients in the basis. For moments and for nodes they are
            its degrees of freedom. At nodes the data may be any smooth function.
        exact: with dofs, give Fractions.
        format, coords: as in `extend`.
    """
    arguments = dict(locals())
    if not flag(arguments, "dofs"):
        return _form("interpolate", arguments)
    return _array("interpolate", without(arguments, "exact"), flag(arguments, "exact"))[0][:, 0]


def _form(name: str, arguments: Mapping[str, Any]) -> Any:
    options, exact = with_forms(without(arguments, "exact")), flag(arguments, "exact")
    data = {("form", None): options["form"]} if options["form"] is not None else {}
    on_faces = [key for key in ("facet", "face") if options.get(key)]
    for key in on_faces:
        data.update({(key, face): form for face, form in options[key].items()})
    has_vector = any(isinstance(form, list) for form in data.values())
    if has_vector and options["as_"] is None and name != "interpolate":
        raise ValueError('a vector needs as_="curl", for its tangential part, or as_="div"')
    if options.get("at") is not None:
        if options["input"] is None:
            options["n"] = dimension(options, "at")
        rows, facts = _array(name, options, exact)
        # Each row starts with its point.
        return rows[:, facts["dimension"] :].copy()
    symbolic = any(map(_formulas.is_symbolic, data.values()))
    wanted = str(options["format"] or ("sympy" if symbolic else "text")).lower()
    if wanted != "sympy" or flag(options, "explain"):
        return Command(name, options).text()

    from . import _linearity, _symbols, _sympy_text

    options["format"] = "sympy"
    declared = declare(options, data.values())
    # The parts below are put in the usual names, which a user's own basis is not.
    if not symbolic or (declared and options.get("basis") is not None):
        return _sympy_text.read(Command(name, options).text(), _symbols.Symbols((), declared))

    if declared:
        note_variables(options)
    parts = []

    def run(part: dict[Any, Any], cartesian: bool) -> tuple[str, int]:
        parts.append(part)
        if len(parts) > 1 and flag(options, "harmonic") and options["r"] is None:
            raise ValueError("give r, so that H extends all the parts of the data in one space")
        given: dict[str, Any] = {"form": part.get(("form", None)), "variables": None}
        for key in on_faces:
            given[key] = {face: part[key, face] for face in options[key]}
        usual = "cartesian" if cartesian else "barycentric" if declared else None
        answer = Command(name, options | given | {"coords": options["coords"] or usual}).run()
        return answer.output.decode().strip(), answer.facts["order"]

    return _linearity.apply(run, data, declared)


def _array(name: str, options: dict[str, Any], exact: bool) -> tuple[Any, dict[str, Any]]:
    """The numbers that a command writes, and its facts."""
    if options["format"] is not None:
        raise ValueError("with at or dofs the result is an array, so there is no format")
    answer = Command(name, options | {"format": "json" if exact else "npy"}).run()
    return _numbers.load(answer.output, exact), answer.facts
