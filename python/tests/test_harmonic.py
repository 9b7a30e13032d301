import baryform
import numpy as np
import pytest
import sympy

a, x, y = sympy.symbols("a x y")


def test_a_harmonic_polynomial_is_its_own_extension():
    u = a * (x**3 - 3 * x * y**2) + x * y
    assert sympy.expand(baryform.extend(u, n=2, harmonic=True, r=4) - u) == 0
    assert baryform.extend("x*y", n=2, harmonic=True, at=[[0.5, 0.25]]).tolist() == [[0.125]]


def test_the_parts_of_data_with_parameters_need_one_degree():
    with pytest.raises(ValueError, match="give r"):
        baryform.extend(a * x**4 + y**2, n=2, harmonic=True)


def test_the_matrix_is_that_of_static_condensation():
    space = dict(family="Lagrange", variant="equispaced", vertices=[(0, 0), (3, 1), (1, 2)], r=5)
    K = baryform.matrix("stiffness", **space)
    expected = np.vstack([np.eye(15), -np.linalg.solve(K[15:, 15:], K[15:, :15])])
    assert baryform.check_matrix("extension", expected, harmonic=True, **space)
    assert not baryform.check_matrix(
        "extension", expected, harmonic=True, metric="regular", **space
    )


def test_refusals_name_keywords():
    with pytest.raises(ValueError, match="metric goes only with harmonic"):
        baryform.extend("x", n=2, metric="regular")
    with pytest.raises(ValueError, match="H needs polynomial data"):
        baryform.extend(sympy.sin(x), n=2, harmonic=True, at=[[0.5, 0.25]])
