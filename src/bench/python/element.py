"""Times Basix on making N1curl in 3D: element.py DEGREE.

Prints the least seconds in up to three runs, as many as start within twenty seconds.
"""

import sys
import time

import basix


def main(r: int) -> None:
    cell, variant = basix.CellType.tetrahedron, basix.LagrangeVariant.legendre
    times: list[float] = []
    while len(times) < 3 and sum(times) < 20:
        start = time.perf_counter()
        basix.create_element(basix.ElementFamily.N1E, cell, r, variant)
        times.append(time.perf_counter() - start)
    print(min(times))


if __name__ == "__main__":
    main(int(sys.argv[1]))
