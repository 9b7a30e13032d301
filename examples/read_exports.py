"""Opens what baryform writes with SciPy, NumPy, SymPy and meshio. Run: python3 examples/read_exports.py"""

import json
import tempfile
from fractions import Fraction
from pathlib import Path

import meshio
import numpy as np
import scipy.io
import sympy

from client import baryform, matrix


def matrices(folder: Path) -> None:
    space = ["-n", 3, "-k", 1, "-r", 4]
    for ending in ["mtx", "npy", "csv", "json"]:
        baryform("matrix", "extension", *space, "-o", folder / f"E.{ending}")
    extension = scipy.io.mmread(folder / "E.mtx").toarray()
    assert np.array_equal(extension, np.load(folder / "E.npy"))
    assert np.array_equal(extension, matrix("extension", *space))
    assert np.array_equal(extension, np.loadtxt(folder / "E.csv", delimiter=","))
    for row, column, value in json.loads((folder / "E.json").read_text())["entries"]:
        assert extension[row, column] == float(Fraction(value))

    baryform("matrix", "trace", *space, "-o", folder / "trace.mtx")
    trace = scipy.io.mmread(folder / "trace.mtx")
    assert np.array_equal(trace @ extension, np.eye(extension.shape[1]))
    print("E has the shape", extension.shape, "and the trace undoes it")


def values(folder: Path) -> None:
    # In single precision this point of the slanted edge is a little outside.
    np.save(folder / "points.npy", np.array([[1 / 3, 2 / 3]], dtype=">f4"))
    baryform("extend", "-n", 2, "exp(x)", "--at", folder / "points.npy", "-o", folder / "u.npy")
    assert np.isclose(np.load(folder / "u.npy")[0, 2], np.exp(1 / 3))


def formulas() -> None:
    x, y, dx, dy = sympy.symbols("x y dx dy")
    expected = (x * y / 3 - y**2 / 6 + y / 6) * dx + (x**2 / 6 - x * y / 3 + 5 * x / 6) * dy
    printed = baryform("extend", "-n", 2, sympy.latex(x**2 * dy), "--format", "sympy")
    assert sympy.expand(sympy.sympify(printed) - expected) == 0
    for text in [str(expected), sympy.latex(expected)]:
        assert baryform("eval", "-n", 2, text, "--format", "sympy") == printed
    print("SymPy reads", printed)


def picture(folder: Path) -> None:
    cell = ["--vertices", "0,0,0; 0,2,0; 3,0,0; 0,0,1"]
    baryform("plot", *cell, "--as", "div", "E((x, y, z))", "-o", folder / "field.vtu")
    mesh = meshio.read(folder / "field.vtu")
    assert np.allclose(mesh.point_data["u"], mesh.points)
    corners = mesh.points[mesh.cells_dict["tetra"]]
    volumes = np.linalg.det(corners[:, 1:] - corners[:, :1]) / 6
    assert volumes.min() > 0 and np.isclose(volumes.sum(), 1)
    print("meshio reads", len(volumes), "tetrahedra that fill the cell")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        matrices(Path(name))
        values(Path(name))
        formulas()
        picture(Path(name))
