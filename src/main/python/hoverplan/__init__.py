"""Plan drone base stations over real cities, with your own algorithm or ours."""

from ._arrays import Coverage, Service, SkyMap
from ._instance import HoverplanWarning, Instance, bundled_map, load
from ._jvm import JavaNotFoundError

__all__ = [
    "Coverage",
    "HoverplanWarning",
    "Instance",
    "JavaNotFoundError",
    "Service",
    "SkyMap",
    "bundled_map",
    "load",
]
