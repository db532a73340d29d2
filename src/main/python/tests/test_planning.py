"""Functions as planners, alone and in studies."""

import csv
import functools
import html
import json
import subprocess
import sys
import traceback

import numpy as np
import pytest

import hoverplan


def best_of_five(task, rng):
    plans = task.random_positions(5, rng)
    return plans[task.evaluate(plans).argmax()]


def test_a_function_is_named_seeded_and_scored(instance):
    result = hoverplan.plan(instance, best_of_five)
    assert result.planner == "best_of_five"
    assert result.objective == instance.evaluate(result.positions) > 0
    assert np.array_equal(result.positions, hoverplan.plan(instance, best_of_five).positions)
    other = hoverplan.plan(instance.replace(seed=2), functools.partial(best_of_five))
    assert other.planner == "best_of_five"
    assert not np.array_equal(result.positions, other.positions)


def test_a_name_or_none_runs_one_of_ours(instance):
    named = hoverplan.plan(instance, "kmeans")
    own = hoverplan.plan(instance.replace(planner="kmeans"))
    assert (own.planner, own.objective) == ("kmeans", named.objective)
    with pytest.raises(ValueError, match="kmeans"):
        hoverplan.plan(instance, "kmean")


def test_a_function_can_start_from_another_planner_but_not_from_itself(instance):
    result = hoverplan.plan(instance, lambda task, rng: hoverplan.plan(task, "kmeans").positions)
    assert result.objective == hoverplan.plan(instance, "kmeans").objective
    with pytest.raises(ValueError, match="Unknown planner 'lambda'"):
        hoverplan.plan(instance, lambda task, rng: hoverplan.plan(task).positions)


def test_a_function_with_the_name_of_one_of_ours_is_warned_of(instance):
    def greedy(task, rng):
        return task.random_positions(1, rng)[0]

    with pytest.warns(hoverplan.HoverplanWarning, match="'greedy'.*Rename"):
        hoverplan.plan(instance, greedy)
    with pytest.warns(hoverplan.HoverplanWarning, match="'greedy'.*Rename"):
        hoverplan.compare(instance, [greedy], runs=1, knowledge="map")


def test_changes_are_tried_only_if_asked_for(instance):
    def tried(on):
        return str(hoverplan.plan(on, "kmeans").java.analysis())

    small = instance.replace(users=10, drones=1, area=300, demand_bps=5e7)
    assert tried(small) == tried(small.replace(try_changes=False))
    assert tried(small) != tried(small.replace(try_changes=True))


def test_a_position_that_is_not_allowed_is_moved_and_counted(instance):
    proposed = instance.random_positions(1, 1)[0]
    proposed[1, 2] = 5000
    result = hoverplan.plan(instance, lambda task, rng: proposed)
    assert result.counts["airspace_moves"] == 1
    assert instance.allows(result.positions).all()
    assert result.objective == instance.evaluate(proposed)


def test_a_task_holds_only_what_the_planner_may_know(instance):
    tasks = []

    def spy(task, rng):
        tasks.append(task)
        return best_of_five(task, rng)

    result = hoverplan.plan(instance.replace(crowd=30, knowledge="statistical"), spy)
    assert not tasks[0].knows_map and result.instance.knows_map
    assert not np.array_equal(tasks[0].users, result.instance.users)
    with pytest.raises(ValueError, match="blind"):
        tasks[0].sky_map(0)


@pytest.mark.parametrize("returned", [None, "high", [[0, 0, 50]], np.full((3, 3), np.inf)])
def test_a_wrong_return_stops_a_study_at_once(instance, returned, tmp_path):
    def wrong(task, rng):
        return returned

    with pytest.raises(ValueError, match="What the planner 'wrong' returns must"):
        hoverplan.compare(instance, [wrong], out=tmp_path / "study")
    assert not (tmp_path / "study").exists()


@pytest.mark.parametrize("run", [hoverplan.plan, lambda on, mine: hoverplan.compare(on, [mine])])
def test_an_error_in_the_function_keeps_its_traceback(instance, run):
    def divides(task, rng):
        return 1 / 0

    with pytest.raises(ZeroDivisionError) as caught:
        run(instance, divides)
    assert traceback.extract_tb(caught.tb)[-1].line == "return 1 / 0"


def test_a_saved_plan_opens_again_with_its_history_and_notes(instance, tmp_path):
    def noted(task, rng):
        task.note("<b>mine</b>")
        task.record(task.random_positions(1, rng)[0], 123)
        return best_of_five(task, rng)

    result = hoverplan.plan(instance, noted)
    file = result.save(tmp_path)
    assert json.loads(file.read_text("utf-8"))["history"][0]["objective"] == 123
    again = hoverplan.read_plan(file)
    assert (again.planner, again.objective) == ("noted", result.objective)
    assert np.allclose(again.positions, result.positions, atol=0.01)
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "&lt;b&gt;mine" in page and "To repeat it" not in page
    assert html.escape(page) in result._repr_html_()


def test_a_function_s_plan_loads_as_an_instance(instance, tmp_path):
    result = hoverplan.plan(instance, best_of_five)
    with pytest.warns(hoverplan.HoverplanWarning, match="made by 'best_of_five'"):
        loaded = hoverplan.load(result.save(tmp_path))
    assert loaded.evaluate(result.positions) == pytest.approx(result.objective)


def test_a_study_has_the_command_s_tables_and_charts(instance, tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hoverplan", "compare", "--map", hoverplan.bundled_map(),
         "--users", "30", "--set", "demand_bps=8e6", "--planners", "random,kmeans", "--runs", "2",
         "--vary", "drones=2,3", "--out", tmp_path / "command"],
        check=True,
    )
    hoverplan.compare(
        instance, ["random", "kmeans"], runs=2, out=tmp_path / "python", vary={"drones": [2, 3]}
    )
    charts = [f"charts/{file.name}" for file in (tmp_path / "command" / "charts").iterdir()]
    assert charts
    for name in ["runs.csv", "summary.csv", *charts]:
        assert (tmp_path / "python" / name).read_bytes() == (
            tmp_path / "command" / name
        ).read_bytes()
    with pytest.raises(ValueError, match="holds a study by the compare command"):
        hoverplan.compare(instance, ["random"], out=tmp_path / "command")


def test_a_study_s_rows_are_those_of_its_files(instance, tmp_path):
    planners = {"kmeans": "kmeans", "mine": best_of_five}
    study = hoverplan.compare(instance, planners, runs=2, out=tmp_path, knowledge="map")
    with open(tmp_path / "runs.csv", encoding="utf-8-sig") as file:
        written = list(csv.DictReader(file))
    assert [list(row) for row in study.runs] == [list(row) for row in written]
    assert [row["objective"] for row in study.runs] == [float(row["objective"]) for row in written]
    assert study.runs[3]["objective"] == pytest.approx(
        hoverplan.plan(instance.replace(seed=2), best_of_five).objective
    )
    assert [row["planner"] for row in study.summary] == ["kmeans", "mine"]
    assert "mine" in repr(study) and "mine" in (tmp_path / "report.html").read_text("utf-8")


def test_runs_that_fail_are_not_silent(instance):
    # With no positions given, "fixed" has nothing to keep.
    with pytest.warns(hoverplan.HoverplanWarning, match="1 of 1 runs of fixed:map failed"):
        hoverplan.compare(instance, ["kmeans", "fixed"], runs=1, knowledge="map")
    with pytest.raises(RuntimeError, match="Every run failed"):
        hoverplan.compare(instance, ["fixed"], runs=1)
