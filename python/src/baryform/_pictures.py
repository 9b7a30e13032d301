"""The commands that draw."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _arguments, _formulas, _grammar
from ._command import Array, Command, Face, File, Limits
from ._command import cell_dimension, forms_of, keyword, with_forms
from ._elements import Described
from ._formulas import Form


@dataclass(frozen=True)
class Picture:
    """The text of an SVG file, which a notebook shows; or for a tetrahedron, of a .vtu file."""

    text: str = field(repr=False)

    def _repr_svg_(self) -> str | None:
        return self.text if self.text.startswith("<svg") else None


def _draw(name: str, options: Mapping[str, Any]) -> Picture:
    text = Command(name, options).run().output.decode()
    return Picture(text or Path(options["output"]).read_text("utf-8"))


def plot(
    form: Form | None = None,
    *,
    n: int | None = None,
    vertices: Array | None = None,
    variables: Sequence[Any] | str | None = None,
    as_: str | None = None,
    facet: Mapping[Face, Form] | None = None,
    face: Mapping[Face, Form] | None = None,
    input: File | None = None,
    title: str | None = None,
    range: tuple[float, float] | None = None,
    panel: str | None = None,
    resolution: int | None = None,
    tolerance: float | None = None,
    output: File | None = None,
    limit: Limits | None = None,
) -> Picture:
    """Draws a form beside its trace. Data on facets or faces, as in `extend`, is extended first.

    Args:
        title: the heading; "" for none.
        range: the values at the two ends of the colour scale.
        panel: "both", "form" or "trace".
        resolution: the steps along an edge.
        output: a file to write too.
    """
    options = with_forms(locals())
    typed = all(isinstance(each, str) for each in forms_of(options))
    if title is None and not typed and cell_dimension(options) < 3:
        options["title"] = _title(options)
    return _draw("plot", options)


def _title(options: Mapping[str, Any]) -> str:
    """The data as it was given. What Java reads has every float as a long fraction."""
    if options["form"] is not None:
        return _formulas.shown(options["form"])
    operator, data = ("E", options["facet"]) if options["facet"] else ("L", options["face"])
    parts = (f"{face}: {_formulas.shown(form)}" for face, form in data.items())
    return f"{operator}({';  '.join(parts)})"


def plot_basis(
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
    title: str | None = None,
    range: tuple[float, float] | None = None,
    output: File | None = None,
    limit: Limits | None = None,
) -> Picture:
    """Draws a sheet of all the functions of a `basis`, for n = 1 or 2. The rest is as in `plot`."""
    options = {**locals(), "format": "svg"}
    with keyword("output"):
        ending = "" if output is None else Path(_arguments.path(output)).suffix[1:].lower()
    if ending != "svg" and ending in _grammar.lists()["endings"]:
        raise ValueError(f"output: cannot write a file such as {output}: the picture is .svg")
    return _draw("basis", options)
