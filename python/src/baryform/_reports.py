"""The commands that give a report."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._command import Command, File, Limits


@dataclass(frozen=True)
class Report:
    """The outcome of a run, which is true only if that passed.

    Attributes:
        passed: whether no claim fails, or no cell is left invalid.
        details: the JSON report of the command.
    """

    passed: bool
    details: dict[str, Any]

    def __bool__(self) -> bool:
        return self.passed


def _report(name: str, options: Mapping[str, Any]) -> Report:
    answer = Command(name, {**options, "format": "json"}).run()
    text = answer.output or Path(options["output"]).read_bytes()
    return Report(answer.status == 0, json.loads(text))


def verify(
    *,
    n: int | range | str | None = None,
    r: int | range | str | None = None,
    k: int | range | str | None = None,
    claim: Iterable[str] | str | None = None,
    as_printed: bool = False,
    shard: str | None = None,
    merge: Iterable[File] | None = None,
    output: File | None = None,
    limit: Limits | None = None,
) -> Report:
    """Proves the paper's claims by exact computation.

    Args:
        n, r, k: dimensions, degrees and orders, as 3, ``range(1, 5)`` or "1..4". ``r="all"``
            proves the main theorems for every degree at once.
        claim: only these claims.
        as_printed: check the wording of the arXiv version, without the corrections.
        shard: only a share of the work, as in "3/16".
        merge: in place of a run, the files of all the shards of one.
        output: a file for the report, as JSON.
    """
    return _report("verify", locals())


def blend(
    mesh: File,
    output: File | None = None,
    *,
    keep_placed: bool = False,
    limit: Limits | None = None,
) -> Report:
    """Moves the inner nodes of a curved Gmsh mesh to where E puts them.

    A valid cell keeps its old nodes unless it holds three quarters of its quality. Nodes that
    were placed on purpose, and a tangle, each give a warning.

    Args:
        mesh: a file in MSH 2 or 4.1, text or binary, or in MSH 4.0 text.
        output: the file to write. Without one, this only reports.
        keep_placed: leave the cells whose inner nodes were placed on purpose, as by an optimiser.
    """
    return _report("blend", locals())
