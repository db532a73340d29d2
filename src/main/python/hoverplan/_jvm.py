"""Finds Java, starts it on first use, and turns its exceptions into Python's."""

from __future__ import annotations

import functools
import os
import re
import shlex
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jpype

#: A Java object or class, of which type checkers know nothing.
Java = Any

_OLDEST_JAVA = 17
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_OPTIONS = (
    "-Xrs",  # Leaves Ctrl-C and other signals to Python.
    "-XX:+IgnoreUnrecognizedVMOptions",
    "--sun-misc-unsafe-memory-access=allow",
    "--enable-native-access=ALL-UNNAMED",
    "-Djava.awt.headless=true",
    "-Dslf4j.internal.verbosity=ERROR",
)

_starting = threading.Lock()
_started_in_process: int | None = None


class JavaNotFoundError(RuntimeError):
    """There is no Java, or it is too old."""


def bundled() -> Path | None:
    """The wheel's folder of jars, launchers, maps and scenarios; None in a checkout."""
    folder = Path(__file__).resolve().parent / "_bundled"
    return folder if folder.is_dir() else None


def checkout() -> Path:
    """The repository's root, where the package runs from its source."""
    return (Path(__file__).parent / "../../../..").resolve()


def class_path() -> list[str]:
    """HOVERPLAN_CLASSPATH if it is set, or else the wheel's jars, or else the checkout's."""
    if given := os.environ.get("HOVERPLAN_CLASSPATH"):
        return given.split(os.pathsep)
    if folder := bundled():
        return sorted(str(jar) for jar in (folder / "lib").glob("*.jar"))
    return [str(checkout() / "target" / "hoverplan.jar")]


def java_class(name: str) -> Java:
    """The class with this full name. The first call starts Java."""
    _start()
    return _find_class(name)


def hoverplan_class(name: str) -> Java:
    """One of our classes, named as in "city.Point3"."""
    return java_class("org.hoverplan." + name)


def java_path(path: str | os.PathLike[str]) -> Java:
    """Absolute, since Java does not follow os.chdir."""
    return java_class("java.io.File")(str(Path(path).expanduser().absolute())).toPath()


@contextmanager
def java_errors() -> Iterator[None]:
    """Raises bad input as ValueError, with our message. It also serves as a decorator."""
    _start()
    try:
        yield
    except jpype.JException as error:
        message = str(error.getMessage())
        bad_input = ("BadInputException", "problem.IllegalPlanException")
        if isinstance(error, tuple(map(hoverplan_class, bad_input))):
            raise ValueError(message) from None
        if isinstance(error, java_class("java.lang.OutOfMemoryError")):
            raise MemoryError("Java is out of memory. Set JAVA_OPTS=-Xmx8g, or more.") from None
        raise RuntimeError(message) from error


@functools.lru_cache(maxsize=None)
def _find_class(name: str) -> Java:
    return jpype.JClass(name)


def _start() -> None:
    global _started_in_process
    if _started_in_process == os.getpid():
        return
    if _started_in_process is not None:
        raise RuntimeError(
            "Java does not survive a fork. Start worker processes with the method 'spawn', "
            "as in multiprocessing.get_context('spawn')."
        )
    with _starting:
        if _started_in_process is None:
            _start_once()
            _started_in_process = os.getpid()


def _start_once() -> None:
    plug_ins = os.environ.get("CLASSPATH", "").split(os.pathsep)
    entries = [entry for entry in class_path() + plug_ins if entry]
    if jpype.isJVMStarted():
        for entry in entries:
            jpype.addClassPath(entry)
    else:
        jpype.startJVM(
            *_OPTIONS,
            *shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix"),
            jvmpath=_java_library(),
            classpath=entries + _debian_support_jar(),
            ignoreUnrecognized=True,
            interrupt=False,
        )
        locale = jpype.JClass("java.util.Locale")
        locale.setDefault(locale.ROOT)
    try:
        jpype.JClass("org.hoverplan.python.Job")
    except TypeError:
        raise RuntimeError(
            f"Hoverplan's classes are not in {class_path()[0]}. Install the wheel, "
            "run 'mvn -Dquick -DskipTests package' in the checkout, or mend HOVERPLAN_CLASSPATH."
        ) from None


def _debian_support_jar() -> list[str]:
    """Debian keeps JPype's own jar apart from the module, where JPype does not look for it."""
    beside = Path(jpype.__file__).resolve().parent.parent / "org.jpype.jar"
    return [] if beside.exists() else ["/usr/share/java/org.jpype.jar"]


def _java_library() -> str:
    """That of the Java which the command would run: JAVA_HOME's, or else the PATH's."""
    remedy = f"Install Java {_OLDEST_JAVA} or later, or set JAVA_HOME to its folder."
    if home := os.environ.get("JAVA_HOME"):
        library = _library_in(Path(home))
        if library is None:
            raise JavaNotFoundError(f"JAVA_HOME is {home}, and there is no Java there. {remedy}")
    else:
        command = shutil.which("java")
        library = _library_in(Path(command).resolve().parent.parent) if command else None
    if library is None:
        try:
            library = Path(os.fsdecode(jpype.getDefaultJVMPath()))
        except (ValueError, OSError):
            raise JavaNotFoundError(f"Hoverplan needs Java, and found none. {remedy}") from None
    version = _version_of(library)
    if version is not None and version < _OLDEST_JAVA:
        raise JavaNotFoundError(f"{library} is Java {version}, which is too old. {remedy}")
    return str(library)


def _library_in(home: Path) -> Path | None:
    # Java 8 keeps it deeper, and is found so that the error can name its version.
    patterns = (*_LIBRARIES, "lib/*/server/libjvm.so", "jre/lib/*/server/libjvm.so")
    return next((found for pattern in patterns for found in home.glob(pattern)), None)


def _version_of(library: Path) -> int | None:
    for folder in list(library.parents)[:5]:
        if (release := folder / "release").is_file():
            found = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release.read_text("latin-1"))
            return int(found[1]) if found else None
    return None
