"""The module against Shapely, on the paper's scene: ./run bench-python."""

import csv
import json
import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

import numpy as np
import quadcover
from shapely.geometry import Point, shape
from shapely.ops import unary_union


def paper_scene(program):
    with tempfile.TemporaryDirectory() as folder:
        region, sensors = Path(folder, "a.geojson"), Path(folder, "b.csv")
        for what, path in ("region", region), ("sensors", sensors):
            subprocess.run(
                [program, "export", "--example", "paper", "--what", what,
                 "--out", path], check=True, capture_output=True)
        rows = csv.DictReader(sensors.read_text("utf-8-sig").splitlines())
        return (
            shape(json.loads(region.read_text())["features"][0]["geometry"]),
            np.array([[row["x"], row["y"], row["radius"]] for row in rows],
                     dtype=float),
        )


def seconds(work):
    count, total = timeit.Timer(work).autorange()
    return min([total, *timeit.repeat(work, number=count, repeat=4)]) / count


polygon, disks = paper_scene(sys.argv[1])
region = quadcover.Region(polygon)
swarm = np.tile(disks, (1000, 1, 1))


def by_shapely():
    buffers = [Point(x, y).buffer(r) for x, y, r in disks.tolist()]
    return unary_union(buffers).intersection(polygon).area


usual = seconds(by_shapely)
error = by_shapely() / region.covered_area(disks) - 1
print(f"Shapely       {usual * 1e6:8.1f} µs  error {error:.1e}")
for name, time in [
    ("covered_area", seconds(lambda: region.covered_area(disks))),
    ("in a swarm", seconds(lambda: region.covered_area(swarm)) / len(swarm)),
    ("gradient", seconds(lambda: region.gradient(disks))),
]:
    print(f"{name:13} {time * 1e6:8.1f} µs  {usual / time:.0f}x faster")
