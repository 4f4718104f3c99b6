"""The module against Shapely: benchmark.py FOLDER_OF_THE_PAPERS_SCENE."""

import sys
import timeit
from pathlib import Path

import numpy as np
import quadcover
import shapely.wkt
from shapely.geometry import Point
from shapely.ops import unary_union


def seconds(work):
    count, total = timeit.Timer(work).autorange()
    return min([total, *timeit.repeat(work, number=count, repeat=4)]) / count


folder = Path(sys.argv[1])
polygon = shapely.wkt.loads((folder / "paper.wkt").read_text())
disks = np.loadtxt(folder / "paper.csv.gz", delimiter=",", skiprows=1)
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
