"""Turns a basis into C with SymPy's printer, compiles it, and checks it against tabulate.

Run: python3 examples/generate_c.py
"""

import ctypes
import subprocess
import tempfile
from pathlib import Path

import baryform
import numpy as np
import sympy

from client import lattice

FAMILY, R = "N1curl", 3


def source() -> str:
    """A C function that writes the components of one basis function after the other."""
    functions = baryform.basis(family=FAMILY, n=3, r=R, format="sympy")
    components = [component for function in functions for component in function.form]
    shared, values = sympy.cse(components, sympy.numbered_symbols("t"))
    lines = [f"const double {name} = {sympy.ccode(value)};" for name, value in shared]
    lines += [f"out[{i}] = {sympy.ccode(value)};" for i, value in enumerate(values)]
    head = "#include <math.h>\nvoid basis(double x, double y, double z, double *out) {"
    return "\n    ".join([head, *lines]) + "\n}\n"


def main(folder: Path) -> None:
    (folder / "basis.c").write_text(source())
    command = ["cc", "-O2", "-shared", "-fPIC", "basis.c", "-o", "basis.so", "-lm"]
    subprocess.run(command, cwd=folder, check=True)
    compiled = ctypes.CDLL(str(folder / "basis.so")).basis
    compiled.argtypes = [*[ctypes.c_double] * 3, np.ctypeslib.ndpointer(np.float64)]
    compiled.restype = None

    points = lattice(3, 7)
    exact = baryform.tabulate(points, family=FAMILY, r=R)[0]
    table = np.full_like(exact, np.nan)
    for point, row in zip(points, table):
        compiled(*point, row)
    error = np.abs(table - exact).max() / np.abs(exact).max()
    print(f"{exact.shape[1]} functions at {len(points)} points: C is off by {error:.1e}")
    assert error < 1e-13


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
