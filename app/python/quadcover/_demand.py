"""What is to be covered besides the area."""

from typing import Any, Optional

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._inputs import Array, each_of, numbers, rows


def _one_for_each(values: ArrayLike, count: int, what: str) -> Array:
    array = numbers(values, "values")
    if array.shape != (count,):
        raise ValueError(
            f"values has the shape {array.shape}; give one for each of the "
            f"{count} {what}"
        )
    return array


class Demand:
    """People, homes or calls. Make one with raster, points or polygons.

    With earth=True, places are in degrees of longitude and latitude. A value
    that is NaN or masked counts as zero.
    """

    def __init__(self, kind: str, earth: bool, *arguments: Any) -> None:
        self._native: _native.Demand = getattr(_native.Demand, kind)(
            *arguments, earth
        )
        self._recipe = (kind, earth, *arguments)
        self.earth = earth

    def __reduce__(self) -> tuple[Any, ...]:
        return Demand, self._recipe

    @staticmethod
    def raster(
        values: ArrayLike,
        corner: tuple[float, float],
        step: tuple[float, float],
        density: bool = False,
        earth: bool = False,
    ) -> "Demand":
        """Pixels, each spread evenly over its true area.

        corner is the outer corner of values[0, 0], and step leads to the next
        column and the next row; its y is negative if the first row is the
        top one. On the earth both are in degrees. A value is for its whole
        pixel or, with density, for each unit of area: each km² on the earth.
        """
        array = numbers(values, "values")
        if array.ndim != 2:
            raise ValueError(
                f"values has the shape {array.shape}; give (rows, columns)"
            )
        corner, step = rows([corner, step], "corner and step", ("x", "y"))
        return Demand("raster", earth, array.copy(), corner, step, density)

    @staticmethod
    def points(
        places: ArrayLike,
        values: Optional[ArrayLike] = None,
        earth: bool = False,
    ) -> "Demand":
        """Rows (x, y), in degrees on the earth. Each weighs its value or 1."""
        array = rows(places, "places", ("x", "y"))
        weights = _one_for_each(
            np.ones(len(array)) if values is None else values,
            len(array),
            "places",
        )
        return Demand("points", earth, np.column_stack([array, weights]))

    @staticmethod
    def polygons(
        shapes: Any, values: ArrayLike, earth: bool = False
    ) -> "Demand":
        """Each value is spread evenly over its polygon; they may overlap.

        shapes is a list of polygons as Region takes them, or a GeoDataFrame.
        On the earth they are in degrees.
        """
        parts = each_of(shapes, earth)
        weights = _one_for_each(values, len(parts), "polygons").tolist()
        return Demand("polygons", earth, parts, weights)
