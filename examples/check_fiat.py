"""Checks the elements of FIAT. Run: python3 examples/check_fiat.py"""

import FIAT
import numpy as np
from baryform.testing import assert_element

from client import Array, Faces, check_library, lattice

CLASSES = {
    "Lagrange": FIAT.Lagrange,
    "N1curl": FIAT.Nedelec,
    "N2curl": FIAT.NedelecSecondKind,
    "RT": FIAT.RaviartThomas,
    "BDM": FIAT.BrezziDouglasMarini,
    "DG": FIAT.DiscontinuousLagrange,
}


def tabulate(family: str, n: int, r: int, points: Array) -> tuple[Array, Faces]:
    cell = FIAT.ufc_simplex(n)
    element = CLASSES[family](cell, r)
    size = element.space_dimension()
    faces = {
        dof: list(cell.get_topology()[dimension][entity])
        for dimension, entities in element.entity_dofs().items()
        for entity, dofs in entities.items()
        for dof in dofs
    }
    # FIAT's axes are (function, component, point).
    values = element.tabulate(0, points)[(0,) * n].reshape(size, -1, len(points))
    return values.transpose(2, 0, 1)[np.newaxis], [faces[dof] for dof in range(size)]


def test_raviart_thomas() -> None:
    """One element, as a test in your own suite would check it."""
    points = lattice(2, 5)
    values, faces = tabulate("RT", 2, 3, points)
    assert_element(points, values, family="RT", r=3, faces=faces)


if __name__ == "__main__":
    test_raviart_thomas()
    check_library(tabulate)
