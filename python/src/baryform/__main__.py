"""The ``baryform`` command."""

import os
import subprocess
import sys

from . import _java


def main() -> int:
    try:
        command = _java.command("Main", f"-Dbaryform.terminal={str(os.isatty(2)).lower()}")
    except RuntimeError as problem:
        print(f"baryform: {problem}", file=sys.stderr)
        return 2
    if os.name == "posix":
        os.execve(command[0], command + sys.argv[1:], _java.environment())
    return subprocess.call(command + sys.argv[1:])


if __name__ == "__main__":
    sys.exit(main())
