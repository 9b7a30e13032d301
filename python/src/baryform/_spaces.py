"""The commands on a basis."""

import functools
import io
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from . import _arrays, _numbers
from ._command import Array, Command, Face, File, Limits
from ._command import declare, flag, with_forms, without
from ._elements import Described
from ._formulas import BasisFunction, Form, Origin, Written
from ._points import dimension


@dataclass(frozen=True)
class LabelledMatrix:
    """A matrix, with the descriptions of the bases that its rows and its columns stand for."""

    values: Any
    rows: str
    columns: str


def basis(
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
    boundary: bool = False,
    format: str = "text",
    coords: str | None = None,
    limit: Limits | None = None,
) -> list[BasisFunction]:
    """Lists a basis: that of a family, of a space of k-forms, or your own.

    Args:
        n: the dimension of the reference simplex 0, e_1, ..., e_n.
        vertices: another simplex, with a row for each vertex.
        variables: your own names or symbols for the coordinates, as in `extend`.
        family: "Lagrange", "N1curl", "N2curl", "RT", "BDM" or "DG"; or a whole `element`, which
            stays on its cell unless vertices are given.
        r: the highest degree, as Basix and FIAT count it.
        variant: "moments" by default; for Lagrange and DG also "equispaced" (nodal) or "bernstein".
        numbering: "lexicographic" or "ufc"; for equispaced nodes also "gmsh" or "vtk".
        shape: for Lagrange and DG, "scalar" by default, or "vector", "matrix" or "symmetric".
        ordering: of the components of a shape: "interleaved" by default, or "by-component".
        k, space: in place of a family, the order of the forms, and "full" or "trimmed".
        zero_trace, zero_trace_on: only forms with zero trace, on the boundary or on some faces.
        dual: the basis of that space which is dual to its degrees of freedom.
        basis: in place of a space, functions with rational coefficients, or a file of them.
            With as_, the functions of a matrix are its rows. Those that this function returns
            remember their element and cell, and are carried to any vertices that are given.
        mapping: the functions of basis are shape functions of the reference cell, to be carried to
            the cell by this map: "identity", "covariant", "contravariant", "density" or "pullback".
        as_: "curl" or "div", to read and show the forms as vectors. A family does so by itself.
        boundary: only the functions whose traces are the basis on the boundary.
        format: "text" or "latex" for strings, or "sympy" for SymPy objects.
        coords: "cartesian", the default for vectors and for SymPy, or "barycentric".
        limit: limits to change, as in ``{"degree": 2000}``.
    """
    options = with_forms(locals())
    if format not in ("text", "latex", "sympy"):
        raise ValueError(f"format must be one of text, latex, sympy, but is {format!r}")
    read: Callable[[str], Form] = str
    if format == "sympy":
        from . import _symbols, _sympy_text

        declared = declare(options)
        cartesian = declared is None or declared.cartesian
        options["coords"] = coords or ("cartesian" if cartesian else "barycentric")
        read = functools.partial(_sympy_text.read, symbols=_symbols.Symbols((), declared))
    facts = Command("basis", options).run().facts
    functions = []
    for data in facts["functions"]:
        function = BasisFunction(
            read(data["form"]),
            tuple(data["face"]) if "face" in data else None,
            tuple(map(_numbers.fraction, data["node"])) if "node" in data else None,
        )
        # Functions that a user gave with no mapping are functions of x, y and z, of no element.
        of_element = options["basis"] is None or options["mapping"] is not None
        source = _origin(data, facts["element"]) if of_element else None
        written = Written(data["form"], facts["element"]["proxy"], function.form, source)
        object.__setattr__(function, "_written", written)
        functions.append(function)
    return functions


def _origin(function: dict[str, Any], element: dict[str, Any]) -> Origin:
    """From Java's facts about a function and its element."""
    cell = None if element["onReference"] else _arrays.literal(element["vertices"])
    return Origin(function["shapeFunction"], element["mapping"], element["dimension"], cell)


def matrix(
    operator: str,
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
    coefficient: Array | None = None,
    face: Face | None = None,
    harmonic: bool = False,
    metric: str | None = None,
    integrand: str | None = None,
    target_family: str | Described | None = None,
    target_r: int | None = None,
    target_variant: str | None = None,
    target_numbering: str | None = None,
    target_shape: str | None = None,
    target_ordering: str | None = None,
    target_vertices: Array | None = None,
    target_basis: Iterable[Form] | File | Described | None = None,
    target_mapping: str | None = None,
    exact: bool = False,
    sparse: bool = False,
    labelled: bool = False,
    limit: Limits | None = None,
) -> Any:
    """The matrix of an operator, with a column for each function of a `basis`.

    Args:
        operator: "extension", "d", "trace", "transfer", "mass", "stiffness", "bilinear",
            "linear" or "reordering". That of "linear" has one column.
        coefficient: for mass or stiffness, a number or a matrix.
        face: the face to integrate over. For reordering, a face's vertices in their new order.
        harmonic, metric: for extension, H in place of E, as in `extend`.
        integrand: for bilinear, text such as "div(u)*v", with v from the target; for linear, text
            in v alone. On a facet, n is the outward unit normal.
        target_family, target_r, target_variant, target_numbering, target_shape, target_ordering,
        target_vertices, target_basis, target_mapping:
            for d, transfer, mass, stiffness and bilinear, a second space, which gives the rows.
            What is left out is as for the first. The family may be a whole `element`.
        vertices: for mass and stiffness, also a simplex in a larger space.
        exact: give Fractions. With an irrational measure they are SymPy numbers.
        sparse: give a SciPy csr_array.
        labelled: give a `LabelledMatrix`, which says what the rows and columns stand for.

    Returns:
        By default, an array of correctly rounded floats.
    """
    arguments = dict(locals())
    exact, sparse, labelled = (flag(arguments, key) for key in ("exact", "sparse", "labelled"))
    if exact and sparse:
        raise ValueError("SciPy cannot hold Fractions, so exact does not go with sparse")
    options = without(arguments, "exact", "sparse", "labelled")
    options["format"] = "json" if exact else "mtx" if sparse else "npy"
    answer = Command("matrix", options).run()
    if sparse:
        import scipy.io
        import scipy.sparse

        values = scipy.sparse.csr_array(scipy.io.mmread(io.BytesIO(answer.output)))
    else:
        values = _numbers.load(answer.output, exact)
    return LabelledMatrix(values, **answer.facts) if labelled else values


def tabulate(
    at: Array | File,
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
    derivatives: int = 0,
    exact: bool = False,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> NDArray[Any]:
    """The values of a `basis`, with the axes (derivative, point, function, component) of Basix.

    Args:
        at: Cartesian points, one a row. Without n or vertices, an array gives the dimension.
        derivatives: the highest order of the partial derivatives.
        exact: give Fractions, in place of correctly rounded floats.
        header, no_header, skip_rows: how to read a file of text.
    """
    options, exact = with_forms(without(locals(), "exact")), flag(locals(), "exact")
    options.update(n=dimension(options, "at"), format="json" if exact else "npy")
    return _numbers.load(Command("tabulate", options).run().output, exact)
