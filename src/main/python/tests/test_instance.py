"""Loading, and the arrays, each against Java's answers one at a time."""

import copy
import shutil

import numpy as np
import pytest

import hoverplan
from hoverplan._convert import java_list
from hoverplan._jvm import hoverplan_class


def point(xyz):
    return hoverplan_class("city.Point3")(*map(float, xyz))


def test_keys_override_a_scenario_file_and_paths_follow_the_working_folder(tmp_path, monkeypatch):
    hoverplan.bundled_map()  # Java is running before the folder changes.
    monkeypatch.chdir(tmp_path)
    shutil.copy(hoverplan.bundled_map("suburban"), "my town é.geojson")
    (tmp_path / "s.yaml").write_text("users: 7\ndrones: 2\nproblem: sum-rate\n")
    loaded = hoverplan.load("s.yaml", map="my town é.geojson", drones=np.int64(3), area=300)
    assert (loaded.users.shape, loaded.drones, loaded.problem) == ((7, 3), 3, "sum-rate")
    assert loaded.knows_map
    assert np.allclose(loaded.bounds[1, :2] - loaded.bounds[0, :2], 300)


def test_tuples_and_lists_are_values():
    loaded = hoverplan.load(
        area=(9.995, 49.997, 10.005, 50.003), launch=(10, 50), drones=2, power_dbm=[20, 23]
    )
    assert [drone.powerDbm() for drone in loaded.java.drones()] == [20, 23]
    assert np.allclose(loaded.to_lon_lat(loaded.bounds)[0, :2], [9.995, 49.997], atol=1e-4)


@pytest.mark.parametrize("keys, message", [
    ({"drone": 3}, "Did you mean 'drones'"),
    ({"drones": -1}, "drones"),
    ({"map": "absent.geojson"}, "absent.geojson"),
    ({"map": ""}, "empty value"),
    ({"users": np.zeros((2, 3))}, "with_users"),
])
def test_bad_keys_are_value_errors(keys, message):
    with pytest.raises(ValueError, match=message):
        hoverplan.load(**keys)


def test_a_doubtful_key_is_warned_of():
    with pytest.warns(hoverplan.HoverplanWarning, match="only 3 bit/s"):
        hoverplan.load(demand_bps=3)


def test_random_plans_are_allowed_and_repeat(instance):
    plans = instance.random_positions(50, np.random.default_rng(1))
    assert plans.shape == (50, 3, 3)
    assert len(np.unique(plans[..., 0])) == 150
    assert instance.allows(plans).all()
    assert ((instance.bounds[0] <= plans) & (plans <= instance.bounds[1])).all()
    assert np.array_equal(plans, instance.random_positions(50, np.random.default_rng(1)))


def test_many_plans_score_as_each_does_in_java(instance):
    plans = instance.random_positions(12, 2)
    each = [instance.java.evaluate(java_list(map(point, plan))).objective() for plan in plans]
    assert len(set(each)) > 1
    assert instance.evaluate(plans).tolist() == each
    assert instance.evaluate(np.asfortranarray(plans.reshape(3, 4, 3, 3))).ravel().tolist() == each
    assert instance.evaluate(plans[5].tolist()) == each[5]
    assert instance.evaluate(plans[:0]).shape == (0,)
    assert instance.service(plans[0]).rate_bps.sum() == pytest.approx(each[0])


def test_a_position_that_is_not_allowed_is_scored_where_it_would_be_moved(instance):
    plan = np.array([[0, 0, -5], [9000, 0, 60], [-200, 200, 500]])
    moved = instance.nearest_allowed(plan)
    assert not instance.allows(plan).any() and instance.allows(moved).all()
    assert instance.evaluate(plan) == instance.evaluate(moved)


@pytest.mark.parametrize("plans", [np.zeros((2, 3)), np.zeros(9), np.full((3, 3), np.nan), "a"])
def test_a_bad_plan_is_a_value_error(instance, plans):
    with pytest.raises(ValueError, match="shape|finite|numbers"):
        instance.evaluate(plans)


def test_sight_and_gains_match_single_links(instance):
    plan = instance.random_positions(1, 3)[0]
    clear = instance.line_of_sight(plan[:, None], instance.users)
    sight, channel = instance.java.sight().get(), instance.java.channel()
    assert clear.any() and not clear.all()
    assert clear.tolist() == [[sight.isClear(*d, *u) for u in instance.users] for d in plan]
    assert instance.gains(plan).tolist() == [
        [channel.gain(point(d), point(u)) for u in instance.users] for d in plan
    ]


def test_a_sky_map_is_line_of_sight_by_height_row_and_column(instance):
    sky = instance.sky_map(4, heights_m=[40, 110], cell_m=37)
    z, y, x = np.meshgrid(sky.heights_m, sky.y, sky.x, indexing="ij")
    assert sky.clear.any() and not sky.clear.all()
    assert np.array_equal(
        sky.clear, instance.line_of_sight(instance.users[4], np.stack([x, y, z], axis=-1))
    )


def test_coverage_counts_the_drones_in_sight_of_each_cell(instance):
    narrow = instance.replace(area="600x400")
    plan = narrow.random_positions(1, 4)[0]
    coverage = narrow.coverage(plan, cell_m=25)
    x, y = np.meshgrid(coverage.x, coverage.y)
    cells = np.stack([x, y, np.full_like(x, narrow.users[0, 2])], axis=-1)
    outdoors = ~np.isnan(coverage.sinr_db)
    in_sight = narrow.line_of_sight(cells[:, :, None], plan).sum(axis=-1)
    assert coverage.sinr_db.shape == (16, 24) and outdoors.any() and not outdoors.all()
    assert np.array_equal(coverage.drones_in_sight[outdoors], in_sight[outdoors])


def test_longitude_and_latitude_go_there_and_back(instance):
    places = instance.to_lon_lat(instance.users)
    assert places[0, :2].tolist() == list(
        instance.java.city().frame().toLonLat(*instance.users[0, :2])
    )
    assert np.allclose(instance.from_lon_lat(places), instance.users, atol=1e-6)
    with pytest.raises(ValueError, match="not a latitude"):
        instance.from_lon_lat([35.7, 139.7, 50])


def test_replacing_a_key_is_loading_with_it(instance):
    keys = {"users": 9, "seed": 4, "demand_bps": 8e6}
    loaded = hoverplan.load(map=hoverplan.bundled_map(), **keys)
    assert np.array_equal(copy.deepcopy(instance).replace(**keys).users, loaded.users)
    with pytest.raises(ValueError, match="Give it to hoverplan.load"):
        instance.replace(map="other.geojson")


def test_users_can_be_given(instance):
    own = instance.with_users(instance.users[:2], [1e6, 2e6])
    assert np.array_equal(own.users, instance.users[:2])
    assert own.demands_bps.tolist() == [1e6, 2e6]
