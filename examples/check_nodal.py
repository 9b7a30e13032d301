"""Compares the nodal bases with those of Basix and Gmsh, function for function."""

import itertools

import baryform
import basix
import gmsh
import numpy as np

from client import Array, check, lattice

SHAPES = {2: "triangle", 3: "tetrahedron"}


def from_basix(r: int, points: Array) -> Array:
    cell = getattr(basix.CellType, SHAPES[points.shape[1]])
    element = basix.create_element(basix.ElementFamily.P, cell, r, basix.LagrangeVariant.equispaced)
    return np.asarray(element.tabulate(1, points), dtype=np.float64)


def from_gmsh(space: str, order: int, points: Array) -> Array:
    """A function space on an element of an order, with the axes (point, function, component)."""
    count, n = points.shape
    kind = gmsh.model.mesh.getElementType(SHAPES[n].capitalize(), order)
    padded = np.pad(points, ((0, 0), (0, 3 - n))).ravel()
    components, values, orientations = gmsh.model.mesh.getBasisFunctions(kind, padded, space)
    table = np.reshape(values, (orientations, count, -1, components))
    return np.asarray(table[0, :, :, :n], dtype=np.float64)


def nodal_from_gmsh(r: int, points: Array) -> Array:
    gradients = np.moveaxis(from_gmsh("GradLagrange", r, points), 2, 0)[..., None]
    return np.concatenate([from_gmsh("Lagrange", r, points)[None], gradients])


def main() -> None:
    gmsh.initialize()
    for n, r in itertools.product([2, 3], range(1, 7)):
        points = lattice(n, r + 1)
        for numbering, theirs in [("ufc", from_basix), ("gmsh", nodal_from_gmsh)]:
            table = baryform.tabulate(
                points,
                family="Lagrange",
                r=r,
                variant="equispaced",
                numbering=numbering,
                derivatives=1,
            )
            error = np.abs(theirs(r, points) - table).max() / np.abs(table).max()
            print(f"n = {n}, r = {r}, {numbering}: the tables differ by {error:.1e}")
            assert error < 1e-10

    # Gmsh's hierarchical bases are other bases of the same spaces.
    for n, r in itertools.product([2, 3], range(1, 5)):
        points = lattice(n, r + 2)
        for family, space in [("Lagrange", "H1Legendre"), ("N2curl", "HcurlLegendre")]:
            table = from_gmsh(f"{space}{r}", 1, points)
            print(f"n = {n}, {space}{r}:", check(family, r, points, table, None))
    for n in [2, 3]:
        points = lattice(n, 3)
        table = from_gmsh("HcurlLegendre0", 1, points)
        print(f"n = {n}, HcurlLegendre0:", check("N1curl", 1, points, table, None))
    gmsh.finalize()


if __name__ == "__main__":
    main()
