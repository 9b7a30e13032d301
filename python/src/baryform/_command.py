"""Turns keyword arguments into a command, and its answer into warnings and exceptions."""

import contextlib
import os
from collections.abc import Iterable, Iterator, Mapping, Set
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from . import _arguments, _arrays, _formulas, _grammar, _messages, _numbers, _process
from ._formulas import Form, Written
from ._messages import warn, wrong_type

File: TypeAlias = str | os.PathLike[str]
#: Anything that NumPy takes for an array, with Fractions and text too.
Array: TypeAlias = Any
Face: TypeAlias = Iterable[int] | str
Limits: TypeAlias = Mapping[str, int]

_FLAGS = "zero_trace dual boundary dofs explain harmonic header no_header as_printed keep_placed help".split()


class Named(NamedTuple):
    """An array, with the names of its columns."""

    rows: Array
    header: list[str] | None


@contextlib.contextmanager
def keyword(name: str) -> Iterator[None]:
    """Names a keyword in a converter's refusal."""
    try:
        yield
    except TypeError as problem:
        raise ValueError(f"{name} cannot be {problem}") from None
    except ValueError as problem:
        raise ValueError(f"{name}: {problem}") from None


def without(arguments: Mapping[str, Any], *names: str) -> dict[str, Any]:
    """A function's arguments, but for those that are no flags."""
    return {name: value for name, value in arguments.items() if name not in names}


def flag(arguments: Mapping[str, Any], name: str) -> bool:
    with keyword(name):
        return _arguments.flag(arguments.get(name))


def with_forms(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options, with forms, variables and vertices converted. It may be applied again."""
    result = dict(options)
    for key, value in options.items():
        with keyword(key):
            if value is None:
                continue
            if key == "form":
                result[key] = _formulas.form(value)
            elif key == "variables":
                result[key] = _arguments.variables(value) or None
            elif key in ("face", "facet") and "form" in options:
                if not isinstance(value, Mapping):
                    raise wrong_type(value, "a dictionary of forms, as in {(0, 1): 'x^2'}")
                result[key] = {face: _formulas.form(u) for face, u in value.items()}
            elif key in ("basis", "target_basis") and not _arguments.is_path(value):
                result[key] = _formulas.functions(value, options.get("as_") is not None)
    for key in ("vertices", "target_vertices"):
        if options.get(key) is not None:
            with keyword(key):
                result[key] = _vertices(options[key], result)
    return result


def _vertices(value: Any, options: Mapping[str, Any]) -> Any:
    if isinstance(value, str):
        return value
    shape = _arrays.array(value).shape
    if len(shape) == 2 and 2 <= shape[0] == shape[1] - 1 and options.get("n") != shape[0] - 1:
        raise ValueError(
            f"each vertex is a row, so the shape {shape} looks transposed."
            + f" For a simplex in a larger space, give n={shape[0] - 1}"
            * (options.get("n") is None)
        )
    if len(shape) != 2 or _arrays.names(value) is None:
        return value
    return cartesian(
        value, {"n": max(shape[0] - 1, shape[1]), "variables": options.get("variables")}
    )


def declared_names(options: Mapping[str, Any]) -> list[str]:
    """The user's variables as Java is told them, or none."""
    with keyword("variables"):
        given = options.get("variables")
        variables = [] if given is None else _arguments.variables(given)
    return list(map(_grammar.declared_name, variables))


def forms_of(options: Mapping[str, Any]) -> list[Form]:
    """All the forms among converted options."""
    forms = [] if options.get("form") is None else [options["form"]]
    for key in ("face", "facet", "basis", "target_basis"):
        value = options.get(key)
        if isinstance(value, dict) and "form" in options:
            forms += value.values()
        elif isinstance(value, list) and key.endswith("basis"):
            forms += value
    return forms


def cell_dimension(options: Mapping[str, Any]) -> int:
    """That of the cell which n or vertices give, as Java reads them."""
    cell = {key: options.get(key) for key in ("n", "vertices")}
    # This matrix has a row for each vertex, and exists for a cell in a larger space too.
    hats = Command("matrix", {"operator": "mass", "k": 0, "r": 1, "format": "npy", **cell})
    return len(_numbers.load(hats.run().output, exact=False)) - 1


def cartesian(points: Array, options: Mapping[str, Any]) -> Array:
    """Points whose columns have names, as Java reads them on a cell: exact, and in order."""
    cell = {key: options.get(key) for key in ("n", "vertices", "variables")}
    answer = Command("eval", {"form": "0", "at": points, "format": "json", **cell}).run()
    return _numbers.load(answer.output, exact=True)[:, : answer.facts["dimension"]]


class Command:
    """A command line, and the files that it names. None leaves a keyword out."""

    def __init__(self, name: str, options: Mapping[str, Any]) -> None:
        self.arguments = name.split()
        self.files: dict[str, bytes] = {}
        #: For each file, whether it is the user's own.
        self.sources: dict[str, bool] = {}
        self.operands: list[str] = []
        self.options = with_forms(options)
        forms = forms_of(self.options)
        self.typed = all(isinstance(form, str) for form in forms)
        self._take_proxy(forms)
        self.declared = self._take_variables(forms)
        for key, value in self.options.items():
            if value is not None:
                with keyword(key):
                    self._add(key, value)

    def _take_proxy(self, forms: list[Form]) -> None:
        """The vectors of our own bases know which forms they are."""
        own = self.options.get("basis")
        kinds = {u.proxy for u in own if isinstance(u, Written)} if isinstance(own, list) else set()
        if len(kinds) > 1:
            raise ValueError("basis has functions of several kinds, such as curl and div")
        proxy = next((u.proxy for u in forms if isinstance(u, Written) and u.proxy), None)
        given = self.options.get("as_")
        if proxy is not None and given is None:
            self.options["as_"] = proxy
        elif proxy is not None and str(given).lower() != proxy:
            warn(f'the functions of a basis are {proxy} fields, but are read with as_="{given}"')

    def _take_variables(self, forms: list[Form]) -> Any:
        """The user's names for the coordinates, if the text of any form has to be put in them."""
        ours = any(isinstance(form, Written) or _formulas.is_symbolic(form) for form in forms)
        if self.options.get("variables") is None or not ours:
            return None
        from ._symbols import Declared

        given = [_formulas.form(form.form) if isinstance(form, Written) else form for form in forms]
        return Declared(self.options["variables"], cell_dimension(self.options), given)

    def _add(self, key: str, value: Any) -> None:
        name = f"-{key}" if len(key) == 1 else "--" + key.rstrip("_").replace("_", "-")
        if key in ("form", "operator", "mesh"):
            self.operands += self._values(key, value)
        elif key in _FLAGS:
            self.arguments += [name] * _arguments.flag(value)
        else:
            self.arguments += [f"{name}={each}" for each in self._values(key, value)]

    def _values(self, key: str, value: Any) -> list[str]:
        """What follows a flag, for each time that it is given."""
        match key:
            case "at" | "points" | "values" | "faces" | "basis" | "target_basis" if (
                _arguments.is_path(value)
            ):
                return [self._file(value)]
            case "input" | "mesh" | "merge":
                return [self._file(path) for path in _arguments.several(value, "paths")]
            case "output":
                return [os.path.abspath(_arguments.path(value))]
            case "at" | "points" | "values":
                return [self._hold(key, self._table(key, value))]
            case "vertices" | "target_vertices":
                return [_arrays.literal(value)]
            case "coefficient":
                _arrays.warn_of_names(value, "coefficient")
                return [_arrays.literal(value)]
            case "form":
                return [self._text(value)]
            case "basis" | "target_basis":
                return [self._lines(key, list(map(self._text, value)))]
            case "face" | "facet" if "form" in self.options:
                faces = [_arguments.face(v if isinstance(v, Iterable) else [v]) for v in value]
                return [f"{face}={self._text(u)}" for face, u in zip(faces, value.values())]
            case "face":
                if isinstance(value, Set) and str(self.options["operator"]).lower() == "reordering":
                    raise wrong_type(value, "the vertices in their new order")
                return [_arguments.face(value)]
            case "faces":
                faces = _formulas.ordered(value, "the face of each function")
                return [self._lines(key, [f"[{_arguments.face(face)}]" for face in faces])]
            case "zero_trace_on":
                return list(map(_arguments.face, _arguments.several(value, "faces")))
            case "limit":
                return _arguments.limits(value)
            case "variables":
                return [",".join(declared_names(self.options))]
            case "claim":
                return [",".join(map(_arguments.word, _arguments.several(value, "claims")))]
            case "range" if not isinstance(value, str):
                return [",".join(map(_arguments.number, _formulas.ordered(value, "two numbers")))]
            case "n" | "r" | "k" if self.arguments[0] == "verify":
                return [_arguments.integers(value)]
            case "n" | "r" | "k" | "target_r" | "derivatives" | "resolution" | "skip_rows":
                return [_arguments.integer(value)]
            case "tolerance":
                return [_arguments.number(value)]
            case "title":
                return [_arguments.word(value) if isinstance(value, (str, bool)) else str(value)]
        return [_arguments.word(value)]

    def _text(self, form: Form) -> str:
        return _formulas.text(form, self.declared)

    def _table(self, key: str, value: Any) -> bytes:
        """The names of columns count where a file's header does: above points."""
        if not isinstance(value, Named):
            column = self.options.get("n") == 1 and _arrays.array(value).ndim == 1
            counts = key != "values" and not column and not flag(self.options, "no_header")
            value = Named(value, _arrays.names(value) if counts else None)
        if value.header is None:
            return _arrays.table(value.rows)
        # Lines are skipped only in the user's own files.
        skipped = min(int(_arguments.integer(self.options.get("skip_rows") or 0)), 10**6)
        return b"\n" * skipped + _arrays.table(
            value.rows, list(map(_grammar.declared_name, value.header))
        )

    def _hold(self, key: str, contents: bytes) -> str:
        name = f"<{key}>"
        self.files[name], self.sources[name] = contents, False
        return name

    def _file(self, path: File) -> str:
        """Java has its own folder and standard input, so the file is read here."""
        name = _arguments.path(path)
        try:
            self.files[name], self.sources[name] = Path(name).read_bytes(), True
        except OSError as problem:
            raise ValueError(f"cannot read {name}: {problem.strerror}") from problem
        return name

    def _lines(self, key: str, lines: list[str]) -> str:
        for number, line in enumerate(lines):
            if len(line.splitlines()) != 1 or not line.split("#")[0].strip():
                raise ValueError(f"{key}[{number}] must be one line, but is {line!r}")
        return self._hold(key, "\n".join(lines).encode())

    def run(self) -> _process.Answer:
        """The answer has the status 0, or 1 for a check that fails."""
        operands = ["--", *self.operands] if self.operands else []
        answer = _process.run(self.arguments + operands, self.files)
        for note in answer.notes:
            warn(_messages.message(note, self.sources, self.typed))
        if answer.status == 2:
            refusals = (_messages.message(r, self.sources, self.typed) for r in answer.refusals)
            raise ValueError("\n".join(refusals))
        if answer.status > 2:
            raise RuntimeError(answer.log)
        return answer

    def text(self) -> str:
        return self.run().output.decode().rstrip("\n")
