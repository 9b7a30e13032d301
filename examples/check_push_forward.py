"""Compares an element on another cell with Basix's push-forward of its table on the reference cell."""

import itertools

import baryform
import basix
import numpy as np

import client

SHAPES = {1: "interval", 2: "triangle", 3: "tetrahedron"}
SKEW = np.array([[0.5, 0, 0.25], [2, 0.5, 0], [0.25, 1.5, 0.5], [0.5, 0.25, 2]])


def with_mapping(mapping: str, n: int) -> basix.finite_element.FiniteElement:
    """Any element of Basix that has this mapping. Only its push-forward is used."""
    cell, families = getattr(basix.CellType, SHAPES[n]), basix.ElementFamily
    family = {"covariant": families.N1E, "contravariant": families.RT}.get(mapping, families.P)
    return basix.create_element(family, cell, 1)


def main() -> None:
    variants = [(family, "moments") for family in client.FAMILIES]
    variants += itertools.product(["Lagrange", "DG"], ["equispaced", "bernstein"])
    worst, count = 0.0, 0
    for n, (family, variant), r, reflected in itertools.product(
        SHAPES, variants, [1, 2, 3], [0, 1]
    ):
        element = baryform.element(family=family, variant=variant, n=n, r=r)
        if n == 1 and element.value_shape:
            # Basix has no vector elements on an interval.
            continue
        vertices = SKEW[: n + 1, :n][[1, 0, *range(2, n + 1)] if reflected else slice(None)]
        J = (vertices[1:] - vertices[0]).T
        determinant = np.linalg.det(J)
        points = client.lattice(n, 3)
        table = element.tabulate(points)[0]
        theirs = with_mapping(element.mapping, n).push_forward(
            table.reshape(1, -1, table.shape[2]), J[None], [determinant], np.linalg.inv(J)[None]
        )
        if element.mapping == "density":
            # No element of Basix 0.5 has the L2 Piola map.
            theirs = theirs / determinant
        ours = element.on(vertices).tabulate(vertices[0] + points @ J.T)[0]
        worst = max(worst, np.abs(theirs.reshape(ours.shape) - ours).max() / np.abs(ours).max())
        count += 1
    print(f"{count} elements on skew and reflected cells differ from Basix's by {worst:.1e}")
    assert worst < 1e-12


if __name__ == "__main__":
    main()
