from fractions import Fraction

import baryform
import numpy as np
import pandas
import pytest
import sympy

a, x, y, s, t = sympy.symbols("a x y s t")
NODAL = dict(family="Lagrange", variant="equispaced")


def test_an_interpolant_is_of_the_kind_that_was_given():
    whitney = dict(family="N1curl", n=2, r=1)
    assert baryform.interpolate("(0, x^2)", **whitney) == "(-1/3*y, 1/3*x)"
    assert baryform.interpolate((0, a * x**2), **whitney) == sympy.Matrix([-y, x]) * a / 3
    assert baryform.interpolate(
        a * s + t, family="DG", n=2, r=0, variables=(s, t)
    ) == a / 3 + Fraction(1, 3)
    assert baryform.interpolate(s + t, basis=["s", "t"], n=2, variables=(t, s)) == s + t


def test_degrees_of_freedom_are_an_array():
    values = baryform.interpolate(x**3, n=1, r=2, dofs=True, exact=True, **NODAL)
    assert list(values) == [0, 1, Fraction(1, 8)]
    assert baryform.interpolate("x^3", n=1, r=2, dofs=True, **NODAL).tolist() == [0, 1, 0.125]
    with pytest.raises(ValueError, match="there is no format"):
        baryform.interpolate("x", n=1, r=2, dofs=True, format="latex", **NODAL)


def test_a_target_gives_the_rows():
    child = dict(n=1, r=1, target_r=np.int64(2), target_vertices=[[0], [Fraction(1, 2)]], **NODAL)
    P = baryform.matrix("transfer", **child)
    assert P.tolist() == [[1, 0], [0.5, 0.5], [0.75, 0.25]]
    assert baryform.check_matrix("transfer", P, **child)
    assert not baryform.check_matrix("transfer", P.T, **child)
    with pytest.raises(ValueError, match="transfer needs a target, such as target_r"):
        baryform.matrix("transfer", n=1, r=1, **NODAL)


def test_the_divergence_of_a_lowest_flux_function_has_the_integral_one():
    mixed = dict(family="RT", n=2, r=1, target_family="DG", target_r=0, target_variant="equispaced")
    assert abs(baryform.matrix("bilinear", integrand="div(u)*v", **mixed)).tolist() == [[1, 1, 1]]
    with pytest.raises(ValueError, match="integrand.*not bilinear"):
        baryform.matrix("bilinear", integrand="v", **mixed)


def test_a_simplex_in_a_larger_space():
    triangle = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
    for vertices in (triangle, pandas.DataFrame(triangle, columns=["z", "x", "y"])):
        mass = baryform.matrix("mass", vertices=vertices, r=1, exact=True, **NODAL)
        assert mass[0, 0] == sympy.sqrt(3) / 12
    hats = sympy.symbols("L1:4")
    assert (
        baryform.matrix("mass", vertices=triangle, basis=hats, variables=hats, exact=True) == mass
    ).all()
    edge = [(0, 0, 0), (1, 2, 2)]
    assert baryform.matrix("mass", vertices=edge, n=1, r=1, **NODAL).tolist() == [
        [1, 0.5],
        [0.5, 1],
    ]
    with pytest.raises(ValueError, match="looks transposed.*give n=1"):
        baryform.matrix("mass", vertices=edge, r=1, **NODAL)
    with pytest.raises(ValueError, match="only its mass and stiffness"):
        baryform.basis(vertices=triangle, r=1, **NODAL)


def test_a_family_keeps_its_vectors_beside_the_functions_of_another():
    flux = dict(family="RT", n=2, r=1)
    edges = baryform.basis(family="N1curl", n=2, r=1)
    expected = baryform.matrix("mass", target_family="N1curl", **flux)
    assert (baryform.matrix("mass", target_basis=edges, **flux) == expected).all()
