"""A region, and the questions that it answers."""

import functools
import operator
import warnings
from typing import Any, Iterable, Optional, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._demand import Demand
from ._inputs import (
    Array, disk_rows, each_of, numbers, parts_of, rows, whole
)
from ._results import Coverage, Gap, Placement, Shape, Shares


def _coverage(native: "_native._Coverage") -> Coverage:
    area, at_least, demand, demand_at_least, error_bound, remarks = native
    for remark in remarks:
        warnings.warn(remark, stacklevel=3)
    return Coverage(
        area, np.array(at_least), demand, np.array(demand_at_least),
        error_bound,
    )


def _site_rows(candidates: Optional[ArrayLike]) -> Array:
    if candidates is None:
        return np.zeros((0, 3))
    sites = numbers(candidates, "candidates")
    if sites.size == 0:
        raise ValueError("candidates is empty; give some, or leave it out")
    if sites.shape[1:] == (2,):
        sites = np.column_stack([sites, np.zeros(len(sites))])
    return rows(sites, "candidates", ("x", "y", "radius"))


def _row_numbers(move: Iterable[int], count: int) -> list[int]:
    chosen = list(move)
    for row in chosen:
        if isinstance(row, (bool, np.bool_)) or not 0 <= row < count:
            raise ValueError(
                f"move has {row}; give row numbers from 0 to {count - 1}"
            )
    return [operator.index(row) for row in chosen]


class _GapShapes:
    """Makes the polygons of all the gaps once any is asked for."""

    def __init__(
        self, region: "Region", disks: Array, tolerance: float
    ) -> None:
        self.region = region
        self.disks = disks
        self.tolerance = tolerance
        self.shapes: list[Shape] = []

    def of(self, row: int) -> Shape:
        if not self.shapes:
            found = self.region._native.gap_shapes(self.disks, self.tolerance)
            self.shapes = [Shape(parts) for parts in found]
        return self.shapes[row]


class Region:
    """A polygon, checked and prepared once for any number of layouts.

    polygon is an (n, 2) array of vertices, or has __geo_interface__, as
    Shapely's and GeoPandas' objects do. Rings that cross and parts that
    overlap raise a ValueError that says where. Messages count from 1.

    disks is an (n, 3) array of rows (x, y, radius). On the earth, x and y are
    degrees of longitude and latitude, edges are straight in those, radii are
    in km and areas in km². Several threads may use one Region.
    """

    def __init__(
        self,
        polygon: Any,
        earth: bool = False,
        demand: Optional[Demand] = None,
    ) -> None:
        if demand is not None and not isinstance(demand, Demand):
            raise TypeError("demand must be a quadcover.Demand")
        if demand is not None and demand.earth != earth:
            raise ValueError("give the region and its demand the same earth=")
        self._parts = parts_of(polygon, earth)
        self._earth = earth
        self._demand = demand
        self._native = _native.Region(
            self._parts, earth, None if demand is None else demand._native
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return Region, (Shape(self._parts), self._earth, self._demand)

    @functools.cached_property
    def area(self) -> float:
        """Of the whole region. On the earth it is in km²."""
        return self.coverage([]).region_area

    def coverage(
        self,
        disks: ArrayLike,
        k: int = 1,
        method: str = "exact",
        *,
        epsilon: float = 1e-4,
        seed: int = 42,
    ) -> Coverage:
        """The areas under at least 1 to k disks.

        method is one of the command line's, such as "aqbf" for the paper's;
        epsilon and seed are for those that approximate. On the earth, disks
        are in degrees with radii in km, and areas are in km².
        """
        return _coverage(self._native.coverage(
            disk_rows(disks), whole(k, "k"), method, epsilon,
            whole(seed, "seed", 64),
        ))

    def covered_area(self, disks: ArrayLike) -> Union[float, Array]:
        """The exact area under an (n, 3) array of disks, as a float.

        An (m, n, 3) array of layouts gives m floats, on all cores. On the
        earth, disks are in degrees with radii in km, and areas are in km².
        """
        return self._score(disks, False)

    def covered_demand(self, disks: ArrayLike) -> Union[float, Array]:
        """As covered_area, for the region's demand.

        On the earth, disks are in degrees with radii in km.
        """
        if self._demand is None:
            raise ValueError("the region has no demand; give it demand=")
        return self._score(disks, True)

    def gradient(self, disks: ArrayLike) -> Array:
        """Of covered_area: a row for each disk, by its x, y and radius.

        On the earth it is in km² for each degree of longitude, each degree of
        latitude and each km. Of identical disks, the first gets it all.
        """
        return self._native.gradient(disk_rows(disks))

    def shares(self, disks: ArrayLike) -> Shares:
        """What each disk covers, and what would be lost without it.

        On the earth, disks are in degrees with radii in km; areas are in km².
        """
        return Shares(*self._native.shares(disk_rows(disks)).T)

    def redundant(self, disks: ArrayLike) -> list[int]:
        """The rows of disks that can all go together with no loss.

        With a demand, it is the loss of that which counts. On the earth,
        disks are in degrees with radii in km.
        """
        return self._native.redundant(disk_rows(disks))

    def covered(
        self, disks: ArrayLike, k: int = 1, tolerance: float = 1e-4
    ) -> Shape:
        """The part of the region under at least k disks, as polygons.

        An edge strays from its arc by at most tolerance times the radius. On
        the earth, disks and polygons are in degrees, with radii in km.
        """
        return Shape(self._native.covered_shape(
            disk_rows(disks), whole(k, "k"), tolerance
        ))

    def gaps(self, disks: ArrayLike, tolerance: float = 1e-4) -> list[Gap]:
        """The uncovered parts, the largest or the most in demand first.

        tolerance is as for covered. On the earth, disks are in degrees with
        radii in km, and areas are in km².
        """
        if not 1e-8 <= tolerance <= 1e-2:
            raise ValueError(f"tolerance is {tolerance}; give 1e-8 to 0.01")
        shapes = _GapShapes(self, disk_rows(disks).copy(), tolerance)
        found = self._native.gaps(shapes.disks)
        if self._earth and self._parts:
            # At the same turn of longitude as the region.
            west = min(part[0][:, 0].min() for part in self._parts)
            found[:, 2] -= 360 * np.floor((found[:, 2] - west) / 360)
        return [
            Gap(area, demand, (x, y), functools.partial(shapes.of, row))
            for row, (area, demand, x, y) in enumerate(found.tolist())
        ]

    def zones(
        self, disks: ArrayLike, zones: Any, k: int = 1
    ) -> list[Coverage]:
        """The coverage of each of a list of polygons, or of a GeoDataFrame.

        Each takes the place of the region, and is not cut to it. On the earth
        they and the disks are in degrees, radii in km and areas in km².
        """
        parts = each_of(zones, self._earth)
        found = self._native.zones(disk_rows(disks), parts, whole(k, "k"))
        return [_coverage(zone) for zone in found]

    def place(
        self,
        count: int = 0,
        radius: float = 0,
        *,
        disks: ArrayLike = (),
        move: Iterable[int] = (),
        candidates: Optional[ArrayLike] = None,
        inside: bool = False,
        effort: float = 1,
        seed: int = 42,
    ) -> Placement:
        """Adds count disks so as to cover the most demand, or else area.

        disks are there already, and the rows in move may move. candidates are
        the only sites allowed, as rows (x, y) or with a radius of their own.
        inside keeps the centres in the region. effort multiplies the work,
        which takes some seconds at 1. On the earth, places are in degrees and
        radii in km. Where fewer reach everything, it warns and adds no more.
        """
        return self._search(
            count, radius, disks, move, candidates, inside, effort, seed, None
        )

    def cover(
        self,
        *,
        count: int = 0,
        radius: float = 0,
        target: float = 1,
        disks: ArrayLike = (),
        move: Iterable[int] = (),
        candidates: Optional[ArrayLike] = None,
        inside: bool = False,
        effort: float = 1,
        seed: int = 42,
    ) -> Placement:
        """The fewest disks of a radius, or the least radius for a count.

        They reach target, a fraction of the demand or else of the area. The
        rest is as for place. On the earth, places are in degrees and radii in
        km.
        """
        if not count and not radius and candidates is None:
            raise ValueError("give a count or a radius; the other is found")
        return self._search(
            count, radius, disks, move, candidates, inside, effort, seed,
            target,
        )

    def _score(self, disks: ArrayLike, of_demand: bool) -> Union[float, Array]:
        array = numbers(disks, "disks")
        if array.ndim == 3 and array.shape[2] == 3:
            return np.array(self._native.scores(array, of_demand))
        return self._native.score(disk_rows(array), of_demand)

    def _search(
        self,
        count: int,
        radius: float,
        disks: ArrayLike,
        move: Iterable[int],
        candidates: Optional[ArrayLike],
        inside: bool,
        effort: float,
        seed: int,
        target: Optional[float],
    ) -> Placement:
        given = disk_rows(disks)
        found = self._native.search(
            given, whole(count, "count"), radius,
            _row_numbers(move, len(given)), _site_rows(candidates), inside,
            effort, whole(seed, "seed", 64), target,
        )
        layout, before, after, placed, radius, chosen, *_ = found
        if placed < count:
            warnings.warn(
                f"only {placed} of the {count} new disks were placed, since "
                "more would add nothing", stacklevel=3,
            )
        return Placement(
            layout, _coverage(before), _coverage(after), placed, radius,
            np.array(chosen, dtype=np.intp), *found[6:],
        )


def coverage(
    polygon: Any,
    disks: ArrayLike,
    k: int = 1,
    earth: bool = False,
    method: str = "exact",
) -> Coverage:
    """How much of polygon the disks cover, and at least 1 to k times over.

    The arguments are as for Region and its coverage. On the earth, places are
    in degrees of longitude and latitude, radii in km and areas in km².
    """
    return Region(polygon, earth).coverage(disks, k, method)
