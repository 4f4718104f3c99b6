"""What callers give, as the arrays that the native module takes."""

from typing import Any, Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
# For each part, its outline and then its holes.
Parts = list[list[Array]]


def numbers(values: ArrayLike, name: str) -> Array:
    if isinstance(values, np.ma.MaskedArray):
        values = np.where(values.mask, np.nan, values.data)
    try:
        return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise ValueError(
            f"{name} must be numbers, in rows of one length: {error}"
        ) from None


def rows(values: ArrayLike, name: str, columns: tuple[str, ...]) -> Array:
    array = numbers(values, name)
    if array.shape == (0,):
        return array.reshape(0, len(columns))
    if array.ndim != 2 or array.shape[1] != len(columns):
        raise ValueError(
            f"{name} has the shape {array.shape}; give (n, {len(columns)}), "
            f"with a row ({', '.join(columns)}) for each"
        )
    return array


def disk_rows(disks: ArrayLike) -> Array:
    return rows(disks, "disks", ("x", "y", "radius"))


def _ring(vertices: ArrayLike) -> Array:
    ring = rows(vertices, "a ring", ("x", "y"))
    if len(ring) < 3:
        raise ValueError(
            f"a ring has {len(ring)} vertices; a polygon needs at least 3"
        )
    return ring


def _polygons(shape: Mapping[str, Any]) -> Iterator[Any]:
    kind = shape.get("type")
    if kind == "Polygon":
        yield shape["coordinates"]
    elif kind == "MultiPolygon":
        yield from shape["coordinates"]
    elif kind == "Feature":
        if shape["geometry"] is not None:
            yield from _polygons(shape["geometry"])
    elif kind in ("FeatureCollection", "GeometryCollection"):
        key = "features" if kind == "FeatureCollection" else "geometries"
        for member in shape[key]:
            yield from _polygons(member)
    else:
        raise ValueError(f"a {kind} has no area; give polygons")


def _check_degrees(polygon: Any, parts: Parts) -> None:
    crs = getattr(polygon, "crs", None)
    if getattr(crs, "is_projected", False):
        raise ValueError(
            "the polygon is in a projected system; on the earth give "
            "degrees, as to_crs(4326) does"
        )
    for ring in (ring for part in parts for ring in part):
        leaps = np.abs(ring[:, 0] - np.roll(ring[:, 0], 1))
        # A whole turn, or an edge along a pole, can mean only itself.
        doubtful = (leaps > 180) & (leaps < 360) & (np.abs(ring[:, 1]) < 90)
        if doubtful.any():
            x, y = ring[doubtful.argmax()]
            raise ValueError(
                f"the edge to ({x:g}, {y:g}) spans over 180 degrees of "
                "longitude; to cross the antimeridian count on past 180, "
                "and to go the long way add a vertex"
            )


def parts_of(polygon: Any, earth: bool) -> Parts:
    shape = getattr(polygon, "__geo_interface__", polygon)
    if isinstance(shape, Mapping):
        # GeoJSON's positions may have a height.
        parts = [
            [_ring([vertex[:2] for vertex in ring]) for ring in rings]
            for rings in _polygons(shape)
            if len(rings) > 0
        ]
    else:
        parts = [[_ring(polygon)]]
    if earth:
        _check_degrees(polygon, parts)
    return parts


def each_of(polygons: Any, earth: bool) -> list[Parts]:
    """For a list of polygons, or the features of a collection."""
    shape = getattr(polygons, "__geo_interface__", polygons)
    if isinstance(shape, Mapping):
        if earth:
            _check_degrees(polygons, [])
        polygons = shape.get("features", [shape])
    return [parts_of(polygon, earth) for polygon in polygons]
