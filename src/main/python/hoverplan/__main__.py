"""The `hoverplan` command, which hands over to the same launcher as the zip's."""

import os
import subprocess
import sys

from ._jvm import bundled, checkout, class_path


def main() -> int:
    home = bundled()
    launchers = (home or checkout() / "src" / "assembly") / "bin"
    if home is None:
        os.environ["HOVERPLAN_CLASSPATH"] = os.pathsep.join(class_path())
    if os.name == "nt":
        return subprocess.call([str(launchers / "hoverplan.cmd"), *sys.argv[1:]])
    os.execv("/bin/sh", ["sh", str(launchers / "hoverplan"), *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
