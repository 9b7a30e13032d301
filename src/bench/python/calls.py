"""Times small calls of the Python package, beside a process for each."""

import statistics
import time
from collections.abc import Callable

import baryform
import sympy

import client


def median(call: Callable[[], object], count: int) -> float:
    times = []
    for _ in range(count):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return 1e3 * statistics.median(times)


def main() -> None:
    a, x, y = sympy.symbols("a x y")
    calls: dict[str, Callable[[], object]] = {
        "`extend`, text": lambda: baryform.extend("x^2*y", n=2),
        "`extend`, SymPy with a parameter": lambda: baryform.extend(a * x**2 * y, n=2),
        "`matrix`, P1 mass": lambda: baryform.matrix("mass", family="Lagrange", n=2, r=1),
        "`tabulate`, RT2 at one point": lambda: baryform.tabulate([[0.2, 0.3]], family="RT", r=2),
    }
    process = median(lambda: client.baryform("extend", "-n", 2, "x^2*y"), 11)
    baryform.eval("0", n=1)
    print("| call | ms | times faster than a process of `extend` |\n|---|---|---|")
    for name, call in calls.items():
        warm = median(call, 500)
        print(f"| {name} | {warm:.2g} | {process / warm:.0f} |")


if __name__ == "__main__":
    main()
