"""The package follows the command line."""

import inspect
import re
import subprocess
import sys

import pytest

import baryform
from baryform._command import Command

OPERANDS = {"form", "operator", "mesh"}
# What Python adds, and the flags whose place its results take.
OURS = {"exact", "sparse", "labelled"}
THEIRS = {"help", "no_notes", "format", "output"}


def flags(command):
    text = Command(command, {"help": True}).text()
    names = re.findall(r"^ {2}(?:-., | {4})?--?([a-z-]+)", text, re.MULTILINE)
    return {name.replace("-", "_") for name in names}


def commands(parent=""):
    text = Command(parent, {"help": True}).text().partition("Commands:")[2].split("\n\n")[0]
    for name in re.findall(r"^ {2}(\w+)", text, re.MULTILINE):
        yield from list(commands(f"{parent} {name}")) or [f"{parent} {name}".strip()]


def test_each_command_is_a_function_with_its_flags():
    names = list(commands())
    assert len(names) >= 11
    for command in names:
        functions = [getattr(baryform, command.replace(" ", "_"))]
        functions += [baryform.plot_basis] * (command == "basis")
        keywords = {p.rstrip("_") for f in functions for p in inspect.signature(f).parameters}
        arrays = {"check extension": {"points"}, "check quadrature": {"points", "weights"}}
        extra = arrays.get(command, set())
        assert keywords - OPERANDS - OURS - THEIRS - extra == flags(command) - THEIRS, command


@pytest.mark.parametrize("text, status, says", [("λ1^2", 0, "l1"), ("x +", 2, "column 4")])
def test_the_command(text, status, says):
    command = [sys.executable, "-m", "baryform", "extend", "-n", "1", text]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == status and says in done.stdout + done.stderr


def test_the_package_has_the_version_of_the_jar():
    assert Command("--version", {}).text() == f"baryform {baryform.__version__}"
