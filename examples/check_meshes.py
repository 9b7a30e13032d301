"""Blends files of Gmsh and meshio, has both read the results, and compares Jacobians with Gmsh."""

import itertools
import tempfile
from pathlib import Path
from typing import Any

import baryform
import gmsh
import meshio
import numpy as np

from client import lattice
from meshes import make_mesh, read_cells


def blend(source: Path, target: Path) -> Any:
    report = baryform.blend(source, target)
    assert report.passed != bool(report.details["after"]["invalidCells"])
    return report.details


def check_formats(source: Path, target: Path) -> None:
    """Every way to store a mesh gives the same nodes."""
    for shape, n in [("disc", 2), ("ball", 3)]:
        results = []
        for version, binary in itertools.product([2.2, 4.1], [False, True]):
            make_mesh(source, shape, 0.6, 4, version, binary)
            for writer in ["Gmsh", "meshio"]:
                if writer == "meshio":
                    meshio.gmsh.write(source, meshio.gmsh.read(source), str(version), binary)
                moved = blend(source, target)["movedNodeCount"]
                changed = meshio.gmsh.read(source).points != meshio.gmsh.read(target).points
                assert 0 < moved == changed.any(axis=1).sum()
                _, _, nodes, cells = read_cells(target, n)
                results.append(nodes[cells])
                print(f"{shape}, {writer}, MSH {version}, binary {binary}: {moved} nodes moved")
        assert np.ptp(results, axis=0).max() < 1e-14


def check_parameters(source: Path, target: Path) -> None:
    """Gmsh's parameters on the disc are x and y."""
    make_mesh(source, "disc", 0.6, 4, parametric=True)
    assert blend(source, target)["movedNodeCount"] > 0
    read_cells(target, 2)
    _, xyz, uv = gmsh.model.mesh.getNodes(2, 1)
    assert np.abs(xyz.reshape(-1, 3)[:, :2] - uv.reshape(-1, 2)).max() < 1e-14


def check_jacobians(file: Path, n: int, ours: Any) -> None:
    """Gmsh's own bounds must find the same invalid cells, and its samples our least value."""
    kind, _, nodes, cells = read_cells(file, n)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "JacobianDeterminant", 1)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "CreateView", 1)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "Recompute", 1)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "DimensionOfElements", n)
    gmsh.plugin.run("AnalyseMeshQuality")
    _, tags, ratios, _, _ = gmsh.view.getModelData(gmsh.view.getTags()[-1], 0)
    invalid = {int(tag) for tag, (ratio,) in zip(tags, ratios) if ratio <= 0}
    assert invalid == set(ours["invalidCells"]), (invalid, ours)

    points = np.pad(lattice(n, 30), ((0, 0), (0, 3 - n)))
    jacobians = gmsh.model.mesh.getJacobians(kind, points.ravel())[0]
    determinants = np.linalg.det(jacobians.reshape(len(cells), -1, 3, 3)[..., :n, :n])
    straight = np.linalg.det((nodes[cells[:, 1 : n + 1]] - nodes[cells[:, :1]])[..., :n])
    sampled, least = (determinants / straight[:, None]).min(), ours["leastScaledJacobian"]
    print(f"  {len(invalid)} invalid cells; least {least:.4f}, and {sampled:.4f} in Gmsh's samples")
    # At order 10 Gmsh's own functions have lost half their digits.
    assert -1e-6 < sampled - least < 0.01 * max(1, abs(least))


def main(source: Path, target: Path) -> None:
    check_formats(source, target)
    check_parameters(source, target)
    for shape, size, r in [("disc", 1, 10), ("ball", 2, 3), ("ball", 0.7, 5), ("torus", 0.8, 4)]:
        make_mesh(source, shape, size, r)
        summary = blend(source, target)
        print(f"{shape} of order {r}, before and after:")
        for file, when in [(source, "before"), (target, "after")]:
            check_jacobians(file, 2 if shape == "disc" else 3, summary[when])


if __name__ == "__main__":
    gmsh.initialize()
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary) / "in.msh", Path(temporary) / "out.msh")
