"""HoverEnv as a parallel environment for PettingZoo."""

from __future__ import annotations

import importlib.util
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._gymnasium import Dict, unit_box
from .env import MOVES, HoverEnv, Info, Observation

_Base: Any = object
if importlib.util.find_spec("pettingzoo"):
    _Base = importlib.import_module("pettingzoo").ParallelEnv


class ParallelHoverEnv(_Base):  # type: ignore[misc]
    """Each drone is an agent, named by its id. It sees its own rows, and all share the reward.

    It takes the arguments of HoverEnv, and works without PettingZoo too.
    """

    metadata: dict[str, Any] = {**HoverEnv.metadata, "name": "hoverplan_v0"}

    def __init__(self, *scenario: Any, **keys: Any) -> None:
        #: The environment of the whole fleet.
        self.fleet = HoverEnv(*scenario, **keys)
        self.render_mode = self.fleet.render_mode
        self.possible_agents = [str(drone.id()) for drone in self.fleet.instance.java.drones()]
        self.agents: list[str] = []
        parts = self.fleet.observation_space.spaces
        self.observation_spaces = {
            agent: Dict({name: unit_box(*box.shape[1:]) for name, box in parts.items()})
            for agent in self.possible_agents
        }
        self.action_spaces = {agent: unit_box(3) for agent in self.possible_agents}

    def observation_space(self, agent: str) -> Any:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> Any:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: Mapping[str, Any] | None = None
    ) -> tuple[dict[str, Observation], dict[str, Info]]:
        observation, info = self.fleet.reset(seed=seed, options=options)
        self.agents = list(self.possible_agents)
        return self._split(observation, info)

    def step(self, actions: Mapping[str, ArrayLike]) -> tuple[
        dict[str, Observation], dict[str, float], dict[str, bool], dict[str, bool], dict[str, Info]
    ]:
        agents = self.possible_agents
        if not self.agents:
            raise RuntimeError("No episode is under way. Call reset.")
        if set(actions) != set(agents):
            raise ValueError(f"The actions are for {list(actions)}. Give one for each of {agents}.")
        rows: list[Any] = [actions[agent] for agent in agents]
        observation, reward, _, truncated, info = self.fleet.step(rows)
        observations, infos = self._split(observation, info)
        if truncated:
            self.agents = []
        return (
            observations,
            dict.fromkeys(agents, reward),
            dict.fromkeys(agents, False),
            dict.fromkeys(agents, truncated),
            infos,
        )

    def render(self) -> NDArray[np.uint8] | None:
        return self.fleet.render()

    def close(self) -> None:
        self.fleet.close()

    def _split(
        self, observation: Observation, info: Info
    ) -> tuple[dict[str, Observation], dict[str, Info]]:
        moves = info.pop("moves")
        observations, infos = {}, {}
        for drone, agent in enumerate(self.possible_agents):
            observations[agent] = {name: rows[drone] for name, rows in observation.items()}
            infos[agent] = {**info, "move": MOVES[moves[drone]]}
        return observations, infos
