"""Results that are several arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._convert import Booleans, Floats, Integers, floats
from ._jvm import Java


@dataclass(frozen=True, eq=False)
class Service:
    """What each user gets. `pandas.DataFrame(vars(service))` makes a table of it."""

    drone: Integers  #: Its index, or -1.
    tower: Integers  #: Its index, or -1.
    rate_bps: Floats
    bandwidth_hz: Floats
    sinr_db: Floats  #: NaN for the unserved, as is the path loss.
    path_loss_db: Floats


@dataclass(frozen=True, eq=False)
class SkyMap:
    """The drone positions that one user sees. Row 0 is the southern one."""

    x: Floats  #: Of each column's centres.
    y: Floats  #: Of each row's centres.
    heights_m: Floats  #: Above the ground.
    clear: Booleans  #: (heights, rows, columns)


@dataclass(frozen=True, eq=False)
class Coverage:
    """What a user would receive in each cell, as (rows, columns). Row 0 is the southern one."""

    x: Floats  #: Of each column's centres.
    y: Floats  #: Of each row's centres.
    sinr_db: Floats  #: NaN indoors and on water, as is the power.
    power_dbm: Floats
    drone: Integers  #: The index of the one that covers the cell, or -1.
    tower: Integers
    drones_in_sight: Integers


def named_arrays(columns: Java, *shape: int) -> dict[str, NDArray[Any]]:
    """The fields of a Service or a Coverage, from a Map<String, double[]>."""
    counts = ("drone", "tower", "drones_in_sight")
    return {
        str(name): floats(columns[name], *shape).astype(np.int64 if str(name) in counts else float)
        for name in columns
    }
