"""Gymnasium's base class and spaces where it is installed, and plain stand-ins where it is not."""

from __future__ import annotations

import importlib.util
from typing import Any

import numpy as np
from numpy.typing import NDArray


class _Env:
    """The part of gymnasium.Env that HoverEnv inherits."""

    spec = None
    _np_random: np.random.Generator | None = None

    @property
    def np_random(self) -> np.random.Generator:
        if self._np_random is None:
            self._np_random = np.random.default_rng()
        return self._np_random

    @property
    def unwrapped(self) -> _Env:
        return self

    def reset(self, *, seed: int | None = None) -> None:
        if seed is not None:
            self._np_random = np.random.default_rng(seed)

    def close(self) -> None:
        """There is nothing to release."""

    def __enter__(self) -> _Env:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


class _Box:
    """Arrays of one shape between two limits."""

    def __init__(self, low: float, high: float, shape: tuple[int, ...], dtype: type) -> None:
        self.shape = shape
        self.dtype: np.dtype[Any] = np.dtype(dtype)
        self.low = np.full(shape, low, self.dtype)
        self.high = np.full(shape, high, self.dtype)
        self.seed()

    def seed(self, seed: int | None = None) -> None:
        self._random = np.random.default_rng(seed)

    def sample(self) -> NDArray[Any]:
        return self._random.uniform(self.low, self.high).astype(self.dtype)

    def contains(self, value: object) -> bool:
        return (
            isinstance(value, np.ndarray)
            and value.shape == self.shape
            and np.can_cast(value.dtype, self.dtype)
            and bool(np.all((self.low <= value) & (value <= self.high)))
        )

    __contains__ = contains


class _Dict:
    """A space for each name."""

    def __init__(self, spaces: dict[str, _Box]) -> None:
        self.spaces = spaces

    def __getitem__(self, name: str) -> _Box:
        return self.spaces[name]

    def sample(self) -> dict[str, NDArray[Any]]:
        return {name: space.sample() for name, space in self.spaces.items()}

    def contains(self, value: object) -> bool:
        return (
            isinstance(value, dict)
            and value.keys() == self.spaces.keys()
            and all(value[name] in space for name, space in self.spaces.items())
        )

    __contains__ = contains


Env: Any = _Env
Box: Any = _Box
Dict: Any = _Dict
_gymnasium: Any = None
if importlib.util.find_spec("gymnasium"):
    _gymnasium = importlib.import_module("gymnasium")
    Env, Box, Dict = _gymnasium.Env, _gymnasium.spaces.Box, _gymnasium.spaces.Dict


def register(name: str, entry_point: str) -> None:
    """Lets gymnasium.make find an environment."""
    if _gymnasium is not None and name not in _gymnasium.registry:
        _gymnasium.register(name, entry_point)


def unit_box(*shape: int) -> Any:
    """Floats from -1 to 1."""
    return Box(-1.0, 1.0, shape, np.float32)
