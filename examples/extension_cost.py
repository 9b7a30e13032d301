"""What E and H cost: the worst ratio of an extension's norm in H(d) to the least with its trace.

The spaces are the trimmed ones of the reference cell. docs/stability.md shows the table and the
plot, and this checks that both are up to date. It writes the plot to target/stability.svg.
"""

import math
from pathlib import Path
from typing import Any

import numpy as np
from baryform import matrix
from charts import stroke, svg, text
from client import Array
from scipy.linalg import eigh, solve

DEGREES = {2: [2, 4, 8, 10, 16], 3: [2, 4, 8, 10]}
EXTENSIONS: dict[str, dict[str, Any]] = {
    "E": {},
    "H": dict(harmonic=True),
    "H, regular": dict(harmonic=True, metric="regular"),
}
ROOT = Path(__file__).resolve().parent.parent

#: For each n, k and extension, the ratio at each degree.
Costs = dict[tuple[int, int, str], list[float]]


def least_extension(gram: Array, boundary: int) -> Array:
    """The matrix of the extension of least norm. The boundary functions come first in a basis."""
    inside = solve(gram[boundary:, boundary:], -gram[boundary:, :boundary], assume_a="pos")
    return np.vstack([np.eye(boundary), inside])


def cost(n: int, k: int, r: int, extension: str) -> float:
    """The largest ratio, as the root of a generalised eigenvalue."""
    space: dict[str, Any] = dict(n=n, k=k, r=r, space="trimmed")
    gram = matrix("mass", **space) + matrix("stiffness", **space)
    given = matrix("extension", **space, **EXTENSIONS[extension])
    boundary = given.shape[1]
    # The basis functions differ greatly in size, so each is scaled to norm 1.
    norms = np.sqrt(np.diag(gram))
    gram = gram / np.outer(norms, norms)
    given = given * np.outer(norms, 1 / norms[:boundary])
    least = least_extension(gram, boundary)
    ratios = eigh(given.T @ gram @ given, least.T @ gram @ least, eigvals_only=True)
    assert ratios[0] > 1 - 1e-6, "no extension has less than the least norm"
    return float(np.sqrt(ratios[-1]))


def plot(costs: Costs) -> str:
    """The largest ratio of any order against the degree, on a logarithmic axis."""

    def place(r: int, ratio: float) -> tuple[int, int]:
        return 20 + 26 * r, round(335 - 230 * math.log10(ratio))

    parts = [text(255, 378, "degree r"), text(14, 18, "norm over the least possible", "start")]
    for ratio in [1, 2, 5, 10, 20]:
        y = place(0, ratio)[1]
        parts += [f'<path d="M60 {y}H450" stroke="#ddd"/>', text(52, y + 4, str(ratio), "end")]
    parts += [text(place(r, 1)[0], 356, str(r)) for r in DEGREES[2]]
    for n, shape in [(3, "tetrahedron"), (2, "triangle")]:
        for i, (name, colour) in enumerate(zip(EXTENSIONS, ["#c4500b", "#0b62a4", "#2b8a3e"])):
            worst = np.max([costs[n, k, name] for k in range(n)], axis=0)
            line = " ".join("%d,%d" % place(*point) for point in zip(DEGREES[n], worst))
            style, y = stroke(colour, n == 2), 196 + 36 * i + 18 * (n == 2)
            parts += [f'<polyline points="{line}" {style}/>', f'<path d="M270 {y}h30" {style}/>']
            parts += [text(306, y + 4, f"{name}, {shape}", "start", colour)]
    return svg(parts)


def main() -> None:
    costs: Costs = {}
    rows = []
    for n, degrees in DEGREES.items():
        for k in range(n):
            for name in EXTENSIONS:
                costs[n, k, name] = [cost(n, k, r, name) for r in degrees]
                figures = " | ".join(f"{ratio:.2f}" for ratio in costs[n, k, name])
                rows.append(f"| {n} | {k} | {name} | {figures} |")
                print(rows[-1])
    (ROOT / "target" / "stability.svg").write_text(plot(costs), "utf-8")
    page = (ROOT / "docs" / "stability.md").read_text("utf-8")
    assert all(row in page for row in rows), "docs/stability.md has other figures"
    assert plot(costs) == (ROOT / "docs" / "stability.svg").read_text("utf-8"), "the plot differs"


if __name__ == "__main__":
    main()
