"""Compares planners over seeds and sweeps."""

from __future__ import annotations

import functools
import math
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Union

from ._convert import java_list, key_text, whole_number
from ._instance import Instance, require_instance, warn
from ._job import new_job, run
from ._jvm import Java, hoverplan_class, java_errors, java_path
from ._planning import Planner, answer, framed, java_planner, name_of, namesake_warnings

Row = dict[str, Union[str, int, float]]

_TEXT_COLUMNS = {"problem", "planner", "knowledge", "status", "unit", "error", "baseline"}


class Study:
    """What `compare` found. It prints as a ranking, and in a notebook it shows its report."""

    def __init__(self, java: Java) -> None:
        #: The org.hoverplan.study.StudyResult.
        self.java = java
        #: One for each planner whose runs failed, or whose solves fell short.
        self.warnings = [str(warning) for warning in java.warnings()]

    @functools.cached_property
    def runs(self) -> list[Row]:
        """The rows of runs.csv, as `pandas.DataFrame` takes them. An empty figure is NaN."""
        return _rows(self.java.tables().runs())

    @functools.cached_property
    def summary(self) -> list[Row]:
        """The rows of summary.csv, in the same way."""
        return _rows(self.java.tables().summary())

    def save(self, folder: str | os.PathLike[str]) -> Path:
        """Writes the tables and the report of `hoverplan compare`, and returns report.html."""
        work = hoverplan_class("python.Work")
        with java_errors():
            work.requireStudyFolder(java_path(folder))
        return Path(str(run(work.saveStudy(self.java, java_path(folder)))), "report.html")

    def __repr__(self) -> str:
        return str(self.java.ranking()).rstrip()

    def _repr_html_(self) -> str:
        return framed(run(hoverplan_class("python.Work").studyPage(self.java)))


def compare(
    instance: Instance,
    planners: Iterable[Planner] | Mapping[str, Planner],
    runs: int = 10,
    out: str | os.PathLike[str] | None = None,
    *,
    knowledge: str | Iterable[str] = (),
    vary: Mapping[str, Iterable[object]] | None = None,
) -> Study:
    """Runs each planner on `runs` seeds, as the command does. The first is the baseline.

    A mapping gives functions other names than their own. Each planner runs blind and with the
    map, unless `knowledge` or the instance's key of that name chooses. `vary` sweeps keys, as in
    {"drones": [2, 4]}.
    """
    require_instance(instance)
    named = _named(planners)
    job = new_job()
    work = hoverplan_class("python.Work")
    with java_errors():
        if out is not None:
            work.requireStudyFolder(java_path(out))
        builder = work.study(instance.java, java_list(map(str, _listed(knowledge))))
        builder.seeds(whole_number(runs, "runs", least=1))
        for name, planner in named:
            builder.planner(java_planner(job, name, planner))
        for key, values in (vary or {}).items():
            builder.vary(key, java_list(key_text(key, value) for value in _listed(values)))
    warn(namesake_warnings(dict(named)))
    if any(callable(planner) for _, planner in named):
        builder.oneAtATime()
    study = Study(run(work.compare(builder), job, functools.partial(answer, dict(named))))
    if out is not None:
        study.save(out)
    if study.java.tables().comparison().allFailed():
        raise RuntimeError(" ".join(["Every run failed.", *study.warnings]))
    warn(study.warnings)
    return study


def _listed(values: object) -> list[object]:
    if isinstance(values, Iterable) and not isinstance(values, str):
        return list(values)
    return [values]


def _named(planners: Iterable[Planner] | Mapping[str, Planner]) -> list[tuple[str, Planner]]:
    if isinstance(planners, Mapping):
        named = [(str(name), planner) for name, planner in planners.items()]
    elif isinstance(planners, Iterable) and not isinstance(planners, str):
        named = [(name_of(planner), planner) for planner in planners]
    else:
        named = []
    if not named:
        raise ValueError(f"Give a list of planners, as in ['kmeans', mine], not {planners!r}.")
    for name, planner in named:
        if isinstance(planner, str) and name != planner:
            raise ValueError(f"Only a function can be renamed. List '{planner}' by its own name.")
    return named


def _rows(table: Java) -> list[Row]:
    header = [str(column) for column in table.header()]
    return [
        {column: _cell(column, str(cell)) for column, cell in zip(header, table.row().apply(index))}
        for index in range(table.size())
    ]


def _cell(column: str, text: str) -> str | int | float:
    if column in _TEXT_COLUMNS:
        return text
    try:
        return int(text) if text.isdigit() else float(text or math.nan)
    except ValueError:
        return text  # The value of a swept key, such as a model's name.
