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


def whole(value: int, name: str, bits: int = 31) -> int:
    if not isinstance(value, (int, np.integer)) or not 0 <= value < 2 ** bits:
        raise ValueError(f"{name} is {value!r}; give a whole number from 0")
    return int(value)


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
    return ring.copy()


def _polygons(shape: Mapping[str, Any]) -> Iterator[Any]:
    kind = shape.get("type")
    if kind == "Polygon":
        yield shape["coordinates"]
    elif kind == "MultiPolygon":
        yield from shape["coordinates"]
    elif kind == "Feature":
        if shape["geometry"] is not None:
            yield from _polygons(shape["geometry"])
    elif kind == "FeatureCollection":
        for member in shape["features"]:
            yield from _polygons(member)
    elif kind == "GeometryCollection":
        # A repair or an overlay leaves stray lines and points in these.
        for member in shape["geometries"]:
            if not member["type"].endswith(("Point", "LineString")):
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
        _check_leaps(ring[np.any(ring != np.roll(ring, 1, axis=0), axis=1)])


def _check_leaps(ring: Array) -> None:
    before = np.roll(ring, 1, axis=0)
    leaps = np.abs(ring[:, 0] - before[:, 0])
    # These can mean only themselves.
    along_pole = (np.abs(ring[:, 1]) == 90) & (ring[:, 1] == before[:, 1])
    side_of_band = (
        (leaps >= 360) & (np.roll(leaps, 1) == 0) & (np.roll(leaps, -1) == 0)
    )
    doubtful = (leaps > 180) & ~along_pole & ~side_of_band
    if doubtful.any():
        x, y = ring[doubtful.argmax()]
        raise ValueError(
            f"the edge to ({x:g}, {y:g}) spans over 180 degrees of longitude; "
            "to cross the antimeridian count on past 180, to go the long way "
            "add a vertex, and to enclose a pole add its two corners"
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
    elif isinstance(polygon, (list, tuple)) and any(
        hasattr(item, "__geo_interface__") for item in polygon[:1]
    ):
        raise ValueError("give several polygons as one MultiPolygon")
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
