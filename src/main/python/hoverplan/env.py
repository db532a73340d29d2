"""A Gymnasium environment in which an agent flies drones over people who walk through a city."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._convert import (
    Floats, doubles, floats, java_list, java_points, numbers, point_array, points, whole_number,
)
from ._gymnasium import Dict, Env, register, unit_box
from ._instance import load, warn
from ._job import run
from ._jvm import Java, hoverplan_class, java_errors, java_path

Observation = dict[str, NDArray[np.float32]]
Info = dict[str, Any]

#: What the numbers in info["moves"] mean.
MOVES = ("completed", "cut_by_airspace", "cut_by_separation")

_SEEDS = 2**31


class HoverEnv(Env):  # type: ignore[misc]
    """Actions are (drones, 3): east, north and up, each from -1 to 1 of the greatest speed.

    The reward is the problem's objective after the step, scaled. An episode lasts `minutes`, in
    steps of `step_s`, and is then truncated. It works without Gymnasium too.

    Args:
        scenario: A scenario file or a plan.json, as for `hoverplan.load`.
        observations: Any of drones, heights, users, unserved and no_fly.
        grid_cells: The cells each way in a drone's local grids; an odd number.
        cell_m: The side of one of those cells.
        start: "random", "planner", or "auto": at a file's positions, and otherwise random.
        render_mode: "rgb_array", or None.
        keys: Any scenario keys.
    """

    metadata: dict[str, Any] = {"render_modes": ["rgb_array"], "render_fps": 15}

    def __init__(
        self,
        scenario: str | os.PathLike[str] | None = None,
        *,
        observations: Sequence[str] = ("drones", "heights", "users"),
        grid_cells: int = 15,
        cell_m: float = 20,
        start: str = "auto",
        render_mode: str | None = None,
        **keys: object,
    ) -> None:
        if render_mode not in (None, "rgb_array"):
            raise ValueError(f"render_mode is {render_mode!r}. Give 'rgb_array' or None.")
        self.render_mode = render_mode
        names = [observations] if isinstance(observations, str) else list(observations)
        side = whole_number(grid_cells, "grid_cells", 1)
        #: The city, fleet and airspace. Its users are not an episode's: see `users`.
        self.instance = load(scenario, **keys)
        with java_errors():
            self._work = hoverplan_class("python.EnvironmentWork")
            observer = hoverplan_class("simulation.internal.learning.Observer")(
                self.instance.java, java_list(names), side, float(cell_m)
            )
        messages = java_list([])
        self._environment = run(
            self._work.environment(self.instance.java, observer, start, messages)
        )
        warn(messages)

        self._layout = []
        first = 0
        for name, row in zip(names, observer.shapes()):
            shape = (self.instance.drones, *map(int, row))
            self._layout.append((name, slice(first, first + math.prod(shape)), shape))
            first += math.prod(shape)
        self.observation_space = Dict({name: unit_box(*shape) for name, _, shape in self._layout})
        self.action_space = unit_box(self.instance.drones, 3)
        self._first_seed = self._work.givenSeed(self.instance.java)
        self._episode: Java = None
        self._over = False

    def reset(
        self, *, seed: int | None = None, options: Mapping[str, Any] | None = None
    ) -> tuple[Observation, Info]:
        """Draws new people and walks. `options={"positions": plan}` places the drones."""
        if seed is None and self._episode is None and self._first_seed is not None:
            seed = int(self._first_seed) % _SEEDS
        if seed is not None and (not isinstance(seed, (int, np.integer)) or seed < 0):
            raise ValueError(f"seed must be a whole number from 0 up, not {seed!r}.")
        super().reset(seed=None if seed is None else int(seed))
        if seed is None or seed >= _SEEDS:
            seed = int(self.np_random.integers(_SEEDS))
        rest = dict(options or {})
        plan = rest.pop("positions", None)
        warn(f"The option {name!r} has no effect. The only one is 'positions'." for name in rest)
        positions = None if plan is None else java_points(points(plan, "The positions"))
        self._episode = run(self._work.reset(self._environment, int(seed), positions))
        with java_errors():
            observation, _, info = self._observe(self._episode.status())
        return observation, {**info, "seed": int(seed)}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, Info]:
        """Flies for `step_s`. A move that would break a rule is cut short: see info["moves"]."""
        episode = self._begun()
        if self._over:
            raise RuntimeError("The episode is over. Call reset for another.")
        array = numbers(action, "The action")
        shape = self.action_space.shape
        if array.shape not in (shape, (3 * shape[0],)):
            raise ValueError(f"The action must have the shape {shape}, not {array.shape}.")
        with java_errors():
            observation, reward, info = self._observe(episode.step(doubles(array)))
        return observation, reward, False, self._over, info

    def render(self) -> NDArray[np.uint8] | None:
        """The present moment from above, as (rows, columns, 3); None with no render_mode."""
        if self.render_mode is None:
            return None
        with java_errors():
            pixels = self._picture.rgb(self._begun().episode().result())
        side = int(self._picture.PIXELS)
        return np.array(pixels, dtype=np.int8).view(np.uint8).reshape(side, side, 3)

    @property
    def positions(self) -> Floats:
        """(drones, 3): where the drones are now, in metres."""
        return point_array(self._begun().episode().drones())

    @property
    def users(self) -> Floats:
        """(users, 3): where the people are now, in metres."""
        return point_array(self._begun().episode().users())

    def planner_action(self) -> NDArray[np.float32]:
        """The action that follows the scenario's planner, which this runs every `replan_s`."""
        return floats(run(self._work.following(self._begun())), -1, 3).astype(np.float32)

    def save(self, folder: str | os.PathLike[str]) -> Path:
        """Writes the episode so far as `hoverplan simulate` would, for `hoverplan view`."""
        return Path(str(run(self._work.save(self._begun(), java_path(folder)))))

    @cached_property
    def _picture(self) -> Java:
        return hoverplan_class("report.internal.map.MomentPicture")(self.instance.java)

    def _begun(self) -> Java:
        if self._episode is None:
            raise RuntimeError("There is no episode yet. Call reset first.")
        return self._episode

    def _observe(self, status: Java) -> tuple[Observation, float, Info]:
        reward, objective, served, time_s, over, *moves = memoryview(status).tolist()
        self._over = bool(over)
        values = np.array(memoryview(self._episode.observation()))
        info = {
            "objective": objective,
            "served_users": int(served),
            "time_s": time_s,
            "moves": np.array(moves, dtype=np.int8),
        }
        observation = {name: values[part].reshape(shape) for name, part, shape in self._layout}
        return observation, reward, info


register("Hoverplan-v0", "hoverplan.env:HoverEnv")
