"""Times 'baryform blend' on balls of order 4, beside Gmsh's raising their order and saving."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import gmsh

from client import BARYFORM
from meshes import make_mesh


def blend(file: Path, heap: int) -> tuple[float, int]:
    """The seconds of a whole process in a heap of so many MB, and the cells; or 0 and 0."""
    command = [BARYFORM, "blend", file, "-o", file.with_name("out.msh"), "--format", "json"]
    environment = {**os.environ, "JAVA_OPTS": f"-Xmx{heap}m"}
    start = time.perf_counter()
    result = subprocess.run(list(map(str, command)), env=environment, capture_output=True)
    if b"out of memory" in result.stderr:
        return 0, 0
    result.check_returncode()
    return time.perf_counter() - start, json.loads(result.stdout)["cellCount"]


def main(file: Path) -> None:
    print("| tetrahedra | file, MB | Gmsh, s | blend, s | ratio | least heap, MB |")
    print("|---" * 6 + "|")
    for size, step in [(0.098, 10), (0.0455, 100)]:
        theirs = make_mesh(file, "ball", size, 4)
        gmsh.clear()
        ours, cells = sorted(blend(file, 1024) for _ in range(3))[1]
        if cells == 0:
            sys.exit("the mesh does not fit a heap of 1 GB")
        heap = next(heap for heap in range(3 * step, 1024, step) if blend(file, heap)[1])
        figures = [f"{figure:.3g}" for figure in (file.stat().st_size / 1e6, theirs, ours)]
        print("|", " | ".join([str(cells), *figures, f"{theirs / ours:.1f}", str(heap)]), "|")


if __name__ == "__main__":
    gmsh.initialize()
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary) / "in.msh")
