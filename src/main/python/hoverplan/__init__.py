"""Plan drone base stations over real cities, with your own algorithm or ours."""

import importlib
from types import ModuleType

from ._arrays import Coverage, Service, SkyMap
from ._instance import HoverplanWarning, Instance, bundled_map, load
from ._jvm import JavaNotFoundError
from ._planning import Planner, Result, Task, plan, read_plan
from ._study import Study, compare

__all__ = [
    "Coverage",
    "HoverplanWarning",
    "Instance",
    "JavaNotFoundError",
    "Planner",
    "Result",
    "Service",
    "SkyMap",
    "Study",
    "Task",
    "bundled_map",
    "compare",
    "load",
    "plan",
    "read_plan",
]


def __getattr__(name: str) -> ModuleType:
    """Imports the environment's modules on first use, since Gymnasium is slow to import."""
    if name in ("env", "parallel", "policies"):
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
