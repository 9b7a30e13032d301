"""Puts the jar into the package. From a checkout, that takes a JDK and Maven."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent


def add_jar(package: Path) -> None:
    jar = HERE / "src" / "baryform" / "baryform.jar"
    # A source distribution brings its jar along.
    if not jar.exists():
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("Building baryform needs JDK 17 or later and Maven; a wheel does not.")
        options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-Dbuild.folder=target/wheel"]
        subprocess.run([maven, *options, "package"], cwd=HERE.parent, check=True)
        jar = HERE.parent / "target" / "wheel" / "baryform-cli.jar"
    package.mkdir(parents=True, exist_ok=True)
    (package / "baryform.jar").unlink(missing_ok=True)
    shutil.copyfile(jar, package / "baryform.jar")


class Build(build_py):
    def run(self) -> None:
        super().run()
        add_jar(Path(self.build_lib) / "baryform")


class Source(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        add_jar(Path(base_dir) / "src" / "baryform")


setup(cmdclass={"build_py": Build, "sdist": Source})
