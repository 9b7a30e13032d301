"""What E costs: the worst ratio of the norm of E u in H(d) to the least norm with that trace.

The spaces are the trimmed ones of the reference cell. docs/stability.md shows the table, and this
checks that it is up to date.
"""

from pathlib import Path
from typing import Any

import numpy as np
from baryform import matrix
from client import Array
from scipy.linalg import eigh, solve

DEGREES = {2: [2, 4, 8, 10, 16], 3: [2, 4, 8, 10]}


def least_extension(gram: Array, boundary: int) -> Array:
    """The matrix of the extension of least norm. The boundary functions come first in a basis."""
    inside = solve(gram[boundary:, boundary:], -gram[boundary:, :boundary], assume_a="pos")
    return np.vstack([np.eye(boundary), inside])


def cost(n: int, k: int, r: int) -> float:
    """The largest ratio, as the root of a generalised eigenvalue."""
    space: dict[str, Any] = dict(n=n, k=k, r=r, space="trimmed")
    gram = matrix("mass", **space) + matrix("stiffness", **space)
    blend = matrix("extension", **space)
    boundary = blend.shape[1]
    # The basis functions differ greatly in size, so each is scaled to norm 1.
    norms = np.sqrt(np.diag(gram))
    gram = gram / np.outer(norms, norms)
    blend = blend * np.outer(norms, 1 / norms[:boundary])
    least = least_extension(gram, boundary)
    ratios = eigh(blend.T @ gram @ blend, least.T @ gram @ least, eigvals_only=True)
    assert ratios[0] > 1 - 1e-6, "no extension has less than the least norm"
    return float(np.sqrt(ratios[-1]))


def main() -> None:
    page = (Path(__file__).resolve().parent.parent / "docs" / "stability.md").read_text("utf-8")
    for n, degrees in DEGREES.items():
        for k in range(n):
            row = f"| {n} | {k} | " + " | ".join(f"{cost(n, k, r):.2f}" for r in degrees) + " |"
            print(row)
            assert row in page, "docs/stability.md has other figures"


if __name__ == "__main__":
    main()
