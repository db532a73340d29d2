"""Waits for slow work in Java, in a way that Ctrl-C can end."""

from __future__ import annotations

from collections.abc import Callable

from ._jvm import Java, hoverplan_class, java_errors

_WAIT_MS = 50


def new_job() -> Java:
    return hoverplan_class("python.Job")()


def run(work: Java, job: Java = None, answer: Callable[[Java], None] | None = None) -> Java:
    """What the work returns. `answer` takes the calls of the job's planners, on this thread."""
    job = new_job() if job is None else job
    try:
        job.start(work)
        while not job.isDone():
            call = job.nextCall(_WAIT_MS)
            if call is not None and answer is not None:
                answer(call)
    finally:
        job.stop()
    with java_errors():
        return job.result()
