"""check_quadrature, on Gauss's rules and the midpoints of a triangle's edges."""

from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from baryform.testing import assert_quadrature

from baryform import check_quadrature

MIDPOINTS = [[0.5, 0], [0, 0.5], [0.5, 0.5]]
SIXTHS = [Fraction(1, 6)] * 3


def test_the_findings_are_data():
    x, w = np.polynomial.legendre.leggauss(20)
    found = check_quadrature(x, w, vertices=[[-1], [1]])
    assert (found.degree, found.negative_weights, found.points_outside) == (39, 0, 0)
    assert found.passed is None and found.digits >= 13 and "PASS" not in str(found)
    with pytest.raises(ValueError, match="give degree"):
        bool(found)
    assert check_quadrature((x + 1) / 2, w / 2, degree=39)
    assert not check_quadrature((x + 1) / 2, w / 2, degree=40)
    assert "vertices=" in check_quadrature(x, w).causes[0]


def test_float32_has_its_own_tolerance(tmp_path):
    x, w = np.float32(np.polynomial.legendre.leggauss(4))
    np.save(tmp_path / "rule.npy", np.column_stack([x, w]))
    for given in {"points": x, "weights": w}, {"values": tmp_path / "rule.npy"}:
        assert check_quadrature(**given, vertices="-1; 1", degree=7)
        strict = check_quadrature(**given, vertices="-1; 1", degree=7, tolerance=1e-12)
        assert not strict and "rounding" in strict.causes[0]


def test_every_layout_is_read_exactly():
    barycentric = [[1 - x - y, x, y] for x, y in MIDPOINTS]
    frame = pd.DataFrame({"weight": SIXTHS, "x": [0.5, 0, 0.5], "y": [0, 0.5, 0.5]})
    for found in (
        check_quadrature(MIDPOINTS, SIXTHS),
        check_quadrature(barycentric, SIXTHS, n=2),
        check_quadrature(frame[["y", "x"]], frame["weight"]),
        check_quadrature(values=frame, n=2),
    ):
        assert (found.degree, found.digits) == (2, None)


@pytest.mark.parametrize(
    "given, says",
    [
        ({"points": MIDPOINTS}, "give either"),
        ({"points": MIDPOINTS, "weights": SIXTHS, "values": MIDPOINTS}, "give either"),
        ({"points": MIDPOINTS, "values": MIDPOINTS}, "give either"),
        ({"points": np.transpose(MIDPOINTS), "weights": SIXTHS}, "the shapes are"),
        ({"points": MIDPOINTS, "weights": SIXTHS, "degree": 1.5}, "degree cannot be"),
    ],
)
def test_refusals(given, says):
    with pytest.raises(ValueError, match=says):
        check_quadrature(**given)


def test_the_assertion_needs_a_degree():
    assert_quadrature([[0.5]], [1], degree=1)
    with pytest.raises(AssertionError, match="has degree 1"):
        assert_quadrature([[0.5]], [1], degree=2)
    with pytest.raises(ValueError, match="give degree"):
        assert_quadrature([[0.5]], [1])
