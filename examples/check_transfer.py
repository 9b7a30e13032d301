"""Compares transfer between nodal bases with the interpolation operator of Basix."""

import itertools

import baryform
import basix
import numpy as np

SHAPES = {1: "interval", 2: "triangle", 3: "tetrahedron"}


def main() -> None:
    for n, shape in SHAPES.items():
        cell = getattr(basix.CellType, shape)
        nodal = basix.LagrangeVariant.equispaced
        elements = {
            r: basix.create_element(basix.ElementFamily.P, cell, r, nodal) for r in range(1, 6)
        }
        worst = 0.0
        for r, target in itertools.product(elements, repeat=2):
            theirs = basix.compute_interpolation_operator(elements[r], elements[target])
            ours = baryform.matrix(
                "transfer",
                family="Lagrange",
                variant="equispaced",
                numbering="ufc",
                n=n,
                r=r,
                target_r=target,
            )
            worst = max(worst, float(np.abs(theirs - ours).max()))
        print(f"on the {shape}, between the degrees 1 to 5, the matrices differ by {worst:.1e}")
        assert worst < 1e-12


if __name__ == "__main__":
    main()
