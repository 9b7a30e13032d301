"""The checks of another code's numbers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _numbers
from ._command import Array, Command, Face, File, Form, Limits, dimension, without

_CAUSE = "likely cause: "
#: The commands' default for a table of float32, which is lost when columns are joined.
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


def _check(name: str, options: Mapping[str, Any]) -> CheckResult:
    answer = Command(f"check {name}", options).run()
    lines = answer.output.decode().splitlines()
    causes = tuple(line.removeprefix(_CAUSE) for line in lines if line.startswith(_CAUSE))
    return CheckResult(answer.status == 0, causes, "\n".join(lines))


def check_element(
    points: Array | File | None = None,
    values: Array | File | None = None,
    *,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[str] | str | None = None,
    family: str | None = None,
    r: int | None = None,
    variant: str | None = None,
    numbering: str | None = None,
    k: int | None = None,
    space: str | None = None,
    zero_trace: bool = False,
    zero_trace_on: Iterable[Face] | None = None,
    dual: bool = False,
    basis: Iterable[Form] | File | None = None,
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
    options = without(locals())
    return _check("element", options | {"n": dimension(options, points)})


def check_matrix(
    operator: str,
    values: Array | File,
    *,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[str] | str | None = None,
    family: str | None = None,
    r: int | None = None,
    variant: str | None = None,
    numbering: str | None = None,
    k: int | None = None,
    space: str | None = None,
    zero_trace: bool = False,
    zero_trace_on: Iterable[Face] | None = None,
    dual: bool = False,
    basis: Iterable[Form] | File | None = None,
    as_: str | None = None,
    coefficient: Array | None = None,
    tolerance: float | None = None,
    header: bool = False,
    no_header: bool = False,
    skip_rows: int | None = None,
    limit: Limits | None = None,
) -> CheckResult:
    """Compares a "mass" or "stiffness" matrix, dense or sparse, with that of `matrix`."""
    return _check("matrix", locals())


def check_extension(
    form: Form | None = None,
    *,
    values: Array | File,
    points: Array | None = None,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[str] | str | None = None,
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
    if points is not None:
        columns = [_numbers.array(points), _numbers.array(values)]
        if tolerance is None and any(part.dtype == np.float32 for part in columns):
            options["tolerance"] = _SINGLE_TOLERANCE
        if min(part.ndim for part in columns) == 0 or len(columns[0]) != len(columns[1]):
            raise ValueError("points and values must be arrays with a row for each point")
        options["values"] = np.column_stack(columns)
    return _check("extension", options)
