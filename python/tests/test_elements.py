"""The element object, and what the functions of a basis remember."""

import copy
import doctest
import itertools
import pickle
import random
import warnings
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import sympy

import baryform
from baryform import InputWarning, _finite_element, _numbers, _process

x, y, z, xi, eta, a = sympy.symbols("x y z xi eta a")
V = [(0, 0), (2, 0), (0, 1)]
KINDS = [dict(family=family) for family in ["Lagrange", "N1curl", "N2curl", "RT", "BDM", "DG"]]
KINDS += [
    dict(family=family, variant=variant)
    for family, variant in itertools.product(["Lagrange", "DG"], ["equispaced", "bernstein"])
]
SHAPED = [dict(family="Lagrange", shape="vector"), dict(family="DG", shape="symmetric")]
RT = dict(family="RT", n=2, r=1)


def cells(n, seed):
    """A skew cell, and its mirror image."""
    draw = random.Random(seed)
    while True:
        cell = [[draw.randint(-4, 4) for _ in range(n)] for _ in range(n + 1)]
        if abs(np.linalg.det(np.subtract(cell[1:], cell[0]))) > 1.5:
            return [cell, [[-row[0], *row[1:]] for row in cell]]


def command(words, options, cell, files={}):
    """What the command line writes. None of the package's converters is used."""
    flags = [f"-{key}={v}" if len(key) == 1 else f"--{key}={v}" for key, v in options.items()]
    answer = _process.run([*words, *flags, f"--vertices={cell}", "--format=json"], files)
    assert answer.status == 0, answer.refusals
    return _numbers.load(answer.output, exact=True)


@pytest.mark.filterwarnings("ignore:.*no trace on a face")
@pytest.mark.parametrize("n", [1, 2, 3])
@pytest.mark.parametrize("kind", KINDS + SHAPED, ids=str)
def test_an_element_gives_what_the_command_line_gives(kind, n):
    options = dict(kind, n=n, r=1 + (n + len(str(kind))) % 2)
    reference = baryform.element(**options)
    point = [Fraction(i + 1, 7) for i in range(n)]
    for cell in cells(n, str(kind)):
        element = reference.on(cell)
        files = {"at": " ".join(map(str, point)).encode()}
        table = command(["tabulate", "--at=at", "--derivatives=1"], options, cell, files)
        assert np.array_equal(element.tabulate([point], 1, exact=True), table)
        mass = command(["matrix", "mass"], options, cell)
        assert np.array_equal(element.matrix("mass", exact=True), mass)
        assert np.array_equal(element.matrix("mass", target=reference, exact=True), mass)
        for facet in itertools.combinations(range(n + 1), n):
            expected = command(["matrix", "mass", f"--face={list(facet)}"], options, cell)
            assert np.array_equal(element.matrix("mass", face=facet, exact=True), expected)


@pytest.mark.parametrize("format", ["text", "sympy"])
@pytest.mark.parametrize("n", [2, 3])
@pytest.mark.parametrize("kind", KINDS + SHAPED, ids=str)
def test_a_basis_is_never_misread_on_another_cell(kind, n, format):
    here, there = cells(n, 1)[0], cells(n, 2)[1]
    expected = baryform.element(**kind, r=1, vertices=there)
    for cell in [dict(n=n), dict(vertices=here)]:
        functions = baryform.basis(**kind, r=1, **cell, format=format)
        for face in [None, range(n)]:
            mass = baryform.matrix("mass", basis=functions, vertices=there, face=face)
            assert np.array_equal(mass, expected.matrix("mass", face=face))
        own = baryform.element(basis=functions).on(there)
        assert [u.form for u in own.functions] == [u.form for u in expected.functions]
        both = dict(family=expected, target_basis=functions, target_vertices=there)
        assert np.array_equal(baryform.matrix("transfer", **both), np.eye(len(expected)))


def test_remembered_functions_stay_on_their_cell_and_mix_with_others():
    functions = baryform.basis(family="RT", r=1, vertices=V)
    assert baryform.matrix("mass", basis=functions, exact=True)[2, 2] == Fraction(5, 24)
    with pytest.warns(InputWarning, match="stay on the cell"):
        assert baryform.matrix("mass", basis=functions, n=2)[2, 2] == 5 / 24
    with pytest.warns(InputWarning, match="give target_vertices"):
        baryform.matrix("transfer", **RT, target_basis=functions)
    with pytest.raises(ValueError, match="several cells"):
        baryform.basis(basis=[functions[0], baryform.basis(**RT)[1]])
    hats = baryform.basis(family="Lagrange", n=2, r=1, format="sympy")
    values = baryform.tabulate([(1, 0.25)], basis=[*hats, x * y], vertices=V)
    assert values[0, 0, :, 0].tolist() == [0.25, 0.5, 0.25, 0.25]
    names = sympy.symbols("L1:4")
    assert baryform.interpolate(names[1], basis=hats, vertices=V, variables=names) == names[1]
    assert not baryform.check_element(basis=functions, family="N1curl", r=1)


def test_shape_functions_of_ones_own():
    textbook = (np.eye(3) + 1) / 12
    for hats, names in [(["1-xi-eta", "xi", "eta"], None), ([1 - xi - eta, xi, eta], (xi, eta))]:
        own = dict(basis=hats, variables=names, vertices=V)
        assert np.allclose(baryform.matrix("mass", mapping="identity", **own), textbook)
        with pytest.warns(InputWarning, match="give mapping"):
            assert not np.allclose(baryform.matrix("mass", **own), textbook)
    flux = baryform.element(basis=sympy.Matrix([[x, y], [1, 0]]), mapping="contravariant", n=2)
    assert [u.form for u in flux.on(V).functions] == ["(1/2*x, 1/2*y)", "(1, 0)"]
    assert (flux.mapping, flux.value_shape, flux.n, len(flux)) == ("contravariant", (2,), 2, 2)
    in_space = baryform.element(basis=[x / 2, y], vertices=V)
    assert in_space.on([(0, 0), (1, 0), (0, 1)]).tabulate([(1, 0)])[0, 0, 0, 0] == 1


def test_doubtful_readings_stay_and_warn():
    with pytest.warns(InputWarning, match="barycentric") as notes:
        baryform.interpolate(x**2, family="Lagrange", r=2, vertices=V, variables=(x, y, z))
    assert len(notes) == 1
    with pytest.warns(InputWarning, match="leave as_ out"):
        assert baryform.interpolate("(x, y)", **RT, as_="curl") == "(1/2, 1/2)"


@pytest.mark.parametrize("names", ["x y marker", "id x y", "node_id y x tag"])
def test_columns_of_vertices_that_are_no_coordinates_are_left_out(names):
    columns = {"x": [0, 2, 0], "y": [0, 0, 1]}
    frame = pd.DataFrame({name: columns.get(name, [7, 1, 4]) for name in names.split()})
    assert baryform.element(**RT).on(frame).vertices == tuple(V)


def test_other_columns_of_vertices_get_a_warning():
    frame = pd.DataFrame({"x": [0, 2, 0, 0], "y": [0, 0, 1, 0], "height": [0, 0, 0, 3]})
    with pytest.warns(InputWarning, match=r"\[height\] of the vertices are left out"):
        assert baryform.eval("integral(1)", vertices=frame[:3]) == "1"
    with pytest.warns(InputWarning, match="read as coordinates too"):
        assert baryform.eval("integral(1)", vertices=frame) == "1"


def test_points_give_the_dimension_of_an_expression():
    assert baryform.eval("x*y", at=[[0.5, 0.25]]).item() == 0.125


def test_every_function_takes_an_element():
    rt = baryform.element(**RT).on(V)
    points = [(0, 0), (2, 0), (0, 1), (1, 0.5), (0.5, 0.25)]
    assert baryform.check_element(points, rt.tabulate(points), family=rt, faces=rt.faces)
    assert baryform.basis(family=rt) == list(rt.functions)
    assert baryform.basis(basis=rt, vertices=[(0, 0), (1, 0), (0, 1)])[2].form == "(x, y)"
    assert baryform.interpolate((a * x, a * y), family=rt) == a * sympy.Matrix([x, y])
    assert rt.interpolate("(x, y)", dofs=True).tolist() == [0, 0, 2]
    assert baryform.plot_basis(family=rt).text == rt.plot().text == rt._repr_svg_()
    assert "RT of degree 1" in repr(rt)
    assert baryform.element(family="RT", n=3, r=1)._repr_svg_() is None
    child = rt.on([(0, 0), (1, 0), (0, 0.5)])
    assert rt.matrix("transfer", child)[0].tolist() == [0.5, 0, 0]
    for again in (pickle.loads(pickle.dumps(rt)), copy.deepcopy(rt)):
        assert np.array_equal(again.matrix("mass"), rt.matrix("mass"))
    surface = baryform.element(family="Lagrange", r=1, vertices=np.eye(3))
    assert surface.matrix("mass", target=surface, exact=True)[0, 0] == sympy.sqrt(3) / 12


def test_a_target_takes_nothing_from_the_first_element_but_a_missing_cell():
    bubbles = baryform.element(family="Lagrange", vertices=V, r=3, zero_trace=True, shape="vector")
    hats = baryform.element(family="Lagrange", n=2, r=1)
    assert bubbles.matrix("bilinear", hats, integrand="div(u)*v").shape == (3, 2)


def test_an_element_does_not_change_with_what_it_was_made_from():
    cell, faces = np.array(V, dtype=float), [[0, 1]]
    element = baryform.element(family="Lagrange", r=1, vertices=cell, zero_trace_on=faces)
    cell[2, 1], faces[0][1] = 5, 2
    assert element.tabulate([(0, 1)]).item() == 1


def test_tensors_facets_and_loads():
    stress = baryform.element(family="DG", r=1, vertices=V, shape="symmetric")
    data = sympy.Matrix([[a * x, y], [y, 1]])
    assert stress.interpolate(data) == data
    hats = baryform.element(family="Lagrange", n=2, r=1)
    load = hats.matrix("linear", integrand="(1 + n[0])*v", face=(1, 2), exact=True)
    assert load[1, 0] == (1 + sympy.sqrt(2)) / 2
    assert hats.interpolate(sympy.sin(x), dofs=True).tolist() == [0, np.sin(1), 0]
    points = [(0, 0), (1, 0), (0, 1), (0.5, 0.5), (0.25, 0.25)]
    monomials = dict(basis_points=points, basis_values=[[1, p, q] for p, q in points])
    own = [1 / 2, 1 / 6, 1 / 6]
    assert baryform.check_matrix("linear", own, family=hats, integrand="v", **monomials)
    plain = baryform.check_matrix("mass", np.eye(3) + np.tri(3), family=hats)
    assert plain.message.endswith("with basis_points and basis_values")


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda rt: baryform.basis(family=rt, r=2), "whole element, so it does not go with r"),
        (lambda rt: baryform.basis(family=rt, n=3), "n is 3, but the element has 2"),
        (lambda rt: baryform.matrix("d", **RT, target_family=rt, target_r=1), "with target_r"),
        (lambda rt: rt.matrix("mass", target="DG"), "target must be an element"),
        (lambda rt: rt.matrix("mass", baryform.element(family="RT", n=3, r=1)), "dimension"),
        (lambda rt: rt.on([(0,), (1,)]), "n is 2, but the input has dimension 1"),
        (lambda rt: rt.on(np.eye(3)).matrix("mass", rt.on(V)), "on one cell"),
        (lambda rt: baryform.element(family="RT", n=2), "give r"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(ValueError, match=words):
        call(baryform.element(**RT))


@pytest.mark.parametrize("shape", ["matrix", "symmetric"])
@pytest.mark.parametrize("derivatives", [0, 1])
def test_a_matrix_in_a_table_may_have_two_axes(shape, derivatives):
    points = [(i / 4, j / 4) for i in range(5) for j in range(5 - i)]
    element = baryform.element(family="Lagrange", n=2, r=1, shape=shape)
    table = element.tabulate(points, derivatives)
    table = table.reshape(*table.shape[:3], 2, 2)
    table = table if derivatives else table[0]
    assert baryform.check_element(points, table, family=element)
    table[..., 3, 1, 0, 0] += 0.1
    assert not baryform.check_element(points, table, family=element)


def test_the_examples_in_the_docstrings():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        result = doctest.testmod(_finite_element)
    assert result.attempted >= 5 and result.failed == 0
