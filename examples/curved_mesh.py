"""Meshes a disc with Gmsh, blends it, and solves Laplace's equation on both meshes.

Run: python3 examples/curved_mesh.py [PLOT.svg]
"""

import math
import sys
import tempfile
from pathlib import Path

import baryform
import gmsh
import numpy as np
import scipy.sparse
import scipy.sparse.linalg

from client import Array
from charts import stroke, svg, text
from meshes import make_mesh, read_cells

SIZES = [0.4, 0.2, 0.1, 0.05]
# For each order and rule: the mesh size and the error in L2, from coarse to fine.
Curves = dict[tuple[int, str], list[tuple[float, float]]]


def errors(file: Path, n: int) -> tuple[int, float, float]:
    """The cells, and the errors in L2 and H1 of an isoparametric solve for u = exp(x) sin(y)."""
    kind, r, nodes, cells = read_cells(file, n)
    mesh = gmsh.model.mesh
    points, weights = mesh.getIntegrationPoints(kind, f"Gauss{2 * r + 4}")
    phi = np.reshape(mesh.getBasisFunctions(kind, points, "Lagrange")[1], (len(weights), -1))
    dphi = np.reshape(mesh.getBasisFunctions(kind, points, "GradLagrange")[1], (*phi.shape, 3))
    corners = nodes[cells][..., :n]
    jacobian = np.einsum("cai,qaj->cqij", corners, dphi[..., :n], optimize=True)
    dx = np.abs(np.linalg.det(jacobian)) * weights
    grad = dphi[None, ..., :n] @ np.linalg.inv(jacobian)
    local = np.einsum("cqai,cqbi->cab", grad * dx[..., None, None], grad)
    rows, columns = np.broadcast_arrays(cells[:, :, None], cells[:, None, :])
    stiffness = scipy.sparse.csr_matrix((local.ravel(), (rows.ravel(), columns.ravel())))

    inner = np.intersect1d(cells, mesh.getNodes(n)[0].astype(int))
    u = np.exp(nodes[:, 0]) * np.sin(nodes[:, 1])
    u[inner] = 0
    u[inner] = scipy.sparse.linalg.spsolve(stiffness[inner][:, inner], -stiffness[inner] @ u)

    x, y = np.einsum("qa,cai->icq", phi, corners)[:2]
    slope = np.exp(x)[..., None] * np.stack([np.sin(y), np.cos(y), 0 * y], axis=-1)[..., :n]
    value_error: Array = u[cells] @ phi.T - np.exp(x) * np.sin(y)
    slope_error: Array = np.einsum("cqai,ca->cqi", grad, u[cells]) - slope
    squares = [value_error**2, np.sum(slope_error**2, axis=-1)]
    l2, h1 = (math.sqrt(np.sum(dx * square)) for square in squares)
    return len(cells), l2, h1


def plot(curves: Curves) -> str:
    """The errors against the mesh size, on logarithmic axes, as SVG."""

    def place(h: float, error: float) -> tuple[int, int]:
        return round(90 + 105 * math.log2(h / 0.04)), round(30 - 38 * (math.log10(error) + 3))

    parts = [text(260, 378, "mesh size h"), text(90, 18, "L² error")]
    for power in range(-11, -2, 2):
        y = place(1, 10.0**power)[1]
        parts += [f'<path d="M90 {y}H440" stroke="#ddd"/>', text(82, y + 4, f"1e{power}", "end")]
    parts += [text(place(h, 1)[0], 356, str(h)) for h in SIZES]
    for i, ((r, rule), curve) in enumerate(curves.items()):
        colour = "#0b62a4" if r == 3 else "#c4500b"
        style = stroke(colour, rule == "Gmsh")
        line = " ".join("%d,%d" % place(*point) for point in curve)
        parts += [f'<polyline points="{line}" {style}/>']
        parts += [f'<path d="M300 {245 + 20 * i}h30" {style}/>']
        parts += [text(338, 249 + 20 * i, f"order {r}, {rule}", "start", colour)]
    return svg(parts)


def main(folder: Path) -> None:
    files = {"Gmsh": folder / "in.msh", "E": folder / "out.msh"}
    curves: Curves = {}
    for r in [3, 4]:
        for size in SIZES:
            make_mesh(files["Gmsh"], "disc", size, r)
            report = baryform.blend(files["Gmsh"], files["E"])
            assert report.passed and report.details["movedNodeCount"] > 0
            for rule, file in files.items():
                count, l2, h1 = errors(file, 2)
                # The side of an equilateral triangle of the mean area.
                h = math.sqrt(4 * math.pi / (math.sqrt(3) * count))
                curves.setdefault((r, rule), []).append((h, l2))
                print(f"order {r}, size {size}, {rule}: L2 error {l2:.1e}, H1 error {h1:.1e}")
        logs = {rule: np.log(curves[r, rule]) for rule in files}
        rates = {rule: np.polyfit(log[:, 0], log[:, 1], 1)[0] for rule, log in logs.items()}
        gain = curves[r, "Gmsh"][-1][1] / curves[r, "E"][-1][1]
        print(f"order {r}: rate {rates['Gmsh']:.2f} to {rates['E']:.2f}, gain {gain:.1f}")
        assert rates["E"] >= r + 0.8 and gain > {3: 1.5, 4: 10}[r]
    for name in sys.argv[1:]:
        Path(name).write_text(plot(curves), encoding="utf-8")


if __name__ == "__main__":
    gmsh.initialize()
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
