"""Times Basix on N1curl in 3D with first derivatives: tables.py DEGREE POINTS.csv.

Prints the least seconds of creating the element, and of tabulating it.
"""

import sys
import time

import basix
import numpy as np


def main(r: int, file: str) -> None:
    points = np.loadtxt(file, delimiter=",")
    cell, variant = basix.CellType.tetrahedron, basix.LagrangeVariant.legendre
    times = []
    for _ in range(5):
        start = time.perf_counter()
        element = basix.create_element(basix.ElementFamily.N1E, cell, r, variant)
        created = time.perf_counter()
        element.tabulate(1, points)
        times.append((created - start, time.perf_counter() - created))
    print(*np.min(times, axis=0))


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
