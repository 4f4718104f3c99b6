"""The exact area of a region under a set of disks, with its gradient.

    region = quadcover.Region([(0, 0), (4, 0), (4, 3), (0, 3)])
    region.covered_area([(0, 0, 1), (2, 1.5, 1)])

A disk is a row (x, y, radius). On the plane these share one unit, and areas
are in its square. With earth=True, x is longitude and y latitude in degrees
on WGS 84, radii are in km, and areas are in km².
"""

from ._demand import Demand
from ._native import version as __version__
from ._region import Region, coverage
from ._results import Coverage, Gap, Placement, Shape, Shares

__all__ = [
    "Coverage", "Demand", "Gap", "Placement", "Region", "Shape", "Shares",
    "__version__", "coverage",
]
