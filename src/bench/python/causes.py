"""Times the diagnosis of a large matrix whose order and signs are hidden."""

import time

import baryform
import numpy as np


def main() -> None:
    random = np.random.default_rng(1)
    print("| mass matrix | rows | pass, s | diagnosis, s | ratio |\n|---|---|---|---|---|")
    for family, r, variant in [("N1curl", 9, "moments"), ("Lagrange", 13, "equispaced")]:
        exact = baryform.matrix("mass", family=family, n=3, r=r, variant=variant)
        order, signs = random.permutation(len(exact)), random.choice([-1, 1], len(exact))
        hidden = exact[np.ix_(order, order)] * np.outer(signs, signs)
        times = []
        for values, causes in [(exact, 0), (hidden, 2)]:
            start = time.perf_counter()
            result = baryform.check_matrix("mass", values, family=family, n=3, r=r, variant=variant)
            times.append(time.perf_counter() - start)
            assert len(result.causes) == causes, result
        figures = f"{times[0]:.2g} | {times[1]:.2g} | {times[1] / times[0]:.1f}"
        print(f"| {family}, r = {r}, {variant} | {len(exact)} | {figures} |")


if __name__ == "__main__":
    main()
