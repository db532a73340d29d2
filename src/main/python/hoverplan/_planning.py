"""Runs one planner, which may be a Python function."""

from __future__ import annotations

import functools
import html
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Union

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Service, named_arrays
from ._convert import Floats, doubles, java_points, point_array
from ._instance import Instance, require_instance, warn
from ._job import new_job, run
from ._jvm import Java, hoverplan_class, java_errors, java_path


class Task(Instance):
    """The instance as a planner may know it.

    A blind planner's channel sees no buildings, and for a crowd its users are other people than
    those that it is scored on.
    """

    def __init__(self, task: Java) -> None:
        super().__init__(task.instance())
        self._task = task

    def record(self, plan: ArrayLike, objective: float) -> None:
        """Adds a step of the search, for the report's chart of convergence and for the viewer."""
        self._task.record(java_points(self._plan(plan)), float(objective))

    def note(self, sentence: str) -> None:
        """Adds something that a reader of the plan's figures should know."""
        self._task.note(str(sentence))


#: Returns a (drones, 3) array, and draws from nothing but the generator.
PlannerFunction = Callable[[Task, np.random.Generator], ArrayLike]
Planner = Union[str, PlannerFunction]


class Result:
    """A plan with its score. In a notebook it shows its report."""

    def __init__(self, java: Java) -> None:
        #: The org.hoverplan.planner.Result.
        self.java = java
        #: On the true channel, whatever the planner knew.
        self.instance = Instance(java.instance())
        self.planner = str(java.planner())
        #: (drones, 3), all allowed.
        self.positions: Floats = point_array(java.plan().positions())
        #: On the instance's users and the true channel.
        self.objective = float(java.objective())
        #: What a study ranks by: for a crowd its mean over fresh ones, and else the objective.
        self.expected_objective = float(java.leadingObjective())
        #: On the channel that the planner saw.
        self.predicted_objective = float(java.predictedObjective())
        #: "airspace_moves" counts the positions that had to be moved.
        self.counts = {str(name): int(java.counts()[name]) for name in java.counts()}
        self.notes = [str(note) for note in java.notes()]

    @property
    def service(self) -> Service:
        """What each of the instance's users gets."""
        columns = hoverplan_class("python.InstanceArrays").serviceColumns(self.java.evaluation())
        return Service(**named_arrays(columns))

    def save(self, folder: str | os.PathLike[str]) -> Path:
        """Writes the files of `hoverplan plan`. Returns plan.json, which `hoverplan view` opens."""
        saved = run(hoverplan_class("python.Work").save(self.java, java_path(folder)))
        return Path(str(saved), "plan.json")

    def __repr__(self) -> str:
        score = self.java.instance().problem().format(self.objective)
        moves = self.counts.get("airspace_moves", 0)
        moved = f", {moves} moved into the airspace" if moves else ""
        return f"<Result of {self.planner}: {score} from {len(self.positions)} drones{moved}>"

    def _repr_html_(self) -> str:
        return framed(run(hoverplan_class("python.Work").page(self.java)))


def plan(instance: Instance, planner: Planner | None = None) -> Result:
    """Runs a function, the planner with this name, or else the instance's own, and scores it."""
    require_instance(instance)
    job = new_job()
    named = {} if planner is None else {name_of(planner): planner}
    with java_errors():
        if planner is None:
            chosen = hoverplan_class("planner.Planners").of(instance.java.scenario())
        else:
            chosen = java_planner(job, name_of(planner), planner)
    warn(namesake_warnings(named))
    work = hoverplan_class("python.Work").plan(instance.java, chosen)
    return Result(run(work, job, functools.partial(answer, named)))


def read_plan(path: str | os.PathLike[str]) -> Result:
    """Opens a plan.json, or the folder that holds one."""
    return Result(run(hoverplan_class("python.Work").readPlan(java_path(path))))


def name_of(planner: Planner) -> str:
    """A function's own name, or a callable object's class's."""
    if isinstance(planner, str):
        return planner
    if isinstance(planner, functools.partial) and not hasattr(planner, "__name__"):
        return name_of(planner.func)
    return str(getattr(planner, "__name__", type(planner).__name__)).strip("<>")


def java_planner(job: Java, name: str, planner: Planner) -> Java:
    """A registered planner, or one whose tasks the job hands to `answer`."""
    if isinstance(planner, str):
        return hoverplan_class("planner.Planners").named(planner)
    if not callable(planner):
        raise ValueError(f"A planner is a name or a function of task and rng, not {planner!r}.")
    return job.planner(name)


def namesake_warnings(planners: Mapping[str, Planner]) -> list[str]:
    """One for each function that has a registered planner's name. Files hold only the name."""
    return [
        f"Your function has the name of Hoverplan's planner '{name}'. Reports will not tell the "
        "two apart, and planning a saved plan again will run Hoverplan's. Rename the function."
        for name, planner in planners.items()
        if callable(planner) and hoverplan_class("planner.Planners").has(name)
    ]


def answer(planners: Mapping[str, Planner], call: Java) -> None:
    """Calls the function that a job is waiting for."""
    name = str(call.planner())
    function = planners[name]
    assert callable(function)
    task = Task(call.task())
    rng = np.random.default_rng(int(call.task().random().nextLong()) % 2**64)
    positions = function(task, rng)
    call.answer(doubles(task._plan(positions, f"What the planner '{name}' returns")))


def framed(page: object) -> str:
    """A whole page for a notebook, in a frame so that its styles and script stay inside."""
    return (
        f'<iframe srcdoc="{html.escape(str(page))}" sandbox="allow-scripts" title="Hoverplan" '
        'style="width: 100%; height: 720px; border: 0"></iframe>'
    )
