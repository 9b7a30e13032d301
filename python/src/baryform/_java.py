"""Finds Java and the jar."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_OPTIONS = ["JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"]


def _executable() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME, which is {home}" if home else "on the PATH; or set JAVA_HOME"
        raise RuntimeError(f"Java 17 or later is needed, but there is no java {place}")
    return java


def _jar() -> Path:
    """The jar of an installed package. In a checkout, the launcher keeps one up to date."""
    if (_PACKAGE / "baryform.jar").exists():
        return _PACKAGE / "baryform.jar"
    root = _PACKAGE.parents[2]
    try:
        launcher = [str(root / "bin" / "baryform"), "--version"]
        built = subprocess.run(launcher, capture_output=True, text=True, errors="replace")
    except OSError as problem:
        raise RuntimeError(f"the package has no jar; install it with pip ({problem})") from None
    if built.returncode != 0:
        raise RuntimeError((built.stderr + built.stdout).strip())
    return root / "target" / "launcher" / "baryform.jar"


def command(main: str, *options: str) -> list[str]:
    """The command that runs a class of the command line, with the user's JAVA_OPTS."""
    chosen = any(re.search("Use.*GC", os.environ.get(name, "")) for name in _OPTIONS)
    return [
        _executable(),
        *([] if chosen else ["-XX:+UseSerialGC"]),
        *os.environ.get("JAVA_OPTS", "").split(),
        *options,
        "-cp",
        str(_jar()),
        f"org.baryform.cli.{main}",
    ]


def environment() -> dict[str, str]:
    """Java must spell file names as Python does. A plain or missing locale gives it only ASCII."""
    unicode = sys.getfilesystemencoding() in ("utf-8", "ascii") and sys.platform == "linux"
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if unicode else {})}
