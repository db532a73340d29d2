"""What needs a process of its own: starting Java, Ctrl-C, and the particle swarm."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parent.parent / "examples"


def python(script, **environment):
    return subprocess.run(
        [sys.executable, "-c", script],
        env={**os.environ, **environment}, capture_output=True, text=True, timeout=120,
    )


def test_the_particle_swarm_beats_k_means(tmp_path):
    script = shutil.copy(EXAMPLES / "particle_swarm.py", tmp_path)
    done = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert [line.split()[:2] for line in done.stdout.splitlines()[-2:]] == [
        ["1", "swarm"], ["2", "kmeans"]
    ]
    assert (tmp_path / "out" / "plan.json").exists()
    assert (tmp_path / "study" / "report.html").exists()


def test_importing_needs_no_java_and_loading_says_that_there_is_none(tmp_path):
    done = python("import hoverplan; print('imported'); hoverplan.load()", JAVA_HOME=str(tmp_path))
    assert done.stdout == "imported\n"
    assert "there is no Java there. Install Java 17 or later" in done.stderr.splitlines()[-1]


def test_an_old_java_is_named(tmp_path):
    (tmp_path / "jre/lib/amd64/server").mkdir(parents=True)
    (tmp_path / "jre/lib/amd64/server/libjvm.so").touch()
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_402"\n')
    done = python("import hoverplan; hoverplan.load()", JAVA_HOME=str(tmp_path))
    assert "is Java 8, which is too old" in done.stderr.splitlines()[-1]


def test_a_forked_child_is_told_to_spawn():
    done = python(
        "import hoverplan, multiprocessing; hoverplan.load()\n"
        "multiprocessing.get_context('fork').Pool(1).apply(hoverplan.bundled_map)"
    )
    assert "does not survive a fork" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize("endless_work", [
    "hoverplan.plan(instance, forever)",
    "threading.Timer(0.5, ready).start(); hoverplan.compare(instance, ['skysearch'], runs=10**5)",
])
def test_ctrl_c_is_a_keyboard_interrupt_and_java_goes_on(endless_work):
    script = f"""
import hoverplan, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job inherits it ignored.
instance = hoverplan.load(users=20, drones=2, bound=False)
def ready():
    print("ready", flush=True)
def forever(task, rng):
    ready()
    while True:
        task.evaluate(task.random_positions(10, rng))
try:
    {endless_work}
except KeyboardInterrupt:
    print(hoverplan.plan(instance, "kmeans").planner)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout.readline() == b"ready\n"
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=60)[0] == b"kmeans\n"
            assert process.returncode == 0
        finally:
            process.kill()
