"""A city with its users, fleet, airspace and channel."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Coverage, Service, SkyMap, named_arrays
from ._convert import (
    Booleans, Floats, doubles, floats, java_keys, java_list, numbers, points, whole_number,
)
from ._job import run
from ._jvm import Java, hoverplan_class, java_errors, java_path


class HoverplanWarning(UserWarning):
    """What the command would print as a warning."""


def warn(messages: Iterable[object]) -> None:
    """Warns at the line that called the caller."""
    for message in messages:
        warnings.warn(str(message), HoverplanWarning, stacklevel=3)


def load(scenario: str | os.PathLike[str] | None = None, /, **keys: object) -> Instance:
    """The instance of these scenario keys, over a scenario file if one is given.

    `hoverplan list --keys` lists the keys. Give one with a dot as `**{"error.height_m": 3}`.
    """
    with java_errors():
        file = None if scenario is None else java_path(scenario)
        work = hoverplan_class("python.Work")
        messages = java_list([])
        loaded = run(work.load(file, java_keys(keys), java_path("."), messages))
        messages.addAll(work.warnings(loaded, java_list(keys)))
    warn(messages)
    return Instance(loaded)


def bundled_map(name: str = "demo") -> Path:
    """The file of a generated city that comes with Hoverplan."""
    with java_errors():
        folder = Path(str(hoverplan_class("cli.internal.BundledFiles").maps()))
    maps = {file.stem: file for file in sorted(folder.glob("*.geojson"))}
    if name not in maps:
        raise ValueError(f"There is no bundled map {name!r}. Choose from {', '.join(maps)}.")
    return maps[name]


class Instance:
    """What `load` returns. It never changes.

    Points are metres in the city's local frame: x east, y north and z up. Over terrain, z is an
    elevation. A plan is an array of shape (drones, 3).
    """

    def __init__(self, java: Java) -> None:
        #: The org.hoverplan.problem.Instance, for whatever this class leaves out.
        self.java = java
        self._arrays = hoverplan_class("python.InstanceArrays")(java)

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__}: {self.problem}, {len(self.users)} users, "
            f"{self.drones} drones, {self.java.city().buildingCount()} buildings>"
        )

    def __deepcopy__(self, memo: object) -> Instance:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("An instance cannot be pickled. Call hoverplan.load in each process.")

    @cached_property
    def users(self) -> Floats:
        """(users, 3). For a crowd, they are one sample of it."""
        return _read_only(floats(self._arrays.users(), -1, 3))

    @cached_property
    def demands_bps(self) -> Floats:
        """(users,)"""
        return _read_only(floats(self._arrays.demandsBps()))

    @cached_property
    def towers(self) -> Floats:
        """(towers, 3), those that are down too."""
        return _read_only(floats(self._arrays.towers(), -1, 3))

    @cached_property
    def drones(self) -> int:
        """How many positions a plan has."""
        return int(self.java.drones().size())

    @cached_property
    def bounds(self) -> Floats:
        """(2, 3): the lowest and the highest corner of a box round the airspace."""
        return _read_only(floats(self._arrays.bounds(), 2, 3))

    @property
    def problem(self) -> str:
        """Such as "demand"."""
        return str(self.java.problem())

    @property
    def unit(self) -> str:
        """Of the objective."""
        return str(self.java.problem().unit())

    @property
    def knows_map(self) -> bool:
        """False with no map, and in the task of a blind planner."""
        return bool(self.java.sight().isPresent())

    @property
    def heights_note(self) -> str:
        """What share of the map's heights was guessed; empty if that is unknown."""
        return str(self.java.inputs().heightsNote())

    def replace(self, **keys: object) -> Instance:
        """What loading with these keys as well would give. It reads no file again."""
        with java_errors():
            return Instance(run(hoverplan_class("python.Work").change(self.java, java_keys(keys))))

    def with_users(self, positions: ArrayLike, demands_bps: ArrayLike) -> Instance:
        """The same with these (users, 3) positions, and one demand for all or one for each."""
        users = points(positions, "The users").reshape(-1, 3)
        demands = numbers(demands_bps, "The demands")
        if demands.shape not in ((), (len(users),)):
            raise ValueError(f"There are {demands.size} demands for {len(users)} users.")
        with java_errors():
            each = doubles(np.broadcast_to(demands, len(users)))
            return Instance(self._arrays.withUsers(doubles(users), each))

    def random_positions(self, count: int, rng: np.random.Generator | int | None = None) -> Floats:
        """(count, drones, 3): plans that are allowed, uniform over the airspace."""
        count = whole_number(count, "The count of plans", least=0)
        seed = int.from_bytes(_generator(rng).bytes(8), "little", signed=True)
        return floats(run(self._arrays.randomPlans(count, seed)), count, self.drones, 3)

    def evaluate(self, plans: ArrayLike) -> Any:
        """The objective of one plan as a float, or of (..., drones, 3) plans as an array.

        More is better. A position that is not allowed is first moved, as `plan` would move it.
        """
        array = points(plans, "The plans")
        if array.shape[-2:] != (self.drones, 3):
            raise ValueError(
                f"A plan has the shape ({self.drones}, 3), and n plans (n, {self.drones}, 3), "
                f"not {array.shape}."
            )
        if array.ndim == 2:
            with java_errors():
                return float(self._arrays.objective(doubles(array)))
        shape = array.shape[:-2]
        return floats(run(self._arrays.objectives(doubles(array), int(np.prod(shape)))), *shape)

    def service(self, plan: ArrayLike) -> Service:
        """What each user gets from the plan, as `evaluate` scores it."""
        with java_errors():
            return Service(**named_arrays(self._arrays.service(doubles(self._plan(plan)))))

    def allows(self, positions: ArrayLike) -> Booleans:
        """Whether a drone may hover at each of (..., 3) positions."""
        array = points(positions, "The positions")
        return _booleans(run(self._arrays.allows(doubles(array))), array.shape[:-1])

    def nearest_allowed(self, positions: ArrayLike) -> Floats:
        """Each of (..., 3) positions if it is allowed, or else the nearest one that is."""
        array = points(positions, "The positions")
        return floats(run(self._arrays.nearestAllowed(doubles(array))), *array.shape)

    def line_of_sight(self, starts: ArrayLike, ends: ArrayLike) -> Booleans:
        """Whether each link is clear. The two (..., 3) arrays are broadcast together."""
        both = np.broadcast_arrays(points(starts, "The starts"), points(ends, "The ends"))
        with java_errors():
            return _booleans(run(self._arrays.areClear(*map(doubles, both))), both[0].shape[:-1])

    def gains(self, positions: ArrayLike) -> Floats:
        """(..., users): the mean power gain, as a ratio, from each position to each user."""
        array = points(positions, "The positions")
        return floats(run(self._arrays.gains(doubles(array))), *array.shape[:-1], len(self.users))

    def sky_map(
        self, user: ArrayLike, heights_m: ArrayLike | None = None, cell_m: float | None = None
    ) -> SkyMap:
        """What a user, given by index or as a point, sees. The default grid is the airspace's."""
        if isinstance(user, (int, np.integer)):
            if not -len(self.users) <= int(user) < len(self.users):
                raise ValueError(f"There is no user {user} among {len(self.users)}.")
            user = self.users[user]
        point = points(user, "The user")
        if point.shape != (3,):
            raise ValueError(f"A sky map is of one user, not of the shape {point.shape}.")
        airspace = self.java.airspace()
        given = floats(airspace.gridHeightsM()) if heights_m is None else heights_m
        heights = numbers(given, "The heights").ravel()
        with java_errors():
            grid, x, y = self._grid(airspace.gridStepM() if cell_m is None else cell_m)
            clear = run(self._arrays.skyMap(doubles(point), grid, doubles(heights)))
        return SkyMap(x, y, heights, _booleans(clear, (len(heights), len(y), len(x))))

    def coverage(self, plan: ArrayLike, cell_m: float = 5) -> Coverage:
        """The signal on the ground, from drones at exactly these positions."""
        with java_errors():
            grid, x, y = self._grid(cell_m)
            layers = run(self._arrays.coverage(doubles(self._plan(plan)), grid))
        return Coverage(x, y, **named_arrays(layers, len(y), len(x)))

    def to_lon_lat(self, positions: ArrayLike) -> Floats:
        """(..., 3): WGS 84 longitude and latitude, and metres above the ground."""
        array = points(positions, "The positions")
        return floats(self._arrays.toLonLat(doubles(array)), *array.shape)

    def from_lon_lat(self, places: ArrayLike) -> Floats:
        """The reverse of `to_lon_lat`."""
        array = points(places, "Longitudes, latitudes and heights")
        with java_errors():
            return floats(self._arrays.fromLonLat(doubles(array)), *array.shape)

    def _plan(self, value: ArrayLike, what: str = "The plan") -> Floats:
        array = numbers(value, what)
        if array.shape != (self.drones, 3):
            raise ValueError(
                f"{what} must have the shape ({self.drones}, 3), with x, y and z for each drone, "
                f"not {array.shape}."
            )
        return array

    def _grid(self, cell_m: float) -> tuple[Java, Floats, Floats]:
        grid = self._arrays.grid(float(cell_m))
        x, y = self._arrays.axes(grid)
        return grid, floats(x), floats(y)


def require_instance(value: object) -> None:
    if not isinstance(value, Instance):
        raise ValueError(f"Give first an instance, from hoverplan.load, not {value!r}.")


def _generator(rng: Any) -> np.random.Generator | np.random.RandomState:
    return rng if isinstance(rng, np.random.RandomState) else np.random.default_rng(rng)


def _read_only(array: Floats) -> Floats:
    array.flags.writeable = False
    return array


def _booleans(array: Java, shape: tuple[int, ...]) -> Booleans:
    return np.array(array, dtype=np.bool_).reshape(shape)
