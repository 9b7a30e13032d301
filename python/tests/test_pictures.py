from xml.etree import ElementTree

import sympy

import baryform

x, y = sympy.symbols("x y")


def words(picture):
    return [text.strip() for text in ElementTree.fromstring(picture._repr_svg_()).itertext()]


def test_a_picture_is_shown_and_written(tmp_path):
    picture = baryform.plot(x - y, n=2, range=(-4, 4), panel="form", output=tmp_path / "u.svg")
    assert picture.text == (tmp_path / "u.svg").read_text("utf-8")
    assert {"x - y", "4"} <= set(words(picture))
    assert "a < b" in words(baryform.plot("x", n=1, title="a < b"))


def test_a_tetrahedron_is_no_svg():
    picture = baryform.plot(x, n=3)
    assert "<VTKFile" in picture.text and picture._repr_svg_() is None


def test_a_sheet_has_every_function():
    captions = [
        text for text in words(baryform.plot_basis(family="RT", n=2, r=2)) if "face [" in text
    ]
    assert len(captions) == 8
