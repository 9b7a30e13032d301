"""Checks the quadrature rules of Basix and Gmsh at their stated degree, and above their true one."""

from typing import Optional

import basix
import gmsh
import numpy as np
from baryform import check_quadrature

from client import Array


def check(
    name: str,
    points: Array,
    weights: Array,
    stated: int,
    tolerance: Optional[float] = None,
    vertices: Optional[str] = None,
) -> None:
    found = check_quadrature(points, weights, degree=stated, tolerance=tolerance, vertices=vertices)
    print(
        f"{name}, stated degree {stated}: degree {found.degree}, digits {found.digits or 'all'},"
        f" {found.negative_weights} negative weights, {found.points_outside} points outside"
    )
    assert found.passed and found.degree >= stated, found
    # Even a loose tolerance does not let the next degree pass, and rounding is not blamed.
    above = check_quadrature(
        points, weights, degree=found.degree + 1, tolerance=0.1, vertices=vertices
    )
    assert not above.passed and not above.causes, above


def basix_rules() -> None:
    for name, highest in ("interval", 40), ("triangle", 30), ("tetrahedron", 15):
        for degree in range(1, highest + 1):
            points, weights = basix.make_quadrature(getattr(basix.CellType, name), degree)
            check(f"Basix, {name}", points, weights, degree)


def gmsh_rules() -> None:
    """Some of Gmsh's tables give only seven digits of an integral."""
    gmsh.initialize()
    for n, name in enumerate(["Line", "Triangle", "Tetrahedron"], 1):
        element = gmsh.model.mesh.getElementType(name, 1)
        for degree in range(1, 21):
            padded, weights = gmsh.model.mesh.getIntegrationPoints(element, f"Gauss{degree}")
            points = np.reshape(padded, (-1, 3))[:, :n]
            check(f"Gmsh, {name}", points, weights, degree, 1e-6, "-1; 1" if n == 1 else None)
            if n == 1:
                result = check_quadrature(points, weights, degree=degree)
                assert not result.passed and "-1; 1" in result.causes[0], result
    gmsh.finalize()


if __name__ == "__main__":
    basix_rules()
    gmsh_rules()
