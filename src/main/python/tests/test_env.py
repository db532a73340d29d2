"""Gymnasium's and PettingZoo's contracts, in tests that pass with them and without."""

import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import hoverplan
from hoverplan.env import MOVES, HoverEnv
from hoverplan.parallel import ParallelHoverEnv
from hoverplan.policies import episode_return, follow, stay_put

PARTS = ("drones", "heights", "users", "unserved", "no_fly")
STILL = np.zeros((2, 3))


def keys(**more: Any) -> dict[str, Any]:
    city = hoverplan.bundled_map()
    usual = dict(map=city, crowd=20, drones=2, demand_bps=12e6, minutes=1, step_s=7)
    return {**usual, **more}


@pytest.fixture(scope="module")
def env() -> HoverEnv:
    return HoverEnv(observations=PARTS, grid_cells=5, cell_m=50, render_mode="rgb_array", **keys())


def trace(env: HoverEnv, seed: Any) -> list[Any]:
    """The observations and rewards of an episode of the same random actions."""
    env.action_space.seed(1)
    steps = [env.reset(seed=seed)[:1]] + [env.step(env.action_space.sample())[:2] for _ in range(9)]
    return [({name: rows.tolist() for name, rows in step[0].items()}, step[1:]) for step in steps]


def test_an_episode_keeps_the_contract(env: HoverEnv) -> None:
    assert env.action_space.shape == (2, 3)
    assert (env.action_space.low == -1).all() and (env.action_space.high == 1).all()
    observation, info = env.reset(seed=1)
    assert observation in env.observation_space and info["time_s"] == 0
    assert observation["heights"].shape == (2, 5, 5)
    first, kept = observation["drones"], observation["drones"].copy()
    env.action_space.seed(1)
    for step in range(1, 10):
        observation, reward, terminated, truncated, info = env.step(env.action_space.sample())
        assert observation in env.observation_space
        assert type(reward) is float and terminated is False and truncated is (step == 9)
        assert info["time_s"] == min(60, 7 * step)
        assert env.instance.allows(env.positions).all()
    assert (first == kept).all(), "a later step must not change an earlier observation"
    with pytest.raises(RuntimeError, match="Call reset"):
        env.step(STILL)


def test_a_seed_repeats_an_episode_and_those_after_it(env: HoverEnv) -> None:
    first = [trace(env, 5), trace(env, None), trace(env, 2**40)]
    assert [trace(env, 5), trace(env, None), trace(env, 2**40)] == first
    assert first[0] != first[1] != first[2]
    assert trace(env, env.reset()[1]["seed"]) != first[0]


def test_the_key_seed_serves_the_first_reset_and_the_map_is_read_once(tmp_path: Path) -> None:
    city = Path(shutil.copy(hoverplan.bundled_map("suburban"), tmp_path))
    env = HoverEnv(**keys(map=city, seed=8))
    city.unlink()
    with pytest.raises(RuntimeError, match="reset first"):
        env.step(STILL)
    assert env.reset()[1]["seed"] == 8
    assert env.reset()[1]["seed"] != 8
    assert env.render() is None


def test_the_reward_is_the_evaluators_objective_as_a_share(env: HoverEnv) -> None:
    env.reset(seed=2)
    before = env.users
    _, reward, _, _, info = env.step(STILL)
    assert (env.users != before).any()
    assert info["objective"] == env.instance.with_users(env.users, 12e6).evaluate(env.positions)
    assert 0 < reward == pytest.approx(info["objective"] / (20 * 12e6))


def test_a_move_is_cut_short_and_reported() -> None:
    env = HoverEnv(area=400, users=3, drones=3)
    env.reset(seed=1, options={"positions": [[195, 0, 50], [0, 0, 50], [0, 20, 50]]})
    observation, *_, info = env.step([[1, 0, 0], [0, 1, 0], [0, 0, 0]])
    assert [MOVES[move] for move in info["moves"]] == [
        "cut_by_airspace", "cut_by_separation", "completed",
    ]
    np.testing.assert_allclose(env.positions, [[200, 0, 50], [0, 10, 50], [0, 20, 50]])
    assert observation["drones"][:, 7].tolist() == [1, 1, 0]


def test_bad_input_is_refused_and_changes_nothing(env: HoverEnv) -> None:
    env.reset(seed=1)
    for action in (STILL.T, STILL + np.nan, None):
        with pytest.raises(ValueError, match="The action"):
            env.step(action)  # type: ignore[arg-type]
    with pytest.raises(ValueError, match="outside the height limits"):
        env.reset(options={"positions": STILL})
    assert env.step(STILL.ravel())[4]["time_s"] == 7


@pytest.mark.parametrize("bad, message", [
    ({"observations": ["hieghts"]}, "heights"),
    ({"observations": []}, "one or more"),
    ({"grid_cells": 4}, "odd number"),
    ({"cell_m": 0}, "more than 0 m"),
    ({"start": "here"}, "planner"),
    ({"render_mode": "human"}, "rgb_array"),
    ({"drones": "auto"}, "fixed size"),
    ({"dornes": 2}, "drones"),
])
def test_a_bad_argument_is_named(bad: dict[str, Any], message: str) -> None:
    with pytest.raises(ValueError, match=message):
        HoverEnv(**bad)


def test_a_frame_shows_each_drone_where_it_is(env: HoverEnv) -> None:
    plan = [[-300, 300, 120], [300, -100, 120]]
    env.reset(seed=1, options={"positions": env.instance.nearest_allowed(plan)})
    frame = env.render()
    assert frame is not None and frame.shape == (640, 640, 3) and frame.dtype == np.uint8
    low, high = env.instance.bounds[:, :2]
    offsets = (env.positions[:, :2] - (low + high) / 2) / (1.06 * (high - low).max())
    columns, rows = (320 + 640 * offsets * [1, -1]).astype(int).T
    assert frame[rows, columns].tolist() == [[0x00, 0x72, 0xB2], [0xE6, 0x9F, 0x00]]


def test_following_beats_staying_put_and_saves_for_the_viewer(tmp_path: Path) -> None:
    env = HoverEnv(**keys(minutes=3, step_s=5, replan_s=90, **{"skysearch.effort": 0.02}))
    staying = episode_return(env, stay_put(env), seed=1)
    assert episode_return(env, follow(env), seed=1) > staying > 0
    assert json.loads(env.save(tmp_path).read_text("utf-8"))["seed"] == 1


def test_the_parallel_face_is_the_same_episode_by_drone(env: HoverEnv) -> None:
    face = ParallelHoverEnv(observations=PARTS, grid_cells=5, cell_m=50, **keys())
    env.reset(seed=3)
    face.reset(seed=3)
    assert face.agents == ["d1", "d2"]
    with pytest.raises(ValueError, match="one for each"):
        face.step({"d1": [0, 0, 0]})
    while face.agents:
        whole, reward, _, truncated, info = env.step([[1, 0, 0], [0, -1, 1]])
        each, rewards, ended, timed_out, infos = face.step({"d2": [0, -1, 1], "d1": [1, 0, 0]})
        assert each["d2"] in face.observation_space("d2")
        assert all((each["d2"][part] == whole[part][1]).all() for part in PARTS)
        assert rewards == {"d1": reward, "d2": reward} and not any(ended.values())
        assert timed_out["d1"] is truncated and infos["d2"]["move"] == MOVES[info["moves"][1]]
    assert truncated


def test_the_random_search_beats_staying_put_on_other_seeds(tmp_path: Path) -> None:
    script = shutil.copy(Path(__file__).parent.parent / "examples/random_search.py", tmp_path)
    done = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    staying, searched = (float(line.split()[-1]) for line in done.stdout.splitlines())
    assert searched > staying > 0
