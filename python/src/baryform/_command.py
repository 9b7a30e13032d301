"""Turns keyword arguments into a command, and its messages into warnings and exceptions."""

import inspect
import os
import reprlib
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, TypeAlias

from . import _formulas, _numbers, _process

File: TypeAlias = str | os.PathLike[str]
#: Text, a SymPy expression, or a vector of those.
Form: TypeAlias = Any
#: Anything that NumPy takes for an array, with Fractions and text too.
Array: TypeAlias = Any
Face: TypeAlias = Iterable[int] | str
Limits: TypeAlias = Mapping[str, int]

_NOTE = "baryform: note: "


class InputWarning(UserWarning):
    """Input was skipped, or could be read in another way."""


def warn(message: str) -> None:
    """Warns at the user's line."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)


class Command:
    """A command line, and the files that it names. None and False leave a flag out."""

    def __init__(self, name: str, options: Mapping[str, Any]) -> None:
        self.arguments = name.split()
        self.files: dict[str, bytes] = {}
        self.operands: list[str] = []
        for key, value in options.items():
            if value is not None and value is not False:
                try:
                    self._add(key, value)
                except (TypeError, AttributeError) as problem:
                    raise ValueError(f"{key} cannot be {reprlib.repr(value)}") from problem

    def _add(self, key: str, value: Any) -> None:
        flag = f"-{key}" if len(key) == 1 else "--" + key.rstrip("_").replace("_", "-")
        if key in ("form", "operator", "mesh"):
            self.operands += self._values(key, value)
        elif value is True:
            self.arguments.append(flag)
        else:
            self.arguments += [f"{flag}={each}" for each in self._values(key, value)]

    def _values(self, key: str, value: Any) -> list[str]:
        """What follows a flag, for each time that it is given."""
        named = isinstance(value, (str, os.PathLike))
        match key:
            case "input" | "mesh" | "merge":
                return [self._file(path) for path in ([value] if named else value)]
            case "at" | "points" | "values" | "faces" | "basis" | "target_basis" if named:
                return [self._file(value)]
            case "at" | "points" | "values":
                return [self._hold(f"<{key}>", _numbers.table(value))]
            case "faces":
                return [self._lines(key, [f"[{_numbers.indices(face)}]" for face in value])]
            case "basis" | "target_basis":
                forms = [getattr(function, "form", function) for function in value]
                return [self._lines(key, [_formulas.text(form, warn) for form in forms])]
            case "form":
                return [_formulas.text(value, warn)]
            case "face" | "facet" if isinstance(value, Mapping):
                keys = [_numbers.indices(v if isinstance(v, Iterable) else [v]) for v in value]
                return [f"{v}={_formulas.text(u, warn)}" for v, u in zip(keys, value.values())]
            case "face" | "facet":
                return [_numbers.indices(value)]
            case "zero_trace_on":
                faces = [value] if named else list(value)
                if any(not isinstance(face, Iterable) for face in faces):
                    raise ValueError("zero_trace_on is a list of faces, as in [(0, 1)]")
                return [_numbers.indices(face) for face in faces]
            case "vertices" | "coefficient":
                return [_numbers.literal(value)]
            case "output":
                return [os.path.abspath(value)]
            case "limit":
                return [f"{name}={size}" for name, size in value.items()]
            case "range" | "claim" | "variables" if not named:
                return [",".join(map(str, value))]
            case _ if isinstance(value, range) and value and value.step == 1:
                return [f"{value[0]}..{value[-1]}"]
        return [str(value)]

    def _hold(self, name: str, contents: bytes) -> str:
        self.files[name] = contents
        return name

    def _file(self, path: File) -> str:
        """Java has its own folder and standard input, so the file is read here."""
        try:
            return self._hold(os.fspath(path), Path(path).read_bytes())
        except OSError as problem:
            raise ValueError(f"cannot read {path}: {problem.strerror}") from problem

    def _lines(self, key: str, lines: list[str]) -> str:
        for number, line in enumerate(lines):
            if len(line.splitlines()) != 1 or not line.split("#")[0].strip():
                raise ValueError(f"{key}[{number}] must be one line, but is {line!r}")
        return self._hold(f"<{key}>", "\n".join(lines).encode())

    def run(self) -> _process.Answer:
        """The answer has the status 0, or 1 for a check that fails."""
        operands = ["--", *self.operands] if self.operands else []
        answer = _process.run(self.arguments + operands, self.files)
        lines = answer.messages.splitlines()
        for line in lines:
            if line.startswith(_NOTE):
                warn(line.removeprefix(_NOTE))
        if answer.status > 1:
            rest = [line.removeprefix("baryform: ") for line in lines if not line.startswith(_NOTE)]
            raise (ValueError if answer.status == 2 else RuntimeError)("\n".join(rest))
        return answer

    def text(self) -> str:
        return self.run().output.decode().rstrip("\n")


def without(arguments: Mapping[str, Any], *names: str) -> dict[str, Any]:
    """A function's arguments, but for those that are no flags."""
    return {name: value for name, value in arguments.items() if name not in names}


def dimension(options: Mapping[str, Any], points: Array) -> Any:
    """The n that was given, or else that of some Cartesian points."""
    given = options["n"] is not None or options["vertices"] is not None
    if given or points is None or isinstance(points, (str, os.PathLike)):
        return options["n"]
    shape = _numbers.array(points).shape
    return shape[1] if len(shape) == 2 else None
