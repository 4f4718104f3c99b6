import importlib.resources
import math
import os
import pickle
import re
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest
import quadcover
from shapely.geometry import (
    GeometryCollection, LineString, MultiPolygon, Point, Polygon, box, shape
)
from shapely.ops import unary_union

FIELD = [(0, 0), (4, 0), (4, 3), (0, 3)]
DISKS = [(0, 0, 1), (2, 1.5, 1)]
HOLED = Polygon(
    [(0, 0), (9, 1), (5, 4), (8, 8), (1, 7)], [[(2, 2), (3, 2), (3, 4)]]
)
ROOT = Path(__file__).parents[2]


def scattered(seed, *shape_of):
    random = np.random.default_rng(seed)
    return random.uniform((0, 0, 0.3), (9, 8, 1.5), (*shape_of, 3))


def test_known_areas():
    result = quadcover.coverage(FIELD, DISKS + DISKS[:1], k=3)
    assert result.covered_area == pytest.approx(1.25 * math.pi, rel=1e-15)
    assert result.region_area == 12
    assert result.covered_fraction == result.covered_area / 12
    assert result.at_least[1:] == pytest.approx([math.pi / 4, 0])
    assert quadcover.coverage(FIELD, []).covered_area == 0
    assert quadcover.coverage(Polygon(), DISKS).covered_fraction == 0


def test_other_methods_and_the_earth():
    sampled = quadcover.coverage(FIELD, DISKS, method="mc")
    error = abs(sampled.covered_area - 1.25 * math.pi)
    assert 0 < error < 3 * sampled.error_bound
    across = box(179, -1, 181, 1)
    result = quadcover.coverage(across, [(-179.9, 0, 10)], earth=True)
    assert result.covered_area == pytest.approx(100 * math.pi, rel=1e-6)


def test_collections_heights_and_shared_edges():
    halves = [box(0, 0, 2, 3), Polygon([(2, 0, 9), (4, 0, 9), (4, 3, 9),
                                        (2, 3, 9), (2, 1, 9)])]
    table = {
        "type": "FeatureCollection",
        "features": [
            {"type": "Feature", "geometry": half.__geo_interface__}
            for half in halves
        ],
    }
    region = quadcover.Region(table)
    assert region.covered_area(DISKS) == pytest.approx(1.25 * math.pi)
    zones = [zone.covered_area for zone in region.zones(DISKS, table)]
    assert zones == pytest.approx([0.75 * math.pi, 0.5 * math.pi])


def test_a_swarm_has_the_bits_of_its_layouts():
    region = quadcover.Region(HOLED)
    for count in (0, 1, 3, 400):
        swarm = np.asfortranarray(scattered(1, count, 20))
        assert region.covered_area(swarm).tolist() == [
            region.covered_area(layout) for layout in swarm
        ]


@pytest.mark.parametrize("earth", [False, True])
def test_the_gradient_matches_differences(earth):
    region = quadcover.Region(HOLED, earth=earth)
    scale = np.array([1, 1, 100 if earth else 1])
    disks = scattered(2, 25) * scale
    steps = 1e-4 * np.eye(disks.size).reshape(-1, *disks.shape) * scale
    rise = region.covered_area(disks + steps) - region.covered_area(
        disks - steps)
    assert region.gradient(disks) * scale == pytest.approx(
        rise.reshape(-1, 3) / 2e-4, abs=0.1 if earth else 1e-5
    )


def test_shares_gaps_and_shapes_agree():
    region = quadcover.Region(HOLED)
    disks = np.vstack([scattered(3, 25), [(50, 50, 1)]])
    area = region.covered_area(disks)
    without = region.covered_area(disks[1:])
    assert region.shares(disks).unique_area[0] == pytest.approx(area - without)
    assert 25 in region.redundant(disks)
    covered = shape(region.covered(disks))
    assert covered.is_valid and covered.area == pytest.approx(area)
    gaps = region.gaps(disks)
    disks[:] = 0
    assert sum(gap.area for gap in gaps) == pytest.approx(HOLED.area - area)
    for gap in gaps:
        assert shape(gap).area == pytest.approx(gap.area)


def test_shapes_across_the_antimeridian_and_at_a_pole():
    region = quadcover.Region(box(175, -5, 185, 5), earth=True)
    gap, = region.gaps([(180, 0, 200)])
    assert len(shape(gap).geoms[0].interiors) == 1
    assert quadcover.Region(gap, earth=True).area == pytest.approx(gap.area)
    assert shape(gap).contains(Point(gap.place))
    arctic = quadcover.Region(box(-180, 80, 180, 90), earth=True)
    with pytest.raises(ValueError, match="pole"):
        arctic.covered([(0, 90, 100)])


@pytest.mark.parametrize("bounds", [(-9, 36, 3, 44), (-180, -60, 180, 70)])
@pytest.mark.parametrize("seed", range(5))
def test_shapes_are_whole_where_the_earth_takes_several_charts(bounds, seed):
    region = quadcover.Region(box(*bounds), earth=True)
    disks = np.random.default_rng(seed).uniform(
        (*bounds[:2], 100), (*bounds[2:], 500), (4, 3))
    disks[0] = (-3, 40, 400)
    pairs = [(region.covered(disks), region.covered_area(disks))]
    for polygons, area in pairs + [(g, g.area) for g in region.gaps(disks)]:
        assert shape(polygons).is_valid
        assert quadcover.Region(polygons, earth=True).area == pytest.approx(
            area, rel=1e-3)


def test_objects_can_go_to_other_processes():
    towns = quadcover.Demand.points([(0, 0), (4, 3)], [2, 3])
    region = quadcover.Region(
        GeometryCollection([HOLED, LineString(FIELD)]), demand=towns)
    copy, gap = pickle.loads(pickle.dumps((region, region.gaps(DISKS)[0])))
    assert copy.covered_area(DISKS) == region.covered_area(DISKS)
    assert copy.covered_demand(DISKS) == 2
    assert shape(gap).area == pytest.approx(gap.area)


@pytest.mark.parametrize("ring", [
    [(-170, 0), (170, 0), (170, 1), (-170, 1)],
    [(x, 80 + x % 7) for x in range(-180, 181, 10)],
    [(170, 0), (180, 0), (-180, 0), (-170, 0), (-170, 9), (-180, 9), (180, 9)],
    [(-170, -90), (-170, -60), (0, -60), (170, -60)],
])
def test_an_edge_that_may_go_either_way_round_is_refused(ring):
    for vertices in ring, ring[::-1]:
        with pytest.raises(ValueError, match="antimeridian"):
            quadcover.Region(vertices, earth=True)


@pytest.mark.parametrize("demand", [
    quadcover.Demand.raster([[6, 6], [6, 6]], (0, 3), (2, -1.5)),
    quadcover.Demand.raster(
        np.ma.masked_less([[2, -9]], 0), (0, 0), (4, 3), density=True),
    quadcover.Demand.polygons([box(0, 0, 4, 6)], [48]),
])
def test_a_demand_of_two_for_each_unit(demand):
    region = quadcover.Region(FIELD, demand=demand)
    assert region.coverage(DISKS).region_demand == pytest.approx(24)
    assert region.covered_demand([DISKS]) == pytest.approx([2.5 * math.pi])
    assert region.covered_area(DISKS) == pytest.approx(1.25 * math.pi)


def test_placing_and_covering():
    region = quadcover.Region(box(0, 0, 1, 1))
    found = region.cover(count=4, effort=0.02)
    assert found.radius == pytest.approx(math.sqrt(2) / 4, rel=1e-6)
    assert region.covered_area(found.disks) == pytest.approx(1)
    sites = [(0, 0), (0.5, 0.5), (1, 0.5)]
    found = region.place(1, 0.3, candidates=sites)
    assert found.chosen.tolist() == [1] and found.optimal
    moved = region.place(disks=[(0, 0, 0.5)], move=[0], effort=0.01)
    assert moved.after.covered_area == pytest.approx(math.pi / 4, rel=1e-4)


@pytest.mark.parametrize("polygon, words", [
    ([(0, 0), (2, 2), (2, 0), (0, 2)], r"crosses .* at \(1, 1\)"),
    ([(0, 0), (1, 1), (3, 3), (3, -1), (1, 1), (0, 1.5)], "crosses itself"),
    (FIELD + FIELD, "crosses itself"),
    (Polygon(FIELD, [[(5, 5), (6, 5), (6, 6)]]), "has a hole"),
    (MultiPolygon([box(0, 0, 9, 9), box(1, 1, 2, 2)]), "1 and 2 overlap"),
    ([(0, 0), (1, np.nan), (0, 1)], "vertex 2"),
    ([(0, 0), (1, 1)], "at least 3"),
    (DISKS, r"shape \(2, 3\)"),
    (LineString(FIELD), "LineString has no area"),
])
def test_an_invalid_polygon_is_refused(polygon, words):
    with pytest.raises(ValueError, match=words):
        quadcover.Region(polygon)


def test_no_polygon_on_a_small_grid_gets_a_wrong_area():
    random = np.random.default_rng(4)
    accepted = 0
    for _ in range(3000):
        rings = [random.integers(0, 5, (count, 2)) for count in (5, 3)]
        parts = [Polygon(ring) for ring in rings[:random.integers(1, 3)]]
        try:
            area = quadcover.Region(MultiPolygon(parts)).area
        except ValueError:
            assert not MultiPolygon(parts).is_valid
            continue
        accepted += 1
        whole = unary_union([part.buffer(0) for part in parts])
        if all(part.is_valid for part in parts):
            assert area == pytest.approx(whole.area)
    assert accepted > 300


@pytest.mark.parametrize("disks, words", [
    ([(0, 0)], r"shape \(1, 2\)"),
    ((0, 0, 1), r"shape \(3,\)"),
    ([(0, 0, 1), (0, 0)], "rows of one length"),
    ([(0, 0, 1), (0, np.nan, 1)], "sensor 2 is at"),
    ([(0, 0, -1)], "radius -1"),
    ([DISKS] * 7 + [[(0, 0, 1), (0, 0, np.inf)]], "layout 8, sensor 2"),
])
def test_unusable_disks_are_refused(disks, words):
    with pytest.raises(ValueError, match=words):
        quadcover.Region(FIELD).covered_area(disks)


def test_other_mistakes_are_refused():
    with pytest.raises(ValueError, match="k is 2.0"):
        quadcover.coverage(FIELD, DISKS, k=2.0)
    with pytest.raises(ValueError, match="no method"):
        quadcover.coverage(FIELD, DISKS, method="best")
    with pytest.raises(ValueError, match="row numbers"):
        quadcover.Region(FIELD).place(disks=DISKS, move=[True, False])


def test_ctrl_c_ends_a_search_while_other_threads_run():
    def interrupt():
        time.sleep(0.2)
        os.kill(os.getpid(), signal.SIGINT)

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        quadcover.Region(HOLED).place(50, 0.5, effort=1000)
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("call", [
    "region.covered_area([(1, 1, 1)])", "region.place(30, 0.3, effort=1000)"
])
def test_a_daemon_thread_inside_a_call_lets_python_exit(call):
    program = f"""
import threading, time, quadcover
region = quadcover.Region({FIELD})
def work():
    while True:
        {call}
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.1)
keeps_the_exit_going = Slow()
threading.Thread(target=work, daemon=True).start()
time.sleep(0.1)
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")


def test_no_more_disks_are_placed_than_reach_everything():
    with pytest.warns(UserWarning, match="only 1 of the 5"):
        assert quadcover.Region(FIELD).place(5, 2.6, effort=0.05).count == 1


def test_the_wheel_has_its_types_and_needs_neither_qt_nor_gdal():
    files = importlib.resources.files(quadcover)
    assert (files / "py.typed").is_file() and (files / "_native.pyi").is_file()
    libraries = os.popen(f"ldd '{quadcover._native.__file__}'").read()
    assert "libtbb" in libraries and not re.search("Qt|gdal", libraries)


@pytest.mark.parametrize("code", [
    code
    for page in ("README.md", "docs/python.md")
    for code in re.findall(
        "```python\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)
], ids=lambda code: code.splitlines()[-1][:30])
def test_the_manual_prints_what_it_says(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out == code.rsplit("# ", 1)[1]
