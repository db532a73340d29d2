"""Puts the jars, launchers, maps and scenarios in the wheel, building with Maven if need be."""

import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = (Path(__file__).parent / "../../..").resolve()
JAR = ROOT / "target" / "hoverplan.jar"
LIBRARIES = ROOT / "target" / "lib"


def version() -> str:
    if not (ROOT / "pom.xml").is_file():
        sys.exit("The package needs the whole repository. Build with 'python -m build --wheel'.")
    pom = ElementTree.parse(ROOT / "pom.xml")
    return pom.findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")


def jar_is_fresh() -> bool:
    folders = ("src/main/java", "src/main/resources", "assets")
    sources = [ROOT / "pom.xml", *(file for each in folders for file in (ROOT / each).rglob("*"))]
    newest = max(source.stat().st_mtime for source in sources)
    return JAR.is_file() and LIBRARIES.is_dir() and JAR.stat().st_mtime >= newest


def build_jar() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit("Building Hoverplan needs JDK 17 or later and Maven, and mvn is not on the PATH.")
    # Resources and libraries that the sources no longer name must not linger.
    JAR.unlink(missing_ok=True)
    shutil.rmtree(ROOT / "target" / "classes", ignore_errors=True)
    shutil.rmtree(LIBRARIES, ignore_errors=True)
    if subprocess.call([maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"], cwd=ROOT):
        sys.exit("Maven could not build Hoverplan. It needs JDK 17 or later.")


class BuildWithJars(build_py):
    def run(self) -> None:
        package = Path(self.build_lib, "hoverplan")
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        if not jar_is_fresh():
            build_jar()
        if getattr(self, "editable_mode", False):
            return  # The package then finds everything in the checkout.
        bundled = package / "_bundled"
        shutil.copytree(LIBRARIES, bundled / "lib")
        shutil.copy(JAR, bundled / "lib")
        for folder in ("src/assembly/bin", "maps", "scenarios"):
            shutil.copytree(ROOT / folder, bundled / Path(folder).name)
        for file in ("LICENSE", "NOTICE"):
            shutil.copy(ROOT / file, bundled)
        windows_launcher = bundled / "bin" / "hoverplan.cmd"
        windows_launcher.write_bytes(windows_launcher.read_text().replace("\n", "\r\n").encode())


setup(
    version=version(),
    cmdclass={"build_py": BuildWithJars},
    options={"build": {"build_base": str(ROOT / "target" / "python")}},
)
