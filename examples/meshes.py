"""What the mesh examples share: making a mesh with Gmsh, and reading it back."""

import time
from pathlib import Path

import gmsh
import numpy as np
from numpy.typing import NDArray

from client import Array


def make_mesh(
    file: Path,
    shape: str,
    size: float,
    r: int,
    version: float = 4.1,
    binary: bool = False,
    parametric: bool = False,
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
    else:
        occ.addTorus(0, 0, 0, 1, 0.5)
    occ.synchronize()
    for dimension, tag in gmsh.model.getEntities():
        gmsh.model.addPhysicalGroup(dimension, [tag])
    gmsh.model.mesh.generate(2 if shape == "disc" else 3)
    start = time.perf_counter()
    gmsh.model.mesh.setOrder(r)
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
