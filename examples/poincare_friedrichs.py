"""The Poincare-Friedrichs constants of the reference tetrahedron, with zero trace on some facets.

Each is the least C with |u| <= C |du| for the u that are orthogonal to the kernel of d.
"""

from functools import cache
from typing import Any

import numpy as np
from baryform import matrix
from scipy.linalg import eigh

SLANTED = ("1,2,3",)
OTHERS = ("0,1,2", "0,1,3", "0,2,3")
NAMES = ["grad", "curl", "div"]


@cache
def constant(k: int, r: int, facets: tuple[str, ...]) -> float:
    """From the smallest positive eigenvalue in the trimmed space."""
    space: dict[str, Any] = dict(n=3, k=k, r=r, space="trimmed", zero_trace_on=facets)
    mass = matrix("mass", **space)
    scale = np.outer(np.diag(mass), np.diag(mass)) ** -0.5
    eigenvalues = eigh(matrix("stiffness", **space) * scale, mass * scale, eigvals_only=True)
    # Those of the kernel are zero up to rounding, and the others are above 10.
    assert not np.any((eigenvalues > 1e-6) & (eigenvalues < 1))
    return float(eigenvalues[eigenvalues > 1][0] ** -0.5)


def main() -> None:
    for facets, expected in [
        (SLANTED + OTHERS, [0.086513, 0.148993, 0.263120]),
        (SLANTED, [0.205791, 0.155569, 0.123920]),
    ]:
        found = [round(constant(k, 8, facets), 6) for k in range(3)]
        print("zero trace on", *facets, dict(zip(NAMES, found)))
        assert found == expected

    # Those figures come from our own matrices. This does not: d with zero trace on some facets is
    # the adjoint of the opposite d with zero trace on the others, so the two constants must meet.
    for k in range(3):
        gaps = [abs(constant(k, r, SLANTED) - constant(2 - k, r, OTHERS)) for r in (4, 8)]
        print(f"{NAMES[k]} and {NAMES[2 - k]} differ by {gaps[0]:.0e} at r = 4, {gaps[1]:.0e} at 8")
        assert gaps[1] < min(gaps[0] / 10, 1e-5)


if __name__ == "__main__":
    main()
