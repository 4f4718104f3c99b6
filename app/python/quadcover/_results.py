"""The answers. On the earth, areas are in km² and lengths in km."""

from dataclasses import dataclass, field
from typing import Any, Callable, Optional

import numpy as np
from numpy.typing import NDArray

from ._inputs import Array, Parts


@dataclass(frozen=True, eq=False)
class Coverage:
    """How much of a region is covered. On the earth, areas are in km².

    at_least[k - 1] is the area under k disks or more. The demand's figures
    are the same for a Demand; without one, demand_at_least is empty.
    error_bound is half the 95% interval of a method that samples.
    """

    region_area: float
    at_least: Array
    region_demand: float
    demand_at_least: Array
    error_bound: Optional[float]

    @property
    def covered_area(self) -> float:
        """Under any disk. On the earth it is in km²."""
        return float(self.at_least[0])

    @property
    def covered_fraction(self) -> float:
        """From 0 to 1, and 0 for an empty region."""
        return self.region_area and self.covered_area / self.region_area

    @property
    def covered_demand(self) -> float:
        """In the unit of the demand's values."""
        return float(self.demand_at_least[:1].sum())


@dataclass(frozen=True, eq=False)
class Shares:
    """For each disk, what it covers of the region, and what it alone covers.

    On the earth, areas are in km². Without a Demand its figures are zero.
    """

    area: Array
    unique_area: Array
    demand: Array
    unique_demand: Array


@dataclass(frozen=True, eq=False)
class Shape:
    """Polygons, for shapely.geometry.shape and the like.

    Each of parts is an outline and then its holes, as (n, 2) arrays. On the
    earth they are in degrees of longitude and latitude.
    """

    parts: Parts = field(repr=False)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return {
            "type": "MultiPolygon",
            "coordinates": [
                [ring.tolist() + ring[:1].tolist() for ring in part]
                for part in self.parts
            ],
        }


@dataclass(frozen=True, eq=False)
class Gap:
    """A connected uncovered part of the region, with a place inside it.

    On the earth its area is in km², and its place is (longitude, latitude).
    """

    area: float
    demand: float
    place: tuple[float, float]
    _shape: Callable[[], Shape] = field(repr=False)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return self._shape().__geo_interface__


@dataclass(frozen=True, eq=False)
class Placement:
    """What place or cover found. On the earth, lengths are in km.

    disks has the given ones, some maybe moved, and then the count new ones.
    Their radius is 0 where candidates kept their own. With candidates,
    chosen has the new ones' rows, bound is what no choice can beat, and
    optimal is true only if proven. For a cover of all the area, farthest is
    the distance of the farthest point from the new disks.
    """

    disks: Array
    before: Coverage
    after: Coverage
    count: int
    radius: float
    chosen: NDArray[np.intp]
    bound: Optional[float]
    optimal: bool
    farthest: Optional[float]
