"""Turns keyword arguments into a command, and its answer into warnings and exceptions."""

import contextlib
import dataclasses
import os
from collections.abc import Iterable, Iterator, Mapping, Set
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from . import _arguments, _arrays, _elements, _formulas, _grammar, _messages, _numbers, _process
from ._formulas import Form, Written
from ._messages import warn, wrong_type

File: TypeAlias = str | os.PathLike[str]
#: Anything that NumPy takes for an array, with Fractions and text too.
Array: TypeAlias = Any
Face: TypeAlias = Iterable[int] | str
Limits: TypeAlias = Mapping[str, int]

_FLAGS = "zero_trace dual boundary dofs explain harmonic header no_header as_printed keep_placed reference_tables help".split()
_TABLES = (
    "at points values basis_points basis_values target_basis_points target_basis_values".split()
)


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
    """The options, with elements, forms, variables and vertices converted. It may be done again."""
    result = dict(options)
    _elements.expand(result)
    for key, value in list(result.items()):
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
                mapping = result.get(key.replace("basis", "mapping"))
                fields = result.get("as_") is not None or mapping in ("covariant", "contravariant")
                result[key] = _formulas.functions(value, fields)
    for key in ("vertices", "target_vertices"):
        if result.get(key) is not None:
            with keyword(key):
                result[key] = _vertices(result[key], result)
    _take_proxy(result)
    _elements.remember(result, "")
    _elements.remember(result, "target_")
    return result


def _take_proxy(options: dict[str, Any]) -> None:
    """The vectors of our own bases know which forms they are, unless the call says otherwise."""
    for key in ("basis", "target_basis"):
        functions = options.get(key)
        if not isinstance(functions, list):
            continue
        kinds = {u.proxy for u in functions if isinstance(u, Written)}
        if len(kinds) > 1:
            raise ValueError(f"{key} has functions of several kinds, such as curl and div")
        proxy, given = max(kinds, default=""), options.get("as_")
        if proxy and given is None:
            options["as_"] = proxy
        elif proxy and str(given).lower() != proxy:
            if key == "basis" or not _has_proxy(options.get("basis")):
                warn(
                    f'the functions of a basis are {proxy} fields, but are read with as_="{given}"'
                )
                options[key] = [_forgotten(u) for u in functions]


def _has_proxy(functions: Any) -> bool:
    return isinstance(functions, list) and any(getattr(u, "proxy", "") for u in functions)


def _forgotten(function: Form) -> Form:
    """The plain formula of a function."""
    if isinstance(function, Written):
        return dataclasses.replace(function, proxy="", origin=None)
    return function


def _vertices(value: Any, options: Mapping[str, Any]) -> Any:
    if isinstance(value, str):
        return value
    names = _arrays.names(value) if _arrays.array(value).ndim == 2 else None
    if names is not None:
        columns = list(map(_grammar.declared_name, names))
        table = {"vertex_table": Named(value, names), "count": str(len(value)), "column": columns}
        value = _points(Command("@vertices", table | {"variables": options.get("variables")}))
    shape = _arrays.array(value).shape
    if len(shape) == 2 and 2 <= shape[0] == shape[1] - 1 and options.get("n") != shape[0] - 1:
        raise ValueError(
            f"each vertex is a row, so the shape {shape} looks transposed."
            + f" For a simplex in a larger space, give n={shape[0] - 1}"
            * (options.get("n") is None)
        )
    return value


def _points(request: "Command") -> Array:
    rows = request.run().facts["points"]
    return _arrays.array([list(map(_numbers.fraction, row)) for row in rows])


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


def _cell(options: Mapping[str, Any]) -> dict[str, Any]:
    return {key: options.get(key) for key in ("n", "vertices", "variables")}


def cell_dimension(options: Mapping[str, Any]) -> int:
    """That of the cell which n or vertices give, as Java reads them."""
    return int(Command("@cell", _cell(options) | {"variables": None}).run().facts["dimension"])


def cartesian(points: Array, options: Mapping[str, Any]) -> Array:
    """Points whose columns have names, as Java reads them on a cell: exact, and in order."""
    return _points(Command("@cell", _cell(options) | {"at": points}))


def declare(options: Mapping[str, Any], forms: Iterable[Form] = ()) -> Any:
    """The `Declared` for the variables among converted options, or None if there are none."""
    if options.get("variables") is None:
        return None
    from ._symbols import Declared

    leaves = [leaf for form in forms for leaf in _formulas.leaves(form)]
    return Declared(options["variables"], cell_dimension(options), leaves)


def note_variables(options: Mapping[str, Any]) -> None:
    """Gives Java's warnings on the variables, for a call that does not pass those on."""
    Command("@cell", _cell(options)).run()


class Command:
    """A command line, and the files that it names. None leaves a keyword out."""

    def __init__(self, name: str, options: Mapping[str, Any], prefix: str = "") -> None:
        """The prefix keeps the names of its files apart from those of another command."""
        self.prefix = prefix
        self.arguments = name.split()
        self.files: dict[str, bytes] = {}
        #: For each file, whether it is the user's own.
        self.sources: dict[str, bool] = {}
        self.operands: list[str] = []
        self.options = with_forms(options)
        forms = forms_of(self.options)
        self.typed = all(isinstance(form, str) for form in forms)
        self.declared = self._take_variables(forms)
        for key, value in self.options.items():
            if value is not None:
                with keyword(key):
                    self._add(key, value)

    def _take_variables(self, forms: list[Form]) -> Any:
        """The user's names for the coordinates, if the text of any form has to be put in them."""
        if not any(isinstance(form, Written) or _formulas.is_symbolic(form) for form in forms):
            return None
        plain = (u for u in forms if not (isinstance(u, Written) and u.origin))
        return declare(
            self.options, [_formulas.form(u.form) if isinstance(u, Written) else u for u in plain]
        )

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
            case _ if key in (*_TABLES, "faces", "basis", "target_basis") and _arguments.is_path(
                value
            ):
                return [self._file(value)]
            case "input" | "mesh" | "merge":
                return [self._file(path) for path in _arguments.several(value, "paths")]
            case "output":
                return [os.path.abspath(_arguments.path(value))]
            case _ if key in _TABLES:
                return [self._hold(key, self._table(key, value))]
            case "vertex_table":
                return [self._hold("vertices", self._table(key, value))]
            case "column":
                return list(value)
            case "target_described":
                target = Command("", value, "target_")
                self.files |= target.files
                self.sources |= target.sources
                return [f":{argument}" for argument in target.arguments]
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
            counts = (
                not key.endswith("values") and not column and not flag(self.options, "no_header")
            )
            value = Named(value, _arrays.names(value) if counts else None)
        if value.header is None:
            return _arrays.table(value.rows)
        # Lines are skipped only in the user's own files.
        skipped = min(int(_arguments.integer(self.options.get("skip_rows") or 0)), 10**6)
        return b"\n" * skipped + _arrays.table(
            value.rows, list(map(_grammar.declared_name, value.header))
        )

    def _hold(self, key: str, contents: bytes) -> str:
        name = f"<{self.prefix}{key}>"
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
