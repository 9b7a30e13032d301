"""The element as an object. Each of its methods calls the function of the same name."""

import functools
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from numpy.typing import NDArray

from . import _arguments, _arrays, _forms, _numbers, _pictures, _spaces
from ._command import Array, Command, Face, File, Limits, with_forms
from ._elements import KEYWORDS, Described
from ._formulas import BasisFunction, Form, Origin, Written

#: A notebook draws an element of up to so many functions by itself.
_MOST_SHOWN = 60


class FiniteElement(Described):
    """A finite element on a cell, which `element` makes. It never changes.

    Every function that takes a family takes one of these in its place.
    """

    def __init__(self, options: Mapping[str, Any], facts: Mapping[str, Any]) -> None:
        super().__init__(options)
        self._facts = dict(facts)

    @property
    def n(self) -> int:
        """The dimension of the cell."""
        return int(self._facts["dimension"])

    @property
    def vertices(self) -> tuple[tuple[Fraction, ...], ...]:
        """The exact coordinates of each vertex."""
        return tuple(tuple(map(_numbers.fraction, row)) for row in self._facts["vertices"])

    @property
    def mapping(self) -> str:
        """How the functions move to another cell, as in `basis`."""
        return str(self._facts["mapping"])

    @property
    def value_shape(self) -> tuple[int, ...]:
        """(n,) for vectors, (n, n) for matrices, and () for scalars and forms."""
        return tuple(self._facts["shape"])

    def __len__(self) -> int:
        """The number of functions."""
        return int(self._facts["size"])

    @functools.cached_property
    def functions(self) -> tuple[BasisFunction, ...]:
        """The functions as text. For SymPy, call ``basis(family=element, format="sympy")``."""
        return tuple(_spaces.basis(family=self))

    @property
    def faces(self) -> tuple[tuple[int, ...] | None, ...]:
        """The vertices of each function's face. One of your own functions may have none."""
        return tuple(function.face for function in self.functions)

    def on(self, vertices: Array) -> "FiniteElement":
        """This element on another cell, with its functions carried there by their mapping.

        >>> rt = element(family="RT", n=2, r=1)
        >>> rt.on([(0, 0), (2, 0), (0, 1)]).functions[2].form
        '(1/2*x, 1/2*y)'
        """
        return _make({**self._options, "vertices": vertices})

    def tabulate(
        self, points: Array | File, derivatives: int = 0, *, exact: bool = False
    ) -> NDArray[Any]:
        """The values at points of this cell, with the axes (derivative, point, function, component).

        >>> element(family="RT", n=2, r=1).tabulate([(0.25, 0.5)])[0, 0, 2]
        array([0.25, 0.5 ])
        """
        return _spaces.tabulate(points, family=self, derivatives=derivatives, exact=exact)

    def matrix(
        self,
        operator: str,
        target: "FiniteElement | None" = None,
        *,
        integrand: str | None = None,
        coefficient: Array | None = None,
        face: Face | None = None,
        harmonic: bool = False,
        metric: str | None = None,
        variables: Sequence[Any] | str | None = None,
        exact: bool = False,
        sparse: bool = False,
        labelled: bool = False,
    ) -> Any:
        """The matrix of an operator, with a column for each function. The keywords are `matrix`'s.

        The target gives the rows. If it was made without vertices, it is put on this cell.

        >>> dg = element(family="DG", n=2, r=0, variant="equispaced")
        >>> element(family="RT", n=2, r=1).matrix("bilinear", dg, integrand="div(u)*v")
        array([[ 1., -1.,  1.]])
        """
        keywords = {k: v for k, v in locals().items() if k not in ("self", "target")}
        if target is not None and not isinstance(target, FiniteElement):
            raise ValueError(f"target must be an element, but is a {type(target).__name__}")
        return _spaces.matrix(family=self, target_family=target, **keywords)

    def interpolate(
        self,
        form: Form,
        *,
        dofs: bool = False,
        exact: bool = False,
        variables: Sequence[Any] | str | None = None,
        format: str | None = None,
        coords: str | None = None,
    ) -> Any:
        """The interpolant of a field, or with dofs its coefficients. See `interpolate`.

        >>> element(family="N1curl", n=2, r=1).interpolate("(0, x^2)")
        '(-1/3*y, 1/3*x)'
        """
        keywords = {k: v for k, v in locals().items() if k != "self"}
        return _forms.interpolate(family=self, **keywords)

    def plot(
        self,
        *,
        title: str | None = None,
        range: tuple[float, float] | None = None,
        output: File | None = None,
    ) -> _pictures.Picture:
        """A sheet of all the functions, on an interval or a triangle. See `plot_basis`."""
        return _pictures.plot_basis(family=self, title=title, range=range, output=output)

    def _repr_svg_(self) -> str | None:
        return self.plot().text if self._facts["drawable"] and len(self) <= _MOST_SHOWN else None

    def __repr__(self) -> str:
        cell = _arrays.literal(self._facts["vertices"])
        return f"<FiniteElement: {self._facts['name']}, on the cell {cell}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return FiniteElement, (dict(self._options), self._facts)


def element(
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
    limit: Limits | None = None,
) -> FiniteElement:
    """Makes a finite element, from a family or from your own functions. The keywords are `basis`'s.

    The variables serve only to read your own functions. A limit holds for all of its methods.

    >>> hats = element(basis=["1 - xi - eta", "xi", "eta"], mapping="identity", n=2)
    >>> hats.on([(0, 0), (2, 0), (0, 1)]).tabulate([(1, 0)])[0, 0, :, 0]
    array([0.5, 0.5, 0. ])
    """
    return _make(locals())


def _make(arguments: Mapping[str, Any]) -> FiniteElement:
    """What is kept is Java's exact reading of the cell and the functions, not the user's objects."""
    options = with_forms(arguments)
    if options.get("zero_trace_on") is not None:
        faces = _arguments.several(options["zero_trace_on"], "faces")
        options["zero_trace_on"] = tuple(f if isinstance(f, str) else _copy(f) for f in faces)
    facts = Command("@element", options).run().facts
    about = facts["element"]
    kept = {key: options.get(key) for key in (*KEYWORDS, "as_")}
    kept["limit"] = None if options.get("limit") is None else dict(options["limit"])
    kept["n"] = about["dimension"]
    if options.get("vertices") is not None:
        kept["vertices"] = _arrays.literal(about["vertices"])
    if "shapeFunctions" in facts:
        origins = (
            Origin(u, about["mapping"], about["dimension"], None) for u in facts["shapeFunctions"]
        )
        kept["basis"] = [Written(u.shape_function, about["proxy"], None, u) for u in origins]
        kept.update(mapping=about["mapping"], shape=None, ordering=None)
    return FiniteElement(kept, about)


def _copy(face: Any) -> Any:
    return tuple(face) if isinstance(face, Iterable) else face
