"""Policies to beat in a HoverEnv, and a way to score one."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from .env import HoverEnv, Observation

Policy = Callable[[Observation], ArrayLike]


def stay_put(env: HoverEnv) -> Policy:
    """The drones hover where they start."""
    return lambda observation: np.zeros(env.action_space.shape, np.float32)


def follow(env: HoverEnv) -> Policy:
    """The drones follow the scenario's planner, skysearch unless another is set.

    It knows more than the observations hold: the whole map, and where everyone is now.
    """
    unwrapped: HoverEnv = env.unwrapped
    return lambda observation: unwrapped.planner_action()


def episode_return(env: HoverEnv, policy: Policy, seed: int) -> float:
    """The sum of the rewards of one episode."""
    observation, _ = env.reset(seed=seed)
    total, truncated = 0.0, False
    while not truncated:
        observation, reward, _, truncated, _ = env.step(policy(observation))
        total += reward
    return total
