"""Blends files of Gmsh and meshio, has both read the results, and compares Jacobians with Gmsh.

On optimised meshes and boundary layers, Gmsh's Jacobians must confirm the guard and the counts.
"""

import itertools
import tempfile
import warnings
from pathlib import Path
from typing import Any

import baryform
import gmsh
import meshio
import numpy as np

from client import Array, lattice
from meshes import make_mesh, read_cells

OPTIMISED = [("circle", 0.4, 3), ("ellipse", 0.3, 4), ("torus", 0.8, 3), ("cylinder", 0.5, 3)]


def blend(source: Path, target: Path, keep_placed: bool = False) -> Any:
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        report = baryform.blend(source, target, keep_placed=keep_placed)
    assert report.passed != bool(report.details["after"]["invalidCells"])
    named = any("keep_placed" in str(note.message) for note in notes)
    assert named == (report.details["placedCellCount"] > 0 and not keep_placed)
    return report.details


def check_formats(source: Path, target: Path) -> None:
    """Every way to store a mesh gives the same nodes."""
    for shape, n in [("disc", 2), ("ball", 3)]:
        results = []
        for version, binary in [(4.0, False), *itertools.product([2.2, 4.1], [False, True])]:
            make_mesh(source, shape, 0.6, 4, version, binary)
            for writer in ["Gmsh"] if version == 4.0 else ["Gmsh", "meshio"]:
                if writer == "meshio":
                    meshio.gmsh.write(source, meshio.gmsh.read(source), str(version), binary)
                old = read_cells(source, n)[2]
                moved = blend(source, target)["movedNodeCount"]
                _, _, nodes, cells = read_cells(target, n)
                assert 0 < moved == (old != nodes).any(axis=1).sum()
                if version != 4.0:
                    changed = meshio.gmsh.read(source).points != meshio.gmsh.read(target).points
                    assert moved == changed.any(axis=1).sum()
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


def check_jacobians(file: Path, n: int, ours: Any) -> tuple[Array, Array]:
    """Gmsh's own bounds must find the same invalid cells, and its samples our least value.

    Returns the quality of each cell: from below by those bounds, and from above by the samples.
    """
    kind, _, nodes, cells = read_cells(file, n)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "JacobianDeterminant", 1)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "CreateView", 1)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "Recompute", 1)
    gmsh.plugin.setNumber("AnalyseMeshQuality", "DimensionOfElements", n)
    gmsh.plugin.run("AnalyseMeshQuality")
    _, tags, ratios, _, _ = gmsh.view.getModelData(gmsh.view.getTags()[-1], 0)
    bounds = {int(tag): ratio for tag, (ratio,) in zip(tags, ratios)}
    invalid = {tag for tag, ratio in bounds.items() if ratio <= 0}
    assert invalid == set(ours["invalidCells"]), (invalid, ours)

    points = np.pad(lattice(n, 30 if n == 3 else 100), ((0, 0), (0, 3 - n)))
    jacobians = gmsh.model.mesh.getJacobians(kind, points.ravel())[0]
    determinants = np.linalg.det(jacobians.reshape(len(cells), -1, 3, 3)[..., :n, :n])
    straight = np.linalg.det((nodes[cells[:, 1 : n + 1]] - nodes[cells[:, :1]])[..., :n])
    scaled = determinants / straight[:, None]
    scaled[scaled.max(axis=1) < 0] *= -1
    sampled, least = scaled.min(), ours["leastScaledJacobian"]
    print(f"  {len(invalid)} invalid cells; least {least:.4f}, and {sampled:.4f} in Gmsh's samples")
    # At order 10 Gmsh's own functions have lost half their digits.
    assert -1e-6 < sampled - least < 0.01 * max(1, abs(least))
    lower = np.array([bounds[tag] for tag in gmsh.model.mesh.getElementsByType(kind)[0]])
    return lower, scaled.min(axis=1) / scaled.max(axis=1)


def check_guard(source: Path, target: Path, n: int, keep_placed: bool = False) -> Any:
    """No valid cell loses a quarter of its quality, and each count is within what Gmsh allows."""
    ours = blend(source, target, keep_placed)
    old_lower, old_upper = check_jacobians(source, n, ours["before"])
    new_lower, new_upper = check_jacobians(target, n, ours["after"])
    valid = old_lower > 0
    mended = np.sum(~valid & (new_lower > 0))
    kind, _, old, cells = read_cells(source, n)
    kept = np.isin(gmsh.model.mesh.getElementsByType(kind)[0], ours["keptCells"])
    moved = (old != read_cells(target, n)[2])[cells].any(axis=(1, 2))
    assert kept.sum() == len(ours["keptCells"]) and not moved[kept].any()
    changed = valid & moved
    least, most = new_lower[changed] / old_upper[changed], new_upper[changed] / old_lower[changed]
    assert (new_lower[valid] > 0).all() and (most >= 0.75).all()
    # The samples are close to the true qualities, but prove nothing.
    assert (new_upper[changed] >= 0.74 * old_upper[changed]).all()

    # A change of 0.1% counts, once our bounds show it. They are at most 0.04% apart.
    better = mended + np.sum(least > 1.0015), mended + np.sum(most > 1.001)
    worse = np.sum(most < 0.9985), np.sum(least < 0.999)
    for name, (fewest, utmost) in {"better": better, "worse": worse}.items():
        print(f"  {ours[name + 'CellCount']} {name}, and {fewest} to {utmost} by Gmsh")
        assert fewest <= ours[name + "CellCount"] <= utmost
    if ours["worseCellCount"]:
        worst = ours["worstQualityRatio"]
        print(f"  worst change {worst:.4f}, and {least.min():.4f} to {most.min():.4f} by Gmsh")
        assert max(0.75, least.min() - 5e-4) <= worst <= most.min() + 1e-6
    print(f"  {kept.sum()} kept and {ours['placedCellCount']} placed, of {len(cells)}")
    assert not ours["tangledCells"]
    assert blend(target, target.with_name("again.msh"), keep_placed)["movedNodeCount"] == 0
    return ours


def main(source: Path, target: Path) -> None:
    check_formats(source, target)
    check_parameters(source, target)
    for shape, size, r in [("disc", 1, 10), ("ball", 2, 3), ("ball", 0.7, 5), ("torus", 0.8, 4)]:
        make_mesh(source, shape, size, r)
        print(f"{shape} of order {r}, with Gmsh's own nodes:")
        ours = check_guard(source, target, gmsh.model.getDimension())
        assert not ours["keptCells"] and not ours["placedCellCount"]
    for shape, size, r in [("circle", 0.4, 3), ("ellipse", 0.3, 4), ("cylinder", 0.5, 3)]:
        make_mesh(source, shape, size, r)
        print(f"layers on the {shape}, of order {r}:")
        assert not check_guard(source, target, gmsh.model.getDimension())["placedCellCount"]
    for shape, size, r in OPTIMISED:
        make_mesh(source, shape, size, r, optimise=True)
        n = gmsh.model.getDimension()
        print(f"optimised {shape} of order {r}, and then with its placed nodes kept:")
        ours = check_guard(source, target, n)
        assert ours["keptCells"] and ours["placedCellCount"]
        assert check_guard(source, target, n, True)["movedNodeCount"] < ours["movedNodeCount"]


if __name__ == "__main__":
    gmsh.initialize()
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary) / "in.msh", Path(temporary) / "out.msh")
