"""A policy by random search, set against staying put. Usage: python random_search.py [MAP]"""

import sys

import numpy as np
from numpy.typing import NDArray

import hoverplan
from hoverplan.env import HoverEnv
from hoverplan.policies import Policy, episode_return, stay_put


def towards(stations: NDArray[np.float64]) -> Policy:
    """Each drone steers for its own station, given from -1 to 1 as its observed position is."""
    return lambda observation: np.clip(4 * (stations - observation["drones"][:, :3]), -1, 1)


def mean_return(env: HoverEnv, policy: Policy, seeds: range) -> float:
    return float(np.mean([episode_return(env, policy, seed) for seed in seeds]))


def search(env: HoverEnv, rng: np.random.Generator, tries: int, seeds: range) -> Policy:
    """Gives one drone a random station, and keeps it if the return rises."""
    best, best_return = rng.uniform(-1, 1, env.action_space.shape), -np.inf
    for trial in range(tries):
        stations = best.copy()
        stations[trial % len(best)] = rng.uniform(-1, 1, 3)
        achieved = mean_return(env, towards(stations), seeds)
        if achieved > best_return:
            best, best_return = stations, achieved
    return towards(best)


if __name__ == "__main__":
    city = sys.argv[1] if len(sys.argv) > 1 else hoverplan.bundled_map("demo")
    hover = HoverEnv(
        map=city, crowd=50, drones=3, demand_bps=6e6, minutes=5, step_s=15, observations=["drones"]
    )
    found = search(hover, np.random.default_rng(1), tries=45, seeds=range(3))
    unseen = range(100, 110)
    print(f"stay put: {mean_return(hover, stay_put(hover), unseen):.2f}")
    print(f"random search: {mean_return(hover, found, unseen):.2f}")
