import numpy as np
import pytest
import scipy.sparse

import baryform
from baryform.testing import assert_element, assert_extension, assert_matrix

POINTS = np.array([[0, 0], [1, 0], [0, 1], [0.5, 0.5], [0.25, 0.25]])
NEDELEC = np.array([[(-y, x), (y, 1 - x), (1 - y, x)] for x, y in POINTS])
MASS = (np.eye(3) + 1) / 24


def test_an_element_passes_or_has_a_cause():
    faces = [(1, 2), (0, 2), (0, 1)]
    assert baryform.check_element(POINTS, NEDELEC, family="N1curl", r=1, faces=faces).passed
    assert not baryform.check_element(POINTS, NEDELEC, family="N1curl", r=1, faces=faces[::-1])
    result = baryform.check_element(POINTS, NEDELEC, family="RT", r=1)
    assert not result and not result.passed
    assert "N1curl of degree 1" in result.causes[0] and str(result).startswith("FAIL")


def test_spaces_and_own_variables():
    whitney = ["L1*dL2 - L2*dL1", "L1*dL3 - L3*dL1", "L2*dL3 - L3*dL2"]
    space = dict(n=2, k=1, r=1, space="trimmed", variables=["L1", "L2", "L3"])
    assert baryform.check_element(basis=whitney, **space)
    assert not baryform.check_element(basis=[*whitney[:2], whitney[0]], **space)
    assert baryform.eval("integral(r)", n=2, variables="r,s") == "1/6"


def test_float32_keeps_its_tolerance():
    assert baryform.check_element(POINTS, (NEDELEC / 3).astype(np.float32), family="N1curl", r=1)
    rounded = np.array([[1 / 12, 17 / 96]], dtype=np.float32)
    assert baryform.check_extension("x^2*dy", n=2, points=[[0.25, 0.5]], values=rounded)
    doubles = rounded.astype(float)
    assert not baryform.check_extension("x^2*dy", n=2, points=[[0.25, 0.5]], values=doubles)


def test_assertions_show_the_diagnosis():
    assert_element(POINTS, NEDELEC, family="N1curl", r=1)
    with pytest.raises(AssertionError, match="quarter turn"):
        assert_element(POINTS, NEDELEC, family="RT", r=1)
    assert_matrix("mass", scipy.sparse.csr_matrix(MASS), family="Lagrange", n=2, r=1)
    with pytest.raises(AssertionError, match="det J"):
        assert_matrix("mass", MASS, family="Lagrange", r=1, vertices=[[0, 0], [3, 0], [0, 2]])
    assert_extension("x^2*dy", n=2, values=[[0.25, 0.5, 1 / 12, 17 / 96]])
    with pytest.raises(AssertionError, match="wrong sign"):
        assert_extension("x^2*dy", n=2, values=[[0.25, 0.5, 1 / 12, -17 / 96]])


def test_what_cannot_be_decided_is_no_verdict():
    with pytest.raises(ValueError, match="points"):
        assert_element(POINTS[:1], NEDELEC[:1], n=2, family="N1curl", r=1)


def test_verify_and_merge(tmp_path):
    assert baryform.verify(n=range(1, 4), r="all", claim=["cochain", "extension"])
    printed = baryform.verify(n=2, r=1, claim="cochain", as_printed=True)
    assert not printed and printed.details["claims"][0]["counterexample"]["k"] == 1
    files = [tmp_path / f"shärd {i}.json" for i in (1, 2)]
    for i, file in enumerate(files, 1):
        assert (
            baryform.verify(n="1..2", r=1, shard=f"{i}/2", output=file).details["shard"] == f"{i}/2"
        )
    assert baryform.verify(merge=files).passed
    with pytest.raises(ValueError, match="missing"):
        baryform.verify(merge=files[:1])


def test_blend_moves_the_middle_of_a_straight_cubic_triangle_back(tmp_path):
    nodes = [(0, 0), (3, 0), (0, 3), (1, 0), (2, 0), (2, 1), (1, 2), (0, 2), (0, 1), (1.1, 1)]
    lines = ["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", "10"]
    lines += [f"{i} {x} {y} 0" for i, (x, y) in enumerate(nodes, 1)]
    lines += ["$EndNodes", "$Elements", "1", "1 21 2 1 1 1 2 3 4 5 6 7 8 9 10", "$EndElements\n"]
    (tmp_path / "in.msh").write_text("\n".join(lines))
    kept = baryform.blend(tmp_path / "in.msh", keep_placed=True).details
    assert (kept["placedCellCount"], kept["movedNodeCount"]) == (1, 0)
    with pytest.warns(baryform.InputWarning, match="in 1 cell .* keep_placed"):
        report = baryform.blend(tmp_path / "in.msh", tmp_path / "out.msh")
    assert report.passed and report.details["movedNodeCount"] == 1
    last = (tmp_path / "out.msh").read_text().splitlines()[14]
    assert list(map(float, last.split())) == [10, 1, 1, 0]
