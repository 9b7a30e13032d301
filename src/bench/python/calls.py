"""Times small calls of the Python package, beside a process for each."""

import itertools
import statistics
import time
from collections.abc import Callable
from typing import Any

import baryform
import numpy as np
import sympy

import client


def median(call: Callable[[], object], count: int) -> float:
    times = []
    for _ in range(count):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return 1e3 * statistics.median(times)


def main() -> None:
    a, x, y = sympy.symbols("a x y")
    calls: dict[str, Callable[[], object]] = {
        "`extend`, text": lambda: baryform.extend("x^2*y", n=2),
        "`extend`, SymPy with a parameter": lambda: baryform.extend(a * x**2 * y, n=2),
        "`matrix`, P1 mass": lambda: baryform.matrix("mass", family="Lagrange", n=2, r=1),
        "`tabulate`, RT2 at one point": lambda: baryform.tabulate([[0.2, 0.3]], family="RT", r=2),
    }
    process = median(lambda: client.baryform("extend", "-n", 2, "x^2*y"), 11)
    baryform.eval("0", n=1)
    print("| call | ms | times faster than a process of `extend` |\n|---|---|---|")
    for name, call in calls.items():
        warm = median(call, 500)
        print(f"| {name} | {warm:.2g} | {process / warm:.0f} |")
    again()
    on_new_cells()


def again() -> None:
    """One large element, time after time. Each call takes the next of the cells."""
    cells = ([[0, 0, 0], [i, 0, 0], [0, 2, 0], [1, 1, 3]] for i in itertools.count(1))
    points = client.lattice(3, 3)
    same = next(cells)

    def tabulate(cell: object) -> object:
        return baryform.tabulate(points, vertices=cell, family="N1curl", r=8)

    first = median(lambda: tabulate(same), 1)
    print(f"\nN1curl, r = 8, {len(points)} points: the first call takes {first:.0f} ms\n")
    print("| later call | ms | times faster than the first |\n|---|---|---|")
    for name, cell in [("the same cell", lambda: same), ("a new cell", lambda: next(cells))]:
        later = median(lambda: tabulate(cell()), 15)
        print(f"| on {name} | {later:.0f} | {first / later:.0f} |")


def on_new_cells() -> None:
    """As in a loop over a mesh: each call has another tetrahedron, with its vertices in doubles."""
    random = np.random.default_rng(1)

    def matrix(operator: str, **options: Any) -> object:
        cell = np.vstack([np.zeros(3), np.eye(3)]) + random.random((4, 3)) / 4
        return baryform.matrix(
            operator, family="Lagrange", variant="equispaced", vertices=cell, **options
        )

    integrand = "2*inner(sym(grad(u)), sym(grad(v))) + 3*div(u)*div(v)"
    mass = median(lambda: matrix("mass", r=1), 500)
    elastic = median(lambda: matrix("bilinear", r=2, shape="vector", integrand=integrand), 500)
    print("\n| on each new cell | ms | over P1 mass |\n|---|---|---|")
    print(f"| P1 mass | {mass:.2g} | 1 |\n| P2 elasticity | {elastic:.2g} | {elastic / mass:.2g} |")


if __name__ == "__main__":
    main()
