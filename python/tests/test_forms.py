"""Expected values are worked by hand in the manual, or follow from the theorems by SymPy."""

from fractions import Fraction

import numpy as np
import pytest
import sympy
from sympy import Matrix, Rational, sqrt

import baryform

a, b, x, y, z, dx, dy, dz = sympy.symbols("a b x y z dx dy dz")
d, E, curl, dot, integral = sympy.symbols("d E curl dot integral", cls=sympy.Function)
# E(x^2 dy), from the page on the kernel.
WORKED = (x * y / 3 - y**2 / 6 + y / 6) * dx + (x**2 / 6 - x * y / 3 + 5 * x / 6) * dy


def same(u, v):
    return Matrix([u - v]).expand().is_zero_matrix


def test_text_gives_text():
    assert baryform.extend(face={(0, 1): "x^2"}, n=2) == "x^2 + x*y + 1/2*y"
    assert baryform.eval("-x/2", n=1, format="latex") == r"-\frac{1}{2} x"
    assert baryform.eval(("y", -1), n=2, as_="div") == "(y, -1)"
    assert "I = [0,1]" in baryform.extend(x**2, n=1, explain=True)


def test_sympy_gives_sympy():
    assert same(baryform.extend(x**2 * dy, n=2), WORKED)
    assert same(baryform.extend("x^2*dy", n=2, format="sympy"), WORKED)
    vector = Matrix([WORKED.coeff(dx), WORKED.coeff(dy)])
    for given in [(0, x**2), [0, x**2], Matrix([0, x**2]), Matrix([[0, x**2]])]:
        assert same(baryform.extend(given, n=2, as_="curl"), vector)
    assert baryform.eval(Matrix([x]), n=1, as_="curl") == Matrix([x])
    assert baryform.eval(Rational(-2, 3) + 0 * x, n=1) == Rational(-2, 3)


@pytest.mark.parametrize(
    "c", [a, sqrt(3), sympy.pi, sympy.I, (a + sqrt(2)) ** 2, 1 / (a + b), sympy.sin(a), sympy.E]
)
def test_constants_pass_through(c):
    assert same(baryform.extend(c * x**2 * dy, n=2), c * WORKED)


def test_the_trace_is_kept_with_parameters_inside_products():
    u = (a * x + sqrt(3) * y + 1) ** 3 * (b - x) + sympy.Symbol("e") * y + sympy.Indexed("c", 1) * x
    v = baryform.extend(u, n=2)
    assert all(same(u.subs(*edge), v.subs(*edge)) for edge in [(x, 0), (y, 0), (y, 1 - x)])
    assert not same(u, v)


def test_facets_and_vectors_are_split_together():
    v = baryform.extend(facet={(0, 1): a * x**2, (0, 2): b * y, (1, 2): a * x + b * y}, n=2)
    assert same(v, a * (x**2 + x * y) + b * y)
    assert same(baryform.extend((a, b + sqrt(2)), n=2, as_="div"), Matrix([a, b + sqrt(2)]))
    flux = baryform.extend(face={(0, 1): (0, a * x), (0, 2): (b * y, 0)}, n=2, as_="div")
    assert same(flux[1].subs(y, 0), a * x) and same(flux[0].subs(x, 0), b * y)


def test_operators_are_undefined_functions():
    assert same(baryform.eval(d(a * x**2 * y), n=2), a * (2 * x * y * dx + x**2 * dy))
    assert baryform.eval(curl((-a * y, b * x)), n=2) == a + b
    assert same(baryform.eval(integral(dot((a, x), (a * y, b))), n=2), a**2 / 6 + b / 6)
    assert same(baryform.eval(E(a * x**2 * dy), n=2), a * WORKED)


def test_results_have_the_users_symbols():
    u, v = sympy.symbols("x y", real=True)
    assert baryform.extend(face={(0, 1): u**2}, n=2) == u**2 + u * v + v / 2
    u, v = sympy.symbols("x_1 x_2")
    assert baryform.extend(face={(0, 1): u**2}, n=2) == u**2 + u * v + v / 2
    l0, l1 = sympy.symbols(r"\lambda_{0} \lambda_{1}")
    assert baryform.extend(l1**2 + 2 * l0**2, n=1) == l1 + 2 * l0
    assert same(baryform.eval(a * l0 + x, n=1), a * (1 - x) + x)


def test_the_order_of_differentials_is_kept_or_warned_about():
    u, v, w = sympy.symbols("dx dy dz", commutative=False)
    assert baryform.eval(a * x * w * u, n=3) == -a * x * u * w
    assert baryform.eval(d(y * u), n=2) == -u * v
    assert same(baryform.eval((u + a * v) * (u + b * v), n=2), (b - a) * u * v)
    with pytest.warns(baryform.InputWarning, match=r"dx \^ dz") as seen:
        assert baryform.eval(dz * dx, n=3) == dx * dz
    assert seen[0].filename == __file__


def test_numbers_of_any_size_survive():
    huge = sympy.Integer(7) ** 6000
    assert (baryform.eval(x / huge, n=1) * huge - x).is_zero
    assert baryform.eval(0.1 * x, n=1) == Rational(Fraction(0.1)) * x
    assert baryform.eval(0.5 * a * x, n=1) == a * x / 2
    assert len(baryform.eval((1 + x + y + z) ** 20, n=3).args) == 1771


@pytest.mark.parametrize(
    "form, message",
    [
        (sympy.sin(a * x), "a is no coordinate"),
        (x / (a + y), "a is no coordinate"),
        (x**a, "a is no coordinate"),
        (a * dx + b, "different orders"),
        (z, "out of range"),
        (sympy.Symbol("x0"), "x0"),
        (x + sympy.Symbol("x", real=True), "two different symbols"),
        (sympy.IndexedBase("x")[0], "no plain SymPy symbol"),
        (sympy.nan * x, "finite"),
        (sympy.Piecewise((x, x > 0), (0, True)), "cannot be part"),
        (sympy.Eq(x, 1), "cannot be part"),
        (sympy.Function("y")(x), "unknown function"),
        (E(a) * x, "names an operator"),
        (sympy.Symbol("x[0]"), "no plain SymPy symbol"),
        ((x, None), "None"),
        (sympy.eye(2) * x, "one row or column"),
        (sympy.sin(x), "with at"),
        ((x, "y"), "all as text"),
        (float("inf"), "finite"),
        ("--output=file", "no option"),
    ],
)
@pytest.mark.filterwarnings("ignore:the data is a scalar")
def test_what_has_no_meaning_is_refused(form, message):
    with pytest.raises(ValueError, match=message):
        baryform.extend(form, n=2, as_="div")


def test_likely_slips_are_named():
    with pytest.raises(ValueError, match="as_="):
        baryform.extend(Matrix([x, y]), n=2)
    with pytest.warns(baryform.InputWarning, match="scalar"):
        baryform.extend(face={(0, 1): x**2}, n=2, as_="div")
    with pytest.warns(baryform.InputWarning, match="no coordinate"):
        baryform.extend(sympy.Symbol("xi") ** 2, n=2)
    with pytest.raises(ValueError, match="factor a: .*disagree"):
        baryform.extend(face={(0, 1): a * x, (1, 2): 0}, n=2)
    with pytest.raises(ValueError, match="limit cannot be 5"):
        baryform.extend("x", n=1, limit=5)


def test_data_without_coordinates_gives_cartesian_ones():
    g = sympy.Function("g")(b)
    assert same(baryform.extend(face={0: a, 1: g}, n=1), a * (1 - x) + g * x)


def test_high_powers_of_sums_with_constants():
    u = (sqrt(2) + x) ** 40
    assert same(baryform.extend(u, n=1), u.subs(x, 0) * (1 - x) + u.subs(x, 1) * x)


def test_coordinates_of_sympys_vectors_are_not_taken_for_parameters():
    from sympy.vector import CoordSys3D

    with pytest.raises(ValueError, match="no plain SymPy symbol"):
        baryform.extend(CoordSys3D("N").x ** 2, n=2)


def test_values_are_the_components_alone():
    points = [[Fraction(1, 4), Fraction(1, 2)], ["1/3", 0]]
    expected = [[Fraction(1, 12), Fraction(17, 96)], [0, Fraction(8, 27)]]
    assert baryform.extend(x**2 * dy, n=2, at=points, exact=True).tolist() == expected
    assert np.array_equal(baryform.extend("x^2*dy", n=2, at=points), np.array(expected, float))
    assert baryform.eval("x4*dx1", n=4, at=[[0, 0, 0, 0.5]]).tolist() == [[0.5, 0, 0, 0]]


def test_smooth_data():
    u = sqrt(3) * sympy.sin(sympy.pi * x) + sympy.E * abs(y - 2) + sympy.Max(x, y, 5) / (1 + x)
    value = baryform.extend(u, n=2, at=[[0.25, 0]])
    assert value[0, 0] == pytest.approx(float(u.subs({x: 0.25, y: 0})), rel=1e-14)
    with pytest.raises(ValueError, match="e needs a value"):
        baryform.extend(sympy.Symbol("e") * x, n=1, at=[[0.5]])


def test_files_are_found_from_the_present_folder(tmp_path, monkeypatch):
    baryform.eval("x", n=1)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "λ.json").write_text(baryform.eval("x*y", n=2, format="json"))
    (tmp_path / "at.txt").write_text("my points\n0.5 0.25\n")
    with pytest.warns(baryform.InputWarning, match="at.txt"):
        assert baryform.eval(input="λ.json", at="at.txt").tolist() == [[0.125]]
    assert baryform.eval(input="λ.json", at=tmp_path / "at.txt", skip_rows=1).tolist() == [[0.125]]
    with pytest.raises(ValueError, match="cannot read missing"):
        baryform.eval(input="missing")
