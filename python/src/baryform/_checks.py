"""The checks of another code's numbers."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _arguments, _arrays, _grammar, _messages
from ._command import Array, Command, Face, File, Limits, Named
from ._command import cartesian, declared_names, flag, keyword, with_forms, without
from ._elements import Described
from ._formulas import Form
from ._points import dimension

#: The commands' default for a table of float32, which is lost in a table that has a header.
_SINGLE_TOLERANCE = 1e-5


@dataclass(frozen=True)
class CheckResult:
    """A verdict, which is true only if the check passed. Printed, it is the whole report.

    Attributes:
        passed: whether the input is right, to the tolerance.
        causes: the usual mistakes that fit a failure.
        message: what was found, and where.
    """

    passed: bool
    causes: tuple[str, ...]
    message: str

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class QuadratureResult:
    """What is found about a rule. It is true if it has the degree that was claimed.

    Attributes:
        passed: None if no degree was claimed and no mistake was found. Then it has no truth value.
        degree: the rule's degree, or -1 if it does not integrate constants.
        digits: how many digits of the integrals are right up to it, or None if there is no error.
        causes, message: as in `CheckResult`.
    """

    passed: bool | None
    degree: int
    digits: int | None
    negative_weights: int
    points_outside: int
    causes: tuple[str, ...]
    message: str

    def __bool__(self) -> bool:
        if self.passed is None:
            raise ValueError("nothing was claimed that could pass: give degree")
        return self.passed

    def __str__(self) -> str:
        return self.message


def _check(name: str, options: Mapping[str, Any]) -> CheckResult:
    answer = Command(f"check {name}", options).run()
    verdicts = answer.facts["verdicts"]
    causes = tuple(map(_messages.text, verdicts["causes"]))
    return CheckResult(answer.status == 0, causes, _messages.text(verdicts["report"]))


def _tables(options: dict[str, Any], **given: Array | File | None) -> list[Named]:
    """Converts those that are arrays. If one is of float32, that sets the tolerance."""
    tables = []
    for key, value in given.items():
        if value is not None and not _arguments.is_path(value):
            with keyword(key):
                names = None if flag(options, "no_header") else _arrays.names(value)
                tables.append(Named(_arrays.array(value), names))
    if options["tolerance"] is None and any(t.rows.dtype == np.float32 for t in tables):
        options["tolerance"] = _SINGLE_TOLERANCE
    return tables


def _axes(options: Mapping[str, Any], n: int) -> list[str]:
    own = declared_names(options)
    return own if len(own) == n else [f"x{i + 1}" for i in range(n)]


def check_element(
    points: Array | File | None = None,
    values: Array | File | None = None,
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
    faces: Iterable[Face] | File | None = None,
    tolerance: float | None = None,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> CheckResult:
    """Decides whether a table, or a list of formulas, is a basis of a finite element space.

    Args:
        points: Cartesian points, one a row. Without n or vertices, an array gives the dimension.
        values: the table, with the axes ([derivative,] point, function, component).
        family, r: the element, as in `basis`. Without them, the report says which fit.
        variant, numbering: compare with that basis, function by function.
        basis: formulas, to check exactly or to compare the table with.
        faces: the vertices of each function's face. This adds the check of traces.
        tolerance: relative to the largest value.

    Raises:
        ValueError: if nothing can be decided, as with too few points or a NaN.
    """
    options = with_forms(locals())
    if values is not None:
        _tables(options, points=points)
    return _check("element", options | {"n": dimension(options, "points")})


def check_matrix(
    operator: str,
    values: Array | File,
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
    basis_points: Array | File | None = None,
    basis_values: Array | File | None = None,
    target_basis_points: Array | File | None = None,
    target_basis_values: Array | File | None = None,
    reference_tables: bool = False,
    tolerance: float | None = None,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> CheckResult:
    """Compares a matrix, dense or sparse, with the one that `matrix` gives for these keywords.

    Args:
        values: your matrix. For "linear" it may be a vector.
        basis_points, basis_values: a table of your own basis, as for `check_element`. It is checked
            first, and the matrix is then judged in that basis. With a shape, a table of scalars
            stands for each component.
        target_basis_points, target_basis_values: the same for the target. Its points are by
            default basis_points.
        reference_tables: those tables are on the reference cell, whatever the vertices are.
        tolerance: relative to the largest entry.
    """
    return _check("matrix", locals())


def check_extension(
    form: Form | None = None,
    *,
    values: Array | File,
    points: Array | None = None,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[Any] | str | None = None,
    as_: str | None = None,
    facet: Mapping[Face, Form] | None = None,
    face: Mapping[Face, Form] | None = None,
    input: File | None = None,
    tolerance: float | None = None,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> CheckResult:
    """Compares the values of an extension with those of `extend`.

    Args:
        values: a row of components for each point.
        points: Cartesian points, one a row. Without them, each row of values starts with its own.
    """
    options = without(locals(), "points")
    tables = _tables(options, points=points, values=values)
    if points is not None:
        parts = [table.rows for table in tables]
        if len(parts) < 2 or not all(part.ndim for part in parts) or len(parts[0]) != len(parts[1]):
            raise ValueError("points and values must be arrays with a row for each point")
        parts = [part.reshape(len(part), -1) for part in parts]
        if tables[0].header:
            cell = {"n": parts[0].shape[1]} if n is None and vertices is None else options
            parts[0] = cartesian(tables[0], cell)
        if not all(part.dtype.kind == "f" for part in parts):
            # One type of number for both could round the integers of one.
            parts = [part.astype(object) for part in parts]
        axes = [names[0] for names in _grammar.lists()["axes"]]
        # Beside the points, a column with the name of an axis is the component along it.
        names = [f"v_{v}" if v.lower() in axes else v for v in tables[1].header or []]
        named = names and tables[1].rows.ndim == 2
        options["values"] = Named(
            np.hstack(parts), _axes(options, parts[0].shape[1]) + names if named else None
        )
    elif tables:
        options["values"] = tables[0]
    return _check("extension", options)


def check_quadrature(
    points: Array | None = None,
    weights: Array | None = None,
    *,
    values: Array | File | None = None,
    degree: int | None = None,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[Any] | str | None = None,
    tolerance: float | None = None,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> QuadratureResult:
    """Finds the degree of a quadrature rule, and how many of its digits are right.

    Args:
        points: one a row. Without n or vertices they are Cartesian, and give the dimension.
        weights: one for each point. They should sum to the cell's volume.
        values: in place of those two, a table or a file with a point and its weight in each row.
        degree: pass only if the rule has at least this degree.
    """
    options = without(locals(), "points", "weights")
    tables = _tables(options, points=points, weights=weights, values=values)
    if points is None and weights is None and values is not None:
        options["values"] = tables[0] if tables else values
    elif values is None and len(tables) == 2:
        x, w = (table.rows for table in tables)
        if x.ndim not in (1, 2) or w.shape not in ((len(x),), (len(x), 1)) or not len(x):
            raise ValueError(
                f"each point is a row and has one weight, but the shapes are {x.shape} and {w.shape}"
            )
        names = tables[0].header if x.ndim == 2 else None
        parts = [part.reshape(len(x), -1) for part in (x, w)]
        options["n"] = dimension(options | {"points": points if names else parts[0]}, "points")
        if not all(part.dtype.kind == "f" for part in parts):
            # One type of number for both could round the integers of one.
            parts = [part.astype(object) for part in parts]
        options["values"] = Named(np.hstack(parts), names + ["w"] if names else None)
    else:
        raise ValueError("give either the arrays points and weights, or values")
    with keyword("degree"):
        options["degree"] = None if degree is None else _arguments.integer(degree)
    facts = Command("check quadrature", options).run().facts
    rule, verdicts = json.loads(facts["rule"]), facts["verdicts"]
    return QuadratureResult(
        {"passed": True, "failed": False}.get(rule["status"]),
        rule["degree"],
        rule["digits"],
        rule["negativeWeights"],
        rule["pointsOutside"],
        tuple(map(_messages.text, verdicts["causes"])),
        _messages.text(verdicts["report"]) or rule["summary"],
    )
