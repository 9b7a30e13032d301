"""Bases, matrices and tables, against textbook values."""

from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse
import sympy

import baryform

P1 = dict(family="Lagrange", n=2, r=1)
MASS = (np.eye(3, dtype=object) + 1) * Fraction(1, 24)
x, y = sympy.symbols("x y")


def test_a_matrix_in_three_ways():
    exact = baryform.matrix("mass", **P1, exact=True)
    assert np.array_equal(exact, MASS) and {type(entry) for entry in exact.flat} == {Fraction}
    assert np.array_equal(baryform.matrix("mass", **P1), MASS.astype(float))
    sparse = baryform.matrix("mass", **P1, sparse=True)
    assert scipy.sparse.issparse(sparse) and np.array_equal(sparse.toarray(), MASS.astype(float))
    with pytest.raises(ValueError, match="sparse"):
        baryform.matrix("mass", **P1, exact=True, sparse=True)


def test_a_matrix_without_entries():
    for kind in [{}, {"exact": True}, {"sparse": True}]:
        assert baryform.matrix("mass", n=2, k=0, r=1, zero_trace=True, **kind).shape == (0, 0)


@pytest.mark.parametrize("face", [[(0, 1), (1, 2)], 0, (0.5, 1)])
def test_a_face_is_one_list_of_vertices(face):
    with pytest.raises(ValueError, match="a face as its vertices"):
        baryform.matrix("mass", **P1, face=face)


def test_the_measure_of_a_face_is_in_its_exact_matrix():
    assert baryform.matrix("mass", **P1, face=(1, 2), exact=True)[1, 2] == sympy.sqrt(2) / 6
    cell = [[0, 0], [3, 0], [0, 4]]
    entry = baryform.matrix("mass", **P1, vertices=cell, face=[1, 2], exact=True)[1, 2]
    assert entry == Fraction(5, 6) and isinstance(entry, Fraction)


@pytest.mark.parametrize(
    "size", [0.1, np.float32(0.1), Fraction(1, 3), sympy.Rational(1, 3), 2**60 + 1, 5e-324]
)
def test_vertices_and_coefficients_are_exact(size):
    value = Fraction(float(size)) if isinstance(size, np.float32) else Fraction(size)
    stretched = baryform.matrix("mass", **P1, vertices=[[0.0, 0], [size, 0], [0, 1]], exact=True)
    assert np.array_equal(stretched, MASS * value)
    assert np.array_equal(baryform.matrix("mass", **P1, coefficient=size, exact=True), MASS * value)


def test_every_bit_of_a_point_comes_back():
    bits = np.random.default_rng(1).integers(0, 2**64, (200, 2), dtype=np.uint64).view(float)
    points = np.where(np.isfinite(bits), bits, 5e-324)
    for given in [points, np.asfortranarray(points), points.astype(">f8"), points.tolist()]:
        assert np.array_equal(baryform.tabulate(given, basis=["x", "y"])[0, :, :, 0], points)
    third = np.array([[1]], dtype=np.longdouble) / 3
    exact = baryform.tabulate(third, basis=["x"], exact=True)
    assert exact.item() == Fraction(*third[0, 0].as_integer_ratio())


def test_a_table_has_the_axes_of_basix():
    table = baryform.tabulate([[Fraction(1, 3), 0], [0, 1]], **P1, derivatives=1, exact=True)
    assert table.shape == (3, 2, 3, 1)
    assert table[:, 0, :, 0].tolist() == [
        [Fraction(2, 3), Fraction(1, 3), 0],
        [-1, 1, 0],
        [-1, 0, 1],
    ]


@pytest.mark.parametrize(
    "points, message",
    [
        ([[0, np.nan]], r"^at: the entry at \(0, 1\) is NaN"),
        ([[1j, 0]], "real numbers"),
        (np.ma.array([[0, 0]], mask=[[0, 1]]), "masked"),
        ([[sympy.sqrt(2), 0]], "rational"),
        ([[None, 0]], "None"),
        ([[0, 0, 0, 0]], "^at: "),
    ],
)
def test_bad_points_are_refused(points, message):
    with pytest.raises(ValueError, match=message):
        baryform.tabulate(points, **P1)


def test_a_basis_has_faces_and_nodes():
    nodal = baryform.basis(family="Lagrange", n=2, r=3, variant="equispaced", format="sympy")
    values = [[f.form.subs(dict(zip((x, y), g.node))) for f in nodal] for g in nodal]
    assert sympy.Matrix(values) == sympy.eye(10)
    assert [len(f.face) for f in nodal] == [1] * 3 + [2] * 6 + [3]
    assert baryform.basis(family="RT", n=2, r=1)[2] == baryform.BasisFunction(
        "(x, y)", (1, 2), None
    )
    assert len(baryform.basis(n=2, k=0, r=1, zero_trace_on=[(0, 1)])) == 1
    with pytest.raises(ValueError, match="a face as its vertices"):
        baryform.basis(n=2, k=0, r=1, zero_trace_on=(0, 1))


def test_ones_own_functions():
    assert np.array_equal(baryform.matrix("mass", n=2, basis=[1 - x - y, x, "y"], exact=True), MASS)
    gradient = baryform.matrix(
        "d", n=2, basis=[x + 2 * y], target_basis=[(1, 0), (0, 1)], as_="curl"
    )
    assert gradient.tolist() == [[1], [2]]
    for format in ["text", "sympy", "latex"]:
        functions = baryform.basis(family="BDM", n=2, r=1, format=format)
        assert baryform.check_element(basis=functions, family="BDM", n=2, r=1)
    with pytest.raises(ValueError, match=r"basis\[1\]"):
        baryform.matrix("mass", n=1, basis=["1", "", "x"])
