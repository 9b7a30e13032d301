"""What the mesh examples share: making a mesh with Gmsh, and reading it back."""

import time
from pathlib import Path

import gmsh
import numpy as np
from numpy.typing import NDArray

from client import Array


def add_layers(shape: str) -> None:
    """A box less a "circle" or an "ellipse", or a "cylinder" in 3D, with thin cells at that wall."""
    occ, field = gmsh.model.occ, gmsh.model.mesh.field
    wall = occ.addEllipse(0, 0, 0, 0.5, 0.2) if shape == "ellipse" else occ.addCircle(0, 0, 0, 0.5)
    corners = [occ.addPoint(x, y, 0) for x, y in [(-1, -1), (1, -1), (1, 1), (-1, 1)]]
    sides = [occ.addLine(corners[i - 1], corners[i]) for i in range(4)]
    surface = occ.addPlaneSurface([occ.addCurveLoop(sides), occ.addCurveLoop([wall])])
    if shape == "cylinder":
        occ.extrude([(2, surface)], 0, 0, 0.5, numElements=[1])
    occ.synchronize()
    layers = field.add("BoundaryLayer")
    field.setNumbers(layers, "CurvesList", [wall])
    for name, value in {"Size": 0.01, "Ratio": 2, "Thickness": 0.1}.items():
        field.setNumber(layers, name, value)
    field.setAsBoundaryLayer(layers)


def make_mesh(
    file: Path,
    shape: str,
    size: float,
    r: int,
    version: float = 4.1,
    binary: bool = False,
    parametric: bool = False,
    optimise: bool = False,
) -> float:
    """Writes a mesh. Returns the seconds that Gmsh took to raise its order and save it."""
    options = {
        "General.Terminal": 0,
        "Mesh.MeshSizeMin": size,
        "Mesh.MeshSizeMax": size,
        "Mesh.MshFileVersion": version,
        "Mesh.Binary": binary,
        "Mesh.SaveParametric": parametric,
    }
    for name, value in options.items():
        gmsh.option.setNumber(name, value)
    gmsh.clear()
    occ = gmsh.model.occ
    if shape == "disc":
        occ.addDisk(0, 0, 0, 1, 1)
    elif shape == "ball":
        occ.addSphere(0, 0, 0, 1)
    elif shape == "torus":
        occ.addTorus(0, 0, 0, 1, 0.5)
    else:
        add_layers(shape)
    occ.synchronize()
    for dimension, tag in gmsh.model.getEntities():
        gmsh.model.addPhysicalGroup(dimension, [tag])
    gmsh.model.mesh.generate(gmsh.model.getDimension())
    start = time.perf_counter()
    gmsh.model.mesh.setOrder(r)
    if optimise:
        gmsh.model.mesh.optimize("HighOrder")
    gmsh.write(str(file))
    return time.perf_counter() - start


def read_cells(file: Path, n: int) -> tuple[int, int, Array, NDArray[np.int64]]:
    """Opens a file. Gives the cells' type and order, the nodes by their tags, and the cells."""
    gmsh.clear()
    gmsh.open(str(file))
    mesh = gmsh.model.mesh
    (kind,), _, (tags,) = mesh.getElements(n)
    _, _, r, count, *_ = mesh.getElementProperties(kind)
    node_tags, coordinates, _ = mesh.getNodes()
    nodes = np.zeros((int(node_tags.max()) + 1, 3))
    nodes[node_tags] = coordinates.reshape(-1, 3)
    return kind, r, nodes, tags.astype(np.int64).reshape(-1, count)
