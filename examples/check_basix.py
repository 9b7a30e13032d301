"""Checks the elements of Basix, with their first derivatives. Run: python3 examples/check_basix.py"""

import basix
from baryform.testing import assert_element

from client import Array, Faces, check_library, lattice

NAMES = {"Lagrange": "P", "N1curl": "N1E", "N2curl": "N2E", "RT": "RT", "BDM": "BDM", "DG": "P"}


def tabulate(family: str, n: int, r: int, points: Array) -> tuple[Array, Faces]:
    cell = basix.CellType.triangle if n == 2 else basix.CellType.tetrahedron
    kind = getattr(basix.ElementFamily, NAMES[family])
    variant = basix.LagrangeVariant.equispaced
    element = basix.create_element(kind, cell, r, variant, family == "DG")
    faces = {
        dof: vertices
        for entities, dofs_by_entity in zip(basix.topology(cell), element.entity_dofs)
        for vertices, dofs in zip(entities, dofs_by_entity)
        for dof in dofs
    }
    return element.tabulate(1, points), [faces[dof] for dof in range(element.dim)]


def test_nedelec() -> None:
    """One element, as a test in your own suite would check it."""
    points = lattice(3, 4)
    values, faces = tabulate("N1curl", 3, 2, points)
    assert_element(points, values, family="N1curl", r=2, faces=faces)


if __name__ == "__main__":
    test_nedelec()
    check_library(tabulate)
