"""Checks Python's values, and carries them to Java and back."""

from __future__ import annotations

import os
import reprlib
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._jvm import Java, hoverplan_class, java_class

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Booleans = NDArray[np.bool_]


def numbers(value: ArrayLike, what: str) -> Floats:
    """The value as finite numbers. `what` begins the error, as in "The positions"."""
    try:
        array = np.asarray(value)
        if array.dtype.kind not in "iuf":
            raise TypeError
    except (TypeError, ValueError):
        raise ValueError(
            f"{what} must be an array of numbers, not {reprlib.repr(value)}."
        ) from None
    if not np.isfinite(array).all():
        raise ValueError(f"{what} must be finite, with no NaN or infinity.")
    return array.astype(np.float64, copy=False)


def points(value: ArrayLike, what: str) -> Floats:
    """The value as an array of shape (..., 3)."""
    array = numbers(value, what)
    if array.shape[-1:] != (3,):
        raise ValueError(f"{what} must have the shape (..., 3), not {array.shape}.")
    return array


def whole_number(value: object, what: str, least: int) -> int:
    """The value as a count that Java can hold."""
    if not isinstance(value, (int, np.integer)) or not least <= int(value) < 2**31:
        raise ValueError(f"{what} must be a whole number from {least} up, not {value!r}.")
    return int(value)


def doubles(array: Floats) -> Java:
    """A flat Java array."""
    return java_class("double[]")(array.flatten())


def floats(array: Java, *shape: int) -> Floats:
    """A copy of a Java array, flat unless a shape is given."""
    return np.array(array, dtype=np.float64).reshape(shape or -1)


def java_points(array: Floats) -> Java:
    """A List<Point3>."""
    return hoverplan_class("python.Points").of(doubles(array))


def point_array(point_list: Java) -> Floats:
    """The (n, 3) array of a List<Point3>."""
    return floats(hoverplan_class("python.Points").flat(point_list), -1, 3)


def java_list(values: Iterable[Any]) -> Java:
    """A List of strings or of Java objects."""
    result = java_class("java.util.ArrayList")()
    for value in values:
        result.add(value)
    return result


def java_keys(keys: Mapping[str, object]) -> Java:
    """Scenario keys as a Map<String, String>."""
    result = java_class("java.util.LinkedHashMap")()
    for key, value in keys.items():
        result.put(key, key_text(key, value))
    return result


def key_text(key: str, value: object) -> str:
    """The value as a scenario file would spell it."""
    if value is None:
        return "none"
    if isinstance(value, (bool, np.bool_)):
        return str(value).lower()
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, (list, tuple, range, np.ndarray)):
        if key in ("users", "drones"):
            raise ValueError(
                f"{key} takes a count or a file. Positions go to instance.with_users, "
                "or to instance.evaluate."
            )
        return "[" + ", ".join(key_text(key, each) for each in value) + "]"
    if not str(value).strip():
        raise ValueError(f"{key} is given an empty value. Give one, or leave it out.")
    return str(value)
