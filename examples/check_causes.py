"""Makes the usual mistakes in elements of Basix, FIAT and Gmsh, and has the checks name them."""

import basix
import gmsh
import numpy as np
from baryform import CheckResult, check_element, check_matrix

import check_basix
import check_fiat
from check_nodal import from_gmsh
from client import Array, lattice


def expect(mistake: str, result: CheckResult, *causes: str) -> None:
    """The check must fail, with one cause for each of the words and no other."""
    print(f"{mistake}: {result}")
    assert not result.passed and len(result.causes) == len(causes)
    assert all(any(words in cause for cause in result.causes) for words in causes)


def mass(family: str, n: int, r: int, rule: int) -> Array:
    """Basix's mass matrix, by its rule of some degree."""
    cell = basix.CellType.triangle if n == 2 else basix.CellType.tetrahedron
    points, weights = basix.make_quadrature(cell, rule)
    values = check_basix.tabulate(family, n, r, points)[0][0]
    return np.asarray(np.einsum("p,pic,pjc->ij", weights, values, values))


def basix_mistakes() -> None:
    edges = mass("N1curl", 3, 1, 2)
    edges[3] *= -1
    edges[:, 3] *= -1
    result = check_matrix("mass", edges, family="N1curl", n=3, r=1)
    expect("Basix's order, and an edge turned round", result, "order", "sign")

    def quadratic(values: Array) -> CheckResult:
        return check_matrix(
            "mass", values, family="Lagrange", n=2, r=2, variant="equispaced", numbering="ufc"
        )

    assert quadratic(mass("Lagrange", 2, 2, 4)).passed
    expect("a rule of degree 3", quadratic(mass("Lagrange", 2, 2, 3)), "degree 3")
    expect("lumping", quadratic(np.diag(mass("Lagrange", 2, 2, 4).sum(axis=0))), "lump")
    expect("two components", quadratic(np.kron(mass("Lagrange", 2, 2, 4), np.eye(2))), "cop")

    points = lattice(2, 5)
    table = check_basix.tabulate("RT", 2, 2, points)[0][[0, 2, 1]]
    expect("d/dy before d/dx", check_element(points, table, family="RT", r=2), "derivatives")


def fiat_mistakes() -> None:
    points = lattice(2, 5)
    table = check_fiat.tabulate("Lagrange", 2, 3, points)[0][0, :, :, 0]
    expect("FIAT's own axes", check_element(points, table.T, family="Lagrange", r=3), "transposed")
    expect("a degree too low", check_element(points, table, family="Lagrange", r=2), "degree")
    table[:, 4] = table[:, 3]
    expect("a line copied", check_element(points, table, family="Lagrange", r=3), "function 4")


def gmsh_mistakes() -> None:
    def quadratic(points: Array, numbering: str) -> CheckResult:
        table = from_gmsh("Lagrange", 2, points)
        return check_element(
            points, table, family="Lagrange", r=2, variant="equispaced", numbering=numbering
        )

    gmsh.initialize()
    assert quadratic(lattice(3, 4), "gmsh").passed
    expect("Gmsh's order taken for VTK's", quadratic(lattice(3, 4), "vtk"), "order")
    try:
        quadratic(np.full((1, 3), 0.25), "vtk")
    except ValueError as refusal:
        print("the same at the centre alone:", refusal)
    else:
        raise SystemExit("the centre cannot tell the edges apart")
    gmsh.finalize()


if __name__ == "__main__":
    basix_mistakes()
    fiat_mistakes()
    gmsh_mistakes()
