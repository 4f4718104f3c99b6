from typing import Optional, Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]
_Parts = list[list[_Array]]
_Coverage = tuple[
    float, list[float], float, list[float], Optional[float], list[str]
]

version: str


class Demand:
    @staticmethod
    def raster(
        values: _Array, corner: Sequence[float], step: Sequence[float],
        density: bool, earth: bool, /
    ) -> "Demand": ...

    @staticmethod
    def points(rows: _Array, earth: bool, /) -> "Demand": ...

    @staticmethod
    def polygons(
        shapes: list[_Parts], values: list[float], earth: bool, /
    ) -> "Demand": ...


class Region:
    def __init__(
        self, parts: _Parts, earth: bool, demand: Optional[Demand], /
    ) -> None: ...

    def coverage(
        self, disks: _Array, k: int, method: str, epsilon: float, seed: int, /
    ) -> _Coverage: ...

    def score(self, disks: _Array, of_demand: bool, /) -> float: ...
    def scores(self, layouts: _Array, of_demand: bool, /) -> list[float]: ...
    def gradient(self, disks: _Array, /) -> _Array: ...
    def shares(self, disks: _Array, /) -> _Array: ...
    def redundant(self, disks: _Array, /) -> list[int]: ...
    def gaps(self, disks: _Array, /) -> _Array: ...

    def gap_shapes(
        self, disks: _Array, tolerance: float, /
    ) -> list[_Parts]: ...

    def covered_shape(
        self, disks: _Array, k: int, tolerance: float, /
    ) -> _Parts: ...

    def zones(
        self, disks: _Array, shapes: list[_Parts], k: int, /
    ) -> list[_Coverage]: ...

    def search(
        self, disks: _Array, count: int, radius: float, movable: list[int],
        candidates: _Array, inside: bool, effort: float, seed: int,
        target: Optional[float], /
    ) -> tuple[
        _Array, _Coverage, _Coverage, int, float, list[int], Optional[float],
        bool, Optional[float]
    ]: ...
