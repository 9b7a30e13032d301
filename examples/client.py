"""What the Python examples share: checking a library's tables, and running the command itself.

The folder baryform beside this file is a link to the package, so the examples need no install.
"""

import itertools
import subprocess
import tempfile
from pathlib import Path
from typing import Callable, Optional

import numpy as np
from baryform import check_element
from numpy.typing import NDArray

BARYFORM = Path(__file__).resolve().parent.parent / "bin" / "baryform"
FAMILIES = ["Lagrange", "N1curl", "N2curl", "RT", "BDM", "DG"]

Array = NDArray[np.float64]
Faces = list[list[int]]
# Takes a family, n, r and points; gives the table and the face of each function.
Tabulate = Callable[[str, int, int, Array], tuple[Array, Faces]]


def baryform(*arguments: object, status: int = 0) -> str:
    """Runs a command that must end with the given status, and returns its output."""
    command = [str(BARYFORM), *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    if result.returncode != status:
        raise SystemExit(f"{command}: exit {result.returncode}\n{result.stdout}{result.stderr}")
    return result.stdout.strip()


def matrix(*arguments: object) -> Array:
    """The correctly rounded result of 'baryform matrix'."""
    with tempfile.TemporaryDirectory() as name:
        file = Path(name) / "matrix.npy"
        baryform("matrix", *arguments, "-o", file)
        return np.asarray(np.load(file), dtype=np.float64)


def lattice(n: int, steps: int) -> Array:
    """Evenly spaced points of the reference simplex."""
    grid = itertools.product(range(steps + 1), repeat=n)
    return np.array([point for point in grid if sum(point) <= steps]) / steps


def check(
    family: str, r: int, points: Array, table: Array, faces: Optional[Faces], status: int = 0
) -> str:
    """The report on a table, which must pass for the status 0 and fail for 1."""
    try:
        result = check_element(points, table, family=family, r=r, faces=faces)
        found, report = int(not result.passed), result.message
    except ValueError as refusal:
        found, report = 2, str(refusal)
    if found != status:
        raise SystemExit(f"expected the status {status}, but: {report}")
    return report


def check_library(tabulate: Tabulate) -> None:
    """Checks every family on both cells, and then shows that wrong tables fail."""
    for family, n, r in itertools.product(FAMILIES, [2, 3], [1, 2, 3, 4]):
        points = lattice(n, r + 2)
        print(f"n = {n}:", check(family, r, points, *tabulate(family, n, r, points)))

    points = lattice(3, 6)
    table, faces = tabulate("N1curl", 3, 3, points)
    table[0, 17, 5, 1] += 1e-6
    report = check("N1curl", 3, points, table, faces, status=1)
    assert "function 5" in report and "point 17" in report, report
    print("one entry off by 1e-6:", report)

    table, faces = tabulate("RT", 3, 2, points)
    report = check("N1curl", 2, points, table, None, status=1)
    assert "RT of degree 2" in report, report
    print("RT given as N1curl:", report)

    table, faces = tabulate("BDM", 3, 2, points)
    print("BDM given as N2curl, without faces:", check("N2curl", 2, points, table, None))
    print("and with faces:", check("N2curl", 2, points, table, faces, status=1))
