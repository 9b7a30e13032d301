"""The same input in any container gives the plain result, a warning or a refusal."""

import collections
import dataclasses
import os
import subprocess
import sys
import warnings
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import scipy.sparse
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import baryform
from baryform import InputWarning

x, y, xi, eta, a = sympy.symbols("x y xi eta a")
d, div, grad, integral = map(sympy.Function, ["d", "div", "grad", "integral"])
Point = collections.namedtuple("Point", "y x")
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=250)


def each(convert):
    return lambda rows: [[convert(value) for value in row] for row in rows]


def frame(rows, *names):
    return pd.DataFrame(rows, columns=list(names))


#: Containers of rows (x, y) that must be read.
READ = {
    "tuples": lambda rows: tuple(map(tuple, rows)),
    "deque": lambda rows: collections.deque(Point(q, p) for p, q in rows),
    "series of named rows": lambda rows: pd.Series([Point(q, p) for p, q in rows]),
    "SymPy points": lambda rows: [sympy.Point(row) for row in rows],
    "rows of arrays": lambda rows: list(np.array(rows)),
    **{
        kind: lambda rows, kind=kind: np.array(rows, kind)
        for kind in [">f4", "f2", ">f8", "g", "O"]
    },
    "Fortran": np.asfortranarray,
    "matrix": lambda rows: np.array(rows).view(np.matrix),
    "unmasked": np.ma.array,
    "sparse": scipy.sparse.coo_matrix,
    "fractions": each(Fraction),
    "decimals": each(Decimal),
    "text": each(repr),
    "SymPy floats": each(sympy.Float),
    "SymPy Matrix": lambda rows: sympy.Matrix(each(sympy.Rational)(rows)),
    "frame": pd.DataFrame,
    "frame x, y": lambda rows: frame(rows, "x", "y"),
    "frame y, x": lambda rows: frame(rows, "x", "y")[["y", "x"]],
    "frame X_2, X_1": lambda rows: frame(rows, "X_1", "X_2")[["X_2", "X_1"]],
    "records": lambda rows: frame(rows, "x", "y")[["y", "x"]].to_records(index=False),
    "named rows": lambda rows: [Point(q, p) for p, q in rows],
    "series": lambda rows: [pd.Series({"y": q, "x": p}) for p, q in rows],
}
#: Those that hide, add or reorder something.
DOUBTFUL = {
    "set": lambda rows: set(map(tuple, rows)),
    "rows as sets": lambda rows: list(map(set, rows)),
    "dictionary": lambda rows: dict(enumerate(rows)),
    "rows as dictionaries": lambda rows: [{"y": q, "x": p} for p, q in rows],
    "generator": iter,
    "booleans": each(bool),
    "one boolean": lambda rows: [[True, rows[0][1]], *rows[1:]],
    "complex": lambda rows: np.array(rows) + 1j,
    "masked rows": lambda rows: [np.ma.array([p + 1, q], mask=[1, 0]) for p, q in rows],
    "masked entries": lambda rows: [[np.ma.masked, q] for _, q in rows],
    "padded": lambda rows: np.pad(rows, ((0, 0), (0, 1))),
    "barycentric": lambda rows: frame([[1 - p - q, p, q] for p, q in rows], "l0", "l1", "l2"),
    "with weights": lambda rows: frame(rows, "x", "y").assign(w=0.5),
    "transposed": lambda rows: np.transpose(rows * 4),
    "ragged": lambda rows: [*rows, [0.5]],
    "some names": lambda rows: [Point(rows[0][1], rows[0][0]), *rows],
}
sixteenths = st.integers(1, 7).map(lambda i: i / 16)
points = st.lists(st.lists(sixteenths, min_size=2, max_size=2), min_size=1, max_size=6)


def outcome(call):
    """The result, or None after a warning or a refusal, which must not name a flag."""
    with warnings.catch_warnings():
        warnings.simplefilter("error", InputWarning)
        try:
            return call()
        except (ValueError, InputWarning) as problem:
            assert "--" not in str(problem) and "Java" not in str(problem)
            return None


@seeded
@given(points, st.sampled_from(sorted(READ | DOUBTFUL)), st.sampled_from([2, None]))
def test_points_in_any_container(rows, container, n):
    at = (READ | DOUBTFUL)[container](rows)
    table = outcome(lambda: baryform.tabulate(at, n=n, family="Lagrange", r=1))
    if table is not None or (container in READ and n):
        assert table[0, :, :, 0].tolist() == [[1 - p - q, p, q] for p, q in rows]


@pytest.mark.parametrize("container", READ)
def test_vertices_and_tables_in_any_container(container):
    cell = READ[container]([[0.0, 0.0], [2.0, 0.0], [0.0, 0.5]])
    assert baryform.eval("integral(x)", vertices=cell) == "1/3"
    rows = [[0.25, 0.5], [0.125, 0.25]]
    values = [p + 10 * q for p, q in rows]
    assert baryform.check_extension("x + 10*y", n=2, points=READ[container](rows), values=values)


#: Ways to write the field (p*x, q*y) with the symbols u and v for x and y.
FIELDS = {
    "tuple": lambda u, v: (u, v),
    "array": lambda u, v: np.array([u, v], dtype=object),
    "np.matrix": lambda u, v: np.array([[u, v]], dtype=object).view(np.matrix),
    "column": lambda u, v: sympy.Matrix([u, v]),
    "row": lambda u, v: sympy.ImmutableMatrix([[u, v]]),
    "Array": lambda u, v: sympy.Array([u, v]),
    "Tuple": sympy.Tuple,
    "MatAdd": lambda u, v: sympy.MatAdd(
        sympy.ImmutableMatrix([u, 0]), sympy.ImmutableMatrix([0, v])
    ),
    "set": lambda u, v: {u, v},
    "FiniteSet": sympy.FiniteSet,
    "dictionary": lambda u, v: {u: 0, v: 1},
    "callable": lambda u, v: lambda *point: (u, v),
}
SPELLINGS = ["x y", "x1 x2", "x_1 x_2", "xi eta", r"\xi \eta", "r s", "X Y", "L1 L2", "y x", "p q"]


@seeded
@given(
    st.integers(1, 9),
    st.integers(1, 3),
    st.sampled_from(sorted(FIELDS)),
    st.sampled_from(SPELLINGS),
    st.booleans(),
)
def test_forms_in_any_container_and_spelling(factor, power, container, spelling, declared):
    u, v = sympy.symbols(spelling, real=True)
    declared = declared or spelling in ("y x", "p q")
    field = FIELDS[container](factor * u**power, v)
    options = dict(n=2, as_="curl", variables=(u, v) if declared else None, exact=True)
    value = outcome(lambda: baryform.eval(field, at=[[0.25, 0.5]], **options))
    if value is not None:
        assert value.tolist() == [[Fraction(factor, 4**power), Fraction(1, 2)]]
    result = outcome(lambda: baryform.eval(div(sympy.Tuple(factor * u**power, v)), **options))
    if result is not None or declared:
        assert result == factor * power * u ** (power - 1) + 1
    if declared and container not in ("set", "FiniteSet", "dictionary", "callable"):
        assert value is not None


def test_a_name_like_a_coordinate_stays_a_parameter_and_warns():
    L0, L1, L2 = sympy.symbols("L0 L1 L2")
    with pytest.warns(InputWarning, match="L1 .* variables="):
        assert baryform.eval(integral(L1), n=2) == L1 / 2
    with pytest.warns(InputWarning, match="eta .* variables="):
        assert baryform.eval(integral(x * eta), n=2) == eta / 6
    assert baryform.eval(integral(x * eta), n=2, variables=(x, y)) == eta / 6
    assert baryform.eval(integral(a * L1), n=2, variables=(L0, L1, L2)) == a / 6
    assert baryform.eval(d(L1 * L2), n=2, variables="L0,L1,L2").free_symbols >= {L1, L2}
    assert baryform.eval(d(xi * eta), n=2, variables="xi eta") == sympy.sympify("xi*deta + eta*dxi")
    hats = baryform.basis(family="Lagrange", n=2, r=1, format="sympy", variables=(xi, eta))
    assert [hat.form for hat in hats] == [1 - xi - eta, xi, eta]
    assert (
        baryform.basis(n=2, basis=hats, format="sympy", variables=sympy.Matrix([xi, eta])) == hats
    )
    assert list(dataclasses.asdict(hats[0])) == ["form", "face", "node"]
    assert baryform.check_element(basis=[1 - xi - eta, xi, eta], n=2, variables=(xi, eta))


@pytest.mark.parametrize("names", ["p q", "y x", "x2 x1", "x0 x1", "eta xi", r"\xi \eta"])
@pytest.mark.parametrize("symbolic", [False, True])
def test_columns_may_have_the_declared_names(names, symbolic, tmp_path):
    first, second = names.split()
    form = sympy.Symbol(first) if symbolic else first
    at = pd.DataFrame({second: [0.5], first: [0.25]})
    assert baryform.eval(form, n=2, variables=names, at=at, skip_rows=1).item() == 0.25
    at.rename(columns=lambda name: name.strip("\\")).to_csv(tmp_path / "at.csv", index=False)
    assert baryform.eval(form, n=2, variables=names, at=tmp_path / "at.csv").item() == 0.25
    cell = pd.DataFrame({second: [0, 0, 3], first: [0, 2, 0]})
    assert baryform.matrix("mass", basis=[form], vertices=cell, variables=names).item() == 2
    values = pd.DataFrame({"u": [0.25]})
    assert baryform.check_extension(form, n=2, variables=names, points=at, values=values)


def test_names_that_are_not_those_of_coordinates():
    rows = np.array([[0.25, 0.5], [0.125, 0.25]])
    assert baryform.check_extension("x", n=2, points=rows, values=pd.Series(rows[:, 0], ["a", "b"]))
    assert baryform.eval("x", n=1, at=pd.Series([0.25, 0.5], ["a", "b"])).shape == (2, 1)
    field = frame(rows, "x", "y")[["y", "x"]]
    assert baryform.check_extension("(x, y)", as_="div", n=2, points=rows, values=field)
    with pytest.warns(InputWarning, match="coefficient are taken in their order"):
        baryform.matrix("mass", family="RT", n=2, r=1, coefficient=field)


def test_a_product_of_gradients_warns_of_its_order():
    with pytest.warns(InputWarning, match="order") as notes:
        baryform.eval(grad(y) * grad(x), n=2, as_="curl")
    assert not any("column" in str(note.message) for note in notes)
    ordered = sympy.Function("d", commutative=False)
    assert baryform.eval(ordered(y) * ordered(x), n=2) == -sympy.sympify("dx*dy")


@pytest.mark.parametrize(
    "at, word",
    [
        (np.full((2, 6), 0.1), "transposed"),
        ([[0.5, 0.6, 0.7], [0.1, 0.1, 0.1]], "transposed"),
        ([[1 / 6, 2 / 3, 1 / 6], [1 / 6, 1 / 6, 2 / 3]], "transposed"),
        ([[1 / 3], [1 / 3]], "transposed"),
        ([["1/5", "0.3", "0.5"]], "barycentric"),
        ([[0.1, 0.2, 1e-17], [0.3, 0.1, 0], [0.1, 0.1, 0]], "padded"),
        ([[0.1, 0.2, 0], [0.2, 0.2, 0], [0.3, 0.1, 0]], "padded"),
        (np.array([[1, 0, 0], [0, 1, 0], [0, 0, 1], [0.5, 0.25, 0.25]]), "barycentric"),
    ],
)
def test_a_doubtful_dimension_stays_and_warns(at, word):
    n = np.shape(at)[1]
    with pytest.warns(InputWarning, match=word):
        assert baryform.tabulate(at, family="Lagrange", r=1).shape[2] == n + 1
    assert baryform.tabulate(at, n=n, family="Lagrange", r=1).shape[2] == n + 1


def test_the_functions_of_a_matrix_are_its_rows():
    fields = sympy.Matrix([[1 - y, x], [y**2, x * y]])
    values = baryform.tabulate([[0.25, 0.5]], basis=fields, as_="curl")
    assert values[0, 0].tolist() == [[0.5, 0.25], [0.25, 0.125]]
    assert len(baryform.basis(n=2, basis=sympy.Matrix([x, y]))) == 2
    with pytest.warns(InputWarning, match="4 scalars"):
        assert len(baryform.basis(n=2, basis=fields)) == 4


@pytest.mark.parametrize("format", ["text", "latex", "sympy"])
@pytest.mark.parametrize("n", [2, 3])
@pytest.mark.parametrize("space", [*({"family": f} for f in ["N1curl", "RT", "DG"]), {"k": 2}])
def test_our_own_bases_go_back_in(space, n, format):
    cell = {"vertices": np.vstack([np.zeros(n), np.diag(range(2, n + 2))])}
    functions = baryform.basis(r=1, format=format, **space, **cell)
    expected = baryform.tabulate([[0.25] * n], r=1, **space, **cell)
    assert (baryform.tabulate([[0.25] * n], basis=functions, **cell) == expected).all()


def test_a_changed_function_forgets_what_it_was():
    hat = dataclasses.replace(baryform.basis(family="Lagrange", n=1, r=1)[0], form="x^2")
    assert baryform.tabulate([[0.5]], basis=[hat]).item() == 0.25
    with pytest.warns(InputWarning, match="div fields"):
        baryform.basis(n=2, basis=baryform.basis(family="RT", n=2, r=1), as_="curl")


def test_a_matrix_says_what_its_rows_stand_for():
    low, high = (baryform.matrix("d", family="Lagrange", n=2, r=r, labelled=True) for r in (1, 2))
    assert low.values.shape == (3, 3) and "P_1^- Lambda^1" in low.rows
    assert high.values.shape == (6, 6) and "P_1 Lambda^1" in high.rows
    assert "Lambda^0" in high.columns


P1 = dict(family="Lagrange", n=2, r=1)


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda: baryform.basis(n=2, basis={1: x}), "^basis cannot be .* dict"),
        (lambda: baryform.basis(n=2, basis={x, y}), "^basis cannot be .* set"),
        (lambda: baryform.basis(n=2, basis=[x, x / y]), r"^basis\[1\]: (?!column)"),
        (lambda: baryform.basis(n=2, basis=["x", "y +* 1"]), r"^basis\[1\]: column 4"),
        (lambda: baryform.basis(n=2, basis=baryform.basis(**P1), variables="y x"), "usual names"),
        (lambda: baryform.eval(sympy.Symbol("ξ") * eta, n=2, variables=(xi, eta)), "not among"),
        (lambda: baryform.extend(sympy.Lambda(x, x), n=2), "^form cannot be"),
        (lambda: baryform.basis(n=2, r=1), "give k, family or basis$"),
        (lambda: baryform.basis(**P1, dual="no"), "^dual cannot be"),
        (lambda: baryform.basis(**P1, as_="rot"), "^as_ cannot be 'rot'; .*curl, div"),
        (lambda: baryform.basis(**P1, numbering="vtk"), 'needs variant="equispaced"'),
        (lambda: baryform.basis(**P1, limit={"size": 1}), "^limit cannot be"),
        (lambda: baryform.basis(**P1, limit=3), "^limit cannot be"),
        (lambda: baryform.basis(family=1, n=2, r=1), "^family cannot be"),
        (lambda: baryform.basis(family="RT", n=2, r=True), "^r cannot be"),
        (lambda: baryform.basis(family="RT", n=2.0, r=1), "^n cannot be"),
        (lambda: baryform.matrix("mass", **P1, coefficient=False), "^coefficient cannot be"),
        (lambda: baryform.matrix("mass", **P1, exact="no"), "^exact cannot be"),
        (lambda: baryform.matrix("d", **P1, coefficient=2), "^coefficient goes only"),
        (lambda: baryform.matrix("reordering", **P1, face={1, 0}), "^face cannot be"),
        (lambda: baryform.matrix("mass", **P1, face=(True, 0)), "^face cannot be"),
        (lambda: baryform.eval("x", vertices=[[0, 1, 0], [0, 0, 1]]), "^vertices: .* transposed"),
        (lambda: baryform.eval(lambda p: p, n=2), "^form cannot be .* SymPy symbols"),
        (lambda: baryform.eval(x * xi, n=2, variables=(xi, eta)), "x names a coordinate"),
        (lambda: baryform.eval(xi, n=2, variables=(xi,)), "2 Cartesian or 3 barycentric"),
        (lambda: baryform.eval(xi, n=2, variables=(xi, xi)), "different names"),
        (lambda: baryform.eval(xi, n=2, variables={xi, eta}), "^variables cannot be"),
        (lambda: baryform.eval("x^3", n=1, limit={"degree": 2}), 'limit={"degree": N}$'),
        (lambda: baryform.extend(sympy.sin(x), n=2), "^(?!column).* values with at,"),
        (lambda: baryform.extend(facet={(0, 1): "x"}, n=2), "use face$"),
        (lambda: baryform.eval("x", n=2, at=[[0, 0], [1]]), "^at: the rows differ in length"),
        (lambda: baryform.eval("x", n=2, at=[Point(0, 1), (0, 1)]), "^at: .* same names"),
        (lambda: baryform.eval(face=["x"], n=2), "^face cannot be .* dictionary of forms"),
        (lambda: baryform.eval("r", n=2, variables=[1, 2]), "^variables cannot be"),
        (lambda: baryform.eval("x", n=2, tolerance=[1]), "^tolerance cannot be .* a number"),
        (lambda: baryform.plot("x", n=1, output=3), "^output cannot be .* path"),
        (
            lambda: baryform.eval(xi + sympy.Symbol("xi", real=True), n=2, variables="xi eta"),
            "two different symbols",
        ),
        (
            lambda: baryform.basis(
                n=2, basis=[baryform.basis(family=f, n=2, r=1)[0] for f in ("RT", "N1curl")]
            ),
            "several kinds",
        ),
        (lambda: baryform.verify(n=[1, 3], r=1), "^n cannot be"),
        (lambda: baryform.tabulate(None, **P1), "^at is missing"),
        (lambda: baryform.plot_basis(**P1, output="a.png"), r"^output: .*\.svg"),
    ],
)
def test_a_refusal_speaks_python(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def test_a_verdict_speaks_python():
    shapes = ["x*(x - 1)/2", "x*(x + 1)/2", "1 - x^2"]
    result = baryform.check_element(basis=shapes, family="Lagrange", n=1, r=2, variant="equispaced")
    assert result.causes[0].endswith('try vertices="-1; 1"') and result.causes[0] in result.message
    short = baryform.check_extension("x^2*dy", n=2, values=[[0.25, 0.5, 0.0833333, 0.177083]])
    assert short.message.endswith("give tolerance=1e-5")
    swapped = np.array([[1 / 12, 17 / 96]], dtype=">f4")
    assert baryform.check_extension("x^2*dy", n=2, points=[[0.25, 0.5]], values=swapped)
    named = pd.DataFrame({"dy": [17 / 96], "y": [0.5], "dx": [1 / 12], "x": [0.25]}, dtype="f4")
    assert baryform.check_extension("x^2*dy", n=2, values=named)
    assert baryform.check_extension("x^2*dy", n=2, points=[[0.25, 0.5]], values=named[["dy", "dx"]])


def test_pictures_are_titled_as_the_user_spoke():
    assert "(0.3, 0)" in baryform.plot((0.3, 0), n=2, as_="curl").text
    partial = baryform.plot(face={(0, 1): 0.3}, n=2).text
    assert "L((0, 1): 0.3)" in partial and "filled in" in partial
    assert "N1curl of degree 2" in baryform.plot_basis(family="N1curl", n=2, r=2).text


def test_a_name_beyond_ascii_under_a_locale_that_is_not_installed(tmp_path):
    script = "import baryform; baryform.plot('x', n=1, output='caf\\xe9.svg')"
    path = os.pathsep.join(map(os.path.abspath, sys.path))
    environment = os.environ | {"LC_ALL": "xx_XX.UTF-8", "PYTHONUTF8": "1", "PYTHONPATH": path}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    assert (tmp_path / "café.svg").exists()
